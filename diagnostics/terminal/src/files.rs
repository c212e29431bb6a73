//! Reading a file named on the command line.

use std::ffi::OsString;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use crate::Device;

/// The path that stands for standard input or output.
pub const STANDARD_STREAM: &str = "-";

/// The words of the command line. Windows' shells leave wildcards such as `*.js` to the program, so there it expands them.
pub fn command_line() -> Vec<OsString> {
    wild::args_os().collect()
}

/// Whether reading `path` uses up standard input.
pub fn is_standard_input(path: &Path) -> bool {
    [STANDARD_STREAM, "/dev/stdin", "/dev/fd/0"].iter().any(|&name| path == name)
}

/// Reads a file, or standard input, but gives `None` rather than more than `limit` bytes.
pub fn read_at_most(path: &Path, limit: usize) -> io::Result<Option<Vec<u8>>> {
    let mut bytes = Vec::new();
    let one_too_many = limit as u64 + 1;
    if path == STANDARD_STREAM {
        io::stdin().lock().take(one_too_many).read_to_end(&mut bytes)?;
    } else if let Some(device) = Device::at(path) {
        device.reader()?.take(one_too_many).read_to_end(&mut bytes)?;
    } else {
        let file = File::open(path)?;
        let size = file.metadata()?.len();
        if size >= one_too_many {
            return Ok(None);
        }
        bytes.try_reserve_exact(size as usize)?;
        ask_for_huge_pages(&mut bytes);
        file.take(one_too_many).read_to_end(&mut bytes)?;
    }
    Ok((bytes.len() <= limit).then_some(bytes))
}

/// Filling a large buffer page by page takes a tenth of the time that its assembly needs to load.
#[cfg(target_os = "linux")]
#[expect(unsafe_code, reason = "the system has no safe way to ask")]
fn ask_for_huge_pages(buffer: &mut Vec<u8>) {
    const HUGE_PAGE: usize = 2 << 20;
    let room = buffer.spare_capacity_mut();
    let Some(aligned) = room.get_mut(room.as_ptr().addr().wrapping_neg() % HUGE_PAGE..) else { return };
    let length = aligned.len() / HUGE_PAGE * HUGE_PAGE;
    if length > 0 {
        // SAFETY: The range is inside the buffer, and this advice changes no contents. It is fine if it is refused.
        _ = unsafe {
            rustix::mm::madvise(aligned.as_mut_ptr().cast(), length, rustix::mm::Advice::LinuxHugepage)
        };
    }
}

#[cfg(not(target_os = "linux"))]
fn ask_for_huge_pages(_: &mut Vec<u8>) {}

/// What messages call the input at `path`.
pub fn display_name(path: &Path) -> String {
    if path == STANDARD_STREAM { "<stdin>".to_owned() } else { path.display().to_string() }
}
