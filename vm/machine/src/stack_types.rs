//! The types of the values on a stack, which the verifier tracks in place of the values.
//!
//! They are interned: equal stacks have the same number, so comparing two takes constant time.

use asm_spec::Type;

use crate::messages::TypeList;

/// A sequence of types, such as `[int, bool]`, as an index into [`StackTypes`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct StackType(u32);

impl StackType {
    pub(crate) const EMPTY: StackType = StackType(0);
}

#[derive(Clone, Copy, Debug)]
struct Node {
    /// The top type and the stack under it.
    top: Option<(Type, StackType)>,
    size: Size,
    /// The result of pushing each type. It is `EMPTY` until that push first happens.
    pushed: [StackType; Type::ALL.len()],
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Size {
    pub(crate) values: u32,
    pub(crate) words: u32,
}

#[derive(Clone, Debug)]
pub(crate) struct StackTypes(Vec<Node>);

impl StackTypes {
    pub(crate) fn new() -> Self {
        Self(vec![Node { top: None, size: Size::default(), pushed: [StackType::EMPTY; _] }])
    }

    #[inline]
    pub(crate) fn push(&mut self, stack: StackType, ty: Type) -> StackType {
        let node = &self.0[stack.0 as usize];
        if node.pushed[ty as usize] != StackType::EMPTY {
            return node.pushed[ty as usize];
        }
        let size = Size { values: node.size.values + 1, words: node.size.words.saturating_add(ty.words()) };
        let new = StackType(self.0.len() as u32);
        self.0.push(Node { top: Some((ty, stack)), size, pushed: [StackType::EMPTY; _] });
        self.0[stack.0 as usize].pushed[ty as usize] = new;
        new
    }

    #[inline]
    pub(crate) fn pop(&self, stack: StackType) -> Option<(Type, StackType)> {
        self.0[stack.0 as usize].top
    }

    #[inline]
    pub(crate) fn size(&self, stack: StackType) -> Size {
        self.0[stack.0 as usize].size
    }

    pub(crate) fn list(&self, stack: StackType) -> TypeList {
        TypeList::new(std::iter::successors(self.pop(stack), |&(_, below)| self.pop(below)).map(|(ty, _)| ty))
    }
}
