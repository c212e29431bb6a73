//! Constant propagation, copy propagation and constant folding.

use asm_spec::Arithmetic;

use super::ir::{Body, Condition, Expression, Operand, Place, Statement, Terminator};
use super::reciprocal::exact_reciprocal;
use crate::code::Value;
use crate::runtime::arithmetic;

/// Each statement searches the facts, so their number is limited.
const MAX_FACTS: usize = 12;

/// Places that are known to hold a constant, or the same as a register.
#[derive(Clone, Default)]
struct Facts(Vec<(Place, Operand)>);

impl Facts {
    fn apply(&self, operand: &mut Operand) {
        if let Some(&(_, known)) = self.0.iter().find(|&&(place, _)| Operand::Place(place) == *operand) {
            *operand = known;
        }
    }

    fn update(&mut self, statement: &Statement) {
        if let Statement::Call(_) = statement {
            self.0.retain(|(place, _)| !matches!(place, Place::Global(_)));
        }
        let Some(changed) = statement.destination() else { return };
        self.0.retain(|&(place, known)| place != changed && known != Operand::Place(changed));
        if let Statement::Assign {
            expression: Expression::Copy(known @ (Operand::Constant(_) | Operand::Place(Place::Register(_)))),
            ..
        } = *statement
        {
            if self.0.len() == MAX_FACTS {
                self.0.remove(0);
            }
            self.0.push((changed, known));
        }
    }
}

/// Facts flow through a block, and into each successor that has no other predecessor.
pub(super) fn propagate(body: &mut Body) {
    let predecessors = body.predecessor_counts();
    let mut inherited = vec![Facts::default(); body.blocks.len()];
    for (index, block) in body.blocks.iter_mut().enumerate() {
        let mut facts = std::mem::take(&mut inherited[index]);
        block.statements.retain_mut(|statement| {
            statement.operands_mut(|operand| facts.apply(operand));
            if let Statement::Assign { expression, .. } = statement {
                *expression = folded(*expression);
            }
            facts.update(statement);
            !always_passes(statement)
        });
        block.terminator.operands_mut(|operand| facts.apply(operand));
        for target in block.terminator.successors().filter(|target| predecessors[target.0] == 1) {
            inherited[target.0] = facts.clone();
        }
        fold_terminator(&mut block.terminator);
    }
}

fn folded(expression: Expression) -> Expression {
    use Operand::Constant;
    let constant = match expression {
        Expression::Negate(Constant(value)) => Some(arithmetic::negate(value)),
        Expression::Test(condition) => outcome(condition).map(Value::Bool),
        Expression::Arithmetic { operator, left: Constant(left), right: Constant(right), .. } => {
            arithmetic::apply(operator, left, right)
        }
        // `2 * x` becomes `x * 2`, and `x - 1` becomes `x + -1`. The engines then have fewer forms to handle.
        Expression::Arithmetic {
            operator: operator @ (Arithmetic::Add | Arithmetic::Multiply),
            left: left @ Constant(_),
            right,
            site,
        } => {
            return Expression::Arithmetic { operator, left: right, right: left, site };
        }
        // The least int has no negative. Native code relies on no int wrapping under `--trap-overflow`.
        Expression::Arithmetic { operator: Arithmetic::Subtract, left, right: Constant(right), site }
            if right != Value::Int(i16::MIN) =>
        {
            return Expression::Arithmetic {
                operator: Arithmetic::Add,
                left,
                right: Constant(arithmetic::negate(right)),
                site,
            };
        }
        // Strength reduction. Both give the very same float, and sooner.
        Expression::Arithmetic {
            operator: Arithmetic::Divide,
            left,
            right: Constant(Value::Float(divisor)),
            site,
        } if let Some(factor) = exact_reciprocal(divisor) => {
            return Expression::Arithmetic {
                operator: Arithmetic::Multiply,
                left,
                right: Constant(Value::Float(factor)),
                site,
            };
        }
        Expression::Arithmetic {
            operator: Arithmetic::Multiply,
            left,
            right: Constant(Value::Float(2.0)),
            site,
        } => {
            return Expression::Arithmetic { operator: Arithmetic::Add, left, right: left, site };
        }
        Expression::Arithmetic { operator, left, right: right @ Constant(divisor), .. }
            if divisor != Value::Int(0) =>
        {
            return Expression::Arithmetic { operator, left, right, site: None };
        }
        _ => None,
    };
    constant.map_or(expression, |value| Expression::Copy(Constant(value)))
}

/// Whether the statement is a check for overflow that its constants decide.
fn always_passes(statement: &Statement) -> bool {
    let Statement::CheckOverflow { operator, left, right: Operand::Constant(right), .. } = *statement else {
        return false;
    };
    match left {
        Operand::Constant(left) => arithmetic::check_overflow(operator, left, right).is_ok(),
        Operand::Place(_) => operator == Arithmetic::Divide && right != Value::Int(-1),
    }
}

fn fold_terminator(terminator: &mut Terminator) {
    let target = match *terminator {
        Terminator::Branch { then, otherwise, .. } if then == otherwise => Some(then),
        Terminator::Branch { condition, then, otherwise } => {
            outcome(condition).map(|holds| if holds { then } else { otherwise })
        }
        Terminator::Switch { value: Operand::Constant(value), ref cases, default } => Some(
            cases.iter().find(|&&(case, _)| Value::Int(case) == value).map_or(default, |&(_, target)| target),
        ),
        _ => None,
    };
    if let Some(target) = target {
        *terminator = Terminator::Jump(target);
    }
}

fn outcome(condition: Condition) -> Option<bool> {
    match (condition.left, condition.right) {
        (Operand::Constant(left), Operand::Constant(right)) => {
            Some(arithmetic::compare(condition.comparison, left, right))
        }
        _ => None,
    }
}
