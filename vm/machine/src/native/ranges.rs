//! What is known of the ints at one point of a body, and how a statement or a branch changes that.

use asm_spec::{Arithmetic, Type};
use rustc_hash::FxHashMap;

use super::effects::Effect;
use super::interval::Interval;
use crate::code::Value;
use crate::lowering::ir::{Condition, Expression, Operand, Place};

#[derive(Clone, Default, PartialEq)]
pub(super) struct Ranges {
    intervals: FxHashMap<Place, Interval>,
    /// Places that hold another place plus a constant, with no wrapping. So a test of `n - 1` also tells about `n - 2`.
    offsets: FxHashMap<Place, (Place, i32)>,
}

impl Ranges {
    /// Nothing is known of a value that is not an int.
    pub(super) fn of(&self, operand: Operand) -> Interval {
        match operand {
            Operand::Constant(Value::Int(value)) => Interval::exactly(value),
            Operand::Constant(_) => Interval::UNKNOWN,
            Operand::Place(place) => self.of_place(place),
        }
    }

    pub(super) fn of_expression(&self, expression: Expression) -> Interval {
        match expression {
            Expression::Copy(operand) => self.of(operand),
            // Only an operation on ints has a site, or an operand of which something is known.
            Expression::Arithmetic { operator, left, right, site }
                if site.is_some() || self.of(right) != Interval::UNKNOWN =>
            {
                self.of(left).apply(operator, self.of(right))
            }
            _ => Interval::UNKNOWN,
        }
    }

    pub(super) fn assign(&mut self, to: Place, expression: Expression) {
        let interval = self.of_expression(expression);
        let sum = match expression {
            Expression::Copy(Operand::Place(source)) => Some((source, 0)),
            Expression::Arithmetic {
                operator: Arithmetic::Add,
                left: Operand::Place(source),
                right: Operand::Constant(Value::Int(step)),
                ..
            } if interval != Interval::UNKNOWN => Some((source, step.into())),
            _ => None,
        };
        let offset = sum.map(|(source, step)| {
            let (base, offset) = self.base_of(source);
            (base, offset + step)
        });
        self.forget(to);
        self.set(to, interval);
        self.offsets.extend(offset.filter(|&(base, _)| base != to).map(|offset| (to, offset)));
    }

    pub(super) fn forget(&mut self, changed: Place) {
        self.intervals.remove(&changed);
        self.offsets.retain(|&place, &mut (base, _)| place != changed && base != changed);
    }

    pub(super) fn forget_stored_by(&mut self, call: &Effect) {
        let is_kept = |place: Place| !matches!(place, Place::Global(global) if call.stores(global));
        self.intervals.retain(|&place, _| is_kept(place));
        self.offsets.retain(|&place, &mut (base, _)| is_kept(place) && is_kept(base));
    }

    /// The ranges on the way out of a branch where its condition has this `outcome`. `None` if it never has.
    pub(super) fn given(&self, condition: Condition, outcome: bool) -> Option<Ranges> {
        let mut ranges = self.clone();
        let holding = if outcome { Some(condition) } else { condition.opposite() };
        let Some(holding) = holding.filter(|holding| holding.ty == Type::Int) else { return Some(ranges) };
        for Condition { comparison, left, right, .. } in [holding, holding.mirrored()] {
            let narrowed = ranges.of(left).given(comparison, ranges.of(right))?;
            if let Operand::Place(place) = left {
                let (base, offset) = self.base_of(place);
                let others = self.offsets.iter().filter(|(_, other)| other.0 == base);
                for (other, other_offset) in
                    others.map(|(&other, &(_, offset))| (other, offset)).chain([(base, 0)])
                {
                    ranges.set(other, ranges.of_place(other).tied_to(narrowed, other_offset - offset)?);
                }
            }
        }
        Some(ranges)
    }

    /// Keeps only what is true of `other` as well.
    pub(super) fn merge(&mut self, other: &Ranges) {
        self.intervals.retain(|&place, interval| {
            *interval = interval.union(other.of_place(place));
            *interval != Interval::UNKNOWN
        });
        self.offsets.retain(|place, offset| other.offsets.get(place) == Some(offset));
    }

    pub(super) fn widen(&mut self, earlier: &Ranges) {
        for (&place, interval) in &mut self.intervals {
            *interval = interval.widened(earlier.of_place(place));
        }
    }

    fn of_place(&self, place: Place) -> Interval {
        self.intervals.get(&place).copied().unwrap_or(Interval::UNKNOWN)
    }

    fn base_of(&self, place: Place) -> (Place, i32) {
        self.offsets.get(&place).copied().unwrap_or((place, 0))
    }

    /// The place has no interval yet, or one that contains this.
    fn set(&mut self, place: Place, interval: Interval) {
        if interval != Interval::UNKNOWN {
            self.intervals.insert(place, interval);
        }
    }
}
