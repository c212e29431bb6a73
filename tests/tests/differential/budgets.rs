//! Small programs under every `--max-steps`, from none to enough, so that the budget ends at each instruction.

use fastrand::Rng;
use myjs_tests::assembly_of;
use myvm::{Cause, Options};
use rstest::rstest;

use crate::case::Case;

#[rstest]
#[case::recursion(
    "function int f(int n) { if (n < 2) return n; write n; return f(n - 1) + f(n - 2); } write f(4);",
    None
)]
#[case::inlined_calls_and_input(
    "function int half(int n) { return n / 2; } while (i++ < 3) { read n; write half(n) % 3; } read n;",
    Some(Cause::EndOfInput)
)]
#[case::cases(
    "for (i = 0; i < 4; i++) { switch (i) { case 2: write 2; case 0: break; case 1: n++; default: write n; } }",
    None
)]
#[case::both_arms_at_once(
    "n = 6; while (n != 1) { if (n % 2 == 0) { n = n / 2; } else { n = 3 * n + 1; } }",
    None
)]
#[case::a_division_by_zero("n = 3; while (true) { write 6 / n--; }", Some(Cause::DivisionByZero))]
#[case::an_overflow("n = -4096; while (true) { n = n * 2; write -n; }", Some(Cause::Overflow))]
#[case::the_least_int("while (i++ < 3) { n = -i - (-32767 - 1); write n + 2; }", Some(Cause::Overflow))]
#[case::endless_recursion("function void f(void) { n++; f(); } f();", Some(Cause::CallDepth))]
fn every_budget(#[case] source: &str, #[case] ending: Option<Cause>) {
    let (case, mut rng) = (Case::new(source.to_owned(), &assembly_of(source), "7 8 9"), Rng::with_seed(0));
    let mut options = Options::default();
    (options.max_depth, options.trap_overflow) = (12, ending == Some(Cause::Overflow));
    let needed = case.steps_needed(&options);
    for budget in (0..=needed).chain([u64::MAX]) {
        options.max_steps = Some(budget);
        let expected = if budget < needed { Some(Cause::OutOfSteps) } else { ending };
        assert_eq!(case.compare_engines(&options, &mut rng).cause, expected);
    }
}
