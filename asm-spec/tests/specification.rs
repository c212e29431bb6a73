//! Keeps the specification's tables equal to the code's. `UPDATE_GOLDENS=1` rewrites them.

use std::{env, fs};

use asm_spec::{Effect, Opcode, OperandKind, Rule, Type};
use similar::TextDiff;

const PATH: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/SPECIFICATION.md");

#[test]
fn the_reference_equals_the_tables() {
    let written = fs::read_to_string(PATH).unwrap();
    let wanted = with_section(&with_section(&written, "instructions", &instructions()), "rules", &rules());
    if env::var_os("UPDATE_GOLDENS").is_some() {
        return fs::write(PATH, wanted).unwrap();
    }
    assert!(written == wanted, "{}", TextDiff::from_lines(&written, &wanted).unified_diff());
}

#[test]
fn every_rule_has_a_page() {
    for rule in Rule::ALL {
        for pages in [asm_spec::ERROR_PAGES, asm_spec::SPANISH_ERROR_PAGES] {
            assert!(pages.contains(&format!("\n## {}: ", rule.name())), "{}", rule.name());
        }
    }
}

#[test]
fn an_opcode_is_found_by_its_mnemonic_and_by_its_operation() {
    for &opcode in Opcode::ALL {
        assert_eq!(Opcode::from_mnemonic(opcode.mnemonic()), Some(opcode));
        assert_eq!(Opcode::performing(opcode.operation()), Some(opcode));
    }
}

fn with_section(page: &str, name: &str, table: &str) -> String {
    let opening = format!("<!-- {name} -->\n");
    let (before, rest) = page.split_once(&opening).unwrap();
    let after = &rest[rest.find("<!-- end -->").unwrap()..];
    [before, &opening, table, after].concat()
}

fn instructions() -> String {
    let row = |opcode: &Opcode| {
        let operand = match opcode.operand() {
            OperandKind::Nothing => String::new(),
            OperandKind::Constant(ty) => format!(" *{ty}*"),
            OperandKind::Address(_) => " *address*".to_owned(),
            OperandKind::Label => " *label*".to_owned(),
            OperandKind::IntAndLabel => " *int* *label*".to_owned(),
            OperandKind::Function => " *function*".to_owned(),
        };
        format!(
            "| `{}`{operand} | {} | {} |\n",
            opcode.mnemonic(),
            effect(opcode.effect()).trim(),
            opcode.meaning()
        )
    };
    "| instruction | stack | meaning |\n| --- | --- | --- |\n".to_owned()
        + &Opcode::ALL.iter().map(row).collect::<String>()
}

fn effect(effect: Effect) -> String {
    let names = |types: &[Type]| types.iter().map(|ty| ty.name()).collect::<Vec<_>>().join(" ");
    match effect {
        Effect::Fixed { pops, pushes } => format!("{} → {}", names(pops), names(pushes)),
        Effect::Pop => "*x* →".to_owned(),
        Effect::Dup => "*x* → *x* *x*".to_owned(),
        Effect::Swap => "*x* *y* → *y* *x*".to_owned(),
        Effect::Case => "int → int, or nothing if it jumps".to_owned(),
        Effect::Call => "*arguments* → *result*".to_owned(),
        Effect::Return => "*result* →".to_owned(),
    }
}

fn rules() -> String {
    let rows = Rule::ALL.iter().map(|rule| format!("| `{}` | {} |\n", rule.name(), rule.statement()));
    "| rule | says |\n| --- | --- |\n".to_owned() + &rows.collect::<String>()
}
