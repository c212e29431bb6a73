//! Windows' console, when a command line names it.
//!
//! Opened as a file, the console uses an old code page, which spoils accents. So it is read and written in UTF-16 here.
//! The standard library does the same, but only for the standard streams.
#![expect(unsafe_code, reason = "the standard library has no safe way to use the console in UTF-16")]

use std::collections::VecDeque;
use std::fs::File;
use std::io::{self, ErrorKind, Read, Write};
use std::os::windows::io::AsRawHandle;
use std::ptr;

use encoding_rs::{Decoder, UTF_8};
use windows_sys::Win32::System::Console::{ReadConsoleW, WriteConsoleW};

pub(crate) const NAMES: [&str; 3] = ["CON", "CONIN$", "CONOUT$"];

/// How many UTF-16 units are passed in one call.
const BUFFER_UNITS: usize = 4096;
/// At the start of a line, Ctrl-Z ends the input.
const CONTROL_Z: u16 = 0x1a;

pub(crate) struct Keyboard {
    console: File,
    unread: VecDeque<u8>,
}

impl Keyboard {
    pub(crate) fn open() -> io::Result<Self> {
        Ok(Self { console: open("CONIN$")?, unread: VecDeque::new() })
    }
}

impl Read for Keyboard {
    fn read(&mut self, bytes: &mut [u8]) -> io::Result<usize> {
        if self.unread.is_empty() {
            let (mut units, mut count) = ([0_u16; BUFFER_UNITS], 0);
            let (console, buffer) = (self.console.as_raw_handle(), units.as_mut_ptr().cast());
            // SAFETY: The handle is open, and the buffer has room for that many units.
            if unsafe { ReadConsoleW(console, buffer, BUFFER_UNITS as u32, &mut count, ptr::null()) } == 0 {
                return Err(io::Error::last_os_error());
            }
            if units[0] != CONTROL_Z {
                self.unread.extend(String::from_utf16_lossy(&units[..count as usize]).bytes());
            }
        }
        self.unread.read(bytes)
    }
}

pub(crate) struct Screen {
    console: File,
    /// It keeps the start of a character that is split between two writes.
    decoder: Decoder,
}

impl Screen {
    pub(crate) fn open() -> io::Result<Self> {
        Ok(Self { console: open("CONOUT$")?, decoder: UTF_8.new_decoder_without_bom_handling() })
    }
}

impl Write for Screen {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let mut units = [0; BUFFER_UNITS];
        let (_, bytes_taken, length, _) = self.decoder.decode_to_utf16(bytes, &mut units, false);
        let (console, mut rest) = (self.console.as_raw_handle(), &units[..length]);
        while !rest.is_empty() {
            let mut count = 0;
            // SAFETY: The handle is open, and the buffer holds that many units.
            if unsafe { WriteConsoleW(console, rest.as_ptr(), rest.len() as u32, &mut count, ptr::null()) }
                == 0
            {
                return Err(io::Error::last_os_error());
            }
            if count == 0 {
                return Err(ErrorKind::WriteZero.into());
            }
            rest = &rest[count as usize..];
        }
        Ok(bytes_taken)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

fn open(name: &str) -> io::Result<File> {
    File::options().read(true).write(true).open(name)
}
