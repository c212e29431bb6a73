//! Any text, as a grammar: nothing panics, and a grammar that is written out can be read back.
#![no_main]

use myjsc::internal::{
    Analysis, GrammarFile, Method, Phases, Product, SheetFormat, grammar_of_operators, replay, write_sheets,
};
use myjsc::{Dialect, Options, Source, compile};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let source = Source::new("fuzz.cfg", text);
    let (file, diagnostics) = GrammarFile::read(&source);
    for diagnostic in diagnostics.iter().chain(&grammar_of_operators(&source).err().unwrap_or_default()) {
        diagnostic.render(&source);
    }
    let Some(file) = file else { return };
    let analysis = Analysis::new(&file);
    let mut sheets = analysis.summary().unwrap_or_default();
    sheets
        .extend(analysis.rounds().into_iter().chain([analysis.ll1_table()]).chain(analysis.item_sets(None)));
    let format = [SheetFormat::Text, SheetFormat::Markdown, SheetFormat::Csv][text.len() % 3];
    write_sheets(&sheets, format, &mut std::io::sink()).unwrap();
    drop(sheets);

    let program = Source::new("fuzz.js", "write a + 1;");
    for parse in ["D 1 2 3", "A 2 1", "A 1"] {
        if let Ok(mut replayed) = replay(&file, &Source::new("parse", parse)) {
            replayed.compare(&program, Dialect::default());
        }
    }
    let mut phases = Phases::new(compile(&program, &Options::default()));
    let method = [Method::Ll1, Method::Slr1, Method::Lalr1, Method::Lr1].get(text.len() % 5).copied();
    for diagnostic in phases.use_grammar(GrammarFile::read(&source).0.unwrap(), method) {
        diagnostic.render(&source);
    }
    phases.write(Product::Tree, &mut std::io::sink()).unwrap();

    if let Ok(rewritten) = file.without_left_recursion() {
        let written = rewritten.left_factored().to_text();
        let (read_back, diagnostics) = GrammarFile::read(&Source::new("written.cfg", &written));
        let is_too_large = diagnostics.iter().any(|diagnostic| diagnostic.code() == "E0405");
        assert!(read_back.is_some() || is_too_large, "{written}");
    }
});
