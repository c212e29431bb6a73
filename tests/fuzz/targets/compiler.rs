//! Any bytes, as a source: nothing panics, and whatever compiles is accepted by the verifier.
#![no_main]

use myjs_coursework::phases::{Phases, Product};
use myjs_diagnostics::render::{Style, human, json, short};
use myjs_diagnostics::{Language, Source};
use myjs_pipeline::dialect::Dialect;
use myjs_pipeline::{Options, Strictness, compile, generate};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(decoded) = asm_spec::text::decode(bytes.to_vec()) else { return };
    // The length picks the options and the slower checks, so that the corpus can be plain programs.
    let one_in = |count| bytes.len().is_multiple_of(count);
    let dialect = Dialect::all().nth(bytes.len() % (3 * Dialect::all().count()));
    let options = Options {
        dialect,
        usual_dialect: None,
        strictness: if one_in(5) { Strictness::Strict } else { Strictness::Lenient },
    };

    let source = Source::new("fuzz.js", &decoded.text);
    let compilation = compile(&source, options);
    let rendered = if one_in(7) { usize::MAX } else { 2 };
    for diagnostic in compilation.diagnostics().iter().take(rendered) {
        let diagnostic = &diagnostic.in_words(Language::English);
        let text = [
            human(diagnostic, &source, Language::English, Style::Plain),
            short(diagnostic, &source),
            json(diagnostic, &source),
        ]
        .concat();
        assert!(!text.contains(|character: char| character.is_control() && !"\n\t".contains(character)));
    }
    if let Some(program) = compilation.checked() {
        let mut assembly = Vec::new();
        generate(program, &mut assembly).unwrap();
        assert!(assembly.is_ascii());
        myjs_machine::Program::assemble_bytes("fuzz.asm", assembly).unwrap();
    }
    if one_in(19) {
        myjs_editing::fix("fuzz.js", &decoded.text, options);
    }
    let phases = Phases::new(compilation);
    let slow = [Product::Tree, Product::Html].into_iter().filter(|_| one_in(17));
    for product in [Product::Tokens, Product::Symbols, Product::Ast].into_iter().chain(slow) {
        phases.write(product, Language::English, &mut std::io::sink()).unwrap();
    }
});
