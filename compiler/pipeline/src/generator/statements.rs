//! Statements. Each leaves the stack as it found it.

use asm_spec::{MAX_STRING_CHARACTERS, Operand, Operation, Type};

use super::Generator;
use super::emitter::Target;
use crate::ast::{Arm, Block, Case, ExpressionId, ExpressionKind, For, StatementId, StatementKind};
use crate::symbols::Inferred;
use crate::token::TokenId;

impl Generator<'_> {
    pub(super) fn statements(&mut self, statements: &[StatementId]) {
        for &statement in statements {
            if self.out.is_reachable() {
                self.statement(statement);
            }
        }
    }

    fn statement(&mut self, id: StatementId) {
        let statement = &self.syntax.tree.statements[id];
        let keyword = statement.extent.first;
        if !matches!(statement.kind, StatementKind::Function(_)) {
            self.out.at(keyword);
        }
        match &statement.kind {
            // Functions are written before the main block.
            StatementKind::Function(_) => {}
            StatementKind::Let { declarators, .. } => {
                for declarator in declarators {
                    match declarator.value {
                        Some(value) => self.value(value),
                        None => self.push_default(self.variable_at(declarator.name).ty),
                    }
                    self.access(Operation::Store, declarator.name);
                }
            }
            StatementKind::Assign { target, operator, value } => {
                match operator {
                    Some(operator) => self.compound_value(*target, *operator, *value),
                    None => self.value(*value),
                }
                self.access(Operation::Store, *target);
            }
            StatementKind::Evaluate(expression) => self.evaluate(*expression),
            StatementKind::Write(values) => {
                for &value in values {
                    self.value(value);
                    self.out.plain(Operation::Write(self.type_of(value)));
                }
            }
            StatementKind::Read(target) => {
                self.out.plain(Operation::Read(self.variable_at(*target).ty));
                self.access(Operation::Store, *target);
            }
            StatementKind::Return(value) => {
                value.inspect(|&value| self.value(value));
                self.out.plain(Operation::Return);
            }
            StatementKind::Break => {
                let exit = self.exits.last().expect("the checker allows `break` only inside something");
                self.out.jump(Operation::Jump, *exit);
            }
            StatementKind::WriteGlobals => self.write_globals(),
            StatementKind::If { arms, otherwise } => self.if_chain(arms, otherwise.as_deref()),
            StatementKind::While { condition, body } => {
                self.loop_testing_first("while", *condition, body, None)
            }
            StatementKind::DoWhile { body, condition } => self.do_while(body, *condition),
            StatementKind::For(header) => self.for_loop(header),
            StatementKind::Switch { value, cases } => self.switch(keyword, *value, cases),
        }
    }

    /// Writes `name = value` on a line for each global.
    fn write_globals(&mut self) {
        for variable in self.table.global_variables() {
            self.write_text(&format!("{} = ", self.syntax.lexeme(variable.name)));
            self.access(Operation::Load, variable.name);
            self.out.plain(Operation::Write(variable.ty));
            self.write_text("\n");
        }
    }

    /// In as many strings as it takes.
    fn write_text(&mut self, mut text: &str) {
        while !text.is_empty() {
            let (piece, rest) = text.split_at(text.floor_char_boundary(MAX_STRING_CHARACTERS));
            self.out.instruction(Operation::Push(Type::String), Operand::String(piece));
            self.out.plain(Operation::Write(Type::String));
            text = rest;
        }
    }

    fn evaluate(&mut self, expression: ExpressionId) {
        if let ExpressionKind::Increment { variable, operator, .. } =
            self.syntax.tree.expressions[expression].kind
        {
            return self.increment(variable, operator, None);
        }
        self.value(expression);
        if self.table.type_of(expression) != Inferred::Void {
            self.out.plain(Operation::Pop);
        }
    }

    /// ```text
    /// if (c) A else B         c; jump.false else; A; jump endif
    ///                     else:  B
    ///                     endif:
    /// ```
    fn if_chain(&mut self, arms: &[Arm], otherwise: Option<&Block>) {
        let [first_else, end] = self.out.targets(["else", "endif"]);
        for (index, arm) in arms.iter().enumerate() {
            let is_last = index + 1 == arms.len() && otherwise.is_none();
            let next = match index {
                _ if is_last => end,
                0 => first_else,
                _ => self.out.targets(["else"])[0],
            };
            self.out.at(arm.keyword);
            self.branch(arm.condition, false, next);
            self.statements(&arm.body.statements);
            if !is_last {
                self.out.jump(Operation::Jump, end);
                self.out.place(next);
            }
        }
        otherwise.inspect(|block| self.statements(&block.statements));
        self.out.place(end);
    }

    /// ```text
    /// while (c) A         while:  c; jump.false done; A; jump while
    ///                     done:
    /// ```
    fn loop_testing_first(
        &mut self,
        stem: &'static str,
        condition: ExpressionId,
        body: &Block,
        step: Option<StatementId>,
    ) {
        let [head, done] = self.out.targets([stem, "done"]);
        self.out.place_loop_head(head);
        self.out.at(self.syntax.tree.expressions[condition].extent.first);
        self.branch(condition, false, done);
        self.breakable(done, &body.statements);
        self.statements(step.as_slice());
        self.out.jump(Operation::Jump, head);
        self.out.place(done);
    }

    /// `for (S; c; T) A` is `S; while (c) { A T }`.
    fn for_loop(&mut self, header: &For) {
        self.statements(header.start.as_slice());
        self.loop_testing_first("for", header.condition, &header.body, header.step);
    }

    /// ```text
    /// do A while (c);     do:  A; c; jump.true do
    /// ```
    fn do_while(&mut self, body: &Block, condition: ExpressionId) {
        let [head, done] = self.out.targets(["do", "done"]);
        self.out.place_loop_head(head);
        self.breakable(done, &body.statements);
        self.out.at(self.syntax.tree.expressions[condition].extent.first);
        self.branch(condition, true, head);
        self.out.place(done);
    }

    /// ```text
    /// switch (e) {            e; case 1 case1; pop; jump default
    ///     case 1: A       case1:    A
    ///     default: B      default:  B
    /// }                   endswitch:
    /// ```
    fn switch(&mut self, keyword: TokenId, value: ExpressionId, cases: &[Case]) {
        let [default, end] = self.out.targets(["default", "endswitch"]);
        self.value(value);
        self.out.at(keyword);
        let targets = cases.iter().map(|case| {
            let Some(value) = case.value else { return default };
            let [target] = self.out.targets(["case"]);
            self.out.case(value, target);
            target
        });
        let targets: Vec<Target> = targets.collect();
        self.out.plain(Operation::Pop);
        self.out
            .jump(Operation::Jump, if cases.iter().any(|case| case.value.is_none()) { default } else { end });
        for (case, target) in cases.iter().zip(targets) {
            self.out.place(target);
            self.breakable(end, &case.statements);
        }
        self.out.place(end);
    }

    fn breakable(&mut self, exit: Target, statements: &[StatementId]) {
        self.exits.push(exit);
        self.statements(statements);
        self.exits.pop();
    }
}
