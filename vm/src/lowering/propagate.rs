//! Passes constants and copies forward, and computes what has become constant.

use asm_spec::Arithmetic;

use super::ir::{Body, Condition, Exit, Formula, Operand, Place, Step};
use crate::code::Value;
use crate::runtime::arithmetic;

/// Each step looks through the facts, so there must be few.
const MOST_FACTS: usize = 12;

/// Places that are known to hold a constant, or the same as a register.
#[derive(Clone, Default)]
struct Facts(Vec<(Place, Operand)>);

impl Facts {
    fn apply(&self, operand: &mut Operand) {
        if let Some(&(_, known)) = self.0.iter().find(|&&(place, _)| Operand::Place(place) == *operand) {
            *operand = known;
        }
    }

    fn update(&mut self, step: &Step) {
        if let Step::Call(_) = step {
            self.0.retain(|(place, _)| !matches!(place, Place::Global(_)));
        }
        let Some(changed) = step.destination() else { return };
        self.0.retain(|&(place, known)| place != changed && known != Operand::Place(changed));
        if let Step::Assign {
            formula: Formula::Copy(known @ (Operand::Constant(_) | Operand::Place(Place::Register(_)))),
            ..
        } = *step
        {
            if self.0.len() == MOST_FACTS {
                self.0.remove(0);
            }
            self.0.push((changed, known));
        }
    }
}

/// Facts flow through a block, and on into those that nothing else leads to.
pub(super) fn propagate(body: &mut Body) {
    let predecessors = body.predecessor_counts();
    let mut inherited = vec![Facts::default(); body.blocks.len()];
    for (index, block) in body.blocks.iter_mut().enumerate() {
        let mut facts = std::mem::take(&mut inherited[index]);
        for step in &mut block.steps {
            step.operands_mut(|operand| facts.apply(operand));
            if let Step::Assign { formula, .. } = step {
                *formula = folded(*formula);
            }
            facts.update(step);
        }
        block.exit.operands_mut(|operand| facts.apply(operand));
        for target in block.exit.successors().filter(|target| predecessors[target.0] == 1) {
            inherited[target.0] = facts.clone();
        }
        fold_exit(&mut block.exit);
    }
}

fn folded(formula: Formula) -> Formula {
    use Operand::Constant;
    let constant = match formula {
        Formula::Negate(Constant(value)) => Some(arithmetic::negate(value)),
        Formula::Test(condition) => outcome(condition).map(Value::Bool),
        Formula::Arithmetic { operator, left: Constant(left), right: Constant(right), .. } => {
            arithmetic::apply(operator, left, right)
        }
        // With its constant on the right, and no subtraction of one, there are fewer forms for the engines to be good at.
        Formula::Arithmetic {
            operator: operator @ (Arithmetic::Add | Arithmetic::Multiply),
            left: left @ Constant(_),
            right,
            site,
        } => {
            return Formula::Arithmetic { operator, left: right, right: left, site };
        }
        Formula::Arithmetic { operator: Arithmetic::Subtract, left, right: Constant(right), site } => {
            return Formula::Arithmetic {
                operator: Arithmetic::Add,
                left,
                right: Constant(arithmetic::negate(right)),
                site,
            };
        }
        Formula::Arithmetic { operator, left, right: right @ Constant(divisor), .. }
            if divisor != Value::Int(0) =>
        {
            return Formula::Arithmetic { operator, left, right, site: None };
        }
        _ => None,
    };
    constant.map_or(formula, |value| Formula::Copy(Constant(value)))
}

fn fold_exit(exit: &mut Exit) {
    let target = match *exit {
        Exit::Branch { then, otherwise, .. } if then == otherwise => Some(then),
        Exit::Branch { condition, then, otherwise } => {
            outcome(condition).map(|holds| if holds { then } else { otherwise })
        }
        Exit::Switch { value: Operand::Constant(value), ref cases, default } => Some(
            cases.iter().find(|&&(case, _)| Value::Int(case) == value).map_or(default, |&(_, target)| target),
        ),
        _ => None,
    };
    if let Some(target) = target {
        *exit = Exit::Jump(target);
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
