//! An editor's questions about a grammar file.

use myjs_diagnostics::{Language, Source, Span};
use myjs_grammar::{Method, Symbol, left_recursive_productions};

use super::parsing::warn_of_conflicts;
use super::views::set_text;
use super::{Analysis, GrammarFile};
use crate::messages::{Caption, Diagnostic, Reporter};

impl GrammarFile {
    /// Like [`read`](Self::read), with a warning for each conflict of `method`.
    ///
    /// With no `method`, a grammar with no left recursion is taken to be meant as LL(1), and any other as LR.
    pub fn check(source: &Source, method: Option<Method>) -> (Option<GrammarFile>, Vec<Diagnostic>) {
        let (file, mut diagnostics) = Self::read(source);
        if let Some(file) = &file {
            let (analysis, mut reporter) = (Analysis::new(file), Reporter::default());
            let is_top_down = left_recursive_productions(analysis.grammar, &analysis.sets).is_empty();
            let method = analysis.lr_method(method.or(is_top_down.then_some(Method::Ll1)));
            if let Err(error) = method.and_then(|method| warn_of_conflicts(&analysis, method, &mut reporter))
            {
                reporter.report(*error);
            }
            diagnostics.extend(Reporter::finish([reporter]));
        }
        (file, diagnostics)
    }

    /// The nonterminal at `offset`, and a line each for its FIRST and its FOLLOW.
    pub fn sets_at(&self, offset: usize, language: Language) -> Option<(Span, String)> {
        let &(span, name) =
            self.mentions.iter().find(|(span, _)| (span.start()..=span.end()).contains(&offset))?;
        let (grammar, sets) = (&self.grammar, Analysis::new(self).sets);
        let lambda = if sets.is_nullable(&[Symbol::Nonterminal(name)]) { " λ" } else { "" };
        let line = |caption: Caption, members: String| {
            format!(
                "{}({}) = {{ {} }}",
                caption.words(language),
                grammar.nonterminals[name.0],
                members.trim_start()
            )
        };
        let first = line(Caption::First, set_text(grammar, sets.first_of(name)) + lambda);
        Some((span, first + "\n" + &line(Caption::Follow, set_text(grammar, sets.follow(name)))))
    }
}
