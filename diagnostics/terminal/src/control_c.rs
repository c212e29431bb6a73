//! Keeping Ctrl-C from ending the process.

use std::io;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

/// From now on, Ctrl-C only sets the flag that this returns.
#[cfg(unix)]
pub fn catch_control_c() -> io::Result<Arc<AtomicBool>> {
    let was_pressed = Arc::default();
    signal_hook::flag::register(signal_hook::consts::SIGINT, Arc::clone(&was_pressed))?;
    Ok(was_pressed)
}

/// From now on, Ctrl-C only sets the flag that this returns.
///
/// It asks the console directly. C's signals are only imitated on Windows, and under Wine `signal-hook` crashes in them.
#[cfg(windows)]
#[expect(unsafe_code, reason = "the system has no safe way to ask")]
pub fn catch_control_c() -> io::Result<Arc<AtomicBool>> {
    use std::sync::LazyLock;
    use std::sync::atomic::Ordering;

    use windows_sys::Win32::System::Console::{CTRL_C_EVENT, SetConsoleCtrlHandler};
    use windows_sys::core::BOOL;

    static WAS_PRESSED: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);

    /// Says whether it dealt with the event. Any other, such as closing the window, still ends the process.
    extern "system" fn handle(event: u32) -> BOOL {
        let is_control_c = event == CTRL_C_EVENT;
        WAS_PRESSED.fetch_or(is_control_c, Ordering::Relaxed);
        is_control_c.into()
    }

    // SAFETY: The handler runs on a thread of its own, and touches only an atomic flag that is never freed.
    match unsafe { SetConsoleCtrlHandler(Some(handle), true.into()) } {
        0 => Err(io::Error::last_os_error()),
        _ => Ok(Arc::clone(&WAS_PRESSED)),
    }
}
