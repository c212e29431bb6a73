//! The words of the page that `--emit html` writes.

/// In the template, each stands as `{{Name}}`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PageText {
    Hint,
    Theme,
    Source,
    Tokens,
    Symbols,
    Assembly,
    Tree,
    Diagnostics,
    Compact,
    UnfoldMore,
    UnfoldAll,
    FoldAll,
    ZoomIn,
    ZoomOut,
    Fit,
    SaveSvg,
    Enlarge,
    Restore,
    LanguageTag,
}

impl PageText {
    pub(crate) const ALL: &[PageText] = {
        use PageText::*;
        &[
            Hint,
            Theme,
            Source,
            Tokens,
            Symbols,
            Assembly,
            Tree,
            Diagnostics,
            Compact,
            UnfoldMore,
            UnfoldAll,
            FoldAll,
            ZoomIn,
            ZoomOut,
            Fit,
            SaveSvg,
            Enlarge,
            Restore,
            LanguageTag,
        ]
    };
}
