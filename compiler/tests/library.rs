//! The promised interface.

use myjsc::{Compilation, Diagnostic, Options, Place, Source, compile};

fn corners(place: Place) -> [usize; 4] {
    [place.line, place.column, place.end_line, place.end_column]
}

/// The source is gone when this returns.
fn compiled(text: &str) -> Compilation<'static> {
    compile(&Source::new("own.js", text), &Options::default())
}

#[test]
fn a_diagnostic_gives_its_places_labels_and_fixes() {
    let compilation = compiled("/* ñ */\n/* ñ */ let float half = 1;\nlet int n = 1.5\n");
    let [mismatch, truncation, semicolon] = compilation.diagnostics() else { panic!("{compilation:?}") };
    let labels: Vec<_> =
        mismatch.labels().into_iter().map(|label| (corners(label.place), label.message)).collect();
    assert_eq!(
        labels,
        [
            ([2, 26, 2, 27], "expected `float`, found `int`".into()),
            ([2, 13, 2, 18], "expected `float` because of this".into())
        ]
    );
    assert_eq!(
        (corners(truncation.place()), truncation.notes()),
        ([3, 13, 3, 16], vec!["nothing converts a float to an int"])
    );
    let fix = |error: &Diagnostic| {
        error
            .fixes()
            .into_iter()
            .map(|fix| (fix.is_certain, corners(fix.edits[0].place), fix.edits[0].text.clone()))
            .next()
    };
    assert_eq!(
        [fix(mismatch), fix(truncation), fix(semicolon)],
        [Some((false, [2, 27, 2, 27], ".0".into())), None, Some((true, [3, 16, 3, 16], ";".into()))]
    );
}

#[test]
fn another_source_changes_nothing() {
    let (compilation, other) = (compiled("\n\nwrite true;"), Source::new("other.js", ""));
    let error = &compilation.diagnostics()[0];
    assert_eq!(error.line_and_column(&other), (3, 7));
    assert!(error.render(&other).contains("--> own.js:3:7\n  |\n3 | write true;"), "{error}");
}

#[test]
fn a_compilation_can_go_to_another_thread() {
    let compilation = std::sync::Arc::new(compiled("write 1;"));
    let assembly = std::thread::spawn(move || compilation.assembly()).join().unwrap();
    assert!(assembly.unwrap().contains("write.int"));
}
