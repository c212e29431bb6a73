//! The call graph, and from it an upper bound on the call stack while each function runs.

use crate::code::{Action, FunctionId};
use crate::program::Program;
use crate::runtime::StackUse;

pub(super) struct CallGraph {
    /// The main block and the functions that it can lead to.
    pub(super) reachable: Vec<FunctionId>,
    /// For each function, the most that its frame and its callers' take; `None` if recursion leads to it.
    pub(super) deepest: Vec<Option<StackUse>>,
    /// How many arguments all the calls in those functions have.
    pub(super) arguments: usize,
}

impl CallGraph {
    pub(super) fn new(program: &Program) -> Self {
        let code = program.code();
        let callees = |id| {
            code.function(id).addresses().filter_map(|address| match code.action(address) {
                Action::Call(callee) => Some(callee),
                _ => None,
            })
        };
        let mut calls_to = vec![0_u32; code.functions.len()];
        let mut reachable = vec![code.main()];
        let (mut visited, mut arguments) = (0, 0);
        while let Some(&caller) = reachable.get(visited) {
            for callee in callees(caller) {
                arguments += code.function(callee).parameter_count;
                calls_to[callee.index()] += 1;
                if calls_to[callee.index()] == 1 {
                    reachable.push(callee);
                }
            }
            visited += 1;
        }

        // Functions are visited in topological order: each after all its callers. One in or after a cycle is never visited.
        let mut under = vec![StackUse::default(); code.functions.len()];
        let mut deepest = vec![None; code.functions.len()];
        let mut ready = vec![(code.main(), StackUse::default())];
        while let Some((caller, used)) = ready.pop() {
            deepest[caller.index()] = Some(used);
            for callee in callees(caller) {
                let under = &mut under[callee.index()];
                *under =
                    StackUse { frames: under.frames.max(used.frames), words: under.words.max(used.words) };
                calls_to[callee.index()] -= 1;
                if calls_to[callee.index()] == 0 {
                    ready.push((callee, under.plus(StackUse::one_frame(program.frame_words(callee)))));
                }
            }
        }
        Self { reachable, deepest, arguments }
    }
}
