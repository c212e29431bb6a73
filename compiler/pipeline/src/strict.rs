//! `--strict`: reports each thing that this compiler accepts and the course does not, with its rewrite.

use myjs_diagnostics::{Certainty, Edit, Span};

use crate::ast::{Arm, Block, Declarator, Extent, StatementKind};
use crate::codes::Code;
use crate::dialect::editions::Quirk;
use crate::messages::{Addition, Diagnostic};
use crate::reporter::Reporter;
use crate::syntax::Syntax;
use crate::token::{Literal, Origin, Token, TokenId, TokenKind};

/// The course's largest float literal.
const LARGEST_FLOAT: f64 = 117_549_436.0;

pub(crate) fn check(syntax: &Syntax, reporter: &mut Reporter) {
    if syntax.dialect.edition().is_none() {
        return;
    }
    let mut strict = Strict { syntax, found: Vec::new() };
    let statements = &syntax.tree.statements;
    for statement in statements.items() {
        match &statement.kind {
            StatementKind::If { arms, otherwise } => {
                strict.if_chain(arms, otherwise.as_deref(), statement.extent)
            }
            StatementKind::For(header) => {
                let start = header.start.map(|start| &statements[start]);
                let declaration = start.filter(|start| matches!(start.kind, StatementKind::Let { .. }));
                declaration
                    .inspect(|declaration| strict.let_in_for(statement.extent.first, declaration.extent));
            }
            StatementKind::Let { ty, declarators } => {
                strict.declarators(statement.extent.first, *ty, declarators)
            }
            _ => {}
        }
    }
    syntax
        .tokens
        .list
        .items()
        .iter()
        .enumerate()
        .for_each(|(index, token)| strict.float(TokenId::new(index), token));
    // Statements are stored inner first, and the reporter keeps only the first that it is given.
    strict.found.sort_by_key(|error| error.span().start());
    strict.found.into_iter().for_each(|error| reporter.report(error));
}

struct Strict<'a> {
    syntax: &'a Syntax,
    found: Vec<Diagnostic>,
}

impl Strict<'_> {
    fn if_chain(&mut self, arms: &[Arm], otherwise: Option<&Block>, chain: Extent) {
        for arm in &arms[1..] {
            let error =
                self.addition(self.span(arm.keyword.before(1)).to(self.span(arm.keyword)), Addition::ElseIf);
            let edits = self.braces_around(Extent { first: arm.keyword, last: chain.last });
            self.report(arm.keyword, error.fix(Certainty::Certain, Addition::PutInnerIfInBraces, edits));
        }
        // The last arm of a chain that has no final `else` is a plain `if`.
        let with_else = &arms[..arms.len() - usize::from(otherwise.is_none())];
        for branch in with_else.iter().map(|arm| &arm.body).chain(otherwise) {
            if self.syntax.tokens.list[branch.extent.first].kind != TokenKind::LBrack {
                let error = self
                    .addition(branch.extent.span(&self.syntax.tokens.list), Addition::BranchWithoutBraces);
                self.report(
                    branch.extent.first,
                    error.fix(Certainty::Certain, Addition::PutItInBraces, self.braces_around(branch.extent)),
                );
            }
        }
    }

    fn let_in_for(&mut self, keyword: TokenId, declaration: Extent) {
        let span = declaration.span(&self.syntax.tokens.list);
        let error =
            self.addition(span, Addition::DeclarationInFor { keyword: self.text(declaration.first).into() });
        let edits = [
            Edit::new(self.span(keyword).just_before(), format!("{}; ", self.syntax.source.slice(span))),
            Edit::new(span, ""),
        ];
        let error = error.fix(Certainty::Likely, Addition::DeclareBeforeTheLoop, edits);
        self.report(declaration.first, error.note(Addition::DeclareCounterOnce));
    }

    fn declarators(&mut self, keyword: TokenId, ty: TokenId, declarators: &[Declarator]) {
        if declarators.len() < 2 || self.syntax.dialect.has(Quirk::DeclarationLists) {
            return;
        }
        let error = self.addition(
            self.span(declarators[1].name),
            Addition::SeveralNames { keyword: self.text(keyword).into() },
        );
        let next = format!("; {} {} ", self.text(keyword), self.text(ty));
        let edits = declarators[1..].iter().map(|declarator| {
            let (comma, name) = (self.span(declarator.name.before(1)), self.span(declarator.name));
            let is_bare_gap = self.syntax.source.text()[comma.end().min(name.start())..name.start()]
                .trim_matches(' ')
                .is_empty();
            Edit::new(if is_bare_gap { comma.to(name.just_before()) } else { comma }, &next)
        });
        let is_in_for = self.syntax.tokens.list[keyword.before(1)].kind == TokenKind::LParen;
        let error = match is_in_for {
            true => error.help(Addition::DeclareEachNameBeforeTheLoop),
            false => error.fix(Certainty::Certain, Addition::DeclareEachName, edits.collect::<Vec<_>>()),
        };
        self.report(keyword, error);
    }

    fn float(&mut self, id: TokenId, token: &Token) {
        const FACTOR: f32 = 65536.0;
        let (Some(Literal::Float(mut value)), Origin::Written) = (token.literal(), token.origin) else {
            return;
        };
        if self.text(id).parse::<f64>().is_ok_and(|written| written <= LARGEST_FLOAT) {
            return;
        }
        // Dividing by a power of two is exact, so the product is the same float.
        let mut factors = String::new();
        while factors.is_empty() || f64::from(value) > LARGEST_FLOAT {
            (value, factors) = (value / FACTOR, format!("{factors} * {FACTOR}.0"));
        }
        let point = if value.fract() == 0.0 { ".0" } else { "" };
        let error = self.addition(token.span, Addition::LargeFloat { largest: LARGEST_FLOAT });
        self.report(
            id,
            error.replace(
                Certainty::Certain,
                Addition::WriteAsProduct,
                token.span,
                &format!("({value}{point}{factors})"),
            ),
        );
    }

    fn addition(&self, span: Span, what: Addition) -> Diagnostic {
        Diagnostic::new(Code::NotInTheCourse, span, what).label(Addition::RefusedByStrict)
    }

    fn braces_around(&self, extent: Extent) -> [Edit; 2] {
        [
            Edit::new(self.span(extent.first).just_before(), "{ "),
            Edit::new(self.span(extent.last).just_after(), " }"),
        ]
    }

    fn report(&mut self, token: TokenId, error: Diagnostic) {
        if !self.syntax.repaired.covers(token) {
            self.found.push(error);
        }
    }

    fn span(&self, token: TokenId) -> Span {
        self.syntax.tokens.list[token].span
    }

    fn text(&self, token: TokenId) -> &str {
        self.syntax.source.slice(self.span(token))
    }
}
