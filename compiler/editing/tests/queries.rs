//! An editor's questions. In each text, `‸` marks the cursor.

use myjs_diagnostics::{Language, Message, Source};
use myjs_editing::queries::{Document, Role, highlight_assembly};
use myjs_pipeline::Options;
use rstest::rstest;

fn open(marked: &str) -> (Document, usize) {
    let source = Source::new("prog.myjs", marked.replace('‸', ""));
    (Document::new(&source, Options::default()), marked.find('‸').unwrap_or(0))
}

#[rstest]
#[case(
    "let string s; let int n; write ‸n;",
    "let int n | A global variable. | Its displacement is 64, and it takes 1 word."
)]
#[case(
    "function void f(int a, float b) { write b‸; }",
    "float b | A parameter of `f`, in its local scope. | Its displacement is 1, and it takes 2 words."
)]
#[case(
    "function void f(int a) { let int b; ‸b = ",
    "let int b | A local variable of `f`. | Its displacement is 1, and it takes 1 word."
)]
#[case(
    "function int f(int a, string b) { return 1; } write ‸f(",
    "function int f(int a, string b) | A function in the global scope, with the label `fn_f`."
)]
#[case(
    "function f int(a int) { return a; } echo ‸f(1);",
    "function f int(a int) | A function in the global scope, with the label `fn_f`."
)]
#[case(
    "function f() { alert(1); } ‸f();",
    "function f() | A function in the global scope, with the label `fn_f`."
)]
#[case(
    "function void f(void) { ‸x = 1; }",
    "int x | A global variable. | Its displacement is 0, and it takes 1 word. | It is never declared, so its first use makes it a global of type `int`."
)]
#[case::after_an_error_that_declares_nothing(
    "write 1 +; let int ‸n;",
    "let int n | A global variable. | Its displacement is 0, and it takes 1 word."
)]
#[case::after_a_guessed_type("let a; let int ‸n;", "let int n | A global variable.")]
#[case::after_a_faulty_declaration("function void f(float) { write ‸x; }", "")]
#[case(
    "function void ‸f(void) { }",
    "function void f(void) | A function in the global scope, with the label `fn_f`."
)]
#[case("‸write 1;", "")]
#[case("let int n; // ‸n", "")]
fn hover(#[case] text: &str, #[case] expected: &str) {
    let (document, cursor) = open(text);
    let lines = document.hover(cursor).map(|hover| {
        let facts = hover.facts.iter().map(|fact| fact.words(Language::English));
        hover.declaration.into_iter().chain(facts).collect::<Vec<_>>().join(" | ")
    });
    assert_eq!(lines.unwrap_or_default(), expected);
}

#[test]
fn a_local_hides_a_global_only_after_its_declaration() {
    let text = "let int n; function void f(void) { n = 1; let int n; n = 2; } write n;";
    let starts = |at| open(text).0.references(at).iter().map(|span| span.start()).collect::<Vec<_>>();
    assert_eq!((starts(8), starts(53)), (vec![8, 35, 68], vec![50, 53]));
    assert_eq!(open(text).0.definition(53).unwrap().start(), 50);
}

#[rstest]
#[case(
    "let int ‸a; function void f(int a) { write a; } a = 1;",
    "b",
    "let int b; function void f(int a) { write a; } b = 1;"
)]
#[case("let int ‸a; write a +", "b", "let int b; write b +")]
#[case(
    "let int ‸a; function void f(int b) { write b; }",
    "b",
    "let int b; function void f(int b) { write b; }"
)]
#[case::captured_by_a_parameter("let int ‸a; function void f(int b) { write a; }", "b", "already names")]
#[case::captures_a_global("let int a; function void f(int ‸b) { write a; }", "a", "already names")]
#[case::merges_undeclared_names("‸a = 1; b = 2;", "b", "already names")]
#[case("let int ‸a; let int b;", "b", "already names")]
#[case("function void ‸f(void) {} g();", "g", "unclear what `g` means on line 1")]
#[case("let int ‸a; write \"abc + a;\nwrite a;", "b", "unclear what `a` means")]
#[case("let int ‸a; /* write a;", "b", "unclear what `a` means")]
#[case("let int ‸a;", "while", "reserved word")]
#[case("let int ‸a;", "", "not a valid name")]
#[case("let int ‸a;", "b c", "not a valid name")]
#[case("let int ‸a;", "año", "not a valid name")]
#[case("‸let int a;", "b", "no variable or function")]
fn rename(#[case] text: &str, #[case] name: &str, #[case] expected: &str) {
    let (document, cursor) = open(text);
    match document.rename(cursor, name) {
        Ok(edits) => {
            let mut text = text.replace('‸', "");
            edits.iter().rev().for_each(|edit| text.replace_range(edit.span.range(), &edit.text));
            assert_eq!(text, expected);
        }
        Err(why) => assert!(why.words(Language::English).contains(expected), "{why:?}"),
    }
}

#[rstest]
#[case(
    "let int g; function void f(int p) { let int a; ‸ let int b; } let int h;",
    "g f p a write",
    "b h print"
)]
#[case("function void f(int p) { let int a; write ‸", "p a", "")]
#[case("function void f(int p) { }‸", "f", "p")]
#[case("let int total; write to‸", "total", "to")]
#[case("let x int; put x; ‸", "x put get", "write float")]
#[case("let int n; write 1 + ‸", "n true", "function case int")]
#[case("let x int; put x; let y ‸", "int", "x put")]
#[case("total <- 1;\nto‸", "total IF", "to")]
#[case("total <- 1; WHILE total < 2 DO total <- 2 OD;\nto‸", "total IF", "")]
#[case("let ‸", "int float", "void write")]
#[case("let int n; let int ‸", "", "n int")]
#[case("let int n; // ‸", "", "n")]
#[case("let int n; write \"a‸\";", "", "n")]
fn completion(#[case] text: &str, #[case] offered: &str, #[case] withheld: &str) {
    let (document, cursor) = open(text);
    let words: Vec<_> = document.completions(cursor).into_iter().map(|completion| completion.word).collect();
    let has = |word: &str| words.iter().any(|known| known == word);
    assert!(offered.split_whitespace().all(has) && !withheld.split_whitespace().any(has), "{words:?}");
}

#[rstest]
#[case("write f(‸", Some("int a"))]
#[case("write f(g(1), ‸", Some("int b"))]
#[case("write f(1, (2 + ‸", Some("int b"))]
#[case("write f(1, g(‸));", Some("float x"))]
#[case("write f(1, 2)‸", None)]
#[case("write f(1; write ‸", None)]
#[case("function int h(‸", None)]
fn signature_help(#[case] text: &str, #[case] expected: Option<&str>) {
    let (document, cursor) = open(&format!(
        "function int f(int a, int b) {{ return 1; }} function int g(float x) {{ return 1; }}\n{text}"
    ));
    let parameter = document
        .active_call(cursor)
        .map(|call| call.signature.text[call.signature.parameters[call.argument].clone()].to_owned());
    assert_eq!(parameter.as_deref(), expected);
}

#[test]
fn only_the_files_own_keywords_are_highlighted() {
    let roles: Vec<_> =
        open("let write int; put write + 1; // c").0.highlights().into_iter().map(|(_, role)| role).collect();
    use Role::*;
    assert_eq!(roles, [Keyword, Variable, Type, Keyword, Variable, Operator, Number, Comment]);
}

#[test]
fn assembly_is_highlighted() {
    let source = Source::new("", ".global 0 int n\nL1: push.string \"a;\\\"\" ; c\n\"open");
    let words: Vec<_> = highlight_assembly(&source)
        .into_iter()
        .map(|(span, role)| format!("{}={role:?}", source.slice(span)))
        .collect();
    assert_eq!(
        words.join(" "),
        r#".global=Directive 0=Number int=Type n=Variable L1:=Function push.string=Keyword "a;\""=String ; c=Comment "open=String"#
    );
}
