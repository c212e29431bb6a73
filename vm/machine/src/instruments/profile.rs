//! Counts how often each instruction runs, and sums that up by function and by line.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use myjs_diagnostics::Language;

use crate::code::{Action, Address, Code};
use crate::locations::Locations;
use crate::messages::{ProfileMessage, words};

const HOTTEST_LINES: usize = 10;

pub(super) struct Profile {
    /// By address.
    counts: Vec<u64>,
}

impl Profile {
    pub(super) fn new(code: &Code) -> Self {
        Self { counts: vec![0; code.instructions.len()] }
    }

    pub(super) fn count(&mut self, address: Address) {
        self.counts[address.index()] += 1;
    }

    pub(super) fn report(&self, locations: &Locations<'_>, language: Language) -> String {
        let code = locations.code;
        let (mut calls, mut own, mut lines) =
            (BTreeMap::from([(code.main(), 1)]), BTreeMap::new(), BTreeMap::new());
        for (address, &count) in (0..).map(Address).zip(&self.counts).filter(|(_, count)| **count > 0) {
            *own.entry(code.function_at(address)).or_insert(0) += count;
            lines.entry(locations.of(address)).or_insert((address, 0)).1 += count;
            if let Action::Call(callee) = code.action(address) {
                *calls.entry(callee).or_insert(0) += count;
            }
        }
        let total: u64 = own.values().sum();
        let amount = |count: u64| format!("{count:>12} {:>5.1}%", 100.0 * count as f64 / total.max(1) as f64);

        let heading = |message: ProfileMessage| format!("\n{}\n", words(message, language));
        let mut report = heading(ProfileMessage::Total { instructions: total })
            + &heading(ProfileMessage::FunctionColumns);
        let mut functions: Vec<_> =
            calls.into_iter().map(|(id, calls)| (own.get(&id).copied().unwrap_or(0), calls, id)).collect();
        functions.sort_by_key(|&(count, ..)| Reverse(count));
        report.extend(functions.iter().map(|&(count, calls, id)| {
            format!("{} {calls:>10}  {}\n", amount(count), locations.function_name(id))
        }));

        report += &heading(ProfileMessage::LineColumns);
        let mut lines: Vec<_> = lines.into_iter().collect();
        lines.sort_by_key(|&(_, (_, count))| Reverse(count));
        let hottest = lines.into_iter().take(HOTTEST_LINES);
        report.extend(hottest.map(|(location, (address, count))| {
            format!("{}  {location}  {}\n", amount(count), locations.text(address))
        }));
        report
    }
}
