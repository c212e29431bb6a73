//! The kinds of token. The build script reads this file too, to match a grammar's terminals to them.

macro_rules! token_kinds {
    ($($kind:ident $spelling:literal,)+) => {
        /// A kind's name is its code in a tokens file.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum TokenKind {
            $($kind,)+
        }

        impl TokenKind {
            pub const ALL: &[TokenKind] = &[$(TokenKind::$kind,)+];

            /// How a grammar spells this kind, unless its dialect has its own keyword for it.
            pub fn usual_spelling(self) -> &'static str {
                match self {
                    $(TokenKind::$kind => $spelling,)+
                }
            }
        }
    };
}

token_kinds! {
    Eof "$", Id "id", IntLit "ent", FloatLit "real", StrLit "cad", True "true", False "false",

    Let "let", Func "function", Int "int", Float "float", Bool "boolean", Str "string", Void "void",
    If "if", Else "else", While "while", Do "do", For "for", Switch "switch", Case "case", Default "default",
    Break "break", Ret "return", Write "write", Read "read",

    Semi ";", Comma ",", Colon ":", LParen "(", RParen ")", LBrack "{", RBrack "}",

    Assign "=", SumAssign "+=", SubAssign "-=", MulAssign "*=", DivAssign "/=", ModAssign "%=",
    AndAssign "&=", OrAssign "|=", Inc "++", Dec "--",

    // Operators are recognised as a range of kinds, so a new one goes between `Sum` and `Ge`.
    Sum "+", Sub "-", Mul "*", Div "/", Mod "%", Not "!", And "&&", Or "||",
    Eq "==", Ne "!=", Lt "<", Le "<=", Gt ">", Ge ">=",

    // Tiny's separator of declarations from assignments, and While's closing words.
    Sep "&&", Fi "FI", Od "OD",

    // Text that is no token. The lexer has reported it, and no grammar has it.
    Illegal "?",
}

impl TokenKind {
    pub fn is_type(self) -> bool {
        matches!(self, Self::Int | Self::Float | Self::Bool | Self::Str)
    }

    /// Whether the token ends a statement, or the header of one.
    pub fn ends_clause(self) -> bool {
        matches!(self, Self::Semi | Self::LBrack | Self::RBrack | Self::Sep)
    }

    /// Whether a statement of MyJS can start with it.
    pub fn starts_statement(self) -> bool {
        use TokenKind::*;
        matches!(self, Id | Inc | Dec | Let | If | While | Do | For | Switch | Write | Read | Ret | Break)
    }

    /// Whether an operator right after it would be a binary one.
    pub fn ends_operand(self) -> bool {
        self.is_literal() || matches!(self, Self::Id | Self::RParen)
    }

    /// What this kind closes, if it is a closing delimiter.
    pub fn opener(self) -> Option<TokenKind> {
        match self {
            Self::RParen => Some(Self::LParen),
            Self::RBrack => Some(Self::LBrack),
            Self::Fi => Some(Self::If),
            Self::Od => Some(Self::Do),
            _ => None,
        }
    }

    /// Assignments count.
    pub fn is_operator(self) -> bool {
        (Self::Assign..=Self::Ge).contains(&self)
    }

    pub fn is_literal(self) -> bool {
        matches!(self, Self::IntLit | Self::FloatLit | Self::StrLit | Self::True | Self::False)
    }
}
