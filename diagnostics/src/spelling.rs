//! Finding the word that a misspelt one was meant to be.

/// Comparing spellings takes quadratic time, so longer words are left alone.
const LONGEST_WORD: usize = 80;

/// The candidate that `word` is most likely a misspelling of: the first of those with the fewest edits, if few enough.
pub fn closest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    if word.len() > LONGEST_WORD {
        return None;
    }
    let allowed = (word.len() / 3).min(3);
    let lower = word.to_ascii_lowercase();
    candidates
        .into_iter()
        .filter(|&candidate| candidate != word && candidate.len().abs_diff(word.len()) <= allowed)
        .map(|candidate| (strsim::osa_distance(&lower, &candidate.to_ascii_lowercase()), candidate))
        .filter(|&(edits, _)| edits <= allowed)
        .min_by_key(|&(edits, _)| edits)
        .map(|(_, candidate)| candidate)
}

/// Whether one typing mistake turns one word into the other. Very short words are all near, so they do not count.
pub fn is_one_typo_apart(first: &str, second: &str) -> bool {
    let is_comparable = (3..=LONGEST_WORD).contains(&first.len()) && first.len().abs_diff(second.len()) <= 1;
    is_comparable && (first.eq_ignore_ascii_case(second) || strsim::osa_distance(first, second) == 1)
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case("wirte", Some("write"))]
    #[case("WHILE", Some("while"))]
    #[case("id", None)]
    #[case("banana", None)]
    fn only_near_words_are_suggested(#[case] word: &str, #[case] suggestion: Option<&str>) {
        assert_eq!(closest(word, ["if", "while", "write"]), suggestion);
    }
}
