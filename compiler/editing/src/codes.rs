//! The diagnostics of `myjsc fmt`. A code never changes its meaning, and each has a page in `compiler/errors.md`.

use myjs_diagnostics::codes;

codes! {
    Syntax {
        "E0701" NotFormatted,
    }
    Semantic {
        "E0702" CannotConvert,
    }
}
