//! The leaders: the first instructions of the reachable basic blocks. A run of `case`s is one block.

use crate::code::{Action, Address, Code, FunctionId};
use crate::lowering::Checks;
use crate::lowering::ir::BlockId;
use crate::verifier::Verifier;

/// In order, each with the block that it starts.
pub(super) struct Leaders(Vec<(Address, BlockId)>);

impl Leaders {
    pub(super) fn new(code: &Code, verifier: &Verifier<'_>, checks: Checks, id: FunctionId) -> Self {
        let (mut leaders, mut cases) = (vec![code.function(id).start], Vec::new());
        for address in
            code.function(id).addresses().filter(|&address| verifier.stack_before(address).is_some())
        {
            match code.action(address) {
                Action::Jump(target) => leaders.push(target),
                Action::JumpIf(_, target) => leaders.extend([target, address.next()]),
                Action::Case(_, target) => {
                    leaders.push(target);
                    leaders.extend(
                        (!matches!(code.action(address.next()), Action::Case(..))).then_some(address.next()),
                    );
                    cases.extend(checks.counts_steps().then_some(address));
                }
                _ => {}
            }
        }
        leaders.sort_unstable();
        leaders.dedup();

        // Block 0 sets the locals to their defaults. If steps are counted, a switch is followed by a block for each of its
        // cases and one for its default.
        let (mut block, mut cases) = (0, cases.into_iter().peekable());
        let numbered = leaders.into_iter().map(|leader| {
            let passed = std::iter::from_fn(|| cases.next_if(|&case| case < leader)).count();
            block += 1 + passed + usize::from(passed > 0);
            (leader, BlockId(block))
        });
        Self(numbered.collect())
    }

    /// Each leader, with the next.
    pub(super) fn iter(&self) -> impl Iterator<Item = (Address, Option<Address>)> {
        (0..self.0.len()).map(|index| (self.0[index].0, self.0.get(index + 1).map(|next| next.0)))
    }

    pub(super) fn block_at(&self, leader: Address) -> BlockId {
        self.0[self.0.partition_point(|&(earlier, _)| earlier < leader)].1
    }
}
