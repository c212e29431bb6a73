//! Trying one repair: how far the parser gets after it, and whether that is far enough.

use crate::recovery::repair::Repair;
use crate::recovery::site::{ErrorSite, open_braces};
use crate::token::Token;

const TOKENS_TO_SUCCEED: usize = 3;
const TOKENS_TO_SUCCEED_IN_A_LONG_CLAUSE: usize = 12;

pub(super) struct Trial {
    pub(super) repair: Repair,
    /// The token at which the parser stops after the repair.
    pub(super) reach: usize,
}

impl Trial {
    /// `None` if the repair makes things worse.
    pub(super) fn run(site: &ErrorSite<'_>, repair: Repair) -> Option<Self> {
        if unbalances_braces(site, &repair) {
            return None;
        }
        let reach = site.reach(&repair).filter(|&reach| reach >= site.error)?;
        Some(Self { repair, reach })
    }

    /// Those that the parser took after both the error and the repair.
    pub(super) fn tokens_taken<'a>(&self, site: &ErrorSite<'a>) -> &'a [Token] {
        &site.tokens[self.repair.end().max(site.error).min(self.reach)..self.reach]
    }

    /// Whether the parser got past the wrong token, or the repair is right beside it.
    pub(super) fn has_dealt_with_the_error(&self, site: &ErrorSite<'_>) -> bool {
        self.reach > site.error || self.repair.end() >= site.error
    }

    pub(super) fn works(&self, site: &ErrorSite<'_>) -> bool {
        let (repair, taken) = (&self.repair, self.tokens_taken(site));
        let inserted = repair.changes.iter().flat_map(|change| &change.inserted);
        let ends_clause = |token: &Token| token.kind.ends_clause();

        let ends_file = self.reach == site.tokens.len();
        let passes_clause_end = taken.len() >= TOKENS_TO_SUCCEED && inserted.chain(taken).any(ends_clause);
        let is_last_in_clause = repair.changes.len() == 1 && taken.first().is_some_and(ends_clause);
        let goes_far = taken.len() >= TOKENS_TO_SUCCEED_IN_A_LONG_CLAUSE;
        // A repair with several edits may get well past the error, and still stop before its last edit.
        let stops_between_edits = (site.error + 2..=repair.end()).contains(&self.reach);
        // Any progress is enough for a common mistake, so that two in a row are reported apart.
        let makes_progress = !taken.is_empty() || stops_between_edits;
        ends_file
            || passes_clause_end
            || is_last_in_clause
            || goes_far
            || repair.diagnostic.is_some() && makes_progress
    }

    /// As when either of two equal tokens is deleted.
    pub(super) fn has_same_result(&self, other: &Trial, site: &ErrorSite<'_>) -> bool {
        let (first, second) = (&self.repair, &other.repair);
        let (start, end) = (first.changes[0].at.min(second.changes[0].at), first.end().max(second.end()));
        let result = |repair: &Repair| {
            let mut tokens = site.tokens[start..end].to_vec();
            for change in repair.changes.iter().rev() {
                let at = change.at - start;
                tokens.splice(at..at + change.removed, change.inserted.iter().copied());
            }
            tokens.iter().map(|token| (token.kind, token.identifier(), token.literal())).collect::<Vec<_>>()
        };
        result(first) == result(second)
    }
}

/// Such a repair may look fine for a long way, but it only moves the error to the end of the file.
fn unbalances_braces(site: &ErrorSite<'_>, repair: &Repair) -> bool {
    let changes = repair.changes.iter().map(|change| {
        open_braces(&change.inserted) - open_braces(&site.tokens[change.at..][..change.removed])
    });
    (site.open_braces + changes.sum::<isize>()).abs() > site.open_braces.abs()
}
