//! Parse trees as indented text, and for Graphviz.

use myjs_console::printable;
use myjs_grammar::{Grammar, Node, ParseTree};

use crate::lexer::Token;
use crate::source::Source;

/// A tree's grammar, and the program if there is one.
pub struct LabelledTree<'a> {
    pub(crate) tree: &'a ParseTree,
    pub(crate) grammar: &'a Grammar,
    pub(crate) program: Option<(&'a Source, &'a [Token])>,
}

impl LabelledTree<'_> {
    /// `E (3)` for a nonterminal with its rule, `id: total` for a terminal with its text.
    pub(crate) fn label(&self, node: &Node) -> String {
        let name = self.grammar.name(node.symbol);
        let text =
            node.token.zip(self.program).map(|(token, (source, tokens))| source.slice(tokens[token].span));
        let label = match (node.rule, text) {
            (Some(rule), _) => format!("{name} ({})", rule.0 + 1),
            (None, Some(text)) if !text.is_empty() && text != name => format!("{name}: {text}"),
            _ => name.to_owned(),
        };
        printable(&label).into_owned()
    }
}

/// A line for each node.
pub fn tree_as_text(tree: &LabelledTree<'_>) -> String {
    let mut text = String::new();
    for (node, depth) in tree.tree.preorder().map(|(id, depth)| (&tree.tree.nodes[id.0], depth)) {
        push_indented(&mut text, depth, &tree.label(node));
        if node.rule.is_some() && node.children.is_empty() {
            push_indented(&mut text, depth + 1, "lambda");
        }
    }
    text
}

/// Past a certain depth the indentation stops growing, and a number says the depth. That keeps the text linear in size.
pub(crate) fn push_indented(text: &mut String, depth: usize, line: &str) {
    const DEEPEST: usize = 60;
    text.extend(std::iter::repeat_n("  ", depth.min(DEEPEST)));
    if depth > DEEPEST {
        *text += &format!("[{depth}] ");
    }
    text.extend([line, "\n"]);
}

/// For `dot -Tsvg`.
pub fn tree_as_dot(tree: &LabelledTree<'_>) -> String {
    let mut dot =
        "digraph tree {\n  ordering=out;\n  node [shape=plaintext];\n  edge [arrowhead=none];\n".to_owned();
    for (id, node) in tree.tree.preorder().map(|(id, _)| (id.0, &tree.tree.nodes[id.0])) {
        let shape = if node.symbol.nonterminal().is_some() { "" } else { ", shape=box" };
        dot += &format!("  n{id} [label=\"{}\"{shape}];\n", dot_string(&tree.label(node)));
        dot.extend(node.children.iter().map(|child| format!("  n{id} -> n{};\n", child.0)));
        if node.rule.is_some() && node.children.is_empty() {
            dot += &format!("  l{id} [label=\"lambda\"];\n  n{id} -> l{id};\n");
        }
    }
    dot + "}\n"
}

/// The inside of a quoted label. Graphviz reads HTML entities even there.
pub(super) fn dot_string(text: &str) -> String {
    printable(text).replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;")
}
