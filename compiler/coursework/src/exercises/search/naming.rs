//! Turns a sentence into a program: gives it names and values, and declares before it the names that it uses.

use asm_spec::Type;
use fastrand::Rng;
use myjs_pipeline::dialect::Dialect;
use myjs_pipeline::token::TokenKind::{self, *};

use super::layout::laid_out;
use super::roles::{argument_count, is_declared, is_defined, likely_type};
use crate::exercises::answers::Program;
use crate::exercises::pick;
use crate::exercises::slice::{Extent, Slice};

const NEW_VARIABLES: &[&str] = &["first", "second", "third", "fourth", "fifth"];
const NEW_FUNCTIONS: &[&str] = &["update", "prepare", "finish"];
const CALLED_FUNCTIONS: &[&str] = &["current", "latest", "chosen"];
const PARAMETERS: &[&str] = &["left", "right", "extra"];
/// A value of any type that can be read.
const INPUT_LINE: &str = "3\n";

/// What is written for one token. A type is an index into [`Naming::types`].
#[derive(Clone)]
enum Word {
    Fixed(String),
    /// The global variable of a type.
    Variable(usize),
    /// A function that is defined before the sentence. Its parameters' types follow that of its result.
    Call {
        name: String,
        result: usize,
        parameters: usize,
    },
}

#[derive(Clone)]
pub(super) struct Naming<'a> {
    slice: &'a Slice<'a>,
    words: Vec<(TokenKind, Word)>,
    /// What the search may change.
    types: Vec<Type>,
}

impl<'a> Naming<'a> {
    /// The types are a first guess.
    pub(super) fn new(sentence: &[TokenKind], slice: &'a Slice<'a>, random: &mut Rng) -> Self {
        let mut naming = Self { slice, words: Vec::new(), types: Vec::new() };
        let [mut variables, mut functions, mut called] =
            [NEW_VARIABLES, NEW_FUNCTIONS, CALLED_FUNCTIONS].map(names);
        for (index, &kind) in sentence.iter().enumerate() {
            let (before, after) = (&sentence[..index], &sentence[index + 1..]);
            let word = match kind {
                Id if is_defined(before) => Word::Fixed(functions.next().unwrap_or_default()),
                Id if is_declared(before, after) => Word::Fixed(variables.next().unwrap_or_default()),
                Id if after.first() == Some(&LParen) => {
                    let (name, parameters) = (called.next().unwrap_or_default(), argument_count(after));
                    let result = naming.open(likely_type(before, after));
                    naming.types.extend(vec![Type::Int; parameters]);
                    Word::Call { name, result, parameters }
                }
                Id => Word::Variable(naming.open(likely_type(before, after))),
                IntLit => Word::Fixed(random.u32(1..=20).to_string()),
                FloatLit => Word::Fixed(format!("{}.5", random.u32(..10))),
                StrLit => Word::Fixed("\"done\"".into()),
                _ => Word::Fixed(slice.spelling.word_for(kind).into()),
            };
            naming.words.push((kind, word));
        }
        naming
    }

    /// Adds a type that the search may change, and gives its index.
    fn open(&mut self, guess: Type) -> usize {
        self.types.push(guess);
        self.types.len() - 1
    }

    pub(super) fn open_types(&self) -> usize {
        self.types.len()
    }

    pub(super) fn with_a_type_changed(&self, random: &mut Rng) -> Self {
        let mut changed = self.clone();
        let Some(&index) = pick(random, &Vec::from_iter(0..self.types.len())) else { return changed };
        let types = [(Int, Type::Int), (Float, Type::Float), (Bool, Type::Bool), (Str, Type::String)];
        let is_another = |&(keyword, ty): &(TokenKind, Type)| {
            ty != self.types[index]
                && self.slice.has_token(keyword)
                && self.slice.dialect().has_keyword_for(keyword)
        };
        if let Some(&(_, ty)) = pick(random, &Vec::from_iter(types.into_iter().filter(is_another))) {
            changed.types[index] = ty;
        }
        changed
    }

    pub(super) fn program(&self) -> Program {
        let lexeme = |word: &Word| match word {
            Word::Fixed(name) | Word::Call { name, .. } => name.clone(),
            Word::Variable(ty) => global_of(self.types[*ty]).0.into(),
        };
        let tokens: Vec<_> = self.words.iter().map(|(kind, word)| (*kind, lexeme(word))).collect();
        let reads = tokens.iter().filter(|(kind, _)| *kind == Read).count();
        let text = format!("{}\n{}", self.declarations(), laid_out(&tokens));
        Program { text: text.trim_start().replace("\n\n\n", "\n\n"), input: INPUT_LINE.repeat(reads) }
    }

    /// Whatever the grammar does not take is left out. A name with no declaration is still an int.
    fn declarations(&self) -> String {
        let type_name = |ty| Dialect::default().type_name(ty);
        let (mut globals, mut functions) = (Vec::new(), Vec::new());
        for (_, word) in &self.words {
            let (Word::Variable(index) | Word::Call { result: index, .. }) = *word else { continue };
            let ty = self.types[index];
            globals.extend((!globals.contains(&ty)).then_some(ty));
            if let Word::Call { name, parameters, .. } = word {
                let typed = self.types[index + 1..][..*parameters].iter().zip(names(PARAMETERS));
                let list: Vec<_> = typed.map(|(&ty, name)| format!("{} {name}", type_name(ty))).collect();
                let list = if list.is_empty() { "void".into() } else { list.join(", ") };
                let (result, global) = (type_name(ty), global_of(ty).0);
                functions
                    .push(format!("\nfunction {result} {name}({list}) {{\n    return {global};\n}}\n\n"));
            }
        }
        let lets = globals.iter().map(|&ty| format!("let {} {};\n", type_name(ty), global_of(ty).0));
        let values =
            globals.iter().map(|&ty| global_of(ty)).map(|(name, value)| format!("{name} = {value};\n"));
        let mut text = String::new();
        for part in lets.chain(functions).chain(values) {
            let longer = format!("{text}{}", self.slice.spelling.respell(&part));
            if self.slice.parses(&longer, Extent::Start) {
                text = longer;
            }
        }
        text
    }
}

/// The name and the value of the variable of a type. A divisor is not zero, and a loop's condition is false.
fn global_of(ty: Type) -> (&'static str, &'static str) {
    match ty {
        Type::Int => ("count", "3"),
        Type::Float => ("ratio", "1.5"),
        Type::Bool => ("pending", "false"),
        Type::String => ("title", "\"draft\""),
    }
}

/// The words, and then the same with numbers.
fn names(words: &'static [&'static str]) -> impl Iterator<Item = String> {
    let numbered = (2..).flat_map(move |number| words.iter().map(move |word| format!("{word}{number}")));
    words.iter().map(|&word| word.into()).chain(numbered)
}
