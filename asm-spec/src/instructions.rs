//! The instruction table. Mnemonics, the verifier's stack effects and the reference page all come from it.

use crate::Type;

macro_rules! instructions {
    ($($opcode:ident $mnemonic:literal [$($operation:tt)+] $operand:expr, $effect:expr, $meaning:literal;)+) => {
        /// One of the machine's instructions, without its operand.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Opcode {
            $(#[doc = $meaning] $opcode,)+
        }

        const _: () = {
            use {self::Arithmetic::*, Comparison::*, OperandKind::*, Type::*};

            static ROWS: &[Row] = &[$(Row {
                mnemonic: $mnemonic,
                padded_mnemonic: *concat!($mnemonic, "                ").as_bytes().first_chunk().unwrap(),
                operation: Operation::$($operation)+,
                operand: $operand,
                effect: $effect,
                meaning: $meaning,
            },)+];

            impl Opcode {
                /// Every opcode, in the reference's order.
                pub const ALL: &[Opcode] = &[$(Opcode::$opcode,)+];

                /// The opcode with this spelling.
                #[inline]
                pub fn from_mnemonic(mnemonic: &str) -> Option<Opcode> {
                    match mnemonic {
                        $($mnemonic => Some(Opcode::$opcode),)+
                        _ => None,
                    }
                }

                /// The opcode that performs `operation`, if the machine has one.
                #[inline(always)]
                pub fn performing(operation: Operation) -> Option<Opcode> {
                    match operation {
                        $(Operation::$($operation)+ => Some(Opcode::$opcode),)+
                        _ => None,
                    }
                }

                #[inline]
                fn row(self) -> &'static Row {
                    &ROWS[self as usize]
                }
            }
        };
    };
}

// `a` and `b` are the values that an instruction pops; `b` was on top.
instructions! {
    PushInt    "push.int"    [Push(Int)]    Constant(Int),    fixed(&[], &[Int]),    "Pushes the constant.";
    PushFloat  "push.float"  [Push(Float)]  Constant(Float),  fixed(&[], &[Float]),  "Pushes the constant.";
    PushBool   "push.bool"   [Push(Bool)]   Constant(Bool),   fixed(&[], &[Bool]),   "Pushes the constant.";
    PushString "push.string" [Push(String)] Constant(String), fixed(&[], &[String]), "Pushes the constant.";

    LoadInt     "load.int"     [Load(Int)]     Address(Int),    fixed(&[], &[Int]),    "Pushes the variable's value.";
    LoadFloat   "load.float"   [Load(Float)]   Address(Float),  fixed(&[], &[Float]),  "Pushes the variable's value.";
    LoadBool    "load.bool"    [Load(Bool)]    Address(Bool),   fixed(&[], &[Bool]),   "Pushes the variable's value.";
    LoadString  "load.string"  [Load(String)]  Address(String), fixed(&[], &[String]), "Pushes the variable's value.";
    StoreInt    "store.int"    [Store(Int)]    Address(Int),    fixed(&[Int], &[]),    "Pops a value into the variable.";
    StoreFloat  "store.float"  [Store(Float)]  Address(Float),  fixed(&[Float], &[]),  "Pops a value into the variable.";
    StoreBool   "store.bool"   [Store(Bool)]   Address(Bool),   fixed(&[Bool], &[]),   "Pops a value into the variable.";
    StoreString "store.string" [Store(String)] Address(String), fixed(&[String], &[]), "Pops a value into the variable.";

    Pop  "pop"  [Pop]  Nothing, Effect::Pop,  "Discards the top value.";
    Dup  "dup"  [Dup]  Nothing, Effect::Dup,  "Copies the top value.";
    Swap "swap" [Swap] Nothing, Effect::Swap, "Exchanges the top two values.";

    AddInt "add.int" [Arithmetic(Add, Int)]       Nothing, fixed(&[Int, Int], &[Int]), "`a + b`, wrapped.";
    SubInt "sub.int" [Arithmetic(Subtract, Int)]  Nothing, fixed(&[Int, Int], &[Int]), "`a - b`, wrapped.";
    MulInt "mul.int" [Arithmetic(Multiply, Int)]  Nothing, fixed(&[Int, Int], &[Int]), "`a * b`, wrapped.";
    DivInt "div.int" [Arithmetic(Divide, Int)]    Nothing, fixed(&[Int, Int], &[Int]), "`a / b`, truncated and wrapped. Fails if `b` is 0.";
    RemInt "rem.int" [Arithmetic(Remainder, Int)] Nothing, fixed(&[Int, Int], &[Int]), "The remainder, with the sign of `a`. Fails if `b` is 0.";
    NegInt "neg.int" [Negate(Int)]                Nothing, fixed(&[Int], &[Int]),      "`-a`, wrapped.";

    AddFloat "add.float" [Arithmetic(Add, Float)]       Nothing, fixed(&[Float, Float], &[Float]), "`a + b`, rounded.";
    SubFloat "sub.float" [Arithmetic(Subtract, Float)]  Nothing, fixed(&[Float, Float], &[Float]), "`a - b`, rounded.";
    MulFloat "mul.float" [Arithmetic(Multiply, Float)]  Nothing, fixed(&[Float, Float], &[Float]), "`a * b`, rounded.";
    DivFloat "div.float" [Arithmetic(Divide, Float)]    Nothing, fixed(&[Float, Float], &[Float]), "`a / b`, rounded.";
    RemFloat "rem.float" [Arithmetic(Remainder, Float)] Nothing, fixed(&[Float, Float], &[Float]), "C's `fmodf(a, b)`.";
    NegFloat "neg.float" [Negate(Float)]                Nothing, fixed(&[Float], &[Float]),        "`-a`.";

    EqInt "eq.int" [Compare(Equal, Int)]          Nothing, fixed(&[Int, Int], &[Bool]), "`a == b`.";
    NeInt "ne.int" [Compare(NotEqual, Int)]       Nothing, fixed(&[Int, Int], &[Bool]), "`a != b`.";
    LtInt "lt.int" [Compare(Less, Int)]           Nothing, fixed(&[Int, Int], &[Bool]), "`a < b`.";
    LeInt "le.int" [Compare(LessOrEqual, Int)]    Nothing, fixed(&[Int, Int], &[Bool]), "`a <= b`.";
    GtInt "gt.int" [Compare(Greater, Int)]        Nothing, fixed(&[Int, Int], &[Bool]), "`a > b`.";
    GeInt "ge.int" [Compare(GreaterOrEqual, Int)] Nothing, fixed(&[Int, Int], &[Bool]), "`a >= b`.";

    EqFloat "eq.float" [Compare(Equal, Float)]          Nothing, fixed(&[Float, Float], &[Bool]), "`a == b`; false if either is NaN.";
    NeFloat "ne.float" [Compare(NotEqual, Float)]       Nothing, fixed(&[Float, Float], &[Bool]), "`a != b`; true if either is NaN.";
    LtFloat "lt.float" [Compare(Less, Float)]           Nothing, fixed(&[Float, Float], &[Bool]), "`a < b`; false if either is NaN.";
    LeFloat "le.float" [Compare(LessOrEqual, Float)]    Nothing, fixed(&[Float, Float], &[Bool]), "`a <= b`; false if either is NaN.";
    GtFloat "gt.float" [Compare(Greater, Float)]        Nothing, fixed(&[Float, Float], &[Bool]), "`a > b`; false if either is NaN.";
    GeFloat "ge.float" [Compare(GreaterOrEqual, Float)] Nothing, fixed(&[Float, Float], &[Bool]), "`a >= b`; false if either is NaN.";

    EqBool "eq.bool" [Compare(Equal, Bool)]    Nothing, fixed(&[Bool, Bool], &[Bool]), "`a == b`.";
    NeBool "ne.bool" [Compare(NotEqual, Bool)] Nothing, fixed(&[Bool, Bool], &[Bool]), "`a != b`.";
    Not    "not"     [Not]                     Nothing, fixed(&[Bool], &[Bool]),       "The opposite of `a`.";

    Jump      "jump"       [Jump]          Label,       fixed(&[], &[]),     "Goes to the label.";
    JumpTrue  "jump.true"  [JumpIf(true)]  Label,       fixed(&[Bool], &[]), "Goes to the label if `a` is true.";
    JumpFalse "jump.false" [JumpIf(false)] Label,       fixed(&[Bool], &[]), "Goes to the label if `a` is false.";
    Case      "case"       [Case]          IntAndLabel, Effect::Case,        "If `a` equals the constant, pops it and goes to the label.";
    Call      "call"       [Call]          Function,    Effect::Call,        "Runs the function in a new frame.";
    Return    "return"     [Return]        Nothing,     Effect::Return,      "Ends the function.";
    Halt      "halt"       [Halt]          Nothing,     fixed(&[], &[]),     "Ends the program.";

    ReadInt     "read.int"     [Read(Int)]     Nothing, fixed(&[], &[Int]),    "Reads a word as an int.";
    ReadFloat   "read.float"   [Read(Float)]   Nothing, fixed(&[], &[Float]),  "Reads a word as a float.";
    ReadString  "read.string"  [Read(String)]  Nothing, fixed(&[], &[String]), "Reads the rest of the line.";
    WriteInt    "write.int"    [Write(Int)]    Nothing, fixed(&[Int], &[]),    "Writes `a` in decimal.";
    WriteFloat  "write.float"  [Write(Float)]  Nothing, fixed(&[Float], &[]),  "Writes `a` in the fewest digits that read back the same.";
    WriteBool   "write.bool"   [Write(Bool)]   Nothing, fixed(&[Bool], &[]),   "Writes `true` or `false`.";
    WriteString "write.string" [Write(String)] Nothing, fixed(&[String], &[]), "Writes `a` as UTF-8.";
}

struct Row {
    mnemonic: &'static str,
    padded_mnemonic: [u8; 16],
    operation: Operation,
    operand: OperandKind,
    effect: Effect,
    meaning: &'static str,
}

const fn fixed(pops: &'static [Type], pushes: &'static [Type]) -> Effect {
    Effect::Fixed { pops, pushes }
}

impl Opcode {
    /// The spelling in assembly.
    #[inline]
    pub fn mnemonic(self) -> &'static str {
        self.row().mnemonic
    }

    /// The mnemonic, and then blanks.
    #[inline]
    pub(crate) fn padded_mnemonic(self) -> &'static [u8; 16] {
        &self.row().padded_mnemonic
    }

    /// What the instruction does, with its type set apart.
    #[inline]
    pub fn operation(self) -> Operation {
        self.row().operation
    }

    /// What is written after the mnemonic.
    #[inline]
    pub fn operand(self) -> OperandKind {
        self.row().operand
    }

    /// What the instruction does to the stack.
    #[inline]
    pub fn effect(self) -> Effect {
        self.row().effect
    }

    /// The reference's sentence about the instruction, in Markdown.
    pub fn meaning(self) -> &'static str {
        self.row().meaning
    }
}

/// A family of instructions that differ only in their type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[expect(missing_docs, reason = "each is described by its opcodes")]
pub enum Operation {
    Push(Type),
    Load(Type),
    Store(Type),
    Pop,
    Dup,
    Swap,
    Arithmetic(Arithmetic, Type),
    Negate(Type),
    Compare(Comparison, Type),
    Not,
    Jump,
    JumpIf(bool),
    Case,
    Call,
    Return,
    Halt,
    Read(Type),
    Write(Type),
}

impl Operation {
    /// Whether the instruction that is written next can run next.
    #[inline]
    pub fn falls_through(self) -> bool {
        !matches!(self, Operation::Jump | Operation::Return | Operation::Halt)
    }
}

/// An operation from two numbers to a third.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[expect(missing_docs, reason = "the names say it all")]
pub enum Arithmetic {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
}

/// An operation from two values to a bool.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[expect(missing_docs, reason = "the names say it all")]
pub enum Comparison {
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

/// What is written after a mnemonic.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OperandKind {
    /// No operand.
    Nothing,
    /// A literal of this type.
    Constant(Type),
    /// The address of a variable of this type.
    Address(Type),
    /// A label in the same block.
    Label,
    /// An int literal, then a label in the same block.
    IntAndLabel,
    /// A function's label.
    Function,
}

/// What an instruction does to the stack.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effect {
    /// The same types every time.
    Fixed {
        /// What it takes, the top last.
        pops: &'static [Type],
        /// What it leaves, the top last.
        pushes: &'static [Type],
    },
    /// Takes one value of any type.
    Pop,
    /// Copies one value of any type.
    Dup,
    /// Exchanges two values of any types.
    Swap,
    /// Takes an int when it jumps, and leaves it when it does not.
    Case,
    /// Takes the function's arguments and leaves its result.
    Call,
    /// Takes the function's result, which must be all that is there.
    Return,
}
