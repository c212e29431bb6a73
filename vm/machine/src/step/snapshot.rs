//! Copies of a machine, from which it can be restored.
//!
//! Only the innermost frame can change, so most of a deep call stack is the same from one snapshot to the next.
//! Snapshots share those pages, and neither taking nor restoring one copies them.

use std::rc::Rc;

use super::{ActivationRecord, Machine};
use crate::code::Value;

const PAGE_LENGTH: usize = 1024;

pub(crate) struct Snapshot {
    steps: u64,
    globals: Box<[Value]>,
    /// Each frame's variables and stack.
    frames: Pages<Value>,
    current: ActivationRecord,
    callers: Pages<ActivationRecord>,
}

/// An earlier state of a machine, and the fewest calls that have been active since then.
#[derive(Clone, Copy)]
pub(crate) struct Baseline<'a> {
    pub(crate) snapshot: &'a Snapshot,
    pub(crate) lowest_depth: usize,
}

impl Snapshot {
    /// The heap memory that dropping it would free.
    pub(crate) fn unshared_bytes(&self) -> usize {
        size_of_val(&*self.globals) + self.frames.unshared_bytes() + self.callers.unshared_bytes()
    }
}

impl Machine<'_> {
    pub(crate) fn snapshot(&self, baseline: Option<Baseline<'_>>) -> Snapshot {
        let (frames, callers) = baseline.map(|baseline| self.unchanged_pages(baseline)).unwrap_or_default();
        Snapshot {
            steps: self.steps,
            globals: self.globals().into(),
            frames: Pages::new(&self.values[self.globals().len()..], frames),
            current: self.current,
            callers: Pages::new(&self.callers, callers),
        }
    }

    pub(crate) fn restore(&mut self, snapshot: &Snapshot, baseline: Baseline<'_>) {
        let (frames, callers) = self.unchanged_pages(baseline);
        self.values[..snapshot.globals.len()].copy_from_slice(&snapshot.globals);
        snapshot.frames.copy_to(&mut self.values, snapshot.globals.len(), frames);
        snapshot.callers.copy_to(&mut self.callers, 0, callers);
        (self.steps, self.current) = (snapshot.steps, snapshot.current);
    }

    /// The baseline's pages that hold only frames which have not run since.
    fn unchanged_pages<'a>(
        &self,
        baseline: Baseline<'a>,
    ) -> (&'a [Page<Value>], &'a [Page<ActivationRecord>]) {
        let Baseline { snapshot, lowest_depth } = baseline;
        let values = self.frame(self.depth() - lowest_depth).base - self.globals().len();
        (&snapshot.frames.0[..values / PAGE_LENGTH], &snapshot.callers.0[..lowest_depth / PAGE_LENGTH])
    }
}

type Page<T> = Rc<[T]>;

/// A list in pieces. Every page but the last is full.
struct Pages<T>(Box<[Page<T>]>);

impl<T: Copy> Pages<T> {
    /// `unchanged` are pages that `items` is known to start with.
    fn new(items: &[T], unchanged: &[Page<T>]) -> Self {
        let copies = items[unchanged.len() * PAGE_LENGTH..].chunks(PAGE_LENGTH).map(Page::from);
        Self(unchanged.iter().cloned().chain(copies).collect())
    }

    /// Replaces `items[start..]`, which is known to start with the pages `unchanged`.
    fn copy_to(&self, items: &mut Vec<T>, start: usize, unchanged: &[Page<T>]) {
        let kept = self.0.iter().zip(unchanged).take_while(|(wanted, had)| Rc::ptr_eq(wanted, had)).count();
        items.truncate(start + kept * PAGE_LENGTH);
        self.0[kept..].iter().for_each(|page| items.extend_from_slice(page));
    }

    fn unshared_bytes(&self) -> usize {
        let unshared = self.0.iter().filter(|page| Rc::strong_count(page) == 1);
        size_of_val(&*self.0) + unshared.map(|page| size_of_val(&**page)).sum::<usize>()
    }
}
