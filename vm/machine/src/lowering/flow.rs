//! Optimisations of the control-flow graph.

use super::ir::{BasicBlock, BlockId, Body, Statement, Terminator};

/// A block of up to this many assignments is copied to save a jump to it.
const MAX_COPIED_ASSIGNMENTS: usize = 3;
/// It has this much more room for checks of depth, steps and overflow.
const MAX_COPIED_CHECKS: usize = 5;

/// Skips empty blocks, joins straight runs of blocks, and drops the unreachable ones.
pub(super) fn simplify_graph(body: &mut Body) {
    skip_empty_blocks(body);
    remove_unreachable(body);
    let predecessors = body.predecessor_counts();
    for index in 0..body.blocks.len() {
        while let Terminator::Jump(next) = body.blocks[index].terminator
            && next.0 > index
            && predecessors[next.0] == 1
        {
            let absorbed = std::mem::replace(
                &mut body.blocks[next.0],
                BasicBlock { statements: Vec::new(), terminator: Terminator::Halt },
            );
            append(&mut body.blocks[index], absorbed);
        }
    }
    remove_unreachable(body);
}

/// Loop inversion: copies the test at the top of each loop to its bottom, so an iteration takes one jump and not two.
pub(super) fn invert_loops(body: &mut Body) {
    let ends = body.loop_ends();
    for index in 0..body.blocks.len() {
        if let Terminator::Jump(head) = body.blocks[index].terminator
            && head.0 < index
            && is_small(&body.blocks[head.0])
            && let Terminator::Branch { then, otherwise, .. } = body.blocks[head.0].terminator
            && Some(then.max(otherwise)) > ends[head.0]
        {
            copy_into(body, head, index);
        }
    }
}

/// Jump threading: replaces a jump to a small block by a copy of it. Constant propagation may then decide its branch.
pub(super) fn thread_jumps(body: &mut Body) {
    let ends = body.loop_ends();
    for index in (0..body.blocks.len()).rev() {
        // A copy of a loop's header would be a second way into the loop.
        if let Terminator::Jump(target) = body.blocks[index].terminator
            && ends[target.0].is_none()
            && is_small(&body.blocks[target.0])
        {
            copy_into(body, target, index);
        }
    }
}

fn is_small(block: &BasicBlock) -> bool {
    let is_assignment = |statement: &&Statement| matches!(statement, Statement::Assign { .. });
    let is_call_or_io = |statement: &Statement| {
        matches!(statement, Statement::Call(_) | Statement::Read { .. } | Statement::Write { .. })
    };
    block.statements.len() <= MAX_COPIED_ASSIGNMENTS + MAX_COPIED_CHECKS
        && block.statements.iter().filter(is_assignment).count() <= MAX_COPIED_ASSIGNMENTS
        && !block.statements.iter().any(is_call_or_io)
        && !matches!(block.terminator, Terminator::Switch { .. })
}

fn copy_into(body: &mut Body, copied: BlockId, index: usize) {
    let copy = body.blocks[copied.0].clone();
    append(&mut body.blocks[index], copy);
}

fn append(block: &mut BasicBlock, next: BasicBlock) {
    block.statements.extend(next.statements);
    block.terminator = next.terminator;
}

fn skip_empty_blocks(body: &mut Body) {
    let mut destinations: Vec<BlockId> = (0..body.blocks.len()).map(BlockId).collect();
    for (index, block) in body.blocks.iter().enumerate().rev() {
        if let (true, Terminator::Jump(target)) = (block.statements.is_empty(), &block.terminator) {
            destinations[index] = destinations[target.0];
        }
    }
    retarget(body, &destinations);
}

fn remove_unreachable(body: &mut Body) {
    let mut is_reached = vec![false; body.blocks.len()];
    let mut waiting = vec![BlockId(0)];
    while let Some(block) = waiting.pop() {
        if !std::mem::replace(&mut is_reached[block.0], true) {
            waiting.extend(body.blocks[block.0].terminator.successors());
        }
    }
    let renumbered = is_reached.iter().scan(0, |count, &is_kept| {
        *count += usize::from(is_kept);
        Some(BlockId(*count - 1))
    });
    let renumbered: Vec<BlockId> = renumbered.collect();
    let mut is_kept = is_reached.into_iter();
    body.blocks.retain(|_| is_kept.next() == Some(true));
    retarget(body, &renumbered);
}

fn retarget(body: &mut Body, destinations: &[BlockId]) {
    for target in body.blocks.iter_mut().flat_map(|block| block.terminator.successors_mut()) {
        *target = destinations[target.0];
    }
}
