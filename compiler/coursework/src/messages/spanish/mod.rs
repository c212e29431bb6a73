//! The Spanish of every message.
// These make a message with no words, or one that leaves out an argument, fail the build.
#![deny(unused_variables, clippy::wildcard_enum_match_arm)]

mod compare;
mod exercises;
mod page;

use myjs_diagnostics::spanish::listed;
use myjs_diagnostics::{Language, Message};
use myjs_grammar::{Cause, Choice};
use myjs_pipeline::messages::spanish::{found, title};

pub(super) use self::compare::{remark, rule, table_mistake, token_mistake, unofficial, verdict};
pub(super) use self::exercises::exercises;
pub(super) use self::page::page_text;
use super::{
    Caption, Cure, Doubt, Explanation, GrammarText, Operators, Parsing, Pipeline, Replay, Terminals,
};

pub(super) fn pipeline(message: &Pipeline) -> String {
    message.words(Language::Spanish)
}

pub(super) fn grammar_text(message: &GrammarText) -> String {
    use GrammarText::*;
    match message {
        NoProductions => "esta gramática no tiene reglas".into(),
        TooLarge { productions, symbols } => format!("una gramática tiene como mucho {productions} reglas, y {symbols} símbolos en total"),
        TerminalAndNonterminal(symbol) => format!("{symbol} es a la vez terminal y no terminal"),
        ListedAsNonterminal => "aquí figura como no terminal".into(),
        Undeclared(symbol) => format!("el símbolo {symbol} no está declarado"),
        HowToDeclare => "inclúyelo en `Terminales` o en `NoTerminales`; los símbolos se separan con espacios".into(),
        NonterminalNeeded(symbol) => format!("{symbol} es un terminal, pero aquí solo puede ir un no terminal"),
        Unreachable { symbol, axiom } => format!("{symbol} no es accesible desde el axioma, {axiom}"),
        Unproductive(symbol) => format!("{symbol} no deriva ninguna cadena de terminales"),
        HasNoProductions => "no tiene reglas".into(),
        NoProductionEnds => "todas sus reglas necesitan un símbolo cuya derivación nunca termina".into(),
        EmptyLanguage => "el axioma no deriva ninguna cadena de terminales, así que no quedaría ninguna regla".into(),
        TooLargeWithoutLeftRecursion { productions } => format!("sin recursividad por la izquierda, la gramática tendría más de {productions} reglas"),
        PrefixLeft { nonterminal, terminal } => format!("queda un prefijo común: dos reglas de {nonterminal} aún pueden empezar por {terminal}"),
        RemoveLeftRecursionToo => "tiene recursividad por la izquierda, así que añade `--remove-left-recursion`".into(),

        UnclosedQuote => "esta comilla no se cierra".into(),
        ExpectedProduction => "se esperaba una regla, como `A -> a B | lambda`".into(),
        HowToContinue => "otra alternativa empieza por `|`, y un comentario, por `//`".into(),
        DotsOrNone => "termina con un punto todas las reglas, o ninguna; un punto que sea un terminal va entre comillas".into(),
        SecondArrow => "esta regla ya tiene una flecha; empieza otra línea o, si es un terminal, ponlo entre comillas".into(),
        Ellipsis => "una gramática no puede omitir símbolos; escríbelos todos o, si esto es un terminal, ponlo entre comillas".into(),
        UnclearBars => "esto puede ser un operador o el final de una alternativa; añade espacios o comillas".into(),
        SemanticAction => "esto parece una acción semántica; quítala o, si es un terminal, ponlo entre comillas".into(),
        ExpectedDot => "se esperaba `.` al final de esta regla".into(),

        MissingSection(name) => format!("a esta gramática le falta `{name} = …`"),
        RepeatedSection => "esta sección aparece dos veces".into(),
        AxiomIsOneSymbol => "el axioma es un único no terminal".into(),
        ExpectedBrace => "se esperaba `{` después del `=`".into(),
        ExpectedSection => "se esperaba `Terminales`, `NoTerminales`, `Axioma` o `Producciones`".into(),
        ExpectedProductionOrBrace => "se esperaba una regla, como `A -> a B`, o una `}` sola en su línea".into(),
        LeftSideIsOneSymbol => "el lado izquierdo de una regla es un único no terminal".into(),
        UnclosedProductions => "esta sección no se cierra con una `}` sola en su línea".into(),
        UnclosedSymbols => "esta sección no se cierra con una `}` al final de una línea".into(),
    }
}

pub(super) fn doubt(message: &Doubt) -> String {
    use Doubt::*;
    match message {
        ReadAsTerminal(word) => format!("{word} se lee como un terminal"),
        HowToWriteLambda => "para la cadena vacía, escribe `lambda`; si es un terminal, ponlo entre comillas".into(),
        HasNoRules => "no tiene reglas".into(),
        BarSeparatesAlternatives => "para separar alternativas, escribe `|`".into(),
        LambdaIsNotAlone(lambda) => format!("{lambda} tiene otros símbolos al lado, así que esta alternativa no es vacía"),
        HowToWriteRemarks => "si el resto es un comentario, empiézalo por `//`".into(),
        SignEndsNothing => "si solo marca el final de cada regla, quítalo; si no, ponlo entre comillas".into(),
        ReadAsComment => "esto se lee como un comentario, porque va después de `//`".into(),
        QuoteATerminal => "si el signo es un terminal, ponlo entre comillas".into(),
        ReadAsSeveral { word, symbols } => format!("{word} se lee como {symbols}, y otras palabras se leen del mismo modo"),
        ReadAsOne(word) => format!("{word} se lee como un solo terminal"),
        HowToSeparate => "separa los símbolos con espacios, y pon entre comillas la palabra que sea un solo terminal".into(),
        Ebnf => "esto es una repetición o una opción de EBNF, y solo se pueden analizar reglas simples".into(),
        MayBeEbnf(sign) => format!("{sign} se lee como un terminal, y no como EBNF"),
        HowToAvoidEbnf => "dale a esa parte un no terminal: `R -> x R | lambda` repite `x`, y `R -> x | lambda` lo hace opcional".into(),
        WrongNumber { written, actual } => format!("el número de esta regla es {actual}, y no {written}"),
        HowRulesCount => "las reglas se numeran desde 1 en el orden en que se escriben, cada alternativa por separado".into(),
    }
}

pub(super) fn terminals(message: &Terminals) -> String {
    use Terminals::*;
    match message {
        SameToken { terminal, other } => {
            format!("{} representan el mismo token", listed([terminal, other], "y"))
        }
        ParserTakesThisOne => "donde pueden ir los dos, el analizador elige este".into(),
        NoSuchToken { spelling, dialect } => format!("{spelling} no es un token de {}", title(dialect)),
        KeywordOf(edition) => format!(
            "es una palabra de la edición de {edition}; indica con `--dialect` en cuál está escrito el programa"
        ),
        Unknown(terminal) => format!("no está claro qué token representa {terminal}"),
        HowToMap(terminal) => format!(
            "indícalo en un comentario, con el token en lugar de los puntos: `//// terminal {terminal} = ...`"
        ),
        CouldBe(tokens) => {
            format!("el programa se puede analizar de varias maneras; en algunas, es {}", listed(tokens, "o"))
        }
        WithoutTerminal(tokens) => {
            format!("en el programa, no se conoce ningún terminal para {}", listed(tokens, "ni"))
        }
        Inferred { terminal, tokens } => format!(
            "se entiende que {terminal} representa {}, la única lectura que encaja con el programa",
            listed(tokens, "y")
        ),
    }
}

pub(super) fn explanation(Explanation { cause, nonterminal }: &Explanation) -> String {
    match cause {
        Cause::Cycle => format!(
            "un ciclo: de {nonterminal} se deriva el propio {nonterminal} sin nada más, así que la gramática es ambigua"
        ),
        Cause::LeftRecursion => format!(
            "recursividad por la izquierda: una regla de {nonterminal} puede empezar por {nonterminal}"
        ),
        Cause::CommonPrefix => {
            format!("un prefijo común: hay reglas de {nonterminal} que empiezan por el mismo símbolo")
        }
        Cause::HiddenPrefix => format!(
            "un prefijo común oculto tras un no terminal: hay reglas de {nonterminal} que pueden empezar por el mismo token"
        ),
        Cause::DanglingElse => format!(
            "una ambigüedad como la del else colgante: el final opcional de {nonterminal} encaja en una regla interior o en una exterior"
        ),
        Cause::MissingPrecedence => format!(
            "falta una precedencia o una asociatividad: los operadores de {nonterminal} pueden agruparse de las dos maneras"
        ),
    }
}

pub(super) fn cure(message: &Cure) -> String {
    use Cure::*;
    match message {
        RemovingGivesLl1 => "con `--remove-left-recursion`, la gramática pasa a ser LL(1)",
        RemovingHelps => "`--remove-left-recursion` elimina la recursividad, pero el resultado aún no es LL(1)",
        BothGiveLl1 => "con `--remove-left-recursion --left-factor`, la gramática pasa a ser LL(1)",
        FactoringGivesLl1 => "con `--left-factor`, la gramática pasa a ser LL(1)",
        FactoringHelps => "`--left-factor` lo factoriza, pero el resultado aún no es LL(1)",
        BreakTheCycle => "reescribe las reglas para que todo camino de vuelta a ese símbolo lea un token",
        CloseTheInnerPart => "exige llaves alrededor de la parte interior, o termina la construcción con una palabra de cierre",
        GiveLevels => "dale a cada nivel de precedencia su propio no terminal; `--operators` escribe esas reglas a partir de una tabla",
    }
    .into()
}

pub(super) fn operators(message: &Operators) -> String {
    use Operators::*;
    match message {
TooMany { limit } => format!("una tabla tiene como mucho {limit} operadores"),
MixedAssociativity(operator) => format!("{operator} asocia en sentido contrario al de otro operador de su nivel"),
GiveItALevel => "una expresión con los dos tendría dos árboles; dale a uno de ellos su propio nivel".into(),
SameAsEarlier(operator) => format!("{operator} no se podría distinguir de un operador anterior"),
ThisOne => "este otro".into(),
Reserved(operator) => format!("{operator} es un símbolo que la gramática necesita para sí misma"),
ExpectedRow => "se esperaban un nivel, una aridad, una posición, una asociatividad y operadores, como en `1 binary infix left + -`".into(),
BadLevel => "un nivel es un número; cuanto más alto, mayor es la precedencia".into(),
BadArity => "la aridad es `unary` o `binary`".into(),
BadPosition => "un operador binario es `infix`, y uno unario, `prefix` o `postfix`".into(),
BadInfixAssociativity => "la asociatividad de un operador infijo es `left`, `right` o `none`".into(),
BadPrefixAssociativity => "la asociatividad de un operador prefijo es `right` si se puede repetir, o `none`".into(),
BadPostfixAssociativity => "la asociatividad de un operador posfijo es `left` si se puede repetir, o `none`".into(),
ExpectedOperators => "se esperaban los operadores".into(),
}
}

pub(super) fn parsing(message: &Parsing) -> String {
    use Parsing::*;
    match message {
        TooManyStates { method, limit } => {
            format!("el autómata {method} tiene más de {limit} estados, que es el límite")
        }
        LeftRecursive(symbol) => format!(
            "{symbol} es recursivo por la izquierda, así que un analizador descendente no terminaría nunca"
        ),
        LeadsBackTo(symbol) => format!("esto puede llevar de vuelta a {symbol} sin leer ningún token"),
        HowToRemoveLeftRecursion => {
            "usa `--method lalr1`, o reescribe la gramática con `myjsc grammar --remove-left-recursion`"
                .into()
        }

        Conflict { method, terminal } => format!("conflicto {method} con {terminal}"),
        OneChoice(choice) => choice_words(choice),
        ShortestInput(input) => format!("una entrada mínima que llega a él: {input}"),
        NoShortestInput => "ninguna entrada llega a él".into(),
        ParserWill(choice) => format!("el analizador va a {}", choice_words(choice)),

        NotAllowed(token) => format!("la gramática no admite {} aquí", found(token)),
        ExpectedNothing => "aquí no puede ir nada".into(),
        Expected(terminals) => format!("se esperaba {}", listed(terminals, "o")),
        PastTheEnd => "sus reglas consumen el final del fichero, y después piden más".into(),
        Looping => "a partir de aquí, el analizador entra en un bucle sin fin".into(),
        TreeTooLarge => "con esta gramática, el árbol sintáctico es demasiado grande".into(),
        TreeLimit { nodes, per_token } => {
            format!("el límite es de {nodes} nodos, y {per_token} más por cada token")
        }
    }
}

pub(super) fn replay(message: &Replay) -> String {
    use Replay::*;
    match message {
        ExpectedDirection => "un parse empieza por `Descendente` o `Ascendente`".into(),
        ExpectedNumber { last, word } => {
            format!("se esperaba un número de regla, de 1 a {last}, pero se ha encontrado {word}")
        }
        CannotApply { number, production, step } => {
            format!("la regla {number}, `{production}`, no se puede aplicar en el paso {step}")
        }
        LeftmostIs(symbol) => format!("el no terminal más a la izquierda es {symbol}"),
        AlreadyComplete => "el árbol ya está completo".into(),
        LatestReductionsGave(symbols) => match &symbols[..] {
            [] => "aún no se ha reducido nada".into(),
            _ => format!("las últimas reducciones han dado {}", listed(symbols, "y")),
        },
        EndsTooSoon => "el parse termina demasiado pronto".into(),
        StillToBeExpanded(symbol) => format!("aún falta expandir {symbol}"),
        NotTheAxiomAlone(symbols) => match &symbols[..] {
            [] => "no se ha reducido nada, y había que llegar al axioma".into(),
            _ => format!("las reducciones han dado {}, y debían dar solo el axioma", listed(symbols, "y")),
        },
        Disagrees(token) => format!("el parse y el programa difieren en {}", found(token)),
        ParseHas { terminal, number, production } => {
            format!("el parse tiene aquí {terminal}, por la regla {number}, `{production}`")
        }
        EndsBeforeThis => "el parse termina antes de esto".into(),
    }
}

pub(super) fn caption(message: &Caption) -> String {
    use Caption::*;
    match message {
        Sets => "Conjuntos".into(),
        Productions => "Reglas".into(),
        Classes => "Clases".into(),
        Conflicts(method) => format!("Conflictos {method}"),
        Causes => "Causas conocidas".into(),
        ItemSets(method) => format!("Conjuntos de ítems {method}"),
        Ll1Table => "Tabla LL(1)".into(),
        ActionTable(method) => format!("Tabla ACCIÓN {method}"),
        GotoTable(method) => format!("Tabla GOTO {method}"),
        FirstByRounds => "FIRST tras cada pasada por las reglas (solo los cambios)".into(),
        FollowByRounds => "FOLLOW tras cada pasada por las reglas (solo los cambios)".into(),
        GlobalScope => "globales".into(),
        FunctionScope(name) => format!("función {name}"),
        DialectTitle(dialect) if dialect.edition().is_some() => format!("edición de {dialect}"),
        DialectTitle(dialect) => title(dialect),

        Nonterminal => "no terminal".into(),
        Nullable => "anulable".into(),
        First => "FIRST".into(),
        Follow => "FOLLOW".into(),
        Number => "número".into(),
        Production => "regla".into(),
        DirectorSet => "conjunto director".into(),
        Class => "clase".into(),
        IsInClass => "¿pertenece a ella la gramática?".into(),
        Token => "token".into(),
        ShortestInput => "entrada mínima".into(),
        Choices => "opciones".into(),
        CauseAndCure => "causa y solución".into(),
        State => "estado".into(),
        Item => "ítem".into(),
        GoesTo => "va a".into(),
        Round(number) => format!("pasada {number}"),

        Yes => "sí".into(),
        No => "no".into(),
        NoAndTooLarge => "no; su autómata es demasiado grande para enumerar los conflictos".into(),
        NoInput => "ninguna entrada llega ahí".into(),
        Accept => "aceptar".into(),
        Shift(state) => format!("d{state}"),
        Or => " o ".into(),
    }
}

fn choice_words(choice: &Choice) -> String {
    match choice {
        Choice::Accept => "aceptar".into(),
        Choice::Shift(production) => format!("desplazar (regla {})", production.0 + 1),
        Choice::Reduce(production) => format!("reducir por la regla {}", production.0 + 1),
        Choice::Expand(production) => format!("expandir por la regla {}", production.0 + 1),
    }
}
