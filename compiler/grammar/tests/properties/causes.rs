//! A cause that is named is true, and its cure removes it.

use myjs_grammar::*;
use proptest::prelude::*;

use crate::{larger_grammars, lr_automata, seeded};

fn top_down_causes(grammar: &Grammar) -> Vec<Cause> {
    let sets = Sets::of(grammar);
    let (causes, conflicts) =
        (Causes::of(grammar, &sets), top_down_conflicts(grammar, &sets, &Predictions::of(grammar, &sets)));
    conflicts.iter().filter_map(|conflict| Some(causes.of_conflict(conflict)?.0)).collect()
}

proptest! {
    #![proptest_config(seeded())]

    /// An ambiguous grammar is in no class, so a cause that claims an ambiguity must survive the strongest method.
    #[test]
    fn a_grammar_said_to_be_ambiguous_is_not_lr1(grammar in larger_grammars()) {
        let sets = Sets::of(&grammar);
        let [slr1, _, lr1] = lr_automata(&grammar, &sets).map(|automaton| Table::new(&grammar, &sets, automaton));
        let (causes, conflicts) = (Causes::of(&grammar, &sets), bottom_up_conflicts(&grammar, &sets, &slr1));
        let bottom_up = conflicts.iter().filter_map(|conflict| Some(causes.of_conflict(conflict)?.0));
        let is_ambiguity = |cause| matches!(cause, Cause::Cycle | Cause::DanglingElse | Cause::MissingPrecedence);
        if bottom_up.chain(top_down_causes(&grammar)).any(is_ambiguity) {
            prop_assert!(lr1.first_conflict(&grammar).is_some());
        }
    }

    #[test]
    fn each_rewriting_removes_its_cause(grammar in larger_grammars()) {
        if let Ok(rewritten) = without_left_recursion(&grammar) {
            prop_assert!(!top_down_causes(&rewritten).contains(&Cause::LeftRecursion));
        }
        let factored = left_factored(&grammar);
        let causes = top_down_causes(&factored);
        prop_assert!(!causes.contains(&Cause::CommonPrefix));
        if causes.contains(&Cause::HiddenPrefix) {
            prop_assert!(!shared_starts(&factored, &Sets::of(&factored)).is_empty());
        }
    }
}
