//! What the name of a terminal means, in Spanish or English: `cteEntera`, `PARENTabr`, `kw_let`.
//!
//! A name has a meaning if it is made of one word from each of that meaning's lists, in any order and any case,
//! perhaps with a few words that add nothing.

use myjs_pipeline::token::TokenKind::{self, *};

/// The tokens that one terminal stands for. It is usually one.
pub(crate) type Meaning = &'static [TokenKind];

/// Synonyms, separated by spaces.
type Words = &'static str;

/// A longer name is not taken apart.
const LONGEST_NAME: usize = 40;
const MOST_FILLERS: usize = 3;

const FILLERS: Words =
    "t tk tkn tok token op oper operador operator sim simb simbolo sym symbol signo sign de";
const KEYWORD: Words = "pr kw key keyword res reserv reservada reserved palres palabra pal rw";
const TYPE: Words = "tipo type ty";
const CONSTANT: Words = "c ct cte cons const constante constant lit literal val valor value";

const INT: Words = "int integer ent entero entera num numero number numerica";
const FLOAT: Words = "float real flotante decimal double";
const STRING: Words = "string str cad cadena texto text";
const BOOL: Words = "bool boolean booleano booleana log logico logica logical";
const NUMBER: Words = "n num numero number";

const OPEN: Words =
    "ab abr abre abrir abierto abierta ap apertura iz izq izda izdo izquierdo izquierda ini left open";
const CLOSE: Words =
    "ce cer cerr cie cierra cierre cerrar cerrado cerrada der dcha dcho derecho derecha fin right close";
const OPEN_INITIAL: Words = "a i l o";
const CLOSE_INITIAL: Words = "c d r";
const PARENTHESIS: Words = "par paren parent parentesis parenthesis parentheses";
const BRACE: Words = "ll llav llave llaves brace braces curly curlybrace cor corch corchete";
const BRACKET: Words = "brack bracket";

const ASSIGN: Words = "asig asign asigna asignar asignacion assign assig assignment";
const EQUAL: Words = "ig igual eq equal equals";
const PLUS: Words = "mas suma sum plus add addition";
const MINUS: Words = "menos resta minus sub subtract subtraction";
const TIMES: Words = "por mul mult multi multiplicacion multiply prod producto times star asterisco";
const DIVIDE: Words = "div division divide entre slash";
const MODULO: Words = "mod modulo resto porcentaje percent rem";
const AND: Words = "and y conjuncion";
const OR: Words = "or o disyuncion";
const NOT: Words = "not no negacion exclamacion bang";
const LESS: Words = "menor less lt";
const GREATER: Words = "mayor greater gt";
const RELATIONAL: Words = "rel relacional relational";
const ARITHMETIC: Words = "arit aritm aritmetico arith arithmetic";
const THAN: Words = "que than";
const FIX: Words = "pre post pos auto preauto postauto";
const INCREMENT: Words = "inc incr incremento increment";
const DECREMENT: Words = "dec decr decremento decrement";

#[rustfmt::skip]
const KEYWORDS: &[(Words, Meaning)] = &[
    ("let var", &[Let]), ("function funcion func fun fn", &[Func]), ("void vacio", &[Void]),
    ("if si", &[If]), ("else sino", &[Else]), ("while mientras", &[While]), ("do hacer", &[Do]),
    ("for para", &[For]), ("switch", &[Switch]), ("case caso", &[Case]), ("default defecto", &[Default]),
    ("break", &[Break]), ("return ret retorno devolver", &[Ret]),
    ("write print output put alert echo escribir imprimir salida", &[Write]),
    ("read input prompt get leer entrada", &[Read]),
    ("true verdadero cierto", &[True]), ("false falso", &[False]),
    (INT, &[Int]), (FLOAT, &[Float]), (STRING, &[Str]), (BOOL, &[Bool]),
];

#[rustfmt::skip]
const OTHERS: &[(&[Words], Meaning)] = &[
    (&["id ident identif identificador identifier name nombre"], &[Id]),
    (&["eof fin end finfich finfichero endoffile dolar"], &[Eof]),
    (&["fin end", "fich fichero archivo file"], &[Eof]),

    (&[TYPE, INT], &[Int]), (&[TYPE, FLOAT], &[Float]), (&[TYPE, STRING], &[Str]), (&[TYPE, BOOL], &[Bool]),
    (&[INT], &[IntLit]), (&[CONSTANT, INT], &[IntLit]), (&[NUMBER, INT], &[IntLit]),
    (&[FLOAT], &[FloatLit]), (&[CONSTANT, FLOAT], &[FloatLit]), (&[NUMBER, FLOAT], &[FloatLit]),
    (&[STRING], &[StrLit]), (&[CONSTANT, STRING], &[StrLit]),
    (&[BOOL], &[True, False]), (&[CONSTANT, BOOL], &[True, False]),

    (&["semi semicolon pyc pcoma"], &[Semi]), (&["semi", "colon"], &[Semi]),
    (&["punto pto punt p", "coma"], &[Semi]), (&["punto pto punt p", "y", "coma"], &[Semi]),
    (&["coma comma"], &[Comma]), (&["colon"], &[Colon]), (&["dos 2", "puntos ptos"], &[Colon]),
    (&[OPEN, PARENTHESIS], &[LParen]), (&[CLOSE, PARENTHESIS], &[RParen]),
    (&[OPEN_INITIAL, PARENTHESIS], &[LParen]), (&[CLOSE_INITIAL, PARENTHESIS], &[RParen]),
    (&[OPEN, "p"], &[LParen]), (&[CLOSE, "p"], &[RParen]), (&["lp"], &[LParen]), (&["rp"], &[RParen]),
    (&[OPEN_INITIAL, BRACE], &[LBrack]), (&[CLOSE_INITIAL, BRACE], &[RBrack]),
    (&[OPEN, BRACE], &[LBrack]), (&[CLOSE, BRACE], &[RBrack]),
    (&[OPEN, BRACKET], &[LBrack]), (&[CLOSE, BRACKET], &[RBrack]),
    (&[OPEN, BRACKET], &[LParen]), (&[CLOSE, BRACKET], &[RParen]),
    (&["l", BRACKET], &[LBrack]), (&["r", BRACKET], &[RBrack]),
    (&["l", BRACKET], &[LParen]), (&["r", BRACKET], &[RParen]),

    (&[ASSIGN], &[Assign]), (&[EQUAL], &[Assign]),
    (&[PLUS, ASSIGN], &[SumAssign]), (&[PLUS, EQUAL], &[SumAssign]),
    (&[MINUS, ASSIGN], &[SubAssign]), (&[MINUS, EQUAL], &[SubAssign]),
    (&[TIMES, ASSIGN], &[MulAssign]), (&[TIMES, EQUAL], &[MulAssign]),
    (&[DIVIDE, ASSIGN], &[DivAssign]), (&[DIVIDE, EQUAL], &[DivAssign]),
    (&[MODULO, ASSIGN], &[ModAssign]), (&[MODULO, EQUAL], &[ModAssign]),
    (&[AND, ASSIGN], &[AndAssign]), (&[AND, EQUAL], &[AndAssign]),
    (&[OR, ASSIGN], &[OrAssign]), (&[OR, EQUAL], &[OrAssign]),
    (&[INCREMENT], &[Inc]), (&[FIX, INCREMENT], &[Inc]), (&[PLUS, PLUS], &[Inc]),
    (&[DECREMENT], &[Dec]), (&[FIX, DECREMENT], &[Dec]), (&[MINUS, MINUS], &[Dec]),

    (&[PLUS], &[Sum]), (&[MINUS], &[Sub]), (&[TIMES], &[Mul]), (&[DIVIDE], &[Div]), (&[MODULO], &[Mod]),
    (&[AND], &[And]), (&[AND, BOOL], &[And]), (&[OR], &[Or]), (&[OR, BOOL], &[Or]),
    (&[NOT], &[Not]), (&[NOT, BOOL], &[Not]), (&["neg"], &[Not]), (&["neg"], &[Sub]),
    (&[EQUAL], &[Eq]), (&[EQUAL, EQUAL], &[Eq]), (&[EQUAL, THAN], &[Eq]), (&["doble double", EQUAL], &[Eq]),
    (&["igualdad equality iguales"], &[Eq]),
    (&["ne neq dist distinto diferente desigual"], &[Ne]), (&[NOT, EQUAL], &[Ne]),
    (&[LESS], &[Lt]), (&[LESS, THAN], &[Lt]), (&[GREATER], &[Gt]), (&[GREATER, THAN], &[Gt]),
    (&["le leq lte"], &[Le]), (&[LESS, EQUAL], &[Le]), (&[LESS, OR, EQUAL], &[Le]),
    (&["ge geq gte"], &[Ge]), (&[GREATER, EQUAL], &[Ge]), (&[GREATER, OR, EQUAL], &[Ge]),

    (&[RELATIONAL, EQUAL], &[Eq]),
    (&[RELATIONAL], &[Eq, Ne, Lt, Le, Gt, Ge]),
    (&[ARITHMETIC], &[Sum, Sub, Mul, Div, Mod]),
    (&["op oper operador", BOOL], &[And, Or, Not]),
];

/// All that `name` may mean. `entero` may be the type or a constant; `cteEntera` is only the constant.
pub(crate) fn meanings(name: &str) -> Vec<Meaning> {
    let Some(name) = normalised(name) else { return Vec::new() };
    // The reading that leaves out the fewest words wins: `print` is not `pr` and `int`.
    let with_fillers = |fillers| {
        let keywords = KEYWORDS
            .iter()
            .filter(|(words, _)| is_made_of(&name, &[words], &[FILLERS, KEYWORD], fillers))
            .map(|&(_, meaning)| meaning);
        let others = OTHERS
            .iter()
            .filter(|(lists, _)| is_made_of(&name, lists, &[FILLERS, RELATIONAL, ARITHMETIC], fillers))
            .map(|&(_, meaning)| meaning);
        let mut found: Vec<Meaning> = keywords.chain(others).collect();
        found.sort_unstable();
        found.dedup();
        found
    };
    (0..=MOST_FILLERS).map(with_fillers).find(|found| !found.is_empty()).unwrap_or_default()
}

/// Whether `name` is `keyword` in any case, perhaps marked as one: `OUTPUT`, `PRoutput`, `kw_output`.
pub(super) fn names_keyword(name: &str, keyword: &str) -> bool {
    let keyword = keyword.to_ascii_lowercase();
    normalised(name).is_some_and(|name| is_made_of(&name, &[&keyword], &[FILLERS, KEYWORD], MOST_FILLERS))
}

/// A vowel without its accent, or `n` for `ñ`.
pub(crate) fn without_accent(letter: char) -> char {
    let mut pairs = "áéíóúüñÁÉÍÓÚÜÑ".chars().zip("aeiouunAEIOUUN".chars());
    pairs.find(|&(accented, _)| accented == letter).map_or(letter, |(_, plain)| plain)
}

/// In lower case, with `_` wherever the spelling shows that a word ends.
fn normalised(name: &str) -> Option<String> {
    let name = name.strip_prefix('<').and_then(|name| name.strip_suffix('>')).unwrap_or(name);
    if name.len() > LONGEST_NAME {
        return None;
    }
    let (mut text, mut previous) = (String::new(), '_');
    for letter in name.chars().map(without_accent) {
        let ends_marker = previous.is_uppercase() && letter.is_lowercase() && text == "pr";
        if ends_marker || previous.is_lowercase() && letter.is_uppercase() {
            text.push('_');
        }
        let is_gap = matches!(letter, '-' | ' ') && previous.is_alphanumeric();
        text.push(if is_gap { '_' } else { letter.to_ascii_lowercase() });
        previous = letter;
    }
    Some(text)
}

/// Whether `name` is one word from each of `lists`, in any order, and at most `spare` words from `fillers`.
fn is_made_of(name: &str, lists: &[&str], fillers: &[Words], spare: usize) -> bool {
    let name = name.trim_start_matches('_');
    if name.is_empty() {
        return lists.is_empty();
    }
    let goes_on = |words: &str, lists: &[&str], spare| {
        let mut rests = words.split(' ').filter_map(|word| name.strip_prefix(word));
        rests.any(|rest| is_made_of(rest, lists, fillers, spare))
    };
    (0..lists.len())
        .any(|index| goes_on(lists[index], &[&lists[..index], &lists[index + 1..]].concat(), spare))
        || spare > 0 && fillers.iter().any(|words| goes_on(words, lists, spare - 1))
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case("cteEntera intVal INT_LIT numEntero", &[&[IntLit][..]])]
    #[case("PRint pr_int tipoEntero KW_INT", &[&[Int][..]])]
    #[case("print PRINT PR_write Toutput", &[&[Write][..]])]
    #[case("PARENTabr LPAREN abrirParéntesis par_izq", &[&[LParen][..]])]
    #[case("cerrarParentesis RParen parCierra", &[&[RParen][..]])]
    #[case("puntoYComa SEMI ptoComa", &[&[Semi][..]])]
    #[case("masIgual opAsigSuma PLUS_ASSIGN", &[&[SumAssign][..]])]
    #[case("opRelIgual EQEQ", &[&[Eq][..]])]
    #[case("opAritSuma MAS", &[&[Sum][..]])]
    #[case("igual EQ", &[&[Assign][..], &[Eq]])]
    #[case("CAD string", &[&[StrLit][..], &[Str]])]
    #[case("k1 parentesis op pr dp banana -", &[])]
    fn a_name_has_its_meanings(#[case] names: &str, #[case] expected: &[Meaning]) {
        for name in names.split(' ') {
            assert_eq!(meanings(name), expected, "{name}");
        }
    }
}
