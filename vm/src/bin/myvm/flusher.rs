//! Flushes the output while the program computes, so that a kill or Ctrl-C does not lose it.

use std::sync::Arc;
use std::time::Duration;
use std::{io, thread};

use myjs_machine::PendingOutput;

/// Well under the 0.2 s that output may wait, which leaves time for a busy machine to wake the thread.
const INTERVAL: Duration = Duration::from_millis(40);
const STACK_BYTES: usize = 64 << 10;

/// The thread ends with the process. Standard output must not be kept locked, or it could not write.
pub(crate) fn start(pending: Arc<PendingOutput>) -> bool {
    let flush_for_ever = move || loop {
        thread::sleep(INTERVAL);
        pending.flush_to(&mut io::stdout());
    };
    thread::Builder::new().stack_size(STACK_BYTES).spawn::<_, ()>(flush_for_ever).is_ok()
}
