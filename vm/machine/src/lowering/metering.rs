//! Counting steps for `--max-steps`, a straight run of instructions at a time.
//!
//! A run is paid for before it starts. If too few steps are left, the program stops there, and the error names the
//! instruction that `step` would have reached. The instructions before that one are skipped, which nobody can tell: they
//! only assign variables.

use super::ir::{Body, Statement};
use super::sites::Sites;

/// How many more instructions may run. It is negative once a run has asked for too many.
pub(crate) type StepsLeft = i64;

/// Joins the charges of a block that have only silent statements between them. It must be the last pass, because a joined
/// run can be neither inlined nor joined to an earlier one.
pub(super) fn join_charges(body: &mut Body, sites: &mut Sites) {
    for block in &mut body.blocks {
        let mut open: Option<usize> = None;
        for statement in std::mem::take(&mut block.statements) {
            match statement {
                Statement::Charge(second) => {
                    if let Some(Statement::Charge(first)) = open.map(|index| &mut block.statements[index]) {
                        *first = sites.join(*first, second);
                        continue;
                    }
                    open = Some(block.statements.len());
                }
                _ if statement.is_silent() => {}
                _ => open = None,
            }
            block.statements.push(statement);
        }
    }
}
