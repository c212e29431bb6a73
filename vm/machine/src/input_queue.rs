//! Input that arrives while the program runs. Reading it never blocks: it fails with `WouldBlock` instead.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::io::{self, BufRead, BufReader, ErrorKind, Read};
use std::rc::Rc;

/// The caller adds at one end, and the run time reads at the other.
#[derive(Default)]
pub(crate) struct InputQueue(Rc<RefCell<Queue>>);

#[derive(Default)]
struct Queue {
    bytes: VecDeque<u8>,
    has_started: bool,
    has_ended: bool,
}

impl InputQueue {
    /// The run time's end.
    pub(crate) fn reader(&self) -> Box<dyn BufRead> {
        Box::new(BufReader::new(Self(Rc::clone(&self.0))))
    }

    pub(crate) fn give(&self, bytes: &[u8]) {
        let mut queue = self.0.borrow_mut();
        if !queue.has_ended {
            queue.bytes.extend(bytes);
        }
    }

    pub(crate) fn end(&self) {
        self.0.borrow_mut().has_ended = true;
    }
}

impl Queue {
    /// The run time detects UTF-16 from the first four bytes that it gets, so those are held back until all have come.
    /// A shorter line of plain text is not held back, because it may be the whole answer to a prompt.
    fn is_ready(&self) -> bool {
        let has = |byte| self.bytes.contains(&byte);
        match self.bytes.len() {
            0 => false,
            1..4 if !self.has_started => (has(b'\n') || has(b'\r')) && !has(0),
            _ => true,
        }
    }
}

impl Read for InputQueue {
    fn read(&mut self, bytes: &mut [u8]) -> io::Result<usize> {
        let mut queue = self.0.borrow_mut();
        if !queue.is_ready() && !queue.has_ended {
            return Err(ErrorKind::WouldBlock.into());
        }
        queue.has_started = true;
        queue.bytes.read(bytes)
    }
}
