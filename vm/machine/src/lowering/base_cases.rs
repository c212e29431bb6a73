//! Partial inlining: finds the tests at the top of a function that lead straight to a `return`, so that a caller can make
//! them itself. Half of the calls of a function like `fib` end there.
//!
//! ```text
//!                         if n < 2 then r = n
//! r = call fib(n)         else r = call fib(n)
//! ```
//!
//! The callee makes the tests again, so they must leave no trace on the way to the call.

use super::ir::{BasicBlock, BlockId, Body, Place, Statement, Terminator};

/// The most tests before a base case.
const MAX_TESTS: usize = 3;
/// The largest block that is copied, in statements.
const LARGEST_BLOCK: usize = 5;
/// Stands for the last block, until its number is known.
const GENERAL_CASE: BlockId = BlockId(usize::MAX);

/// The tests and the base cases of `callee`. All other ways lead to the last block, which is left empty for the call.
pub(super) fn base_cases(callee: &Body) -> Option<Body> {
    let mut blocks = Vec::new();
    copy_paths(callee, BlockId(0), &[], MAX_TESTS, &mut blocks)?;
    let last = BlockId(blocks.len());
    let targets = blocks.iter_mut().flat_map(|block| block.terminator.successors_mut());
    targets.filter(|target| **target == GENERAL_CASE).for_each(|target| *target = last);
    blocks.push(BasicBlock { statements: Vec::new(), terminator: Terminator::Return(None) });
    Some(Body { registers: callee.registers.clone(), blocks })
}

/// Copies the paths from the block `id` to base cases, if there are any, and returns where the copy starts.
///
/// The `charges` of the tests move down to the base cases, since the callee pays for its tests itself.
fn copy_paths(
    callee: &Body,
    id: BlockId,
    charges: &[Statement],
    tests_left: usize,
    copies: &mut Vec<BasicBlock>,
) -> Option<BlockId> {
    let (block, copy) = (&callee.blocks[id.0], BlockId(copies.len()));
    if block.size() > LARGEST_BLOCK
        || block.statements.iter().any(|statement| matches!(statement, Statement::Call(_)))
    {
        return None;
    }
    match block.terminator {
        Terminator::Return(_) => {
            copies.push(BasicBlock {
                statements: [charges, &block.statements].concat(),
                terminator: block.terminator.clone(),
            });
        }
        Terminator::Branch { condition, then, otherwise } if tests_left > 0 => {
            let statements = charges.iter().chain(&block.statements).cloned();
            let (charges, statements): (Vec<_>, Vec<_>) =
                statements.partition(|statement| matches!(statement, Statement::Charge(_)));
            if !statements.iter().all(leaves_no_trace) {
                return None;
            }
            copies.push(BasicBlock { statements, terminator: Terminator::Halt });
            let ways =
                [then, otherwise].map(|next| copy_paths(callee, next, &charges, tests_left - 1, copies));
            if ways == [None, None] {
                copies.pop();
                return None;
            }
            let [then, otherwise] = ways.map(|way| way.unwrap_or(GENERAL_CASE));
            copies[copy.0].terminator = Terminator::Branch { condition, then, otherwise };
        }
        _ => return None,
    }
    Some(copy)
}

fn leaves_no_trace(statement: &Statement) -> bool {
    statement.is_silent() && matches!(statement.destination(), Some(Place::Register(_)))
}
