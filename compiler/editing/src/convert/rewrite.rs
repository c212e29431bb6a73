//! Gives each token its text in another edition. That may be no text, or that of several tokens.

use myjs_diagnostics::Edit;
use myjs_pipeline::ast::{Declarator, ExpressionId, ExpressionKind, Extent, Function, StatementKind};
use myjs_pipeline::dialect::Dialect;
use myjs_pipeline::dialect::editions::{Edition, IoStyle, Order, Quirk};
use myjs_pipeline::syntax::Syntax;
use myjs_pipeline::token::{TokenId, TokenKind};

struct Rewriter<'a> {
    syntax: &'a Syntax,
    from: &'a Edition,
    to: &'a Edition,
    dialect: Dialect,
    /// The new text of each token.
    texts: Vec<String>,
}

/// In order. `dialect` is the second of `editions`.
pub(super) fn edits(syntax: &Syntax, (from, to): (&Edition, &Edition), dialect: Dialect) -> Vec<Edit> {
    let tokens = syntax.tokens.list.items();
    let respelt = tokens.iter().map(|token| match syntax.dialect.has_keyword_for(token.kind) {
        true => dialect.spelling(token.kind).to_owned(),
        false => syntax.source.slice(token.span).to_owned(),
    });
    let mut rewriter = Rewriter { syntax, from, to, dialect, texts: respelt.collect() };
    // Inner statements come first, so a branch has been rewritten by the time that it gets its braces.
    for statement in syntax.tree.statements.items() {
        match &statement.kind {
            StatementKind::Function(function) => rewriter.header(function, statement.extent.first),
            StatementKind::Let { ty, declarators } => {
                rewriter.declaration(*ty, declarators, statement.extent)
            }
            StatementKind::Write(values) => rewriter.output(values, statement.extent),
            StatementKind::Read(name) => rewriter.input(*name),
            StatementKind::If { arms, otherwise } => {
                let branches = arms.iter().map(|arm| &arm.body).chain(otherwise.as_deref());
                branches.for_each(|branch| rewriter.brace_if_split(branch.extent));
            }
            _ => {}
        }
    }
    // The blanks keep the new tokens apart. The formatter takes out those that are not needed.
    tokens.iter().zip(rewriter.texts).map(|(token, text)| Edit::new(token.span, format!("{text} "))).collect()
}

impl Rewriter<'_> {
    fn kind(&self, token: TokenId) -> TokenKind {
        self.syntax.tokens.list[token].kind
    }

    fn text(&mut self, token: TokenId) -> &mut String {
        &mut self.texts[token.index()]
    }

    /// `function T f(T a)`, `function f T (T a)` or `function f T (a T)`, with or without `void`.
    fn header(&mut self, function: &Function, keyword: TokenId) {
        let void = if self.dialect.has_keyword_for(TokenKind::Void) {
            self.dialect.spelling(TokenKind::Void)
        } else {
            ""
        };
        let name = self.text(function.name).clone();
        let result = function.result.filter(|&result| self.kind(result).is_type());
        let result = result.map_or(void.to_owned(), |result| self.text(result).clone());
        let [first, second] =
            if self.to.function == Order::TypeFirst { [result, name] } else { [name, result] };
        let opening = keyword.after(2 + usize::from(function.result.is_some()));
        self.text(opening.before(1)).clear();
        *self.text(keyword.after(1)) = first;
        *self.text(opening.before(1)) += &format!(" {second}");

        if self.kind(opening.after(1)) == TokenKind::Void {
            *self.text(opening.after(1)) = void.to_owned();
        } else if function.parameters.is_empty() {
            *self.text(opening) += void;
        }
        if self.from.parameter != self.to.parameter {
            function
                .parameters
                .iter()
                .for_each(|parameter| self.texts.swap(parameter.ty.index(), parameter.name.index()));
        }
    }

    /// `var int a, b;` becomes a declaration for each name, where a list is not the course's own syntax.
    fn declaration(&mut self, ty: TokenId, declarators: &[Declarator], extent: Extent) {
        let (keyword, type_name) = (self.text(extent.first).clone(), self.text(ty).clone());
        if self.from.variable != self.to.variable {
            self.texts.swap(ty.index(), declarators[0].name.index());
        }
        let is_in_for = extent.first.index() > 0 && self.kind(extent.first.before(1)) == TokenKind::LParen;
        let loses_lists = self.from.quirks.contains(&Quirk::DeclarationLists) && !is_in_for;
        for declarator in
            declarators.iter().skip(1).filter(|_| loses_lists || self.to.variable == Order::NameFirst)
        {
            let name = self.text(declarator.name).clone();
            *self.text(declarator.name.before(1)) = ";".to_owned();
            *self.text(declarator.name) = match self.to.variable {
                Order::TypeFirst => format!("{keyword} {type_name} {name}"),
                Order::NameFirst => format!("{keyword} {name} {type_name}"),
            };
        }
    }

    /// `write e;` or `print(e);`. Of `print(a, b);` each value gets a statement.
    fn output(&mut self, values: &[ExpressionId], Extent { first: keyword, last: semicolon }: Extent) {
        let (open, close) = if self.to.io == IoStyle::Parenthesised { ("(", ")") } else { ("", "") };
        let expressions = &self.syntax.tree.expressions;
        let is_grouped = matches!(expressions[values[0]].kind, ExpressionKind::Group(_));
        if self.from.io == IoStyle::Parenthesised {
            (*self.text(keyword.after(1)), *self.text(semicolon.before(1))) =
                (open.to_owned(), close.to_owned());
        } else if !is_grouped {
            *self.text(keyword) += open;
            *self.text(semicolon.before(1)) += close;
        }
        for first in values.iter().skip(1).map(|&value| expressions[value].extent.first) {
            *self.text(first.before(1)) = format!("{close};");
            self.texts[first.index()]
                .insert_str(0, &format!("{} {open}", self.dialect.spelling(TokenKind::Write)));
        }
    }

    /// `read x;` or `input(x);`.
    fn input(&mut self, name: TokenId) {
        match (self.kind(name.before(1)), self.from.io, self.to.io) {
            (TokenKind::Read, _, IoStyle::Parenthesised) => {
                *self.text(name) = format!("({})", self.text(name))
            }
            (_, IoStyle::Parenthesised, IoStyle::Bare) => {
                [name.before(1), name.after(1)].into_iter().for_each(|token| self.text(token).clear())
            }
            _ => {}
        }
    }

    /// A branch of one `print(a, b);` is now several statements.
    fn brace_if_split(&mut self, branch: Extent) {
        let was_split = || {
            branch
                .first
                .through(branch.last)
                .any(|token| self.kind(token) == TokenKind::Comma && self.texts[token.index()] != ",")
        };
        if self.kind(branch.first) == TokenKind::Write && was_split() {
            self.text(branch.first).insert(0, '{');
            self.text(branch.last).push('}');
        }
    }
}
