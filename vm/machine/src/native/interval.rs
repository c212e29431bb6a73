//! Interval arithmetic: what is known of an int, and what each operation makes of that.

use asm_spec::{Arithmetic, Comparison};

const MIN: i32 = i16::MIN as i32;
const MAX: i32 = i16::MAX as i32;
/// A bound that keeps moving jumps to the next of these. Each leaves room for some common step before the int would wrap.
const THRESHOLDS: [i32; 7] = [MIN, MIN + 1, 0, MAX / 2, MAX - 100, MAX - 1, MAX];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Interval {
    least: i32,
    most: i32,
    /// Whether native code has the int sign-extended to 32 bits. If not, the upper half may be anything.
    pub(super) is_extended: bool,
}

impl Interval {
    pub(super) const UNKNOWN: Self = Self { least: MIN, most: MAX, is_extended: false };

    pub(super) fn exactly(value: i16) -> Self {
        Self { least: value.into(), most: value.into(), is_extended: true }
    }

    pub(super) fn only_value(self) -> Option<i16> {
        (self.least == self.most).then_some(self.least as i16)
    }

    pub(super) fn is_never_negative(self) -> bool {
        self.least >= 0
    }

    /// The result of `self operator right`.
    pub(super) fn apply(self, operator: Arithmetic, right: Self) -> Self {
        let at_corners = |operation: fn(i32, i32) -> i32| {
            let first = operation(self.least, right.least);
            let others = [(self.least, right.most), (self.most, right.least), (self.most, right.most)];
            others
                .map(|(left, right)| operation(left, right))
                .into_iter()
                .fold((first, first), |(least, most), corner| (least.min(corner), most.max(corner)))
        };
        let (least, most) = match operator {
            Arithmetic::Add => at_corners(|left, right| left + right),
            Arithmetic::Subtract => at_corners(|left, right| left - right),
            Arithmetic::Multiply => at_corners(|left, right| left * right),
            Arithmetic::Divide if right.least > 0 => at_corners(|left, right| left / right),
            Arithmetic::Divide => return Self::UNKNOWN,
            Arithmetic::Remainder => {
                let largest = (right.least.abs().max(right.most.abs()) - 1).max(0);
                (if self.is_never_negative() { 0 } else { -largest }, largest)
            }
        };
        if least < MIN || most > MAX {
            return Self::UNKNOWN;
        }
        // A division extends its operands first.
        let is_extended = matches!(operator, Arithmetic::Divide | Arithmetic::Remainder)
            || self.is_extended && right.is_extended;
        Self { least, most, is_extended }
    }

    /// What is left of it where `self comparison right` holds. `None` if it never does.
    pub(super) fn given(self, comparison: Comparison, right: Self) -> Option<Self> {
        let (least, most) = match comparison {
            Comparison::Less => (MIN, right.most - 1),
            Comparison::LessOrEqual => (MIN, right.most),
            Comparison::Greater => (right.least + 1, MAX),
            Comparison::GreaterOrEqual => (right.least, MAX),
            Comparison::Equal => (right.least, right.most),
            Comparison::NotEqual => (MIN, MAX),
        };
        self.within(least, most)
    }

    /// What is left of it, if it is also `other + offset`, which does not wrap.
    pub(super) fn tied_to(self, other: Self, offset: i32) -> Option<Self> {
        self.within(other.least + offset, other.most + offset)
    }

    fn within(self, least: i32, most: i32) -> Option<Self> {
        let (least, most) = (self.least.max(least), self.most.min(most));
        (least <= most).then_some(Self { least, most, ..self })
    }

    pub(super) fn union(self, other: Self) -> Self {
        Self {
            least: self.least.min(other.least),
            most: self.most.max(other.most),
            is_extended: self.is_extended && other.is_extended,
        }
    }

    /// Widening: moves each bound that differs from the `earlier` one to a threshold, so that the analysis of a loop ends.
    pub(super) fn widened(mut self, earlier: Self) -> Self {
        if self.least < earlier.least {
            self.least = THRESHOLDS.into_iter().rfind(|&bound| bound <= self.least).unwrap_or(MIN);
        }
        if self.most > earlier.most {
            self.most = THRESHOLDS.into_iter().find(|&bound| bound >= self.most).unwrap_or(MAX);
        }
        self
    }
}

#[cfg(test)]
mod tests {
    use asm_spec::Arithmetic::*;
    use asm_spec::Comparison::*;

    use super::*;
    use crate::runtime::arithmetic;

    /// Each edge, in each interval between edges that has it.
    fn members() -> Vec<(i16, Interval)> {
        let edges = [i16::MIN, -182, -2, -1, 0, 1, 2, 181, i16::MAX - 1, i16::MAX];
        let pairs = edges
            .into_iter()
            .flat_map(|first| edges.map(|second| Interval::exactly(first).union(Interval::exactly(second))));
        pairs
            .flat_map(|interval| edges.map(|edge| (edge, interval)))
            .filter(|&(edge, interval)| contains(interval, edge))
            .collect()
    }

    fn contains(interval: Interval, value: i16) -> bool {
        (interval.least..=interval.most).contains(&value.into())
    }

    #[test]
    fn no_result_is_outside_its_interval() {
        let members = members();
        for (&(left, lefts), &(right, rights)) in
            members.iter().flat_map(|left| members.iter().map(move |right| (left, right)))
        {
            for operator in [Add, Subtract, Multiply, Divide, Remainder] {
                let (result, results) =
                    (arithmetic::int(operator, left, right), lefts.apply(operator, rights));
                assert!(result.is_none_or(|result| contains(results, result)), "{left} {operator:?} {right}");
                assert!(!(results.is_extended && arithmetic::overflows(operator, left, right)));
            }
            for comparison in [Equal, NotEqual, Less, LessOrEqual, Greater, GreaterOrEqual] {
                assert!(
                    !arithmetic::holds(comparison, left, right)
                        || lefts.given(comparison, rights).is_some_and(|rest| contains(rest, left))
                );
            }
        }
    }
}
