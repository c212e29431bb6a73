//! Variables that lie one after another, and the sizes that explain their displacements best.

use asm_spec::Type;
use rustc_hash::FxHashMap;

use crate::compare::tally::Tally;

/// The sizes that most groups use: the course's words, and bytes.
const USUAL_SCALES: [i64; 2] = [1, 2];

pub(super) type Sizes = FxHashMap<Type, i64>;

/// One variable of a chain. `Id` tells the caller which.
#[derive(Clone, Copy)]
pub(super) struct Slot<Id> {
    pub(super) id: Id,
    /// `None` if it is missing, or in doubt.
    pub(super) displacement: Option<i64>,
    /// The same. Then nothing is known of the next displacement.
    pub(super) ty: Option<Type>,
}

/// A displacement that is not the sum of the sizes before it.
pub(super) struct Misfit<Id> {
    pub(super) slot: Slot<Id>,
    pub(super) previous: Option<Slot<Id>>,
    pub(super) expected: i64,
}

/// A wrong displacement may have moved all that follow it, or none. So the next is right in either case.
pub(super) fn misfits<Id: Copy>(chain: &[Slot<Id>], sizes: &Sizes) -> Vec<Misfit<Id>> {
    let (mut misfits, mut previous, mut right) = (Vec::new(), None, Some([0, 0]));
    for &slot in chain {
        let mut starts = slot.displacement.map(|found| [found, found]);
        if let (Some(found), Some(right)) = (slot.displacement, right)
            && !right.contains(&found)
        {
            misfits.push(Misfit { slot, previous, expected: right[0] });
            starts = Some([found, right[0]]);
        }
        right = starts.zip(slot.ty).map(|(starts, ty)| starts.map(|start| start + sizes[&ty]));
        previous = Some(slot);
    }
    misfits
}

/// For a chain that goes down, where each displacement counts the variable's own size too: -1, -65, -66.
pub(super) fn by_far_ends<Id: Copy>(chain: &[Slot<Id>]) -> Vec<Slot<Id>> {
    let origin = chain.first().map(|&first| Slot { displacement: Some(0), ..first });
    let next_types = chain.iter().map(|slot| slot.ty).chain([None]);
    origin.iter().chain(chain).zip(next_types).map(|(&slot, ty)| Slot { ty, ..slot }).collect()
}

/// Each distance from a variable to the next, with the first one's type.
pub(super) fn distances<Id>(chain: &[Slot<Id>]) -> impl Iterator<Item = (Type, i64)> {
    chain.windows(2).filter_map(|both| Some((both[0].ty?, both[1].displacement? - both[0].displacement?)))
}

/// The sizes with the fewest `mistakes`. Of equals, the usual ones.
pub(super) fn best_sizes(distances: &[(Type, i64)], mistakes: impl Fn(&Sizes) -> usize) -> Sizes {
    let scaled =
        |scale: i64| Type::ALL.map(|ty| (ty, scale * i64::from(ty.words()))).into_iter().collect::<Sizes>();
    let mut best = USUAL_SCALES.map(scaled).into_iter().min_by_key(&mistakes).unwrap_or_default();
    for ty in Type::ALL {
        let seen: Tally<i64> =
            distances.iter().filter(|&&(of, size)| of == ty && size > 0).map(|&(_, size)| size).collect();
        let mut changed = best.clone();
        changed.extend(seen.winner().map(|size| (ty, size)));
        if mistakes(&changed) < mistakes(&best) {
            best = changed;
        }
    }
    best
}
