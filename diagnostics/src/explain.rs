//! `--explain`: finding a code's page.

use crate::Language;

/// The pages for the errors of assembly and of a run.
pub fn machine_pages(language: Language) -> &'static str {
    match language {
        Language::English => asm_spec::ERROR_PAGES,
        Language::Spanish => asm_spec::SPANISH_ERROR_PAGES,
    }
}

/// The page for a code such as `E0301`, `e301` or `operands`, in Markdown. In `pages`, each starts with `## CODE:`.
pub fn page_for(code: &str, pages: &str) -> Option<String> {
    let code = code.trim_matches(['[', ']']);
    let heading = match code.split_at_checked(1)? {
        (letter, number) if number.parse::<u16>().is_ok() => {
            format!("{}{number:0>4}:", letter.to_ascii_uppercase())
        }
        _ => format!("{}:", code.to_ascii_lowercase()),
    };
    let page = pages.split("\n## ").skip(1).find(|page| page.starts_with(&heading))?;
    Some(format!("# {}\n", page.trim_end()))
}

/// A page as a person sees it. The words after a fence are only for the tests that run the examples.
pub fn without_fence_tags(page: &str) -> String {
    page.lines().flat_map(|line| [if line.starts_with("```") { "```" } else { line }, "\n"]).collect()
}
