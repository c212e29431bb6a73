//! A variable's type, and a function's parameters, result and label.

use asm_spec::Type;
use myjs_diagnostics::{Quoted, Span};
use rustc_hash::FxHashMap;

use super::Judge;
use crate::codes::Code;
use crate::compare::findings::{doubtful, unless_doubtful};
use crate::compare::symbols::attribute::{Attribute, Key};
use crate::compare::symbols::declared::{Declared, Demand, Role};
use crate::compare::symbols::file::Entry;
use crate::compare::symbols::type_names::{Named, TypeNames, names_in};
use crate::messages::{Remark, Rule, TableMistake, Unofficial};

impl<'a> Judge<'a> {
    pub(super) fn learn_type_names(&mut self) {
        let mut samples = Vec::new();
        for (symbol, entry) in self.found().into_iter().filter(|(symbol, _)| symbol.demand > Demand::Nothing)
        {
            let word = |key| entry.get(key).and_then(Attribute::value);
            match &symbol.role {
                Role::Variable { ty, .. } => {
                    samples.extend(word(Key::Type).map(|word| (word, Named::Value(*ty))))
                }
                Role::Function { parameters, result } => {
                    let written = parameter_types(entry).into_iter().map(|(word, _)| word);
                    samples.extend(written.zip(parameters.iter().map(|&ty| Named::Value(ty))));
                    samples.extend(word(Key::Result).map(|word| (word, named_result(*result))));
                }
            }
        }
        self.type_names = TypeNames::learn(&samples);
    }

    pub(super) fn check_attributes(&mut self) {
        let mut labels = FxHashMap::default();
        for (symbol, entry) in self.found().into_iter().filter(|(symbol, _)| symbol.demand > Demand::Nothing)
        {
            match &symbol.role {
                Role::Variable { ty, .. } => self.check_variable(symbol, entry, *ty),
                // `ent x cad -> log` is a function's whole type, which is written in too many ways to check.
                Role::Function { .. }
                    if entry.get(Key::Type).is_some_and(|ty| ty.written.contains(['>', '→'])) => {}
                Role::Function { parameters, result } => {
                    self.check_parameters(symbol, entry, parameters);
                    self.check_result(symbol, entry, named_result(*result));
                    self.check_label(symbol, entry, &mut labels);
                }
            }
        }
    }

    /// What the entry's attribute says, unless it says that there is no type.
    pub(super) fn type_in(&self, entry: &'a Entry<'a>, key: Key) -> Option<(Named, &'a Attribute<'a>)> {
        let attribute = entry.get(key)?;
        let named = self.type_names.meaning(attribute.value()?)?;
        (named != Named::Nothing).then_some((named, attribute))
    }

    /// Nothing is missing from an entry that a faulty program left unfinished.
    pub(super) fn report_absent(
        &mut self,
        code: Code,
        symbol: &Declared<'_>,
        entry: &Entry<'_>,
        mistake: TableMistake,
        rule: Rule,
    ) {
        if symbol.demand == Demand::Complete {
            let unknown = entry
                .attributes
                .iter()
                .find(|attribute| attribute.key == Key::Other && attribute.value().is_some());
            let reason = unknown.map(|attribute| Remark::UnknownAttribute(Quoted::new(attribute.name)));
            self.findings.report(unless_doubtful(
                self.error_about(code, entry.span, mistake, symbol).note(rule),
                reason,
            ));
        }
    }

    fn check_variable(&mut self, symbol: &Declared<'_>, entry: &'a Entry<'a>, ty: Type) {
        let (name, expected) = (Quoted::new(symbol.name), self.type_name(Named::Value(ty)));
        let rule = if symbol.is_implicit() { Rule::UndeclaredIsGlobal } else { Rule::VariableAttributes };
        match self.type_in(entry, Key::Type) {
            None => self.report_absent(
                Code::WrongType,
                symbol,
                entry,
                TableMistake::NoType { name, expected },
                rule,
            ),
            Some((named, _)) if named == Named::Value(ty) => {
                if entry.get(Key::Displacement).and_then(Attribute::number).is_none() {
                    let mistake = TableMistake::NoDisplacement(name);
                    self.report_absent(
                        Code::WrongDisplacement,
                        symbol,
                        entry,
                        mistake,
                        Rule::VariableAttributes,
                    );
                }
            }
            Some((Named::Void, _)) if symbol.demand < Demand::Complete => {}
            Some((named, attribute)) => {
                let mistake = TableMistake::WrongType { name, expected, found: quoted(attribute) };
                let error = self.error_about(Code::WrongType, attribute.span, mistake, symbol);
                self.findings
                    .report_about((ty, named), if symbol.is_implicit() { error.note(rule) } else { error });
            }
        }
    }

    fn check_parameters(&mut self, symbol: &Declared<'_>, entry: &'a Entry<'a>, parameters: &[Type]) {
        let name = Quoted::new(symbol.name);
        let mut written = parameter_types(entry);
        let is_void = |(word, _): &(&str, Span)| {
            matches!(self.type_names.meaning(word), Some(Named::Void | Named::Nothing))
        };
        let has_one_void = parameters.is_empty() && !written.is_empty() && written.iter().all(is_void);
        if has_one_void {
            written.clear();
        }
        let count = entry.get(Key::ParameterCount).filter(|attribute| attribute.number().is_some());
        let expected = parameters.len();
        let is_unfinished = symbol.demand < Demand::Complete && written.len() < expected;
        let wrong_count =
            count.and_then(|count| Some((count.number()?, count.span))).filter(|&(count, _)| {
                count != expected as i64 && !(has_one_void && count == 1) && !(count < 0 && expected == 0)
            });
        let wrong_list = written
            .last()
            .filter(|_| written.len() != expected)
            .map(|&(_, span)| (written.len() as i64, span));
        if is_unfinished && wrong_count.is_none_or(|(count, _)| count <= 0) {
            return;
        }
        if let Some((found, span)) = wrong_count.or(wrong_list) {
            let mistake = match wrong_count {
                Some(_) => TableMistake::WrongCount { name, expected, found },
                None => TableMistake::WrongListLength { name, expected, found: written.len() },
            };
            return self.findings.report(self.error_about(Code::WrongSignature, span, mistake, symbol));
        }
        if written.len() < expected {
            let mistake = TableMistake::NoParameterTypes(name);
            return self.report_absent(
                Code::WrongSignature,
                symbol,
                entry,
                mistake,
                Rule::FunctionAttributes,
            );
        }
        if count.is_none() && expected > 0 {
            self.findings.unofficial(entry.span, Unofficial::NoParameterCount);
        }
        let is_right =
            |(word, _): &(&str, Span), ty: &Type| self.type_names.meaning(word) == Some(Named::Value(*ty));
        let Some(index) = written.iter().zip(parameters).position(|(word, ty)| !is_right(word, ty)) else {
            return;
        };
        let mistake = TableMistake::WrongParameterType {
            name,
            number: index + 1,
            expected: self.type_name(Named::Value(parameters[index])),
            found: Quoted::new(written[index].0),
        };
        let is_reversed = written.iter().rev().zip(parameters).all(|(word, ty)| is_right(word, ty));
        let error = self.error_about(Code::WrongSignature, written[index].1, mistake, symbol);
        self.findings.report(unless_doubtful(error, is_reversed.then_some(Remark::ParametersReversed)));
    }

    fn check_result(&mut self, symbol: &Declared<'_>, entry: &'a Entry<'a>, result: Named) {
        let (name, expected) = (Quoted::new(symbol.name), self.type_name(result));
        let own_type = self.type_in(entry, Key::Type).filter(|&(named, _)| named != Named::Function);
        let stated = self.type_in(entry, Key::Result);
        match stated.or(own_type) {
            None if result == Named::Void => {}
            None => {
                let mistake = TableMistake::NoResult { name, expected };
                self.report_absent(Code::WrongSignature, symbol, entry, mistake, Rule::FunctionAttributes);
            }
            Some((named, attribute)) if named != result => {
                if symbol.demand == Demand::Complete || named != Named::Void && stated.is_some() {
                    let mistake = TableMistake::WrongResult { name, expected, found: quoted(attribute) };
                    self.findings.report(self.error_about(
                        Code::WrongSignature,
                        attribute.span,
                        mistake,
                        symbol,
                    ));
                }
            }
            Some(_) => {
                if let Some((_, attribute)) = own_type.filter(|&(named, _)| named != result) {
                    let mistake = TableMistake::FunctionHasType { name, found: quoted(attribute) };
                    let error = self.error_about(Code::WrongType, attribute.span, mistake, symbol);
                    self.findings.report(doubtful(error, Remark::Harmless));
                }
            }
        }
    }

    fn check_label(
        &mut self,
        symbol: &Declared<'_>,
        entry: &'a Entry<'a>,
        labels: &mut FxHashMap<&'a str, &'a Entry<'a>>,
    ) {
        let Some((attribute, label)) =
            entry.get(Key::Label).and_then(|attribute| Some((attribute, attribute.value()?)))
        else {
            if symbol.demand == Demand::Complete {
                self.findings.unofficial(entry.span, Unofficial::NoLabel);
            }
            return;
        };
        let owner = *labels.entry(label).or_insert(entry);
        if owner.name != entry.name {
            let mistake =
                TableMistake::LabelShared { name: Quoted::new(symbol.name), other: Quoted::new(owner.name) };
            let error = self.error_about(Code::WrongSignature, attribute.span, mistake, symbol);
            self.findings.report(error.related(owner.span, Remark::FirstEntry).note(Rule::LabelsDiffer));
        }
    }
}

fn named_result(result: Option<Type>) -> Named {
    result.map_or(Named::Void, Named::Value)
}

fn quoted(attribute: &Attribute<'_>) -> Quoted {
    Quoted::new(attribute.value().unwrap_or_default())
}

/// The words for the types of a function's parameters, in order, each with its attribute's place.
fn parameter_types<'a>(entry: &Entry<'a>) -> Vec<(&'a str, Span)> {
    let numbered = entry.attributes.iter().filter_map(|attribute| match attribute.key {
        Key::ParameterType(number) => Some((number, attribute.value()?, attribute.span)),
        _ => None,
    });
    let mut numbered: Vec<_> = numbered.collect();
    numbered.sort_by_key(|&(number, ..)| number);
    let words = |(number, value, span): (Option<u32>, &'a str, Span)| match number {
        Some(_) => vec![(value, span)],
        None => names_in(value).map(|word| (word, span)).collect(),
    };
    numbered.into_iter().flat_map(words).collect()
}
