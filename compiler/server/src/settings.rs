//! The user's settings. `docs/editors.md` lists them.

use myjs_diagnostics::Quoted;
use myjs_grammar::Method;
use myjs_pipeline::dialect::Dialect;
use myjs_pipeline::{Options, Strictness};
use serde_json::Value;

use crate::messages::Protocol;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Settings {
    pub(crate) options: Options,
    pub(crate) shows_displacements: bool,
    pub(crate) grammar_method: Option<Method>,
}

impl Settings {
    pub(crate) fn new(options: Options) -> Self {
        Self { options, shows_displacements: false, grammar_method: None }
    }

    /// Takes the settings that `given` has, by themselves or under `myjs`. Returns those that are wrong.
    pub(crate) fn update(&mut self, given: &Value) -> Vec<Protocol> {
        let (given, mut wrong) = (given.get("myjs").unwrap_or(given), Vec::new());
        let mut take = |name, apply: &mut dyn FnMut(&str) -> Option<()>| {
            let Some(value) = given.get(name).filter(|value| !value.is_null()) else { return };
            // A year may well be written as a number.
            let text = value.as_str().map_or_else(|| value.to_string(), str::to_owned);
            if apply(&text).is_none() {
                wrong.push(Protocol::BadSetting { name, value: Quoted::new(&text) });
            }
        };
        // As with MYJS_DIALECT, a file's own comment or extension comes first.
        take("dialect", &mut |text| {
            or_auto(text, Dialect::named(text)).map(|dialect| self.options.usual_dialect = dialect)
        });
        take("strict", &mut |text| {
            self.options.strictness =
                if text.parse().ok()? { Strictness::Strict } else { Strictness::Lenient };
            Some(())
        });
        take("inlayHints", &mut |text| text.parse().ok().map(|is_on| self.shows_displacements = is_on));
        take("grammarMethod", &mut |text| {
            or_auto(text, Method::named(text)).map(|method| self.grammar_method = method)
        });
        wrong
    }
}

/// `auto` is the choice of nothing. Any other `text` must have `named` something.
fn or_auto<T>(text: &str, named: Option<T>) -> Option<Option<T>> {
    if text == "auto" { Some(None) } else { named.map(Some) }
}
