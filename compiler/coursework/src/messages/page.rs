//! The words of the page that `--emit html` writes.

macro_rules! page_texts {
    ($($name:ident),+ $(,)?) => {
        /// In the template, each stands as `{{Name}}`.
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum PageText {
            $($name,)+
        }

        impl PageText {
            pub(crate) const ALL: &[PageText] = &[$(PageText::$name,)+];
        }
    };
}

page_texts! {
    Hint, Theme, Source, Tokens, Symbols, Assembly, Tree, Diagnostics, Compact, UnfoldMore,
    UnfoldAll, FoldAll, ZoomIn, ZoomOut, Fit, SaveSvg, Enlarge, Restore, LanguageTag,
}
