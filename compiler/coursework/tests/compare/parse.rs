use rstest::rstest;

use crate::{Handed, assert_only, said};

const GRAMMAR: &str = "P -> S P | lambda\nS -> write E ; | id = E ;\nE -> id | ent";

#[rstest]
#[case::top_down("write 1; a = b;", "Des 1 3 6 1 4 5 2", "")]
#[case::bottom_up("write 1; a = b;", "A 6 3 5 4 2 1 1", "")]
#[case::other_rule("write 1; a = b;", "D 1 3 6 1 4 6 2", "p.js:1:14: error[E0408]")]
#[case::cannot_apply("write 1; a = b;", "D 1 3 3", "parse:1:7: error[E0407]")]
#[case::too_short("write 1; a = b;", "A 6 3", "error[E0407]")]
#[case::stops_at_error("write 1; a = b; a = ;", "D 1 3 6 1 4 5 1 4", "")]
#[case::reductions_stop("write 1; a = b; a = ;", "A 6 3 5 4", "")]
#[case::stops_at_type_error("write 1; a = b; a(); write 2;", "A 6 3 5", "W0502")]
#[case::stops_too_soon("write 1; a = b; a = ;", "D 1 3 6", "error[E0407]")]
#[case::wrong_before_error("write 1; a = b; a = ;", "D 1 3 5 1 4 5 1 4", "error[E0408]")]
#[case::leaves_the_slice("write 1;\nwrite 1 + 2;", "D 1 3 6 1 3 6", "p.js:2:9: warning[W0502]")]
#[case::no_parse("write 1;", "<id, 1>", "error[E0407]")]
fn a_parse_gives(#[case] program: &str, #[case] parse: &str, #[case] expected: &str) {
    assert_only(
        &said(program, Handed { grammar: Some(GRAMMAR), parse: Some(parse), ..Handed::default() }),
        expected,
    );
}
