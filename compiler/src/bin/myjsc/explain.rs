//! `--explain`: the pages of `errors.md` and `errors.es.md`.

use myjs_diagnostics::{Language, machine_pages, page_for, without_fence_tags};

pub(crate) fn explain(code: &str, language: Language) -> Option<String> {
    page(code, language).as_deref().map(without_fence_tags)
}

/// `--run` passes on the machine's errors too, so their pages are found as well.
fn page(code: &str, language: Language) -> Option<String> {
    page_for(code, compiler_pages(language)).or_else(|| page_for(code, machine_pages(language)))
}

fn compiler_pages(language: Language) -> &'static str {
    match language {
        Language::English => include_str!("../../../errors.md"),
        Language::Spanish => include_str!("../../../errors.es.md"),
    }
}

#[cfg(test)]
mod tests {
    use myjs_diagnostics::{Code, Source};
    use myjs_pipeline::dialect::Dialect;
    use myjs_pipeline::{Options, Strictness, compile};

    use super::*;

    /// No short text causes these. The tests of the command line and of the limits do.
    const WITHOUT_EXAMPLES: [&str; 7] = ["E0001", "E0002", "E0003", "E0217", "E0405", "E0410", "N0301"];

    /// The codes that an example causes. The words after its role are its dialect and its flags.
    fn codes_of_example(page: &str, role: &str) -> Vec<&'static str> {
        let (_, example) = page
            .split_once(&format!("```js {role}"))
            .unwrap_or_else(|| panic!("no {role} example in {page}"));
        let (settings, text) = example.split("```").next().unwrap().split_once('\n').unwrap();
        let options = Options {
            dialect: settings.split_whitespace().find_map(Dialect::named),
            usual_dialect: None,
            strictness: if settings.contains("strict") { Strictness::Strict } else { Strictness::Lenient },
        };
        compile(&Source::new("example.js", text), options)
            .diagnostics()
            .iter()
            .map(|found| found.code.id)
            .collect()
    }

    #[rstest::rstest]
    fn every_code_has_a_page_whose_examples_are_true(
        #[values(Language::English, Language::Spanish)] language: Language,
    ) {
        let of_grammars = myjs_coursework::Code::ALL.iter().map(|&code| code.into());
        let of_editing = myjs_editing::Code::ALL.iter().map(|&code| code.into());
        let codes: Vec<Code> = myjs_pipeline::Code::ALL
            .iter()
            .map(|&code| code.into())
            .chain(of_grammars)
            .chain(of_editing)
            .collect();
        for code in &codes {
            let page = page(code.id, language).unwrap_or_else(|| panic!("{} has no page", code.id));
            assert!(!explain(code.id, language).unwrap().contains("```js"), "{page}");
            if page.contains("```console") {
                // The tests of the docs run these commands.
                assert!(page.contains(&format!("[{}]", code.id)), "{page}");
            } else if !WITHOUT_EXAMPLES.contains(&code.id) {
                assert!(codes_of_example(&page, "failing").contains(&code.id), "{page}");
                assert_eq!(codes_of_example(&page, "fixed"), [""; 0], "{page}");
            }
        }
        assert_eq!(compiler_pages(language).matches("\n## ").count(), codes.len(), "a page has no code");
    }
}
