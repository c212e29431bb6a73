use myjs_coursework::phases::Product;
use rstest::rstest;

use crate::{Handed, PROGRAM, assert_only, complaints, edited, ours, said};

#[derive(Clone, Copy, Debug)]
enum Codes {
    Ours,
    Numbers,
    /// One code for all the keywords and signs.
    Shared,
    OnOneLine,
    WithComments,
    BareStrings,
    StringPositions,
    LexemeAsAttribute,
    LexemeAsCode,
}

/// Our tokens file in another group's conventions, with no token for the end.
fn respelt(tokens: &str, codes: Codes) -> Vec<String> {
    let mut seen = Vec::new();
    let lines = tokens.lines().map(|line| {
        let (code, attribute) = line[1..line.len() - 1].split_once(", ").unwrap();
        if !seen.contains(&code) {
            seen.push(code);
        }
        let number = seen.iter().position(|known| *known == code).unwrap() + 1;
        let name = || {
            "title n done rate twice k s b r total greet m z"
                .split(' ')
                .nth(attribute.parse().unwrap())
                .unwrap()
        };
        match (codes, code) {
            (Codes::Numbers, _) => format!("<{number},{attribute}>\r\n"),
            (Codes::Shared, _) if attribute.is_empty() => format!("< 0 , {number} >\n"),
            (Codes::Shared, _) => format!("< {number} , {attribute} >\n"),
            (Codes::OnOneLine, _) => format!("{line} "),
            (Codes::WithComments, _) if attribute.is_empty() => format!("<{code},-> // <{code}, >\n\n"),
            (Codes::BareStrings, "StrLit") => format!("<cad, {}>\n", attribute.trim_matches('"')),
            (Codes::StringPositions, "StrLit") => format!("<cad, {}>\n", attribute.len()),
            (Codes::LexemeAsAttribute, "Id") => format!("<id, '{}'>\n", name()),
            (Codes::LexemeAsCode, "Id") => format!("<{}, {attribute}>\n", name()),
            _ => format!("{line}\n"),
        }
    });
    lines.collect()
}

fn judged(program: &str, tokens: &str) -> Vec<String> {
    complaints(program, Handed { tokens: Some(tokens), ..Handed::default() })
}

#[rstest]
fn every_convention_is_right(
    #[values(
        Codes::Ours,
        Codes::Numbers,
        Codes::Shared,
        Codes::OnOneLine,
        Codes::WithComments,
        Codes::BareStrings,
        Codes::StringPositions,
        Codes::LexemeAsAttribute,
        Codes::LexemeAsCode
    )]
    codes: Codes,
    #[values("", "<EOF, >", "<finFich,>", "<99,>")] end: &str,
) {
    assert_only(&judged(PROGRAM, &(respelt(&ours(PROGRAM, Product::Tokens), codes).concat() + end)), "");
}

#[rstest]
fn any_one_token_lost_doubled_or_swapped_gives_one_error_near_it(
    #[values(Codes::Ours, Codes::Numbers, Codes::Shared)] codes: Codes,
) {
    let right = respelt(&ours(PROGRAM, Product::Tokens), codes);
    let mut failures = Vec::new();
    // Where a code is new, nothing may tell that it is out of place.
    for index in (0..right.len() - 1).filter(|&index| right[..index].contains(&right[index])) {
        let (mut lost, mut doubled, mut swapped) = (right.clone(), right.clone(), right.clone());
        lost.remove(index);
        doubled.insert(index, right[index].clone());
        swapped.swap(index, index + 1);
        for (what, tokens) in [("lost", lost), ("doubled", doubled), ("swapped", swapped)] {
            let found = judged(PROGRAM, &tokens.concat());
            let line: usize =
                found.first().map_or(0, |error| error.split(':').nth(1).unwrap().parse().unwrap());
            if found.len() != 1 || !found[0].contains("error[") || line.abs_diff(index + 1) > 2 {
                failures.push(format!("{what} {}: {found:?}", index + 1));
            }
        }
    }
    assert_eq!(failures, [""; 0]);
}

#[rstest]
#[case("<IntLit, 7>", "<IntLit, 70>", "E0504]: the token for `007` has the value `70`")]
#[case("<IntLit, 100>", "<IntLit, ->", "E0504]: the token for `100` has no value")]
#[case("<FloatLit, 1.5>", "<FloatLit, 1>", "E0504]")]
#[case("<FloatLit, 1.5>", "<FloatLit, 1.5000001>", "")]
#[case("<StrLit, \"hi\">", "<StrLit, \"h\">", "E0504]")]
#[case("c\\n", "c\n", "")]
#[case("<Assign, >\n", "", "the token for `=` is missing: expected `<Assign, >`")]
#[case("<While, >", "<If, >", "stands for `while` here, but its code also stands for `if`")]
#[case("<Write, >", "<Let, >", "`<Let, >` is not your token for `write`: expected `<Write, >`")]
#[case("<Void, >", "<Id, 30>", "E0503]")]
#[case("<Id, 11>", "<Id, 40>", "`m` has the number `40` here, but `11` elsewhere")]
#[case("<Id, 12>", "<Id, 0>", "`z` has the number `0`, which `title` has")]
#[case("<Id, 12>", "<Id, >", "does not say which name")]
#[case("<Id, 8>", "<Id, 0>", "")]
#[case("<Id, 8>", "<Id, 5>", "`r` has the number `5`, which `k` has")]
#[case("<Sum, >\n<Id, 12>\n<Semi, >\n", "", "the file ends before `+`, with 3 tokens")]
#[case("<SumAssign, >", "<Sum, >\n<Assign, >", "warning[W0502]: `+=` is written as two tokens")]
#[case("<While, >", "<Id, 50>", "warning[W0502]: the keyword `while` is written as a name")]
fn an_edit_gives(#[case] old: &str, #[case] new: &str, #[case] expected: &str) {
    assert_only(&judged(PROGRAM, &edited(&ours(PROGRAM, Product::Tokens), old, new)), expected);
}

#[rstest]
#[case::negative_constant(
    "a = 1; a = -5;",
    "<id,1><eq,><n,1><pc,><id,1><eq,><n,-5><pc,>",
    "`-5` is 2 tokens"
)]
#[case::counts_uses(
    "a = b; a = b;",
    "<id,1><eq,><id,2><pc,><id,3><eq,><id,4><pc,>",
    "`a` has the number `3`"
)]
#[case::too_large(
    "a = 40000; a = 1;",
    "<id,1><eq,><n,40000><pc,><id,1><eq,><n,1><pc,>",
    "`40000` is a lexical error"
)]
#[case::too_large_skipped("a = 40000;\na = 1;", "<id,1><eq,><pc,><id,1><eq,><n,1><pc,><0,>", "")]
#[case::stops_at_lexical("a = 1;\nb = 2 @ 3;\na = 4;", "<id,1><eq,><n,1><pc,><id,2><eq,><n,2><0,>", "")]
#[case::stops_at_syntax("a = 1;\na = = 2;\na = 4;", "<id,1><eq,><n,1><pc,><id,1><eq,><eq,><EOF,>", "")]
#[case::stops_at_semantic("a = 1;\na = 'x';\na = 4;", "<id,1><eq,><n,1><pc,><id,1><eq,><s,x><pc,><9,>", "")]
#[case::stops_before_error(
    "a = 1;\na = 2;\na = 'x';",
    "<id,1><eq,><n,1><pc,>",
    "error[E0502]: the file ends before"
)]
#[case::stops_outside_slice("a = 1;\na = 2 % 3;", "<id,1><eq,><n,1><pc,><id,1><eq,><n,2>", "warning[W0502]")]
#[case::pieces_of_errors(
    "a = 1;\naño = 2.;\na = 3;",
    "<id,1><eq,><n,1><pc,><id,1><id,2><eq,><n,2><pc,><id,1><eq,><n,3><pc,>",
    ""
)]
#[case::displacements(
    "let string s; function void f(void) {} let int i; let int j;",
    "<l,><s,><id,0><pc,><f,><v,><id,64><a,><v,><c,><o,><e,><l,><i,><id,64><pc,><l,><i,><id,65><pc,>",
    ""
)]
#[case::dead_local(
    "a = 1; function void f(int x) {} x = 2;",
    "<id,1><eq,><n,1><pc,><f,><v,><id,2><a,><i,><id,1><c,><o,><e,><id,1><eq,><n,2><pc,>",
    "`x` has the number `1`, which `a` has"
)]
#[case::inner_quotes(r#"write 'a "b"';"#, r#"<w,><s,"a \"b\""><pc,>"#, "")]
#[case::dead_local_meets_function(
    "function void f(int x) {} x = 2;",
    "<f,><v,><id,0><a,><i,><id,0><c,><o,><e,><id,0><eq,><n,2><pc,>",
    "error[E0505]"
)]
#[case::dead_local_is_negative(
    "function void f(int x) {} x = 2;",
    "<f,><v,><id,1><a,><i,><id,-1><c,><o,><e,><id,-1><eq,><n,2><pc,>",
    "a local whose function has ended"
)]
#[case::wrapped("a = 40000;", "<id,1><eq,><n,-25536><pc,>", "error[E0504]")]
#[case::empty_string("write '';", "<w,-><s,-><pc,->", "")]
#[case::lower_case("Abc = 1;", "<id,abc><eq,><n,1><pc,>", "has the lexeme `abc`")]
#[case::empty_for_faulty("a = 1;\nb = @;", "", "warning[W0503]")]
#[case::empty("a = 1;", "", "has no tokens")]
#[case::nothing_to_write("// nothing", "<eof,>", "")]
fn a_small_file_gives(#[case] program: &str, #[case] tokens: &str, #[case] expected: &str) {
    assert_only(&judged(program, tokens), expected);
}

#[test]
fn a_grammar_settles_what_the_slice_lacks() {
    let (program, tokens) = ("a += true;", "<id,1>\n<mas,>\n<igual,>\n<id,2>\n<pyc,>");
    let with =
        |grammar| said(program, Handed { tokens: Some(tokens), grammar: Some(grammar), ..Handed::default() });
    assert_only(&with("S -> id + = id ;"), "p.js:1:3: warning[W0502]");
    let errors = with("S -> id += id ; | id += true ;");
    assert!(errors.len() == 2 && errors.iter().all(|line| line.contains("error[")), "{errors:?}");
}

#[test]
fn a_lost_line_and_another_program_s_tokens_give_one_error_each() {
    let tokens = respelt(&ours(PROGRAM, Product::Tokens), Codes::Numbers);
    assert_only(&judged(PROGRAM, &[&tokens[..80], &tokens[95..]].concat().concat()), "the 15 tokens for");
    let other = ours(&"for (i = 0; i < 9; i++) { if (!(i % 2 == 0)) read x; }\n".repeat(9), Product::Tokens);
    assert_only(&judged(PROGRAM, &other), "E0502");
}

#[test]
fn a_mistake_in_every_hundredth_token_spoils_no_other() {
    let program = "x = (y + 12) * z;\nif (x < 3) write 'a';\n".repeat(500);
    let tokens = ours(&program, Product::Tokens);
    let kept = tokens
        .lines()
        .enumerate()
        .filter(|(index, _)| index % 100 != 99)
        .map(|(_, line)| format!("{line}\n"));
    let found = judged(&program, &kept.collect::<String>());
    assert!(
        found.len() > 5
            && found.len() < 20
            && found.iter().all(|line| line.contains("is missing") || line.contains("with 1 token")),
        "{found:#?}"
    );
}
