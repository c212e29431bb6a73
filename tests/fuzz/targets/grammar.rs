//! Any text, as a grammar: nothing panics, and a grammar that is written out can be read back.
#![no_main]

use myjs_coursework::phases::{Phases, Product};
use myjs_coursework::workbench::{
    Analysis, GrammarFile, TableFormat, grammar_of_operators, replay, write_tables,
};
use myjs_coursework::{Code, Diagnostic};
use myjs_diagnostics::Language::English;
use myjs_diagnostics::Source;
use myjs_diagnostics::render::{Style, human};
use myjs_grammar::Method;
use myjs_pipeline::dialect::Dialect;
use myjs_pipeline::{Options, compile};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let source = Source::new("fuzz.cfg", text);
    let render =
        |diagnostic: &Diagnostic| drop(human(&diagnostic.in_words(English), &source, English, Style::Plain));
    let (file, diagnostics) = GrammarFile::read(&source);
    diagnostics.iter().chain(&grammar_of_operators(&source).err().unwrap_or_default()).for_each(render);
    let Some(file) = file else { return };
    let analysis = Analysis::new(&file);
    let mut tables = analysis.summary(English).unwrap_or_default();
    tables.extend(analysis.rounds(English));
    tables.extend([analysis.ll1_table(English)].into_iter().chain(analysis.item_sets(None, English)));
    let format = [TableFormat::Text, TableFormat::Markdown, TableFormat::Csv][text.len() % 3];
    write_tables(&tables, format, &mut std::io::sink()).unwrap();
    drop(tables);

    let program = Source::new("fuzz.js", "write a + 1;");
    for parse in ["D 1 2 3", "A 2 1", "A 1"] {
        if let Ok(mut replayed) = replay(&file, &Source::new("parse", parse)) {
            replayed.compare(&program, Dialect::default());
        }
    }
    let mut phases = Phases::new(compile(&program, Options::default()));
    let method = Method::ALL.get(text.len() % 5).copied();
    phases.use_grammar(GrammarFile::read(&source).0.unwrap(), method).iter().for_each(render);
    phases.write(Product::Tree, English, &mut std::io::sink()).unwrap();

    if let Ok(rewritten) = file.without_left_recursion() {
        let written = rewritten.left_factored().0.to_text();
        let (read_back, diagnostics) = GrammarFile::read(&Source::new("written.cfg", &written));
        let is_too_large = diagnostics.iter().any(|diagnostic| diagnostic.is(Code::GrammarTooLarge));
        assert!(read_back.is_some() || is_too_large, "{written}");
    }
});
