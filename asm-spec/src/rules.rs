//! The rules that assembly must keep. A refusal names the one that was broken.

macro_rules! rules {
    ($($rule:ident $name:literal $statement:literal,)+) => {
        /// Something that is proved of a file before any of it runs.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Rule {
            $(#[doc = $statement] $rule,)+
        }

        impl Rule {
            /// Every rule, in the specification's order.
            pub const ALL: &[Rule] = &[$(Rule::$rule,)+];

            /// The name that messages show in brackets.
            pub fn name(self) -> &'static str {
                match self {
                    $(Rule::$rule => $name,)+
                }
            }

            /// The specification's sentence, in Markdown.
            pub fn statement(self) -> &'static str {
                match self {
                    $(Rule::$rule => $statement,)+
                }
            }
        }
    };
}

rules! {
    Text         "text"         "The file is text, of at most 512 MiB.",
    Version      "version"      "The first line that is not blank or a comment is `.version`, with a known number.",
    Mnemonic     "mnemonic"     "Every instruction and directive exists.",
    Syntax       "syntax"       "Each has just the operands that it takes, and each name is well formed.",
    Constant     "constant"     "A constant is well formed and within the range of its type.",
    Layout       "layout"       "The parts of the file are in order, every block is closed, and `.main` is the last.",
    Displacement "displacement" "A variable's displacement is the sum of the sizes before it in its scope.",
    Duplicate    "duplicate"    "No two functions have the same label, nor do two places in one block.",
    Label        "label"        "A jump names a label of its own block.",
    Function     "function"     "A call names a function of the file.",
    Variable     "variable"     "An address is the displacement of a declared variable of the instruction's type.",
    Operands     "operands"     "An instruction finds on the stack the values that it takes.",
    Join         "join"         "The stack has the same types on every path into a label.",
    Return       "return"       "`return` is in a function, and the stack holds its result and nothing else.",
    End          "end"          "No path reaches `.end`.",
}
