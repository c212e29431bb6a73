//! `--explain`: the pages of `errors.md`.

const PAGES: &str = include_str!("../../errors.md");

/// The page for a code such as `E0301`, in Markdown.
pub fn explain(code: &str) -> Option<String> {
    let heading = format!("{}:", code.to_ascii_uppercase());
    PAGES
        .split("\n## ")
        .skip(1)
        .find(|page| page.starts_with(&heading))
        .map(|page| format!("# {}\n", page.trim_end()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::diagnostic::Code;
    use crate::{Options, Source, compile};

    /// No short text draws these. The tests of the command line and of the limits do.
    const WITHOUT_EXAMPLES: [Code; 7] = [
        Code::ParseTooLarge,
        Code::GrammarTooLarge,
        Code::Unreadable,
        Code::NotText,
        Code::TooLarge,
        Code::NestedTooDeep,
        Code::TooManyMessages,
    ];

    /// The codes that an example draws. The words after its role are its dialect and its flags.
    fn codes_of_example(page: &str, role: &str) -> Vec<&'static str> {
        let (_, example) = page
            .split_once(&format!("```js {role}"))
            .unwrap_or_else(|| panic!("no {role} example in {page}"));
        let (settings, text) = example.split("```").next().unwrap().split_once('\n').unwrap();
        let options = Options {
            dialect: settings.split_whitespace().find_map(|word| word.parse().ok()),
            strict: settings.contains("strict"),
        };
        compile(&Source::new("example.js", text), &options)
            .diagnostics()
            .iter()
            .map(|found| found.code())
            .collect()
    }

    #[test]
    fn every_code_has_a_page_whose_examples_are_true() {
        assert_eq!(PAGES.matches("\n## ").count(), Code::ALL.len());
        for code in Code::ALL {
            let page = explain(code.id()).unwrap_or_else(|| panic!("{} has no page", code.id()));
            if page.contains("```console") {
                // The tests of the docs run these commands.
                assert!(page.contains(&format!("[{}]", code.id())), "{page}");
            } else if !WITHOUT_EXAMPLES.contains(code) {
                assert!(codes_of_example(&page, "failing").contains(&code.id()), "{page}");
                assert_eq!(codes_of_example(&page, "mended"), [""; 0], "{page}");
            }
        }
    }
}
