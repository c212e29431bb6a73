//! The types on a stack. Equal stacks share one node, so comparing two costs nothing however deep they are.

use asm_spec::Type;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Shape(u32);

impl Shape {
    pub(crate) const EMPTY: Shape = Shape(0);
}

#[derive(Clone, Copy, Debug)]
struct Node {
    /// The top type and the shape under it.
    top: Option<(Type, Shape)>,
    size: Size,
    /// What each type makes of it when pushed; `EMPTY` until that first happens.
    pushed: [Shape; Type::ALL.len()],
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Size {
    pub(crate) values: u32,
    pub(crate) words: u32,
}

#[derive(Clone, Debug)]
pub(crate) struct Shapes(Vec<Node>);

impl Shapes {
    pub(crate) fn new() -> Self {
        Self(vec![Node { top: None, size: Size::default(), pushed: [Shape::EMPTY; _] }])
    }

    #[inline]
    pub(crate) fn push(&mut self, shape: Shape, ty: Type) -> Shape {
        let node = &self.0[shape.0 as usize];
        if node.pushed[ty as usize] != Shape::EMPTY {
            return node.pushed[ty as usize];
        }
        let size = Size { values: node.size.values + 1, words: node.size.words.saturating_add(ty.words()) };
        let new = Shape(self.0.len() as u32);
        self.0.push(Node { top: Some((ty, shape)), size, pushed: [Shape::EMPTY; _] });
        self.0[shape.0 as usize].pushed[ty as usize] = new;
        new
    }

    #[inline]
    pub(crate) fn pop(&self, shape: Shape) -> Option<(Type, Shape)> {
        self.0[shape.0 as usize].top
    }

    #[inline]
    pub(crate) fn size(&self, shape: Shape) -> Size {
        self.0[shape.0 as usize].size
    }

    /// `[int, bool]`, with the top last.
    pub(crate) fn describe(&self, shape: Shape) -> String {
        describe_types(
            std::iter::successors(self.pop(shape), |&(_, below)| self.pop(below)).map(|(ty, _)| ty),
        )
    }
}

/// `[int, bool]`, from types that come top first.
pub(crate) fn describe_types(top_first: impl Iterator<Item = Type>) -> String {
    const MOST_SHOWN: usize = 8;
    let mut names: Vec<&str> = top_first.take(MOST_SHOWN + 1).map(Type::name).collect();
    if let Some(extra) = names.get_mut(MOST_SHOWN) {
        *extra = "...";
    }
    names.reverse();
    format!("[{}]", names.join(", "))
}
