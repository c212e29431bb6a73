//! Basic blocks and switches, with the charges that pay for their instructions.

use super::Translator;
use crate::code::{Action, Address};
use crate::lowering::ir::{BasicBlock, BlockId, Statement, Terminator};
use crate::lowering::sites::StraightRun;

impl Translator<'_, '_> {
    pub(super) fn block(&mut self, leader: Address, next_leader: Option<Address>) {
        self.spilled = self.verifier.stack_before(leader).expect("a leader can be reached");
        self.pending.clear();
        // The first instruction that has not been paid for, and the position of its first statement.
        let (mut address, mut unpaid, mut position) = (leader, leader, 0);
        loop {
            if let Action::Case(..) = self.program.code().action(address) {
                return self.switch(unpaid, address, next_leader);
            }
            let before = self.statements.len();
            let mut terminator = self.instruction(address);
            if terminator.is_none() && Some(address.next()) == next_leader {
                self.spill_all();
                terminator = Some(Terminator::Jump(self.leaders.block_at(address.next())));
            }
            if self.checks.counts_steps()
                && (terminator.is_some() || !self.statements[before..].iter().all(Statement::is_silent))
            {
                let charge = self.charge(unpaid, address);
                self.statements.insert(position, charge);
                (unpaid, position) = (address.next(), self.statements.len());
            }
            if let Some(terminator) = terminator {
                return self.end_block(terminator);
            }
            address = address.next();
        }
    }

    /// The steps that a switch takes depend on which case matches. So each way out of it has a block that pays for them,
    /// and for the silent instructions since `unpaid`.
    fn switch(&mut self, unpaid: Address, mut address: Address, next_leader: Option<Address>) {
        self.spill_all();
        let (_, value) = self.pop();
        let (mut cases, mut charging_blocks) = (Vec::new(), Vec::new());
        let mut way_out = |this: &mut Self, last_case: Address, target: Address| {
            let target = this.leaders.block_at(target);
            if !this.checks.counts_steps() {
                return target;
            }
            let statements = vec![this.charge(unpaid, last_case)];
            charging_blocks.push(BasicBlock { statements, terminator: Terminator::Jump(target) });
            BlockId(this.body.blocks.len() + charging_blocks.len())
        };
        while let Action::Case(value, target) = self.program.code().action(address)
            && Some(address) != next_leader
        {
            cases.push((value, way_out(self, address, target)));
            address = address.next();
        }
        let default = way_out(self, Address(address.0 - 1), address);
        // The sort is stable, so of two equal cases the first stays.
        cases.sort_by_key(|&(value, _)| value);
        cases.dedup_by_key(|&mut (value, _)| value);
        self.end_block(Terminator::Switch { value, cases, default });
        self.body.blocks.extend(charging_blocks);
    }

    fn charge(&mut self, first: Address, last: Address) -> Statement {
        Statement::Charge(StraightRun { steps: last.0 - first.0 + 1, last: self.sites.add(last, None) })
    }

    fn end_block(&mut self, terminator: Terminator) {
        self.body.blocks.push(BasicBlock { statements: std::mem::take(&mut self.statements), terminator });
    }
}
