//! Parse trees as indented text, and for Graphviz.

use std::io::{self, Write};

use myjs_diagnostics::{Source, printable};
use myjs_grammar::{Grammar, Node, ParseTree};
use myjs_pipeline::token::Token;

/// A tree's grammar, and the program if there is one.
pub struct LabelledTree<'a> {
    pub(crate) tree: &'a ParseTree,
    pub(crate) grammar: &'a Grammar,
    pub(crate) program: Option<(&'a Source, &'a [Token])>,
}

impl LabelledTree<'_> {
    pub(crate) fn nodes(&self) -> impl Iterator<Item = Node> {
        self.tree.preorder(self.grammar)
    }

    /// `E (3)` for a nonterminal with its production, `id: total` for a terminal with its text.
    pub(crate) fn label(&self, node: &Node) -> String {
        let name = self.grammar.name(node.symbol);
        let text =
            node.token.zip(self.program).map(|(token, (source, tokens))| source.slice(tokens[token].span));
        let label = match (node.production, text) {
            (Some(production), _) => format!("{name} ({})", production.0 + 1),
            (None, Some(text)) if !text.is_empty() && text != name => format!("{name}: {text}"),
            _ => name.to_owned(),
        };
        printable(&label).into_owned()
    }

    /// A line for each node.
    pub fn write_text(&self, out: &mut dyn Write) -> io::Result<()> {
        for node in self.nodes() {
            write_indented(out, node.depth, &self.label(&node))?;
            if self.derives_lambda(&node) {
                write_indented(out, node.depth + 1, "lambda")?;
            }
        }
        Ok(())
    }

    /// For `dot -Tsvg`.
    pub fn write_dot(&self, out: &mut dyn Write) -> io::Result<()> {
        writeln!(
            out,
            "digraph tree {{\n  ordering=out;\n  node [shape=plaintext];\n  edge [arrowhead=none];"
        )?;
        for (index, node) in self.nodes().enumerate() {
            let shape = if node.symbol.nonterminal().is_some() { "" } else { ", shape=box" };
            writeln!(out, "  n{index} [label=\"{}\"{shape}];", dot_string(&self.label(&node)))?;
            if let Some(parent) = node.parent {
                writeln!(out, "  n{} -> n{index};", parent.index)?;
            }
            if self.derives_lambda(&node) {
                writeln!(out, "  l{index} [label=\"lambda\"];\n  n{index} -> l{index};")?;
            }
        }
        writeln!(out, "}}")
    }

    fn derives_lambda(&self, node: &Node) -> bool {
        node.production.is_some_and(|production| self.grammar.production(production).right.is_empty())
    }
}

/// Past a certain depth the indentation stops growing, and a number says the depth. That keeps the text linear in size.
pub(crate) fn write_indented(out: &mut dyn Write, depth: usize, line: &str) -> io::Result<()> {
    const DEEPEST: usize = 60;
    out.write_all(&[b' '; 2 * DEEPEST][..2 * depth.min(DEEPEST)])?;
    if depth > DEEPEST {
        write!(out, "[{depth}] ")?;
    }
    writeln!(out, "{line}")
}

/// The inside of a quoted label. Graphviz reads HTML entities even there.
pub(super) fn dot_string(text: &str) -> String {
    printable(text).replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;")
}
