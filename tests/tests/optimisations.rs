//! Each optimisation really applies, and hot programs really run as native code.
//!
//! Every engine writes the same, so these tests read the code that the engines made.

use std::fs;

use myjs_machine::{EngineReport, Listings};
use myjs_tests::{assembled, files_under, on_engine, repository, run_in_process};
use myvm::Engine;
use rstest::rstest;

fn report(engine: Engine, source: &str) -> EngineReport {
    let (program, input) = (assembled(source), "3\n".repeat(99));
    let on = |engine| {
        run_in_process(&program, &on_engine(engine), None, input.as_bytes(), Some(Listings::default()))
    };
    let (run, expected) = (on(engine), on(Engine::Step));
    assert_eq!((run.output, run.outcome.is_ok()), (expected.output, expected.outcome.is_ok()));
    run.report
}

fn listings(engine: Engine, source: &str) -> Listings {
    report(engine, source).listings.unwrap()
}

/// `counts` says how often each piece of text must be in `listing`.
fn assert_counts(listing: &str, counts: &[(&str, usize)]) {
    let found: Vec<_> = counts.iter().map(|&(text, _)| (text, listing.matches(text).count())).collect();
    assert_eq!(found, counts, "in\n{listing}");
}

/// The statements as the body of a function that is called once, with the parameters `a`, `b` and `x`.
fn in_function(statements: &str) -> String {
    format!(
        "let int g; let int h; function void f(int a, int b, float x) {{ {statements} }} read g; f(g, g + 1, 1.5);"
    )
}

const TWICE: &str = "function int twice(int n) { return n + n; }";

/// A function of about `size` statements.
fn function_of(size: usize) -> String {
    format!("function void sized(void) {{ {} }}", "write 7;".repeat(size - 1))
}

#[rstest]
#[case::constants_are_folded("write 2 * 3 + -4; write 1.5 * 2.0;", &[("write 2\n", 1), ("write 3.0", 1)])]
#[case::constants_are_propagated("a = 5; g = a * 2; write g + 1;", &[("write 11", 1), ("r0 = 5", 0)])]
#[case::copies_are_propagated("a = b; write a; write a;", &[("write r1", 2), ("r0 =", 0)])]
#[case::facts_reach_a_branchs_target("a = 5; if (b > 0) { write a; }", &[("write 5", 1)])]
#[case::a_constant_test_is_decided("a = 5; if (a > 1) write 1; else write 2;", &[("write 1", 1), ("write 2", 0), ("if", 0)])]
#[case::a_constant_switch_is_decided("a = 2; switch (a) { case 1: write 1; case 2: write 2; }", &[("switch", 0), ("write 1", 0)])]
#[case::an_empty_branch_is_dropped("if (a > 1) { } write b;", &[("if", 0)])]
#[case::a_comparison_is_folded("let boolean c = 1 < 2; while (c) { read a; c = a > 9; }", &[("1 Less 2", 0)])]
#[case::a_constant_moves_right("write 2 * a; write a - 3;", &[("r0 Multiply 2", 1), ("r0 Add -3", 1)])]
#[case::a_constant_divisor_is_not_tested("write a / 7; write a / b;", &[("may fail", 1)])]
#[case::a_float_divided_by_a_power_of_two("write x / 4.0; write x / 3.0;", &[("r2 Multiply 0.25", 1), ("Divide", 1)])]
#[case::a_float_is_doubled_by_adding("write 2.0 * x;", &[("r2 Add r2", 1)])]
#[case::dead_code_is_dropped("b = a * a; write a;", &[("Multiply", 0)])]
#[case::a_result_goes_straight_to_its_variable("h = a * b;", &[("g1 = r0 Multiply r1", 1)])]
#[case::a_test_joins_its_branch("if (!(a < b)) write 1;", &[("if r0 Less r1", 1), ("Equal", 0)])]
#[case::a_loop_tests_at_its_bottom("while (a < 9) { write a; a++; }", &[("if r0 Less 9", 2), ("jump", 0)])]
#[case::a_known_flag_skips_its_test("let boolean c; if (a > 0) c = true; if (c) write 1;", &[("if", 1)])]
#[case::cases_make_one_switch("switch (a) { case 2: write 2; case 1: write 1; }", &[("switch r0, 1: b2, 2: b1", 1)])]
fn in_register_code(#[case] statements: &str, #[case] counts: &[(&str, usize)]) {
    assert_counts(&listings(Engine::Interpreter, &in_function(statements)).register_code, counts);
}

#[rstest]
#[case::in_a_loop(format!("{TWICE} while (n < 9) {{ n = twice(n) + 1; }}"), &[("call", 0), ("check depth", 0)])]
#[case::not_what_runs_once(format!("{TWICE} read n; write twice(n);"), &[("call", 1)])]
#[case::a_constant_argument(format!("{TWICE} while (n++ < 9) {{ write twice(4); }}"), &[("write 8", 1)])]
#[case::largest_in_a_loop(function_of(80) + "while (n++ < 2) { sized(); }", &[("call", 0)])]
#[case::too_large_for_a_loop(function_of(81) + "while (n++ < 2) { sized(); }", &[("call", 1)])]
#[case::largest_elsewhere(function_of(8) + "function void f(void) { sized(); } f();", &[("call f0", 0)])]
#[case::too_large_elsewhere(function_of(9) + "function void f(void) { sized(); } f();", &[("call f0", 1)])]
#[case::a_loop_ends(function_of(20) + "while (n++ < 2) { write n; } write 1; if (n > 0) { sized(); }", &[("call", 1)])]
#[case::recursion_is_bounded(
    "function int f(int n) { if (n < 2) return n; return f(n - 1) + f(n - 2); } write f(9);".to_owned(),
    &[("check depth", 68)],
)]
#[case::growth_is_bounded(function_of(80) + "while (n++ < 2) {" + &"sized();".repeat(20) + "}", &[("call", 15)])]
#[case::three_levels_deep(
    format!("{TWICE} function int b(int n) {{ return twice(n); }} function int c(int n) {{ return b(n); }} while (n < 9) {{ n = c(n) + 1; }}"),
    &[("call", 0)],
)]
#[case::recursion(
    "function int f(int n) { if (n < 1) return 0; return n + f(n - 1); } write f(9);".to_owned(),
    &[("check depth +1", 1), ("check depth +2", 1), ("check depth +3", 1), ("call", 2)],
)]
#[case::a_base_case(function_of(99) + "function void f(int n) { if (n < 1) return; " + &"sized();".repeat(99) + "} while (n++ < 2) { f(n); }", &[("Less 1 ", 2), ("call f1", 1)])]
fn calls_are_inlined(#[case] source: String, #[case] counts: &[(&str, usize)]) {
    assert_counts(&listings(Engine::Interpreter, &source).register_code, counts);
}

#[rstest]
#[case::nothing_when_off(None, false, &[("charge", 0), ("check overflow", 0)])]
#[case::a_charge_for_each_straight_run(Some(99), false, &[("charge", 3), ("check overflow", 0)])]
#[case::no_check_that_constants_decide(None, true, &[("charge", 0), ("check overflow", 1)])]
fn checks_for_graders(
    #[case] max_steps: Option<u64>,
    #[case] trap_overflow: bool,
    #[case] counts: &[(&str, usize)],
) {
    let (program, mut options) = (assembled("read n; write n / 2 + 3 * 4;"), on_engine(Engine::Interpreter));
    (options.max_steps, options.trap_overflow) = (max_steps, trap_overflow);
    let run = run_in_process(&program, &options, None, b"3", Some(Listings::default()));
    assert_counts(&run.report.listings.unwrap().register_code, counts);
}

#[rstest]
#[case::superinstructions("write a * b + 7;", &[("Compute(Int, Multiply, Register, Register) + Compute(Int, Add, Accumulator, Constant)", 1)])]
#[case::for_floats_too("write x * x + x;", &[(" + Compute(Float, Add, Accumulator, Register)", 1)])]
#[case::reciprocals("write a / 7; write a % 10;", &[("ByReciprocal", 2)])]
#[case::dense_cases("switch (a) { case 1: write 1; case 16: write 2; }", &[("is_dense: true", 1)])]
#[case::sparse_cases("switch (a) { case 1: write 1; case 17: write 2; }", &[("is_dense: false", 1)])]
fn in_the_interpreter(#[case] statements: &str, #[case] counts: &[(&str, usize)]) {
    assert_counts(&listings(Engine::Interpreter, &in_function(statements)).threaded_code, counts);
}

fn cases(count: usize) -> String {
    format!(
        "switch (a) {{ {} }}",
        (0..count).map(|key| format!("case {key}: write {key};")).collect::<String>()
    )
}

#[rstest]
#[case::reciprocals("write a / 7; write a % 10;", &[("sdiv", 0), ("srem", 0)])]
#[case::other_divisions("write a / b; write a % b;", &[("sdiv", 1), ("srem", 1)])]
#[case::a_power_of_two_is_a_shift("write a / 8;", &[("imul", 0)])]
#[case::divisibility("if (a % 7 == 0) write 1;", &[(" uge ", 0), (" ult ", 1)])]
#[case::evenness("if (a % 2 != 0) write 1;", &[("band", 2), (" ult ", 0)])]
#[case::ints_wrap_only_where_it_shows("write a * b + a * a - b;", &[("sextend", 1)])]
#[case::divisibility_by_a_variable("if (a % b == 0) write 1;", &[("srem", 0), ("fdiv", 1)])]
#[case::a_remainder_that_is_needed_later("a = a % b; if (a == 0) write 1; write a;", &[("srem", 1), ("fdiv", 0)])]
#[case::a_remainder_needs_no_quotient("write a % 10;", &[("ushr", 1)])]
#[case::a_dividend_that_is_not_negative("if (a > 0 && b > 0) { write a % 10; write a / b; }", &[("sshr", 0), ("udiv", 1)])]
#[case::a_test_that_an_earlier_one_decides("if (a > 1 && a - 1 < 3 && a - 2 < 2) h = 1;", &[("brif", 2)])]
#[case::an_int_with_one_possible_value("if (a > 6 && a < 8) h = a;", &[("iconst.i32 7", 1)])]
#[case::a_counter_cannot_wrap("for (g = 0; g < 99; g++) { h = g % 4; }", &[("extend", 0)])]
#[case::two_short_arms_are_selected("if (a > b) { a -= b; } else { b -= a; } write a; write b;", &[("select", 2)])]
#[case::one_arm_stays_a_branch("if (a > b) { a -= b; } write a; write b;", &[("select", 0)])]
#[case::a_jump_table(&cases(13), &[("br_table", 1)])]
#[case::a_binary_search(&cases(12), &[("br_table", 0), (" sge ", 3)])]
#[case::a_few_cases_in_turn(&cases(3), &[(" sge ", 0)])]
#[case::a_global_read_in_a_loop_is_loaded_once("while (a < 99) { a += h * h + h + 1; }", &[("load", 1)])]
#[case::one_read_elsewhere_is_not_cached("write h; write h;", &[("load", 2)])]
fn in_native_code(#[case] statements: &str, #[case] counts: &[(&str, usize)]) {
    let listing = listings(Engine::Native, &in_function(statements)).cranelift_ir;
    let (_main, function) = listing.rsplit_once("function u").unwrap();
    assert_counts(function, counts);
}

/// One direct call is always there: that of the interpreter.
#[rstest]
#[case::a_tail_call("return f(n - 1);", false)]
#[case::with_accumulators("return n + 3 * f(n - 1) - 1;", false)]
#[case::a_global_that_the_call_may_change("return f(n - 1) + g;", true)]
#[case::a_result_that_is_subtracted("return n - f(n - 1);", true)]
fn recursion_becomes_a_loop(#[case] recursive_case: &str, #[case] calls_itself: bool) {
    let source =
        format!("let int g; function int f(int n) {{ if (n < 1) return 1; {recursive_case} }} write f(30);");
    let listing = listings(Engine::Native, &source).cranelift_ir;
    let (_main, function) = listing.rsplit_once("function u").unwrap();
    // The one comparison of the stack pointer, and the one of the budget.
    assert_counts(function, &[("call fn", 1 + usize::from(calls_itself)), (" ult ", 2)]);
}

#[test]
fn the_case_of_equal_ints_is_out_of_a_loops_way() {
    let cold_blocks = |comparison| {
        let source = in_function(&format!("while (a++ < 9) {{ if (a {comparison} b) h++; }}"));
        listings(Engine::Native, &source).cranelift_ir.matches(" cold:").count()
    };
    assert_eq!(cold_blocks("=="), cold_blocks("<") + 1);
}

/// The generators seldom reach the largest numbers, where a quotient is nearest to a whole one.
#[test]
fn divisibility_is_exact_at_the_edges() {
    report(
        Engine::Native,
        "for (d = 1; d != 0; d++) { for (n = 32764; n != -32764; n++) { if (n % d == 0) write d; } }",
    );
}

/// `vm/machine/src/native/memory.rs` says why.
#[test]
fn every_access_to_memory_is_in_the_alias_region() {
    let source =
        "let float x; function int f(int n) { x += 1.0; if (n > 0) return f(n - 1); return g; } g = f(9);";
    let listing = listings(Engine::Native, source).cranelift_ir;
    let accesses: Vec<_> =
        listing.lines().filter(|line| line.contains("load") || line.contains("store")).collect();
    assert!(accesses.len() > 3 && accesses.iter().all(|line| line.contains("region0")), "{accesses:#?}");
}

/// The calls are recursive, so they are not inlined away. Each load of `kept` or of `changed` has its offset.
#[test]
fn a_global_stays_in_a_register_across_calls_that_do_not_store_it() {
    let source = "let int first, kept, changed;
        function void change(int n) { changed++; if (n > 0) change(n - 1); }
        function void f(int n) { while (n < 9) { change(9); write kept; write kept; write changed; write changed; n++; } }
        f(0);";
    let listing = listings(Engine::Native, source).cranelift_ir;
    let of_f = listing.split("function u").nth(2).unwrap();
    let loads =
        |offset| of_f.lines().filter(|line| line.contains("load.i32") && line.contains(offset)).count();
    assert_eq!((loads("+4"), loads("+8") > 1), (1, true), "{of_f}");
}

#[rstest]
#[case::by_the_function_itself("read s;")]
#[case::by_a_callee("skip(9);")]
fn a_string_in_a_register_outlives_later_reads(#[case] reading: &str) {
    let program = assembled(&format!(
        "function void skip(int n) {{ let string s; if (n > 0) skip(n - 1); else read s; }}
        function void f(void) {{ let string kept, s; read kept; for (let int i = 0; i < 3000; i++) {{ {reading} }} write kept; }}
        f();"
    ));
    let input: String = (0..4000).map(|line| format!("line {line}\n")).collect();
    assert_eq!(
        run_in_process(&program, &on_engine(Engine::Native), None, input.as_bytes(), None).output,
        "line 0"
    );
}

#[test]
fn every_crate_of_cranelift_is_pinned() {
    let read = |name| fs::read_to_string(repository().join(name)).unwrap();
    let (lock, manifests) = (read("Cargo.lock"), read("Cargo.toml") + &read("vm/machine/Cargo.toml"));
    let packages = lock.split("[[package]]").map(|package| package.split('"').collect::<Vec<_>>());
    let cranelift = packages.filter(|quoted| {
        quoted.get(1).is_some_and(|name| name.starts_with("cranelift") || *name == "regalloc2")
    });
    let pins: Vec<_> =
        cranelift.map(|quoted| (format!("{} = ", quoted[1]), format!("\"={}\"", quoted[3]))).collect();
    assert!(pins.len() > 5);
    for (name, version) in pins {
        assert!(
            manifests.lines().any(|line| line.starts_with(&name) && line.contains(&version)),
            "{name}{version}"
        );
    }
}

#[rstest]
#[case::a_short_run("for (i = 0; i < 1000; i++) { n += i; } write n;", (0, 0))]
#[case::a_hot_loop("for (j = 0; j < 4; j++) { for (i = 0; i < 30000; i++) { n += i; } } write n;", (0, 1))]
#[case::a_hot_function("function int f(int n) { if (n < 2) return n; return f(n - 1) + f(n - 2); } write f(26);", (1, 0))]
fn auto_compiles_only_what_is_hot(#[case] source: &str, #[case] functions_and_loops: (usize, usize)) {
    let report = report(Engine::Auto, source);
    assert_eq!((report.compiled_functions, report.compiled_loops), functions_and_loops);
    assert_eq!(report.native_entries > 0, functions_and_loops != (0, 0));
}

#[test]
fn every_benchmark_runs_as_native_code() {
    let mut programs = files_under(&repository().join("tests/benchmarks"));
    programs.retain(|path| path.extension().is_some_and(|extension| extension == "js"));
    assert!(programs.len() > 9);
    for path in programs {
        let program = assembled(&fs::read_to_string(&path).unwrap());
        let report = run_in_process(&program, &on_engine(Engine::Native), None, b"1", None).report;
        assert!(
            report.compiled_functions > 0 && report.compiled_loops == 0,
            "{}: {report:?}",
            path.display()
        );
    }
}
