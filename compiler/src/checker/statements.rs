//! Statements, and whether control can get past each.

use asm_spec::Type;
use myjs_console::{Severity, listed};
use rustc_hash::FxHashMap;

use super::Checker;
use super::expressions::Operand;
use crate::ast::{
    BinaryOperator, Case, Declarator, ExpressionId, ExpressionKind, For, StatementId, StatementKind,
};
use crate::diagnostic::{Code, Diagnostic};
use crate::dialect::editions::Quirk;
use crate::lexer::{Literal, TokenId};
use crate::symbols::{Declaration, Inferred};

/// Whether the code after a statement can run.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Flow {
    Continues,
    Stops,
}

impl Flow {
    fn continues_if(condition: bool) -> Flow {
        if condition { Flow::Continues } else { Flow::Stops }
    }
}

impl Checker<'_> {
    pub(super) fn statements(&mut self, statements: &[StatementId]) -> Flow {
        let all = &self.syntax.tree.statements;
        let is_return = |id: StatementId| matches!(all[id].kind, StatementKind::Return(_));
        let (mut stopper, mut has_warned) = (None, false);
        for (index, &id) in statements.iter().enumerate() {
            if self.sink.is_full() {
                break;
            }
            if let Some(stopper) =
                stopper.filter(|_| !has_warned && !matches!(all[id].kind, StatementKind::Function(_)))
            {
                self.warn_of_unreachable(id, stopper);
                has_warned = true;
            }
            let follows_return = stopper.is_some() && is_return(statements[index - 1]);
            let is_forgiven = follows_return && self.syntax.dialect.has(Quirk::ForgivesDeadReturn);
            if self.statement(id, if is_forgiven { Severity::Warning } else { Severity::Error })
                == Flow::Stops
            {
                stopper.get_or_insert(id);
            }
        }
        Flow::continues_if(stopper.is_none())
    }

    /// `wrong_result` is how grave it is if this is a `return` of the wrong type.
    fn statement(&mut self, id: StatementId, wrong_result: Severity) -> Flow {
        let statement = &self.syntax.tree.statements[id];
        let keyword = statement.extent.first;
        match &statement.kind {
            StatementKind::Function(function) => self.function(function),
            StatementKind::Let { ty, declarators } => self.declarations(*ty, declarators, Declaration::Let),
            StatementKind::Assign { target, operator, value } => self.assignment(*target, *operator, *value),
            StatementKind::Evaluate(expression) => _ = self.expression(*expression),
            StatementKind::Write(values) => values.iter().for_each(|&value| self.write(keyword, value)),
            StatementKind::Read(target) => self.read(keyword, *target),
            StatementKind::Return(value) => {
                self.return_statement(statement, *value, wrong_result);
                return Flow::continues_if(self.function.is_none());
            }
            StatementKind::Report => {}
            StatementKind::Break => return self.break_statement(keyword),
            StatementKind::If { arms, otherwise } => {
                let mut continues = false;
                for arm in arms {
                    self.condition(arm.condition);
                    continues |= self.statements(&arm.body.statements) == Flow::Continues;
                }
                let last =
                    otherwise.as_ref().map_or(Flow::Continues, |block| self.statements(&block.statements));
                return Flow::continues_if(continues || last == Flow::Continues);
            }
            StatementKind::While { condition, body } => {
                let can_end = self.condition(*condition);
                let (_, breaks) = self.breakable(|checker| checker.statements(&body.statements));
                return Flow::continues_if(can_end || breaks);
            }
            StatementKind::DoWhile { body, condition } => {
                let (flow, breaks) = self.breakable(|checker| checker.statements(&body.statements));
                let can_end = self.condition(*condition);
                return Flow::continues_if(can_end && flow == Flow::Continues || breaks);
            }
            StatementKind::For(header) => return self.for_loop(header),
            StatementKind::Switch { value, cases } => return self.switch(*value, cases),
        }
        Flow::Continues
    }

    fn declarations(&mut self, ty: TokenId, declarators: &[Declarator], declaration: Declaration) {
        for declarator in declarators {
            if let (Some(value), Some(wanted)) = (declarator.value, self.syntax.tokens.list[ty].named_type())
                && !self.expression_fits(value, wanted)
            {
                let reason = format!("expected {} because of this", self.type_name(wanted));
                let error = self.mismatch(Code::MismatchedTypes, "mismatched types", value, wanted);
                self.report(declarator.name, error.related(self.token_span(ty), reason));
            }
            self.declare(declarator.name, ty, declaration);
        }
    }

    fn assignment(&mut self, target: TokenId, operator: Option<BinaryOperator>, value: ExpressionId) {
        let is_first_use = self.scopes.lookup(self.name(target)).is_none();
        let (held, found) = (self.use_variable(target), self.expression(value));
        if is_first_use && self.take_type_of_first_value(target, value) {
            return;
        }
        if let Some(operator) = operator {
            self.binary(operator, target.after(1), Operand::Variable(target), Operand::Expression(value));
        } else if let Inferred::Value(wanted) = held
            && found != held
            && found != Inferred::Unknown
        {
            let error = self.mismatch(Code::MismatchedTypes, "mismatched types", value, wanted);
            let error = error.related(
                self.token_span(target),
                format!("expected {} because of this", self.type_name(wanted)),
            );
            self.report(target, self.with_declaration(error, target));
        }
    }

    fn write(&mut self, keyword: TokenId, value: ExpressionId) {
        let takes_booleans = self.syntax.dialect.has(Quirk::WritesBooleans);
        let found = self.expression(value);
        if found == Inferred::Void || found == Inferred::Value(Type::Bool) && !takes_booleans {
            let mut error = self.unfit_for_io(keyword, Operand::Expression(value), takes_booleans);
            if found != Inferred::Void {
                error = error.help("to show a boolean, write a word for each case with an `if`");
            }
            self.report(keyword, error);
        }
    }

    fn read(&mut self, keyword: TokenId, target: TokenId) {
        if self.use_variable(target) == Inferred::Value(Type::Bool) {
            self.report(keyword, self.unfit_for_io(keyword, Operand::Variable(target), false));
        }
    }

    fn unfit_for_io(&self, keyword: TokenId, operand: Operand, takes_booleans: bool) -> Diagnostic {
        let allowed = self.types_in_dialect(&Type::ALL).filter(|&ty| ty != Type::Bool || takes_booleans);
        let allowed: Vec<_> = allowed.map(|ty| self.type_name(ty)).collect();
        self.unfit(operand, format!("{} takes {}", self.quoted(keyword), listed(&allowed, "or")))
    }

    fn break_statement(&mut self, keyword: TokenId) -> Flow {
        if let Some(breaks) = self.breaks.last_mut() {
            *breaks = true;
            return Flow::Stops;
        }
        let error = Diagnostic::new(
            Code::BreakOutsideLoop,
            self.token_span(keyword),
            "`break` outside a loop or `switch`",
        );
        self.report(keyword, error.label("there is nothing here to break out of"));
        Flow::Continues
    }

    /// Checks a condition, and says whether it can be false.
    fn condition(&mut self, condition: ExpressionId) -> bool {
        if !self.expression_fits(condition, Type::Bool) {
            let message = format!("a condition must be {}", self.type_name(Type::Bool));
            let error = self.mismatch(Code::MismatchedTypes, message, condition, Type::Bool);
            self.report(self.first_token(condition), error);
        }
        !matches!(self.syntax.tree.ungrouped(condition), ExpressionKind::Literal(Literal::Bool(true)))
    }

    /// Checks the inside of a loop or `switch`, and says also whether a `break` leaves it.
    fn breakable(&mut self, check: impl FnOnce(&mut Self) -> Flow) -> (Flow, bool) {
        self.breaks.push(false);
        let flow = check(self);
        (flow, self.breaks.pop() == Some(true))
    }

    fn for_loop(&mut self, header: &For) -> Flow {
        let outer_counters = self.scopes.counters.len();
        if let Some(start) = header.start {
            match &self.syntax.tree.statements[start].kind {
                StatementKind::Let { ty, declarators } => {
                    self.declarations(*ty, declarators, Declaration::Counter)
                }
                _ => _ = self.statements(&[start]),
            }
        }
        let can_end = self.condition(header.condition);
        self.statements(header.step.as_slice());
        let (_, breaks) = self.breakable(|checker| checker.statements(&header.body.statements));
        self.scopes.counters.truncate(outer_counters);
        Flow::continues_if(can_end || breaks)
    }

    fn switch(&mut self, value: ExpressionId, cases: &[Case]) -> Flow {
        if !self.expression_fits(value, Type::Int) {
            let message = format!("`switch` takes {}", self.type_name(Type::Int));
            self.report(self.first_token(value), self.unfit(Operand::Expression(value), message));
        }
        let mut first_cases = FxHashMap::default();
        let (flow, breaks) = self.breakable(|checker| {
            cases.iter().fold(Flow::Continues, |_, case| {
                let is_as_written =
                    checker.syntax.tokens.list[case.label.last].origin == crate::lexer::Origin::Written;
                if is_as_written {
                    let first = *first_cases.entry(case.value).or_insert(case);
                    if first.label != case.label {
                        checker.report_repeated_case(case, first);
                    }
                }
                checker.statements(&case.statements)
            })
        });
        Flow::continues_if(flow == Flow::Continues || breaks || !first_cases.contains_key(&None))
    }

    fn report_repeated_case(&mut self, case: &Case, first: &Case) {
        let [span, first] = [case, first].map(|case| case.label.span(&self.syntax.tokens.list));
        let diagnostic = match case.value {
            Some(value) => {
                Diagnostic::new(Code::RepeatedCase, span, format!("this `switch` has two cases for {value}"))
                    .label("the `switch` never jumps here")
                    .related(first, "the first one wins")
            }
            None => Diagnostic::new(Code::SecondDefault, span, "this `switch` has two `default`s")
                .label("the second")
                .related(first, "the first"),
        };
        self.report(case.label.first, diagnostic);
    }

    fn warn_of_unreachable(&mut self, statement: StatementId, stopper: StatementId) {
        if !self.syntax.damage.is_none() {
            return;
        }
        let first_line = |id: StatementId| {
            let span = self.syntax.tree.statements[id].extent.span(&self.syntax.tokens.list);
            let text = self.syntax.source.slice(span);
            (span.start()..span.start() + text.lines().next().unwrap_or(text).trim_end().len()).into()
        };
        let warning = Diagnostic::new(Code::Unreachable, first_line(statement), "this code can never run")
            .related(first_line(stopper), "nothing after this statement is reached");
        self.sink.report(warning);
    }
}
