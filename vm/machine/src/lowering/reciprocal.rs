//! Strength reduction: a division by a constant becomes a multiplication.
//!
//! The quotient is that of Granlund and Montgomery, "Division by Invariant Integers using Multiplication"; the
//! remainder is that of Lemire, Kaser and Kurz, "Faster Remainder by Direct Computation".

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Reciprocal {
    /// 2^32 / divisor, rounded down, plus one.
    pub(crate) multiplier: u32,
    pub(crate) divisor: u32,
}

impl Reciprocal {
    /// `None` for a divisor under 2, which is left to the processor's division.
    pub(crate) fn of(divisor: i16) -> Option<Self> {
        let divisor = u32::try_from(divisor).ok().filter(|&divisor| divisor >= 2)?;
        Some(Self { multiplier: ((1_u64 << 32) / u64::from(divisor) + 1) as u32, divisor })
    }

    /// A multiple of the divisor that makes any int positive. The divisor divides `n` exactly when the lower 32 bits of
    /// `(n + offset) * multiplier` are under `multiplier`.
    #[cfg(any(test, feature = "native"))]
    pub(crate) fn offset(self) -> u32 {
        32768_u32.next_multiple_of(self.divisor)
    }

    /// A multiplier and a shift whose product with any int fits in 32 bits. The quotient is `n * multiplier >> shift`, plus
    /// one if `n` is negative. The divisor must not be a power of two.
    #[cfg(any(test, feature = "native"))]
    pub(crate) fn for_32_bits(self) -> (u32, u32) {
        let shift = 16 + self.divisor.ilog2();
        ((1 << shift) / self.divisor + 1, shift)
    }

    /// `dividend` is an int, sign-extended.
    #[inline(always)]
    pub(crate) fn quotient(self, dividend: i32) -> i32 {
        ((i64::from(dividend) * i64::from(self.multiplier)) >> 32) as i32 - (dividend >> 31)
    }

    #[inline(always)]
    pub(crate) fn remainder(self, dividend: i32) -> i32 {
        let fraction = self.multiplier.wrapping_mul(dividend.cast_unsigned());
        ((u64::from(fraction) * u64::from(self.divisor)) >> 32) as i32
            - ((self.divisor.cast_signed() - 1) & (dividend >> 31))
    }
}

/// `1 / divisor`, if that needs no rounding, which is so only for a power of two.
pub(super) fn exact_reciprocal(divisor: f32) -> Option<f32> {
    let reciprocal = 1.0 / divisor;
    // The product of two floats is exact in 64 bits.
    (f64::from(reciprocal) * f64::from(divisor) == 1.0).then_some(reciprocal)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The error grows with the dividend, so the largest multiples and their neighbours are where it would show.
    #[test]
    fn every_divisor_is_exact_at_its_edges() {
        for divisor in 2..=i16::MAX {
            let (reciprocal, divisor) = (Reciprocal::of(divisor).unwrap(), i32::from(divisor));
            let edges =
                [0, divisor, -divisor, 32767, -32768, 32767 / divisor * divisor, -32768 / divisor * divisor];
            for dividend in
                edges.iter().flat_map(|edge| edge - 1..=edge + 1).filter(|&near| i16::try_from(near).is_ok())
            {
                let found = (reciprocal.quotient(dividend), reciprocal.remainder(dividend));
                assert_eq!(found, (dividend / divisor, dividend % divisor), "{dividend} by {divisor}");
                if !reciprocal.divisor.is_power_of_two() {
                    let (multiplier, shift) = reciprocal.for_32_bits();
                    let floor = dividend.wrapping_mul(multiplier.cast_signed()) >> shift;
                    assert_eq!(
                        floor + i32::from(dividend < 0),
                        dividend / divisor,
                        "{dividend} by {divisor}"
                    );
                }
                let fraction =
                    reciprocal.offset().wrapping_add_signed(dividend).wrapping_mul(reciprocal.multiplier);
                assert_eq!(
                    fraction < reciprocal.multiplier,
                    dividend % divisor == 0,
                    "{dividend} by {divisor}"
                );
            }
        }
    }
}
