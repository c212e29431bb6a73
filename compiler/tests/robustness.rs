//! No input makes the compiler panic or hang, and one mistake gives one error. All of it is seeded.

use myjs_diagnostics::render::{Style, human, json, short};
use myjs_diagnostics::{Language, Source};
use myjs_editing::fix;
use myjs_pipeline::dialect::Dialect;
use myjs_pipeline::{Options, Strictness, compile, generate};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

const PROGRAM: &str = include_str!("every_construct.js");
const PIECES: &str = "let function int float boolean string void if else while do for switch case default break return write \
    read true x f 1 2.5 3. 99999 \"s\" ' \" ( ( ) ) { { } } ; ; ; , : = += ++ + - * < == && ! /* */ // \n \n \r \t \\ @ ñ “ \u{1b} \
    \u{202e} [ ] . === const var print continue console.log num bool and not IF FI WHILE DO OD <- \
    ``` &lt; &quot; – ﬁ #include si sino FinSi double public cout case";

fn pieces() -> impl Strategy<Value = &'static str> {
    select(PIECES.split(' ').collect::<Vec<_>>())
}

/// Compiles, renders every message in every format, and applies the fixes.
fn exercise(text: &str) {
    // The text's length picks the dialect, and half of the time leaves it to be detected.
    let dialect = Dialect::all().nth(text.len() % (2 * Dialect::all().count()));
    let options = Options {
        dialect,
        usual_dialect: None,
        strictness: if text.len().is_multiple_of(3) { Strictness::Strict } else { Strictness::Lenient },
    };
    let source = Source::new("any.js", text);
    let compilation = compile(&source, options);
    if let Some(program) = compilation.checked() {
        generate(program, &mut std::io::sink()).unwrap();
    }
    for diagnostic in compilation.diagnostics() {
        let diagnostic = &diagnostic.in_words(Language::English);
        assert!(!human(diagnostic, &source, Language::English, Style::Colored).is_empty());
        let rendered = [
            human(diagnostic, &source, Language::English, Style::Plain),
            short(diagnostic, &source),
            json(diagnostic, &source),
        ]
        .concat();
        assert!(
            !rendered.contains(|character: char| character.is_control() && !"\n\t".contains(character)),
            "{rendered:?}"
        );
    }
    let fixed = fix("any.js", text, options);
    assert_eq!(fixed.count == 0, fixed.text == text);
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 150, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_bytes(bytes in prop::collection::vec(any::<u8>(), 0..60)) {
        match asm_spec::text::decode(bytes.clone()) {
            Ok(decoded) => exercise(&decoded.text),
            Err(_) => exercise(&String::from_utf8_lossy(&bytes)),
        }
    }

    #[test]
    fn any_tokens(pieces in prop::collection::vec(pieces(), 0..40), gap in select(&["", " "][..])) {
        exercise(&pieces.join(gap));
    }

    #[test]
    fn a_program_with_several_mistakes(mistakes in prop::collection::vec((any::<Index>(), 0..12_usize, pieces()), 1..5)) {
        let mut text = PROGRAM.to_owned();
        for (place, removed, inserted) in mistakes {
            let start = text.floor_char_boundary(place.index(text.len()));
            text.replace_range(start..text.floor_char_boundary(start + removed), inserted);
        }
        exercise(&text);
    }
}

/// The program has a space or a line end after every token.
#[test]
fn leaving_out_any_one_token_gives_one_error() {
    let words: Vec<&str> = PROGRAM.split_inclusive([' ', '\n']).collect();
    assert_eq!(compile(&Source::new("whole.js", PROGRAM), Options::default()).diagnostics(), []);
    let mut noisy = Vec::new();
    for left_out in (0..words.len()).filter(|&index| !words[index].trim().is_empty()) {
        let gap = &words[left_out][words[left_out].trim_end().len()..];
        let source =
            Source::new("mistake.js", [&words[..left_out], &[gap], &words[left_out + 1..]].concat().concat());
        let compilation = compile(&source, Options::default());
        if compilation.diagnostics().iter().filter(|found| found.is_error()).count() > 1 {
            noisy.push(words[left_out.saturating_sub(2)..=left_out].concat());
        }
    }
    assert_eq!(noisy, [""; 0]);
}
