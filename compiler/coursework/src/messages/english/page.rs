//! The English of the page of phases. It goes into HTML as it is.

use crate::messages::PageText;

pub(in crate::messages) fn page_text(text: &PageText) -> String {
    use PageText::*;
    let words = match text {
        Hint => {
            "Point at anything to see its counterparts, or use ← and → in the source. Click to hold; Esc lets go."
        }
        Theme => "Light or dark",
        Source => "Source",
        Tokens => "Tokens",
        Symbols => "Symbol tables",
        Assembly => "Assembly",
        Tree => "Parse tree",
        Diagnostics => "Diagnostics",
        Compact => "hide chains, flatten lists",
        UnfoldMore => "Unfold more",
        UnfoldAll => "Unfold all",
        FoldAll => "Fold all",
        ZoomIn => "Zoom in",
        ZoomOut => "Zoom out",
        Fit => "Fit",
        SaveSvg => "Save as SVG",
        Enlarge => "Enlarge",
        Restore => "Restore",
        LanguageTag => "en",
    };
    words.into()
}
