//! The layout and the conversion, by example and on programs whose blanks and comments are random.

use myjs_diagnostics::{Language, Source};
use myjs_editing::{convert, format};
use myjs_pipeline::dialect::Dialect;
use myjs_pipeline::lexer::lex;
use myjs_pipeline::{Options, compile, generate};
use rstest::rstest;

fn pinned(dialect: &str) -> Options {
    Options { dialect: Dialect::named(dialect), ..Options::default() }
}

const MYJS: &str = r#"// A comment.
let int a = 1, b;

function int f(int x, string s) { // why
    /* Two
       lines. */
    if (x < 1 && !(x == -a)) return - -x;
    else if (x > 9) ++x;
    else {
        x = x++ + +1 - --x;
    }
    switch (x) {
        case -1: write s; break;
        case 2:
        default: return 2;
    }
    switch (x) {
        // First.
        case 1:
            x++;
            write (x + 1) * 2;

        // Last.
        default:
            break;
    }
    return f(x, 'it\'s');
}

function void g(void) { }
for (let int i = 0; i < 3; i++) {
    do {
        read b;
        // Last.
    } while (b != 0);
}
for (; a < 2;) { }
if (a + 1000 > b * 1000 && a + 2000 > b * 2000 && a + 3000 > b * 3000 && a + 4000 > b * 4000
        || f(a, "x") == 1) {
    g();
}
if (a + 1000 > b * 1000 && a + 2000 > b * 2000 && a + 3000 > b * 3000 && a + 4000 > b * 4000)
    write "long";
"#;
const TINY: &str = "num x;\nbool y\n&&\nx = - 1 - -2 * -x;\ny = not (x < 2) and true\n";
const WHILE: &str = "# A comment.\na <- -1;\nWHILE a < -9 DO {\n    IF a > 1 a <- 1 ELSE { } FI; # why\n    b <- !(a == 1)\n} OD\n";

#[rstest]
#[case("myjs", MYJS)]
#[case("tiny", TINY)]
#[case("while", WHILE)]
#[case("2021", "function f int(int n) {\n    input(n);\n    print(n);\n}\nfunction g() { }\n")]
#[case("myjs", "")]
#[case("myjs", "// Only this.\n")]
fn the_layout_comes_back_from_other_blanks(#[case] dialect: &str, #[case] tidy: &str) {
    let untidy =
        tidy.replace("    ", "\t").replace(", ", " ,").replace(";\n", " ;  \n").replace("\n\n", "\n \n\n\n");
    let untidy = untidy.replace("case 2:\n", "case 2:");
    assert_eq!(format("p", &untidy, pinned(dialect)).unwrap(), tidy);
}

#[rstest]
#[case("write  1;\r\n/* a\r\nb */write 2;", "write 1;\r\n/* a\r\nb */ write 2;\r\n")]
#[case("write 1;\rwrite 2;", "write 1;\rwrite 2;\r")]
#[case("write 1 + 'a';", "write 1 + 'a';\n")]
#[case("if (true) // why\n{ }", "if (true) // why\n{ }\n")]
#[case("write 1 + // why\n2; /* a */ write/* b */3;", "write 1 + // why\n    2; /* a */\nwrite /* b */ 3;\n")]
fn a_text_becomes(#[case] text: &str, #[case] expected: &str) {
    assert_eq!(format("p", text, Options::default()).unwrap(), expected);
}

#[rstest]
#[case("write 1 +;".to_owned())]
#[case("write 40000;".to_owned())]
#[case("write 1 + true;\n".repeat(200) + "write 1")]
fn a_malformed_program_is_refused(#[case] text: String) {
    assert!(!format("p", &text, Options::default()).unwrap_err().is_empty());
    assert!(convert("p", &text, Options::default(), Dialect::named("2020").unwrap()).is_err());
}

/// The tokens and the comments, in order, without their blanks.
fn lexemes(text: &str, dialect: &str) -> Vec<String> {
    let source = Source::new("p", text);
    let tokens = lex(&source, Dialect::named(dialect).unwrap(), &mut Default::default());
    let mut spans: Vec<_> =
        tokens.list.items().iter().map(|token| token.span).chain(tokens.comments).collect();
    spans.sort();
    spans.iter().map(|&span| source.slice(span).to_owned()).filter(|lexeme| !lexeme.is_empty()).collect()
}

fn with_random_gaps(text: &str, dialect: &str, random: &mut fastrand::Rng) -> String {
    let gaps: &[&str] = match dialect {
        "tiny" => &["\n", "\n\n"],
        "while" => &["\n", "\n\n", " # a\n", "\n# b\n\n"],
        _ => &["\n", "\n\n", " // a \n", "\n// b\n\n", " /* c */ ", "\n /* d\n\te\n\n  f */", "\n/* g */ "],
    };
    let rarity = random.usize(2..40);
    let pieces = lexemes(text, dialect).into_iter().map(|lexeme| match random.usize(..rarity) {
        _ if lexeme.starts_with("//") || lexeme.starts_with('#') => lexeme + "\n",
        0 => lexeme + random.choice(gaps).unwrap(),
        _ => lexeme + " ",
    });
    pieces.collect()
}

#[rstest]
fn no_token_or_comment_changes_and_one_run_settles_it(
    #[values(("myjs", MYJS), ("tiny", TINY), ("while", WHILE))] sample: (&str, &str),
) {
    let (dialect, mut random) = (sample.0, fastrand::Rng::with_seed(7));
    let bare = |text: &str| {
        Vec::from_iter(
            lexemes(text, dialect).iter().map(|lexeme| lexeme.split_whitespace().collect::<String>()),
        )
    };
    for _ in 0..300 {
        let text = with_random_gaps(sample.1, dialect, &mut random);
        let once = format("p", &text, pinned(dialect)).unwrap();
        assert_eq!(bare(&once), bare(&text), "{text}");
        assert_eq!(format("p", &once, pinned(dialect)).unwrap(), once, "{text}");
    }
}

/// Without the lines that only tell where the code came from.
fn instructions(text: &str, dialect: Dialect) -> Vec<String> {
    let compilation =
        compile(&Source::new("p", text), Options { dialect: Some(dialect), ..Options::default() });
    let mut assembly = Vec::new();
    generate(compilation.checked().unwrap_or_else(|| panic!("{text}")), &mut assembly).unwrap();
    String::from_utf8(assembly)
        .unwrap()
        .lines()
        .skip(1)
        .filter(|line| !line.starts_with(".line"))
        .map(str::to_owned)
        .collect()
}

#[test]
fn a_program_compiles_to_the_same_code_through_any_two_editions() {
    let mut random = fastrand::Rng::with_seed(7);
    let lists = "var int a = 1, b = a; function f() { if (a < b) print(a, 'x', (b)); else print(b, a); prompt(a); } f();";
    for (dialect, program) in [("myjs", MYJS), ("2018", lists)] {
        let expected = instructions(program, Dialect::named(dialect).unwrap());
        for (first, second) in
            Dialect::editions().flat_map(|first| Dialect::editions().map(move |second| (first, second)))
        {
            let text = with_random_gaps(program, dialect, &mut random);
            let halfway = convert("p", &text, pinned(dialect), first).unwrap();
            let converted = convert("p", &halfway, pinned(&first.to_string()), second).unwrap();
            assert_eq!(instructions(&converted, second), expected, "{converted}");
            assert_eq!(converted.matches("/* c */").count(), text.matches("/* c */").count());
        }
    }
}

#[rstest]
#[case("2026", "// dialect: 2025\nlet int a, b = 'x';", "// dialect: 2026\nlet a int;\nlet b int = 'x';\n")]
#[case(
    "2020",
    "function void f(void) { write (1); read n; }",
    "function f() {\n    alert(1);\n    input(n);\n}\n"
)]
#[case(
    "2023",
    "var String s; if (True) print(s, 1);",
    "let s string;\nif (true) {\n    put s;\n    put 1;\n}\n"
)]
#[case("2024", "write 1.5;", "the 2024 edition has no floats")]
#[case("2026", "let int echo;", "`echo` is a reserved word")]
#[case("2018", "write true;", "this writes a boolean")]
#[case("2025", "var bool b; print(b);", "this writes a boolean")]
#[case("2018", "function int f(void) { }", "`f` has no `return`")]
#[case("2022", "for (let int i, j; i < 1;) { }", "only one name")]
#[case("2025", "var bool b; function int f() { return 1; return b; }", "would not have the same errors")]
#[case("tiny", "write 1;", "only the editions")]
fn a_conversion_gives(#[case] to: &str, #[case] text: &str, #[case] expected: &str) {
    match convert("p", text, Options::default(), Dialect::named(to).unwrap()) {
        Ok(converted) => assert_eq!(converted, expected),
        Err(errors) => {
            assert!(errors[0].in_words(Language::English).message.contains(expected), "{errors:?}")
        }
    }
}
