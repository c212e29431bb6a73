//! Statements, and whether control can get past each.
//!
//! `statements` recurses once for each level of blocks, and a browser's stack is small. So what it calls is marked
//! `#[inline(never)]`, which keeps its frame small.

use asm_spec::Type;
use myjs_diagnostics::Severity;
use rustc_hash::FxHashMap;

use super::Checker;
use super::expressions::Operand;
use crate::ast::{
    BinaryOperator, Case, Declarator, ExpressionId, ExpressionKind, For, StatementId, StatementKind,
};
use crate::dialect::editions::Quirk;
use crate::symbols::{Declaration, Inferred};
use crate::token::{Literal, Origin, TokenId};

/// The types that input and output take.
const PRINTABLE: &[Type] = &[Type::Int, Type::Float, Type::String];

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
        let (mut first_that_stops, mut has_warned) = (None, false);
        for (index, &id) in statements.iter().enumerate() {
            if self.reporter.is_full() {
                break;
            }
            if let Some(first_that_stops) = first_that_stops
                .filter(|_| !has_warned && !matches!(all[id].kind, StatementKind::Function(_)))
            {
                self.warn_of_unreachable(id, first_that_stops);
                has_warned = true;
            }
            let follows_return = first_that_stops.is_some() && is_return(statements[index - 1]);
            let is_forgiven = follows_return && self.syntax.dialect.has(Quirk::ForgivesDeadReturn);
            if self.statement(id, if is_forgiven { Severity::Warning } else { Severity::Error })
                == Flow::Stops
            {
                first_that_stops.get_or_insert(id);
            }
        }
        Flow::continues_if(first_that_stops.is_none())
    }

    /// A `return` of the wrong type is reported with the given severity.
    fn statement(&mut self, id: StatementId, bad_return: Severity) -> Flow {
        let statement = &self.syntax.tree.statements[id];
        let keyword = statement.extent.first;
        match &statement.kind {
            StatementKind::Function(function) => self.function(function),
            StatementKind::Let { ty, declarators } => self.declarations(*ty, declarators, Declaration::Let),
            StatementKind::Assign { target, operator, value } => self.assignment(*target, *operator, *value),
            StatementKind::Evaluate(expression) => _ = self.expression(*expression),
            StatementKind::Write(values) => values.iter().for_each(|&value| self.write(keyword, value)),
            StatementKind::Read(target) => self.read(keyword, *target),
            StatementKind::Return(value) => return self.return_statement(keyword, *value, bad_return),
            StatementKind::WriteGlobals => {}
            StatementKind::Break => return self.break_statement(keyword),
            StatementKind::If { arms, otherwise } => {
                let mut continues = false;
                for arm in arms {
                    self.condition(arm.condition);
                    continues |= self.statements(&arm.body.statements) == Flow::Continues;
                }
                let last =
                    otherwise.as_ref().map_or(Flow::Continues, |block| self.statements(&block.statements));
                if let Some(branch) = otherwise.as_deref().or(arms.last().map(|arm| &arm.body)) {
                    self.warn_if_indentation_misleads(keyword, branch);
                }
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

    #[inline(never)]
    fn declarations(&mut self, ty: TokenId, declarators: &[Declarator], declaration: Declaration) {
        for declarator in declarators {
            if let (Some(value), Some(wanted)) = (declarator.value, self.syntax.tokens.list[ty].named_type())
                && !self.expression_fits(value, wanted)
            {
                self.report_wrong_initialiser(declarator.name, ty, value, wanted);
            }
            self.declare(declarator.name, ty, declaration);
        }
    }

    #[inline(never)]
    fn assignment(&mut self, target: TokenId, operator: Option<BinaryOperator>, value: ExpressionId) {
        let is_first_use = self.scopes.lookup(self.identifier(target)).is_none();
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
            self.report_wrong_assignment(target, value, wanted);
        }
    }

    #[inline(never)]
    fn write(&mut self, keyword: TokenId, value: ExpressionId) {
        let allowed = if self.syntax.dialect.has(Quirk::WritesBooleans) { &Type::ALL } else { PRINTABLE };
        self.expression(value);
        if !self.fits(Operand::Expression(value), allowed) {
            self.report_wrong_output(keyword, value, allowed);
        }
    }

    #[inline(never)]
    fn read(&mut self, keyword: TokenId, target: TokenId) {
        self.use_variable(target);
        if !self.fits(Operand::Variable(target), PRINTABLE) {
            self.report_wrong_operand(keyword, Operand::Variable(target), PRINTABLE);
        }
    }

    #[inline(never)]
    fn break_statement(&mut self, keyword: TokenId) -> Flow {
        let Some(breaks) = self.breaks.last_mut() else {
            self.report_break_outside_loop(keyword);
            return Flow::Continues;
        };
        *breaks = true;
        Flow::Stops
    }

    /// Checks a condition, and says whether it can be false.
    #[inline(never)]
    fn condition(&mut self, condition: ExpressionId) -> bool {
        if !self.expression_fits(condition, Type::Bool) {
            self.report_wrong_condition(condition);
        }
        !matches!(self.syntax.tree.ungrouped(condition), ExpressionKind::Literal(Literal::Bool(true)))
    }

    /// Checks the inside of a loop or `switch`, and says also whether a `break` leaves it.
    fn breakable(&mut self, check: impl FnOnce(&mut Self) -> Flow) -> (Flow, bool) {
        self.breaks.push(false);
        let flow = check(self);
        (flow, self.breaks.pop() == Some(true))
    }

    #[inline(never)]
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

    #[inline(never)]
    fn switch(&mut self, value: ExpressionId, cases: &[Case]) -> Flow {
        if !self.expression_fits(value, Type::Int) {
            self.report_wrong_switch_value(value);
        }
        let mut first_cases = FxHashMap::default();
        let (flow, breaks) = self.breakable(|checker| {
            cases.iter().fold(Flow::Continues, |_, case| {
                let is_as_written = checker.syntax.tokens.list[case.label.last].origin == Origin::Written;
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
}
