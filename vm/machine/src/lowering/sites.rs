//! Sites: how register code remembers the instructions that it came from, for errors and backtraces.

use rustc_hash::FxHashMap;

use crate::code::Address;

/// Where a run-time error can happen: an instruction, and the inlined calls that it is inside.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Site(pub(crate) u32);

/// Instructions that always run one after the other. Only the last can fail, or do anything that the user sees.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct StraightRun {
    pub(crate) steps: u32,
    pub(crate) last: Site,
}

#[derive(Debug, Default)]
pub(crate) struct Sites {
    /// For each site, its instruction and the inlined call that it is inside.
    places: Vec<(Address, Option<Site>)>,
    /// For the end of a joined run: the steps of its second part, and the end of its first.
    joints: FxHashMap<Site, (u32, Site)>,
}

impl Sites {
    pub(super) fn add(&mut self, address: Address, inside: Option<Site>) -> Site {
        self.places.push((address, inside));
        Site(self.places.len() as u32 - 1)
    }

    pub(crate) fn address(&self, site: Site) -> Address {
        self.places[site.0 as usize].0
    }

    /// The part of a backtrace that `site` stands for, innermost first.
    pub(crate) fn backtrace(&self, site: Site) -> impl Iterator<Item = Address> {
        std::iter::successors(Some(site), |site| self.places[site.0 as usize].1)
            .map(|site| self.address(site))
    }

    /// One run in place of two. The addresses of `second` must be consecutive.
    pub(super) fn join(&mut self, first: StraightRun, second: StraightRun) -> StraightRun {
        let (address, inside) = self.places[second.last.0 as usize];
        let last = self.add(address, inside);
        self.joints.insert(last, (second.steps, first.last));
        StraightRun { steps: first.steps + second.steps, last }
    }

    /// The first instruction that cannot run, if the run that ends at `last` needs `missing` more steps than are left.
    pub(crate) fn first_unpaid(&mut self, mut last: Site, mut missing: u32) -> Site {
        while let Some(&(steps, earlier)) = self.joints.get(&last)
            && missing > steps
        {
            (last, missing) = (earlier, missing - steps);
        }
        let (address, inside) = self.places[last.0 as usize];
        self.add(Address(address.0 + 1 - missing), inside)
    }
}
