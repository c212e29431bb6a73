//! What someone meant by an instruction that does not exist.

use asm_spec::{Opcode, Rule};
use myjs_diagnostics::{Quoted, closest};

use super::cursor::Word;
use crate::assembly_error::{AssemblyError, did_you_mean, error};
use crate::messages::AssemblyMessage as Message;

/// Each operation, with what other machines call it.
const OPERATIONS: &[(&str, &str)] = &[
    ("push", "const ldc bipush sipush li lit pushi apila apilar"),
    ("load", "ld lw lod fetch ldloc ldarg getstatic local.get global.get cargar apila_dir"),
    ("store", "st sw sto set save stloc putstatic local.set global.set guardar almacenar desapila_dir"),
    ("pop", "drop discard desapila"),
    ("dup", "duplicate"),
    ("swap", "xchg exch"),
    ("add", "plus sum suma"),
    ("sub", "minus subtract resta"),
    ("mul", "mult multiply times"),
    ("div", "divide quot sdiv"),
    ("rem", "mod modulo remainder srem resto"),
    ("neg", "negate"),
    ("eq", "equ equal equals ceq seq cmpeq"),
    ("ne", "neq sne cmpne"),
    ("lt", "less clt slt cmplt"),
    ("le", "leq lte sle cmple"),
    ("gt", "greater cgt sgt cmpgt"),
    ("ge", "geq gte sge cmpge"),
    ("not", "lnot"),
    ("jump", "jmp j goto br bra branch ir_a salto"),
    ("jump.true", "jt jnz bnz bnez brtrue br_if ifne iftrue jumpif jmpt jumpt jumpnz jump.nz ir_v"),
    ("jump.false", "jf jz bz beqz brfalse ifeq iffalse jumpifnot jmpf jumpf jumpz jump.z jump.zero ir_f"),
    ("case", "switch"),
    ("call", "invoke invokestatic jal jsr gosub"),
    ("return", "ret rts"),
    ("halt", "hlt stop exit quit fin"),
    ("read", "in input scan leer"),
    ("write", "print println out output puts escribir"),
];

/// Each type, with what other machines call it.
const TYPES: &[(&str, &str)] = &[
    ("int", "i i16 i32 i64 integer"),
    ("float", "f f32 f64 real double"),
    ("bool", "b boolean"),
    ("string", "s str"),
];

/// What other machines do in one instruction and this one does not, with the way to do it here.
const MISSING: &[(&str, Option<Message>)] = &[
    ("and or", Some(Message::LogicByJumps)),
    ("mov move", Some(Message::MoveByLoadAndStore)),
    ("inc dec incr decr", Some(Message::StepByAdding)),
    ("cmp test je jeq jne jl jlt jle jg jgt jge beq bne blt ble bgt bge", Some(Message::CompareThenJump)),
    ("nop noop xor shl shr abs min max pow sqrt lea rot over cast conv concat", None),
];

#[cold]
pub(super) fn unknown_mnemonic(word: Word<'_>) -> AssemblyError {
    let error = error(Rule::Mnemonic, word.span, Message::UnknownInstruction { word: word.quoted() });
    if word.text.starts_with("//") || word.text.starts_with('#') {
        return error.help(Message::CommentSyntax);
    }
    if word.text.contains([':', '"']) {
        return error.help(Message::MissingSpace);
    }
    let text = word.text.to_ascii_lowercase();
    let readings = readings(&text);
    let known = readings.iter().find_map(|&(name, ty)| Some((operation_called(name)?, ty)));
    let missing = readings.iter().find_map(|(name, _)| MISSING.iter().find(|(names, _)| lists(names, name)));
    let meant = match (known, missing) {
        (Some((operation, ty)), _) => mnemonics_of(operation, ty),
        (None, Some((_, advice))) => return advice.iter().cloned().fold(error, AssemblyError::help),
        (None, None) => misspelt(&text),
    };
    match meant[..] {
        [] => error,
        [only] => did_you_mean(error, Some(only)),
        _ => error.help(Message::WriteOneOf { mnemonics: meant.into_iter().map(Quoted::new).collect() }),
    }
}

/// The ways to take `text` as an operation and a type: `add`, `add.i`, `i32.add`, `add_int`, `iadd`, `addi`.
fn readings(text: &str) -> Vec<(&str, Option<&'static str>)> {
    let mut readings = vec![(text, None)];
    for &(ty, others) in TYPES {
        for name in others.split(' ').chain([ty]) {
            // A lone `b` or `s` is more often a branch or a sign than a type.
            let needs_gap = matches!(name, "b" | "s");
            for rest in [text.strip_suffix(name), text.strip_prefix(name)].into_iter().flatten() {
                let operation = rest.trim_matches(['.', '_', '-']);
                if operation.len() > 1 && (operation != rest || !needs_gap) {
                    readings.push((operation, Some(ty)));
                }
            }
        }
    }
    readings
}

fn lists(names: &str, name: &str) -> bool {
    names.split(' ').any(|listed| listed == name)
}

fn operation_called(name: &str) -> Option<&'static str> {
    OPERATIONS.iter().find(|&&(own, others)| own == name || lists(others, name)).map(|&(own, _)| own)
}

/// The mnemonics of an operation, such as `add.int` and `add.float`.
fn family(operation: &str) -> impl Iterator<Item = &'static str> {
    let all = Opcode::ALL.iter().map(|opcode| opcode.mnemonic());
    all.filter(move |mnemonic| mnemonic.split('.').next() == Some(operation))
}

/// The operation's mnemonic for `ty` if it has one, and otherwise all that it has.
fn mnemonics_of(operation: &'static str, ty: Option<&str>) -> Vec<&'static str> {
    let exact = Opcode::from_mnemonic(operation).map(|_| operation);
    let exact = exact.or_else(|| family(operation).find(|mnemonic| mnemonic.rsplit('.').next() == ty));
    exact.map_or_else(|| family(operation).collect(), |mnemonic| vec![mnemonic])
}

/// The operation and its suffix are compared apart, since a shared `.int` would make any two look alike.
fn misspelt(text: &str) -> Vec<&'static str> {
    let (name, suffix) = text.split_once('.').unwrap_or((text, ""));
    // Letters after an operation's name, as in `dup2` or `jumpe`, usually make it another instruction.
    let operations = OPERATIONS.iter().map(|&(own, _)| own).filter(|own| !name.starts_with(own));
    let Some(operation) = operation_called(name).or_else(|| closest(name, operations)) else {
        return Vec::new();
    };
    let suffix_of = |mnemonic: &'static str| mnemonic.split_once('.').map(|(_, suffix)| suffix);
    let suffixes = || family(operation).filter_map(suffix_of);
    let meant = suffixes().find(|&known| known == suffix).or_else(|| closest(suffix, suffixes()));
    match family(operation).find(|&mnemonic| meant.is_some() && suffix_of(mnemonic) == meant) {
        Some(mnemonic) => vec![mnemonic],
        None if suffix.is_empty() => mnemonics_of(operation, None),
        None if operation.contains('.') => vec![operation],
        None => family(operation).collect(),
    }
}
