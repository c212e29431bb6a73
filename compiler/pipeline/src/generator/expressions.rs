//! Expressions. They are generated from a list of tasks, not by recursion, so that their depth costs no stack.

use asm_spec::{Arithmetic, Operand, Operation, Type};

use super::Generator;
use super::emitter::Target;
use crate::ast::{BinaryOperator, ExpressionId, ExpressionKind, Fixity, UnaryOperator};
use crate::symbols::Inferred;
use crate::token::{Literal, TokenId};

#[derive(Clone, Copy)]
pub(super) enum Task {
    /// Leaves the expression's value on the stack.
    Value(ExpressionId),
    /// Jumps if the condition has the value `when`, and leaves nothing.
    Branch {
        condition: ExpressionId,
        when: bool,
        target: Target,
    },
    Emit(Operation),
    /// Like `Emit`, for an instruction that can fail, and so must have its token's line.
    EmitAt(TokenId, Operation),
    Call(TokenId),
    Jump {
        when: bool,
        target: Target,
    },
    Place(Target),
}

impl Generator<'_> {
    pub(super) fn value(&mut self, expression: ExpressionId) {
        self.start_value(expression);
        self.run_tasks();
    }

    pub(super) fn branch(&mut self, condition: ExpressionId, when: bool, target: Target) {
        self.start_branch(condition, when, target);
        self.run_tasks();
    }

    /// The value of `x op e`, for the statement `x op= e`.
    pub(super) fn compound_value(&mut self, target: TokenId, operator: BinaryOperator, value: ExpressionId) {
        self.access(Operation::Load, target);
        self.schedule_after_left_operand(operator, target.after(1), value);
        self.run_tasks();
    }

    /// ```text
    /// x++;    load x;      push 1; add;      store x
    /// x++     load x; dup; push 1; add;      store x
    /// ++x     load x;      push 1; add; dup; store x
    /// ```
    pub(super) fn increment(&mut self, variable: TokenId, operator: Arithmetic, value: Option<Fixity>) {
        self.access(Operation::Load, variable);
        if value == Some(Fixity::Postfix) {
            self.out.plain(Operation::Dup);
        }
        self.out.instruction(Operation::Push(Type::Int), Operand::Int(1));
        self.out.plain(Operation::Arithmetic(operator, Type::Int));
        if value == Some(Fixity::Prefix) {
            self.out.plain(Operation::Dup);
        }
        self.access(Operation::Store, variable);
    }

    pub(super) fn type_of(&self, expression: ExpressionId) -> Type {
        match self.table.type_of(expression) {
            Inferred::Value(ty) => ty,
            Inferred::Void | Inferred::Unknown => {
                unreachable!("the checker found a value wherever one is used")
            }
        }
    }

    /// Schedules `tasks`, in order, before all that are waiting. So of two calls, the later one's tasks run first.
    fn do_next<const N: usize>(&mut self, tasks: [Task; N]) {
        self.tasks.extend(tasks.into_iter().rev());
    }

    fn run_tasks(&mut self) {
        while let Some(task) = self.tasks.pop() {
            match task {
                Task::Value(expression) => self.start_value(expression),
                Task::Branch { condition, when, target } => self.start_branch(condition, when, target),
                Task::Emit(operation) => self.out.plain(operation),
                Task::EmitAt(token, operation) => {
                    self.out.at(token);
                    self.out.plain(operation);
                }
                Task::Call(callee) => {
                    self.out.at(callee);
                    self.out.instruction(Operation::Call, Operand::Function(&self.function_at(callee).label));
                }
                Task::Jump { when, target } => self.out.jump(Operation::JumpIf(when), target),
                Task::Place(target) => self.out.place(target),
            }
        }
    }

    fn start_value(&mut self, mut expression: ExpressionId) {
        while let Some(operand) = self.start_node(expression) {
            expression = operand;
        }
    }

    /// Emits a leaf. For an operator, it schedules what follows the first operand, and returns that operand.
    fn start_node(&mut self, expression: ExpressionId) -> Option<ExpressionId> {
        let tree = &self.syntax.tree;
        match tree.expressions[expression].kind {
            ExpressionKind::Literal(literal) => self.push(literal),
            ExpressionKind::Variable(token) => self.access(Operation::Load, token),
            ExpressionKind::Call(ref call) => {
                self.do_next([Task::Call(call.callee)]);
                self.tasks.extend(call.arguments.iter().rev().map(|&argument| Task::Value(argument)));
            }
            ExpressionKind::Increment { variable, operator, fixity } => {
                self.increment(variable, operator, Some(fixity))
            }
            ExpressionKind::Group(inner) => return Some(inner),
            ExpressionKind::Unary { operator, operand } => {
                match operator {
                    UnaryOperator::Plus => {}
                    UnaryOperator::Minus => {
                        self.do_next([Task::Emit(Operation::Negate(self.type_of(operand)))])
                    }
                    UnaryOperator::Not => self.do_next([Task::Emit(Operation::Not)]),
                }
                return Some(operand);
            }
            ExpressionKind::Binary { operator, left, right } => {
                self.schedule_after_left_operand(operator, tree.operator_after(left), right);
                return Some(left);
            }
        }
        None
    }

    fn push(&mut self, literal: Literal) {
        let operation = Operation::Push(literal.ty());
        match literal {
            Literal::Int(value) => self.out.instruction(operation, Operand::Int(value)),
            Literal::Float(value) => self.out.instruction(operation, Operand::Float(value)),
            Literal::Bool(value) => self.out.instruction(operation, Operand::Bool(value)),
            Literal::String(id) => {
                self.out.instruction(operation, Operand::String(&self.syntax.tokens.strings[id]))
            }
        }
    }

    /// Schedules what follows the left operand of a binary operator.
    ///
    /// ```text
    /// a + b       a; b; add
    /// a && b      a; dup; jump.false and; pop; b
    ///         and:
    /// ```
    fn schedule_after_left_operand(&mut self, operator: BinaryOperator, token: TokenId, right: ExpressionId) {
        let ty = self.type_of(right);
        let operation = match operator {
            BinaryOperator::Arithmetic(divide @ (Arithmetic::Divide | Arithmetic::Remainder)) => {
                Task::EmitAt(token, Operation::Arithmetic(divide, ty))
            }
            BinaryOperator::Arithmetic(arithmetic) => Task::Emit(Operation::Arithmetic(arithmetic, ty)),
            BinaryOperator::Comparison(comparison) => Task::Emit(Operation::Compare(comparison, ty)),
            BinaryOperator::And | BinaryOperator::Or => {
                let (when, target) = self.short_circuit(operator);
                self.do_next([Task::Emit(Operation::Pop), Task::Value(right), Task::Place(target)]);
                return self.do_next([Task::Emit(Operation::Dup), Task::Jump { when, target }]);
            }
        };
        self.do_next([Task::Value(right), operation]);
    }

    /// ```text
    /// a && b, to L when false     a; jump.false L; b; jump.false L
    /// a && b, to L when true      a; jump.false and; b; jump.true L
    ///                         and:
    /// ```
    fn start_branch(&mut self, condition: ExpressionId, when: bool, target: Target) {
        let branch = |condition, when, target| Task::Branch { condition, when, target };
        match *self.syntax.tree.ungrouped(condition) {
            ExpressionKind::Literal(Literal::Bool(value)) if value == when => {
                self.out.jump(Operation::Jump, target)
            }
            ExpressionKind::Literal(_) => {}
            ExpressionKind::Unary { operator: UnaryOperator::Not, operand } => {
                self.do_next([branch(operand, !when, target)])
            }
            ExpressionKind::Binary {
                operator: operator @ (BinaryOperator::And | BinaryOperator::Or),
                left,
                right,
            } => {
                if when == (operator == BinaryOperator::Or) {
                    self.do_next([branch(left, when, target), branch(right, when, target)]);
                } else {
                    let (decisive, skip) = self.short_circuit(operator);
                    self.do_next([
                        branch(left, decisive, skip),
                        branch(right, when, target),
                        Task::Place(skip),
                    ]);
                }
            }
            _ => self.do_next([Task::Value(condition), Task::Jump { when, target }]),
        }
    }

    /// The value of its left operand that settles `&&` or `||`, and a target for skipping the right one.
    fn short_circuit(&mut self, operator: BinaryOperator) -> (bool, Target) {
        let is_or = operator == BinaryOperator::Or;
        (is_or, self.out.targets([if is_or { "or" } else { "and" }])[0])
    }
}
