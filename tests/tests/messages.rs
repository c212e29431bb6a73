//! The build fails if a message's words do not use an argument, but only if the pattern gives that argument a name.

use std::fs;

use myjs_tests::{files_under, repository};

#[test]
fn no_pattern_hides_an_argument_from_the_words() {
    let mut files: Vec<_> =
        ["compiler", "vm"].iter().flat_map(|folder| files_under(&repository().join(folder))).collect();
    files.retain(|path| {
        path.iter().any(|part| part == "messages")
            && ["english", "spanish"].iter().any(|language| path.to_string_lossy().contains(language))
    });
    assert!(files.len() > 5);
    for path in files {
        let text = fs::read_to_string(&path).unwrap();
        let patterns = text.lines().filter_map(|line| Some(line.trim().split_once(" => ")?.0));
        for pattern in patterns.filter(|pattern| pattern.starts_with(char::is_uppercase)) {
            let mut parts = pattern.split([' ', ',', '(', ')']);
            assert!(
                !parts.any(|part| part == ".." || part.starts_with('_')),
                "{}: {pattern}",
                path.display()
            );
        }
    }
}
