//! The table: patterns, what to do about them, and the cause to name. Of the rows that fit, the first wins.
//!
//! [`pattern`](super::pattern) says how a pattern is written.

use myjs_diagnostics::Certainty::{Certain, Likely};

use super::Remedy::{self, *};
use crate::messages::Cause::{self, *};
use crate::token::TokenKind::*;

#[rustfmt::skip]
pub(super) const ROWS: &[(&[&str], Remedy, Option<Cause>)] = &[
    // Pasted from a chat, a web page, a PDF or a word processor.
    (&["START ``` NAME END", "START ``` END", "START ~~~ END"], Remove(Certain), Some(MarkdownFence)),
    (&["START javascript END", "START js END", "START copy code END", "START copiar código END", "START copiar END"], Remove(Likely), Some(Caption)),
    (&["START LINE_NUMBER . ~ NAME", "START LINE_NUMBER . ~ }", "START LINE_NUMBER :", "START LINE_NUMBER |", "START LINE_NUMBER"], Remove(Likely), Some(LineNumber)),
    (&["START •", "START ·", "START ◦", "START ▪"], Remove(Likely), Some(Bullet)),
    (&["START **"], SkipStatement, Some(MarkdownBold)),
    (&["…", "..."], Explain, Some(Ellipsis)),
    (&["&lt;="], Replace(&[Le], Certain), Some(HtmlEntity)),
    (&["&gt;="], Replace(&[Ge], Certain), Some(HtmlEntity)),
    (&["&lt;", "&#60;"], Replace(&[Lt], Certain), Some(HtmlEntity)),
    (&["&gt;", "&#62;"], Replace(&[Gt], Certain), Some(HtmlEntity)),
    (&["&amp;&amp;"], Replace(&[And], Certain), Some(HtmlEntity)),
    (&["&amp;="], Replace(&[AndAssign], Certain), Some(HtmlEntity)),
    (&["&nbsp;", "&#160;"], Remove(Certain), Some(HtmlEntity)),
    (&["&quot;", "&#34;", "&apos;", "&#39;", "&#x27;"], SkipStatement, Some(HtmlQuote)),
    (&["<br>", "<br />", "<pre>", "</pre>", "<code>", "</code>", "<p>", "</p>", "<script>", "</script>"], Remove(Likely), Some(HtmlTag)),
    (&["–=", "−="], Replace(&[SubAssign], Certain), None),
    (&["––", "−−"], Replace(&[Dec], Likely), None),

    // Declarations.
    (&["const"], Replace(&[Let], Certain), None),
    (&["def", "fn", "func", "fun"], Replace(&[Func], Certain), None),
    (&["double", "real"], Replace(&[Float], Certain), None),
    (&["integer", "entero"], Replace(&[Int], Certain), None),
    (&["str", "cadena", "texto", "std::string"], Replace(&[Str], Certain), None),
    (&["logico", "lógico ~ NAME", "booleano"], Replace(&[Bool], Certain), None),
    (&["unsigned int", "long int", "long long", "short int", "unsigned", "long", "short", "byte"], Replace(&[Int], Likely), Some(OneIntType)),
    (&["char ~ NAME", "caracter"], Replace(&[Str], Likely), Some(NoCharacters)),
    (&["public static void main", "static void main"], SkipStatement, Some(NoMain)),
    (&["public class", "class", "struct", "interface", "enum"], SkipStatement, Some(NoObjects)),
    (&["public static", "private static", "static final", "public", "private", "protected", "static", "final"], Remove(Likely), Some(NoModifiers)),
    (&["char * NAME"], Explain, Some(NoCharacters)),
    (&["TYPE * NAME", "TYPE & NAME", "( & NAME", ", & NAME"], Explain, Some(NoPointers)),
    (&["START #include", "START import", "START from NAME import", "START using NAME", "START package NAME", "START export"], SkipStatement, Some(NoModules)),
    (&["START #define"], SkipStatement, Some(NoMacros)),

    // Input and output.
    (&["System.out.print", "document.write", "Console.Write", "escribir sin saltar"], Replace(&[Write], Certain), None),
    (&["console.log", "System.out.println", "Console.WriteLine", "println", "writeln", "puts"], Replace(&[Write], Likely), Some(NoLineEnd)),
    (&["escribir", "escribe", "imprimir", "imprime", "mostrar"], Replace(&[Write], Likely), None),
    (&["leer", "lee", "readln"], Replace(&[Read], Likely), None),
    (&["printf", "System.out.printf", "cout <<", "std::cout", "cout &lt;"], SkipStatement, Some(HowToWrite)),
    (&["scanf", "gets", "cin >>", "std::cin", "scanner ~ NAME"], SkipStatement, Some(HowToRead)),
    (&["printf"], UnknownFunction, Some(HowToWrite)),
    (&["scanf", "gets"], UnknownFunction, Some(HowToRead)),
    (&["NAME .nextInt", "NAME .nextDouble", "NAME .nextFloat", "NAME .nextLine", "int ( input", "float ( input", "= read", "read STRING", "read ( STRING"], Explain, Some(HowToRead)),
    (&["f\"", "f'"], Explain, Some(HowToWrite)),

    // Statements.
    (&["elif", "elseif", "elsif", "sino si ~ ("], Replace(&[Else, If], Certain), None),
    (&["si ~ ("], Replace(&[If], Certain), None),
    (&["sino", "si no ~ END"], Replace(&[Else], Certain), None),
    (&["mientras ~ ("], Replace(&[While], Certain), None),
    (&["para ~ ("], Replace(&[For], Certain), None),
    (&["hacer ~ {"], Replace(&[Do], Certain), None),
    (&["retornar", "devolver", "retorna", "devuelve"], Replace(&[Ret], Likely), None),
    (&["funcion ~ TYPE", "función ~ TYPE"], Replace(&[Func], Certain), None),
    (&["then", "entonces", "hacer ~ END"], Remove(Likely), Some(BodyFollowsCondition)),
    (&["START si"], SkipStatement, Some(HowToBranch)),
    (&["START mientras"], SkipStatement, Some(HowToLoop)),
    (&["START para", "for NAME in", "for ( NAME in", "for ( NAME of", "for ( NAME NAME in", "for ( NAME NAME of", "for ( NAME NAME :", "foreach"], SkipStatement, Some(HowToCount)),
    (&["START repetir", "START repeat", "START hasta que"], SkipStatement, Some(HowToRepeat)),
    (&["until"], Explain, Some(HowToRepeat)),
    (&["START segun", "START según", "START de otro modo"], SkipStatement, Some(HowToSwitch)),
    (&["START definir", "START dim NAME"], SkipStatement, Some(HowToDeclare)),
    (&["START funcion", "START función", "START subproceso", "START subalgoritmo", "START procedimiento"], SkipStatement, Some(HowToDefine)),
    (&["START algoritmo", "START proceso", "START finalgoritmo", "START finproceso", "START inicio END", "if __name__"], SkipStatement, Some(NoMain)),
    (&["START finsi", "START finmientras", "START finpara", "START finsegun", "START finfuncion", "START finsubproceso", "START fin NAME END", "START fin END", "START endif", "START end END", "START begin END"], SkipStatement, Some(BlocksAreInBraces)),
    (&["START dimension", "START TYPE ["], SkipStatement, Some(NoArrays)),
    (&["continue"], SkipStatement, Some(NoContinue)),
    (&["START pass END"], SkipStatement, Some(EmptyBlock)),
    (&["try", "catch", "except", "throw", "raise", "finally"], SkipStatement, Some(NoExceptions)),
    (&["case STRING", "case INT . INT", "case NAME ~ :", "case >=", "case <=", "case >", "case <", "case ==", "case !="], Explain, Some(CaseTakesAnInt)),
    (&["case INT , INT"], Explain, Some(OneValuePerCase)),

    // Expressions.
    (&["<-", "←", ":="], Replace(&[Assign], Likely), None),
    (&["and"], Replace(&[And], Certain), None),
    (&["or"], Replace(&[Or], Certain), None),
    // It binds more loosely in Python than `!` does here.
    (&["not ~ ("], Replace(&[Not], Likely), None),
    (&["not", ") y (", ") o (", "INT y NAME", "INT o NAME"], Explain, Some(LogicalOperators)),
    (&["^"], Explain, Some(NoPower)),
    (&["mod"], Replace(&[Mod], Likely), None),
    (&["( int ) ~ OPERAND", "( float ) ~ OPERAND", "( double ) ~ OPERAND"], Explain, Some(NoCasts)),
    (&["new", "this", "extends", "delete"], Explain, Some(NoObjects)),
    (&["typeof", "instanceof"], Explain, Some(NoRunTimeTypes)),
    (&["of", "in"], Explain, Some(HowToCount)),
    (&["async", "await", "yield"], Explain, Some(NoCoroutines)),
    (&["Math. NAME"], Explain, Some(NoLibrary)),
    (&["parseInt", "parseFloat", "Number", "String", "Boolean", "str", "ConvertirANumero", "ConvertirATexto"], UnknownFunction, Some(NoCasts)),
    (&["sqrt", "pow", "abs", "round", "len", "strlen", "strcmp", "rand", "random", "raiz", "azar", "trunc", "longitud"], UnknownFunction, Some(NoLibrary)),
    (&["null", "nullptr", "nil", "None", "undefined", "nulo"], UnknownValue, Some(NoNull)),
    (&["true", "false", "verdadero", "falso"], UnknownValue, Some(TruthValues)),
    (&["NaN", "Infinity"], UnknownValue, None),
    (&["endl"], UnknownValue, Some(NoLineEnd)),
];
