//! A symbol's declaration, as its file's edition would write it.

use std::ops::Range;

use myjs_pipeline::dialect::Family;
use myjs_pipeline::dialect::editions::Order;
use myjs_pipeline::symbols::{Declaration, Function, Symbol, Variable};
use myjs_pipeline::token::TokenKind;

use super::Document;

/// A function's header.
#[derive(Debug, PartialEq, Eq)]
pub struct Signature {
    /// Such as `function int twice(int n)`.
    pub text: String,
    /// Where each parameter is in `text`.
    pub parameters: Vec<Range<usize>>,
}

impl Document {
    /// `None` where an error leaves a type unknown.
    pub(super) fn declaration_text(&self, symbol: Symbol) -> Option<String> {
        let table = self.compilation.table();
        match symbol {
            Symbol::Function(id) => self.signature(&table.functions[id]).map(|signature| signature.text),
            Symbol::Variable(id) => self.variable_text(&table.variables[id]),
        }
    }

    pub(super) fn signature(&self, function: &Function) -> Option<Signature> {
        let (syntax, dialect) = (self.compilation.syntax(), self.compilation.dialect());
        let order = dialect.edition().filter(|_| function.is_signature_known)?.function;
        let void = dialect.has_keyword_for(TokenKind::Void).then(|| dialect.spelling(TokenKind::Void));
        let (name, result) =
            (syntax.lexeme(function.name), function.result.map(|ty| dialect.type_name(ty)).or(void));
        let header = result.map_or_else(|| name.to_owned(), |result| in_order(order, result, name));
        let mut text = format!("{} {header}(", dialect.spelling(TokenKind::Func));
        let mut parameters = Vec::new();
        for &parameter in function.parameters() {
            text += if parameters.is_empty() { "" } else { ", " };
            let start = text.len();
            text += &self.variable_text(&self.compilation.table().variables[parameter])?;
            parameters.push(start..text.len());
        }
        text += void.filter(|_| parameters.is_empty()).unwrap_or("");
        Some(Signature { text: text + ")", parameters })
    }

    fn variable_text(&self, variable: &Variable) -> Option<String> {
        let dialect = self.compilation.dialect();
        let ty = self.is_type_sure(variable).then(|| dialect.type_name(variable.ty))?;
        let name = self.compilation.syntax().lexeme(variable.name);
        Some(match (dialect.edition(), variable.declaration) {
            (None, _) if dialect.0 == Family::While => format!("{name}: {ty}"),
            (None, _) => in_order(Order::TypeFirst, ty, name),
            (Some(edition), Declaration::Parameter) => in_order(edition.parameter, ty, name),
            (Some(edition), Declaration::Implicit) => in_order(edition.variable, ty, name),
            (Some(edition), Declaration::Let | Declaration::Counter) => {
                format!("{} {}", dialect.spelling(TokenKind::Let), in_order(edition.variable, ty, name))
            }
        })
    }
}

fn in_order(order: Order, ty: &str, name: &str) -> String {
    match order {
        Order::TypeFirst => format!("{ty} {name}"),
        Order::NameFirst => format!("{name} {ty}"),
    }
}
