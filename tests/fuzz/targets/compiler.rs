//! Any bytes, as a source: nothing panics, and whatever compiles is accepted by the verifier.
#![no_main]

use myjsc::internal::{Phases, Product, json, mend, short};
use myjsc::{Dialect, Options, Source, compile};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(decoded) = asm_spec::text::decode(bytes.to_vec()) else { return };
    // The length picks the options, so that the corpus can be plain programs.
    let mut options = Options::default();
    options.dialect = Dialect::all().nth(bytes.len() % (3 * Dialect::all().count()));
    options.strict = bytes.len() % 5 == 0;

    let source = Source::new("fuzz.js", &decoded.text);
    let compilation = compile(&source, &options);
    for diagnostic in compilation.diagnostics() {
        let drawn =
            [diagnostic.render(&source), short(diagnostic, &source), json(diagnostic, &source)].concat();
        assert!(!drawn.contains(|character: char| character.is_control() && !"\n\t".contains(character)));
    }
    if let Some(assembly) = compilation.assembly() {
        assert!(assembly.is_ascii());
        myvm::Program::assemble("fuzz.asm", assembly).unwrap();
    }
    if bytes.len() % 4 == 0 {
        mend("fuzz.js", &decoded.text, &options);
    }
    let phases = Phases::new(compilation);
    let slow = [Product::Tree, Product::Html].into_iter().filter(|_| bytes.len() % 7 == 0);
    for product in [Product::Tokens, Product::Symbols, Product::Ast].into_iter().chain(slow) {
        phases.write(product, &mut std::io::sink()).unwrap();
    }
});
