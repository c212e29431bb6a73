//! Times `myjsc grammar` on grammars of 300 rules, ordinary and hard, beside Bison's report on the same rules.

use std::fs;
use std::process::Command;

use myjs_tests::{best_times, is_installed, myjsc, run};

const RULES: usize = 300;
const ROUNDS: usize = 5;

/// Each rule is its left side and then its right. Nonterminals are in upper case.
type Rules = Vec<String>;

fn main() {
    if !is_installed("bison") {
        return println!("The grammar benchmark needs bison.");
    }
    let folder = tempfile::tempdir().unwrap();
    let shapes =
        [("ladder", ladder()), ("ambiguous", ambiguous()), ("random", random()), ("swollen", swollen())];
    for (name, rules) in shapes {
        assert_eq!(rules.len(), RULES);
        fs::write(folder.path().join("rules.cfg"), in_arrows(&rules)).unwrap();
        fs::write(folder.path().join("rules.y"), for_bison(&rules)).unwrap();
        let (mut ours, mut bison) = (myjsc(), Command::new("bison"));
        ours.current_dir(&folder).args(["grammar", "rules.cfg"]);
        bison.current_dir(&folder).args(["-Wnone", "--report=state", "rules.y"]);
        let listing = run(&mut ours, "").output;
        let times =
            best_times(&mut [("myjsc", ours), ("bison", bison)], &folder.path().join("rules.y"), ROUNDS);
        println!(
            "{name:10}{:7} conflicts in {:5.1} MB: myjsc {} ms, bison {} ms, ratio {:.2}",
            listing.matches('•').count(),
            listing.len() as f64 / 1e6,
            times[0].1.as_millis(),
            times[1].1.as_millis(),
            times[0].1.div_duration_f64(times[1].1),
        );
    }
}

/// A level of precedence for each operator, which is SLR(1).
fn ladder() -> Rules {
    let top = RULES / 2 - 1;
    let levels = (0..top).flat_map(|n| [format!("E{n} E{n} op{n} E{}", n + 1), format!("E{n} E{}", n + 1)]);
    levels.chain([format!("E{top} id"), format!("E{top} open E0 close")]).collect()
}

fn ambiguous() -> Rules {
    with_operators(Vec::new())
}

/// Twenty nonterminals and a hundred terminals, in rules of up to ten symbols.
fn random() -> Rules {
    let mut rng = fastrand::Rng::with_seed(1);
    let rule = |number: usize| {
        let right = (0..rng.usize(..=10)).map(|_| match rng.bool() {
            true => format!(" N{}", rng.usize(..20)),
            false => format!(" t{}", rng.usize(..100)),
        });
        format!("N{}{}", number % 20, right.collect::<String>())
    };
    (0..RULES).map(rule).collect()
}

/// A state for each subset of eleven nonterminals, which is near the limit on states.
fn swollen() -> Rules {
    let of_one = |own: usize| {
        let others =
            (0..11).filter(move |&other| other != own).map(move |other| format!("A{own} a{other} A{own}"));
        [format!("S A{own}"), format!("A{own} E")].into_iter().chain(others)
    };
    with_operators((0..11).flat_map(of_one).collect())
}

/// Fills up `rules` with operators that have no precedence.
fn with_operators(mut rules: Rules) -> Rules {
    rules.push("E id".to_owned());
    rules.extend((rules.len()..RULES).map(|number| format!("E E op{number} E")));
    rules
}

fn sides(rule: &str) -> (&str, &str) {
    rule.split_once(' ').unwrap_or((rule, ""))
}

fn in_arrows(rules: &Rules) -> String {
    rules.iter().map(|rule| sides(rule)).map(|(left, right)| format!("{left} -> {right} .\n")).collect()
}

fn for_bison(rules: &Rules) -> String {
    let words = rules.iter().flat_map(|rule| rule.split(' '));
    let tokens: Vec<_> = words.filter(|word| word.starts_with(char::is_lowercase)).collect();
    let rules = rules.iter().map(|rule| sides(rule)).map(|(left, right)| format!("{left}: {right};\n"));
    format!("%token {}\n%%\n{}", tokens.join(" "), rules.collect::<String>())
}
