//! The terminals of each kind of token.

use myjs_grammar::Terminal;
use myjs_pipeline::token::TokenKind;

/// For each kind of token, its terminals, the preferred first.
#[derive(Clone)]
pub(crate) struct TerminalMap(Vec<Vec<Terminal>>);

impl TerminalMap {
    pub(super) fn empty() -> Self {
        Self(vec![Vec::new(); TokenKind::ALL.len()])
    }

    pub(crate) fn terminals(&self, kind: TokenKind) -> &[Terminal] {
        &self.0[kind as usize]
    }

    /// Whether no terminal of the grammar's own stands for it yet.
    pub(super) fn is_free(&self, kind: TokenKind) -> bool {
        self.terminals(kind).iter().all(|&terminal| terminal == Terminal::END)
    }

    /// [`Terminal::END`] stays last, so that an `eof` that the productions spell out is shifted first.
    pub(super) fn add(&mut self, kind: TokenKind, terminal: Terminal) {
        let terminals = &mut self.0[kind as usize];
        terminals.insert(terminals.partition_point(|&earlier| earlier != Terminal::END), terminal);
    }
}
