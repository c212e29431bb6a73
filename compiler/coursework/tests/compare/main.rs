//! `compare` on files in other groups' conventions, which must pass, and with one mistake, which must give one error.

mod parse;
mod symbols;
mod tokens;

use myjs_coursework::compare::{Files, Grammar, Judgement, compare};
use myjs_coursework::phases::{Phases, Product};
use myjs_coursework::workbench::GrammarFile;
use myjs_diagnostics::render::short;
use myjs_diagnostics::{Language, Message, Source};
use myjs_pipeline::{Options, compile};

const PROGRAM: &str = r#"let string title = "a, b > c\n";
let int n = 007;
let boolean done;
let float rate = 2.0;
function int twice(int k, string s, boolean b) {
    let float r = 1.5;
    let int n = k;
    total = total + n;
    if (b) return k + n;
    return 2 * k;
}
function void greet(void) {
    write 'hi';
}
let int m;
m = twice(n, title, done) - n;
while (m < 100) {
    m += 3;
    greet();
}
write m + z;
"#;

/// What the compiler itself writes.
fn ours(program: &str, product: Product) -> String {
    written(Phases::new(compile(&Source::new("p.js", program), Options::default())), product)
}

fn written(phases: Phases, product: Product) -> String {
    let mut text = Vec::new();
    phases.write(product, Language::English, &mut text).unwrap();
    String::from_utf8(text).unwrap()
}

#[derive(Clone, Copy, Default)]
struct Handed<'a> {
    tokens: Option<&'a str>,
    symbols: Option<&'a str>,
    grammar: Option<&'a str>,
    parse: Option<&'a str>,
}

/// The diagnostics, in the short format.
fn said(program: &str, handed: Handed<'_>) -> Vec<String> {
    let lines = |judgement: Judgement| -> Vec<String> {
        let diagnostics = judgement.diagnostics.iter();
        diagnostics.map(|found| short(&found.in_words(Language::English), &judgement.source)).collect()
    };
    judged(program, handed).into_iter().flat_map(lines).collect()
}

fn judged(program: &str, handed: Handed<'_>) -> Vec<Judgement> {
    let source = |name: &str, text: Option<&str>| text.map(|text| Source::new(name, text));
    let (tokens, symbols) = (source("tokens", handed.tokens), source("symbols", handed.symbols));
    let (grammar, parse) = (source("grammar", handed.grammar), source("parse", handed.parse));
    let file = grammar.as_ref().map(|text| GrammarFile::read(text).0.unwrap());
    let grammar = grammar.as_ref().zip(file.as_ref()).map(|(source, file)| Grammar {
        source,
        file,
        parse: parse.as_ref(),
    });
    let files = Files { tokens: tokens.as_ref(), symbols: symbols.as_ref(), grammar };
    compare(&Source::new("p.js", program), Options::default(), files)
}

/// Without the warnings about the official format.
fn complaints(program: &str, handed: Handed<'_>) -> Vec<String> {
    said(program, handed).into_iter().filter(|line| !line.contains("[W0501]")).collect()
}

#[track_caller]
fn assert_only(complaints: &[String], expected: &str) {
    match expected {
        "" => assert_eq!(complaints, [""; 0]),
        _ => assert!(complaints.len() == 1 && complaints[0].contains(expected), "{complaints:#?}"),
    }
}

/// `text` with its last `old` replaced.
fn edited(text: &str, old: &str, new: &str) -> String {
    let (before, after) = text.rsplit_once(old).unwrap_or_else(|| panic!("no {old} in {text}"));
    [before, new, after].concat()
}

#[test]
fn our_own_files_get_no_word() {
    let (tokens, symbols) = (ours(PROGRAM, Product::Tokens), ours(PROGRAM, Product::Symbols));
    let (grammar, parse) = (ours(PROGRAM, Product::Grammar), ours(PROGRAM, Product::Parse));
    let handed = Handed {
        tokens: Some(&tokens),
        symbols: Some(&symbols),
        grammar: Some(&grammar),
        parse: Some(&parse),
    };
    assert_eq!(said(PROGRAM, handed), [""; 0]);
}

#[test]
fn files_that_are_swapped_are_named_as_such() {
    let (tokens, symbols) = (ours(PROGRAM, Product::Tokens), ours(PROGRAM, Product::Symbols));
    assert_only(&said(PROGRAM, Handed { tokens: Some(&symbols), ..Handed::default() }), "not a tokens file");
    assert_only(
        &said(PROGRAM, Handed { symbols: Some(&tokens), ..Handed::default() }),
        "not a file of symbol tables",
    );
    assert_only(&said(PROGRAM, Handed { tokens: Some(PROGRAM), ..Handed::default() }), "not a tokens file");
    assert_only(
        &said(PROGRAM, Handed { symbols: Some(PROGRAM), ..Handed::default() }),
        "not a file of symbol tables",
    );
}

#[test]
fn no_damage_to_any_file_causes_a_panic() {
    const PIECES: [&str; 16] =
        ["<", ">", ",", "\n", "'", "\"", "#", "*", "+", ":", "-9", "é", "(", "}", "/*", "99999999999"];
    let mut random = fastrand::Rng::with_seed(1);
    let originals = [PROGRAM.to_owned(), ours(PROGRAM, Product::Tokens), ours(PROGRAM, Product::Symbols)];
    let mut errors = 0;
    for _ in 0..600 {
        let mut texts = originals.clone();
        for _ in 0..random.usize(1..8) {
            let text = &mut texts[random.usize(..3)];
            let start = text.floor_char_boundary(random.usize(..=text.len()));
            let longest = [3, 30, 3000][random.usize(..3)];
            let end = text.floor_char_boundary(start + random.usize(..longest));
            text.replace_range(start..end, random.choice(PIECES).unwrap());
        }
        errors += said(
            &texts[0],
            Handed { tokens: Some(&texts[1]), symbols: Some(&texts[2]), ..Handed::default() },
        )
        .len();
    }
    assert!(errors > 0);
}

#[test]
fn a_file_that_stops_is_right_only_as_far_as_it_goes() {
    let (program, tokens) =
        ("let string s;\ns = 'a';\nwrite 1;", ours("let string s;\ns =", Product::Tokens));
    let judgement = judged(program, Handed { tokens: Some(&tokens), ..Handed::default() }).remove(0);
    let verdict: Vec<_> =
        judgement.verdict.iter().map(|sentence| sentence.words(Language::English)).collect();
    assert!(verdict[0].starts_with("Right as far as it goes"), "{verdict:?}");
    assert!(!verdict.concat().contains("does not show"), "{verdict:?}");
}

#[test]
fn half_an_operator_is_blamed_on_the_operator() {
    let (program, grammar) = ("a = 1;\nb += 2;\nc = 3;\n", "P -> id = ent ; P | id += ent ; P | lambda");
    let tokens = ours(program, Product::Tokens).replace("SumAssign", "Assign");
    let handed = Handed { tokens: Some(&tokens), grammar: Some(grammar), ..Handed::default() };
    assert_only(&complaints(program, handed), "tokens:6:1: error[E0502]: `+=` is written as if it were `=`");

    let handed = Handed { grammar: Some("P -> id = ent ; P | id = ent + ent ; P | lambda"), ..handed };
    assert!(complaints(program, handed).concat().contains("the token for `+` is missing"));
}

#[test]
fn a_size_that_the_file_does_not_show_is_never_stated() {
    let program = "let string s;\nlet int n;";
    let symbols = edited(&ours(program, Product::Symbols), "Despl : 64", "Despl : 0");
    let handed = Handed { symbols: Some(&symbols), ..Handed::default() };
    assert_only(&complaints(program, handed), "the displacement of `n`, 0, does not fit those before it");
}
