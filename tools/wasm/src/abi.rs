//! The functions that pass between the module and its host. `tools/module/module.ts` is the other side.
//!
//! The module owns every buffer, and lends it to the host for the length of one call.
#![allow(unsafe_code, reason = "imports and exports cannot be declared without it")]

use std::cell::RefCell;
use std::io::{self, ErrorKind, Read, Write};
use std::panic;

use crate::Module;

#[link(wasm_import_module = "host")]
unsafe extern "C" {
    /// Copies the request, whose length was given to [`answer`], to `buffer`.
    fn read_request(buffer: *mut u8);
    fn write_reply(bytes: *const u8, length: usize);
    /// Returns how many bytes it gave: 0 at the end of the input, and -1 if there are none yet.
    fn read_input(buffer: *mut u8, capacity: usize) -> isize;
    fn write_output(bytes: *const u8, length: usize);
    /// Says why the module is about to trap.
    fn report_panic(bytes: *const u8, length: usize);
}

thread_local! {
    static MODULE: RefCell<Module> = {
        panic::set_hook(Box::new(|panic| {
            let text = panic.to_string();
            // SAFETY: the host only reads these bytes.
            unsafe { report_panic(text.as_ptr(), text.len()) }
        }));
        RefCell::default()
    };
}

/// Fetches a request of `length` bytes from the host, and gives it the reply.
// SAFETY: no other symbol has this name.
#[unsafe(no_mangle)]
extern "C" fn answer(length: usize) {
    let mut request = vec![0; length];
    // SAFETY: the host writes `length` bytes, and the buffer has that many.
    unsafe { read_request(request.as_mut_ptr()) };
    let reply = MODULE.with_borrow_mut(|module| module.answer(&request, HostInput, HostOutput));
    // SAFETY: the host only reads these bytes.
    unsafe { write_reply(reply.as_ptr(), reply.len()) }
}

struct HostInput;

impl Read for HostInput {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        // SAFETY: the host writes at most `capacity` bytes.
        let count = unsafe { read_input(buffer.as_mut_ptr(), buffer.len()) };
        usize::try_from(count).map_err(|_| ErrorKind::WouldBlock.into())
    }
}

struct HostOutput;

impl Write for HostOutput {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        // SAFETY: the host only reads these bytes.
        unsafe { write_output(bytes.as_ptr(), bytes.len()) };
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
