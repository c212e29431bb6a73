//! The table of strings. A string value is an index into it, so copying one costs no more than copying an int.
//!
//! Only `read.string` makes new strings. Now and then a mark-and-sweep collection frees those that are not used.

use asm_spec::literal::float_literal;

use super::pending::{WORD_BYTES, packed};
use crate::code::{StringId, Value};

/// The fewest strings that are read between two collections.
const MIN_INTERVAL: usize = 1024;

#[derive(Clone, Debug, Default)]
pub(super) struct Text {
    /// The first bytes of `whole`, so that a short string is written as one word.
    pub(super) head: u64,
    pub(super) whole: Box<str>,
}

impl Text {
    fn new(whole: &str) -> Self {
        Self { head: packed(&whole.as_bytes()[..whole.len().min(WORD_BYTES)]), whole: whole.into() }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Strings {
    /// The program's constants, then what has been read.
    texts: Vec<Text>,
    constants: usize,
    free: Vec<StringId>,
    until_collection: usize,
}

impl Strings {
    pub(super) fn new(constants: &[Box<str>]) -> Self {
        let texts = constants.iter().map(|constant| Text::new(constant)).collect();
        Self { texts, constants: constants.len(), free: Vec::new(), until_collection: MIN_INTERVAL }
    }

    #[inline]
    pub(super) fn text(&self, id: StringId) -> &Text {
        &self.texts[id.0 as usize]
    }

    pub(crate) fn get(&self, id: StringId) -> &str {
        &self.text(id).whole
    }

    /// A value as a person should see it: a float with its point, and a string in quotes.
    pub(crate) fn describe(&self, value: Value) -> String {
        match value {
            Value::Int(value) => value.to_string(),
            Value::Float(value) => float_literal(value),
            Value::Bool(value) => value.to_string(),
            Value::String(id) => format!("{:?}", self.get(id)),
        }
    }

    /// `[1, 2.5, "a"]`, or only the top of a deep stack.
    pub(crate) fn describe_all(&self, stack: &[Value]) -> String {
        const MAX_SHOWN: usize = 12;
        let (hidden, shown) = stack.split_at(stack.len().saturating_sub(MAX_SHOWN));
        let values = hidden
            .first()
            .map(|_| "...".to_owned())
            .into_iter()
            .chain(shown.iter().map(|&value| self.describe(value)));
        format!("[{}]", values.collect::<Vec<_>>().join(", "))
    }

    pub(crate) fn add(&mut self, text: &str, roots: impl Iterator<Item = StringId>) -> StringId {
        if self.until_collection == 0 {
            self.collect(roots);
        }
        self.until_collection -= 1;
        let id = self.free.pop().unwrap_or_else(|| {
            self.texts.push(Text::default());
            StringId(self.texts.len() as u32 - 1)
        });
        self.texts[id.0 as usize] = Text::new(text);
        id
    }

    fn collect(&mut self, roots: impl Iterator<Item = StringId>) {
        let mut is_used = vec![false; self.texts.len()];
        let mut root_count = 0;
        for root in roots {
            root_count += 1;
            if let Some(is_used) = is_used.get_mut(root.0 as usize) {
                *is_used = true;
            }
        }
        let unused = (self.constants..self.texts.len()).filter(|&index| !is_used[index]);
        self.free = unused.map(|index| StringId(index as u32)).collect();
        // The next collection waits in proportion to the work of this one, so the amortised cost of a read is constant.
        self.until_collection = MIN_INTERVAL.max(self.free.len()).max((root_count + self.texts.len()) / 8);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn unused_strings_make_room_and_used_ones_stay() {
        let mut strings = Strings::new(&["".into(), "constant".into()]);
        let kept = strings.add("kept", std::iter::empty());
        for _ in 0..100_000 {
            strings.add("passing", [kept, StringId(u32::MAX)].into_iter());
        }
        assert!(strings.texts.len() < 3 * MIN_INTERVAL);
        assert_eq!((&*strings.text(kept).whole, &*strings.text(StringId(1)).whole), ("kept", "constant"));
    }
}
