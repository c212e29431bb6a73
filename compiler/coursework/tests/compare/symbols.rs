use myjs_coursework::phases::Product;
use rstest::rstest;

use crate::{Handed, PROGRAM, assert_only, complaints, edited, ours, said};

fn judged(program: &str, symbols: &str) -> Vec<String> {
    complaints(program, Handed { symbols: Some(symbols), ..Handed::default() })
}

/// `x:int@0` is a variable, `x` alone an entry with no attributes, `#1` a heading, and `key=value` an attribute.
fn tables(short: &str) -> String {
    let line =
        |word: &str| match (word.split_once('='), word.split([':', '@']).collect::<Vec<_>>().as_slice()) {
            _ if word.contains('#') => format!("TABLA {word}:\n"),
            (Some((key, value)), _) => format!("+ {key} : '{value}'\n"),
            (_, [name, ty, displacement]) => {
                format!("* LEXEMA : '{name}'\n+ Tipo : '{ty}'\n+ Despl : {displacement}\n")
            }
            _ => format!("* LEXEMA : '{word}'\n"),
        };
    short.split_whitespace().map(line).collect()
}

#[rstest]
#[case::names(&[("'int'", "'tipo_entero'"), ("'string'", "cad"), ("'boolean'", "'TypeBool'"), ("'void'", "'EMPTY'")])]
#[case::numbered_types(&[("'int'", "1"), ("'string'", "2"), ("'boolean'", "3"), ("'float'", "4"), ("'function'", "5"), ("'void'", "6")])]
#[case::attributes(&[("Despl", "OFFSET"), ("TipoRetorno", "Tipo de retorno"), ("numParam", "NoParametros"), ("EtiqFuncion", "etiqFun")])]
#[case::no_stars(&[("* LEXEMA : ", "LEXEMA:"), ("TABLA GLOBAL ", ""), ("TABLA twice #2", "# 02 "), ("\nTABLA greet #3:", "")])]
#[case::comments(&[("'int'", "(es un entero) 'int'"), ("'title'", "'title' (una cadena)"), ("* LEXEMA : ", "---\n*")])]
#[case::one_line(&[("\n  +", " +")])]
#[case::one_list(&[("TipoParam1 : 'int'\n  + TipoParam2 : 'string'\n  + TipoParam3 : 'boolean'", "TipoParams : [int, string, boolean]")])]
#[case::one_void(&[("numParam : 0", "numParam : 1\n+ TipoParam0 : 'vacio'")])]
#[case::bare_function(&[("  + numParam : 0\n  + TipoRetorno : 'void'\n", ""), ("  + Tipo : 'function'\n", "")])]
#[case::result_as_type(&[("'function'\n  + numParam : 3", "'int'\n+ numParam : 3"), ("  + TipoRetorno : 'int'\n", "")])]
fn every_spelling_is_right(#[case] changes: &[(&str, &str)]) {
    let mut text = ours(PROGRAM, Product::Symbols);
    for (old, new) in changes {
        assert!(text.contains(old), "{old}");
        text = text.replace(old, new);
    }
    assert_only(&judged(PROGRAM, &text), "");
}

const SMALL: &str =
    "let string s; let int n;\nfunction void f(int a, string b) { let int c; let int d; z = y; }\nlet int m;";
const F: &str = "f numParam=2 TipoParam1=ent TipoParam2=cad EtiqFuncion=E1";

#[rstest]
#[case::words("#1 s:cad@0 n:ent@64 F z:ent@65 y:ent@66 m:ent@67 #2 a:ent@0 b:cad@1 c:ent@65 d:ent@66", "")]
#[case::bytes_reversed(
    "#1 d:ent@132 c:ent@130 b:cad@2 a:ent@0 #0 m:ent@134 y:ent@132 z:ent@130 F n:ent@128 s:cad@0",
    ""
)]
#[case::free_orders("#1 s:cad@0 n:ent@4 F y:ent@5 z:ent@6 m:ent@7 #2 b:cad@0 a:ent@4 c:ent@5 d:ent@6", "")]
#[case::temporaries(
    "#1 s:cad@0 n:ent@64 F z:ent@65 y:ent@66 m:ent@67 #2 a:ent@0 b:cad@1 c:ent@65 _temp1:cad@66 d:ent@130",
    ""
)]
#[case::downwards(
    "#1 s:cad@0 n:ent@64 F z:ent@65 y:ent@66 m:ent@67 #2 a:ent@0 b:cad@-1 c:ent@-65 d:ent@-66",
    ""
)]
#[case::only_locals_downwards(
    "#1 s:cad@0 n:ent@64 F z:ent@65 y:ent@66 m:ent@67 #2 a:ent@0 b:cad@1 c:ent@0 d:ent@-1",
    ""
)]
#[case::first_delivery("#1 s n f a b c d z y m Tipo=-", "")]
#[case::first_delivery_twice("#1 s n f a b c d z y m a", "`a` is listed twice")]
#[case::first_delivery_keywords("#1 let s n f function a b c d z y m", "the keyword `let` is listed")]
#[case::first_delivery_lacks("#1 s n f a b c d z m", "`y` is missing")]
#[case::shifted(
    "#1 s:cad@0 n:ent@64 F z:ent@65 y:ent@66 m:ent@67 #2 a:ent@68 b:cad@69 c:ent@133 d:ent@134",
    "`a` is the first variable"
)]
#[case::one_size(
    "#1 s:cad@0 n:ent@64 F z:ent@65 y:ent@66 m:ent@67 #2 a:ent@0 b:cad@1 c:ent@9 d:ent@10",
    "of `c` should be 65, not 9"
)]
#[case::swapped(
    "#1 s:cad@0 n:ent@64 F z:ent@65 y:ent@66 m:ent@67 #2 a:ent@0 b:cad@1 c:ent@65 d:ent@65",
    "of `d` should be 66"
)]
#[case::undeclared_local(
    "#1 s:cad@0 n:ent@64 F m:ent@65 #2 a:ent@0 b:cad@1 c:ent@65 d:ent@66 z:ent@67 y:ent@68",
    "`z` is used without a declaration, so it belongs in the global table, with the type `ent`"
)]
#[case::undeclared_untyped(
    "#1 s:cad@0 n:ent@64 F z y m:ent@65 #2 a:ent@0 b:cad@1 c:ent@65 d:ent@66",
    "`z` has no type"
)]
#[case::local_global(
    "#1 s:cad@0 n:ent@64 F c:ent@65 z:ent@66 y:ent@67 m:ent@68 #2 a:ent@0 b:cad@1 d:ent@65",
    "`c` is declared in `f`"
)]
#[case::one_table(
    "#1 s:cad@0 n:ent@64 F a:ent@0 b:cad@1 c:ent@65 d:ent@66 z:ent@65 y:ent@66 m:ent@67",
    "`a` is declared in `f`"
)]
#[case::table_each(
    "#1 s:cad@0 #2 n:ent@64 #3 F z:ent@65 y:ent@66 #4 a:ent@0 b:cad@1 c:ent@65 d:ent@66 #5 m:ent@67",
    "not in the same table as the other globals"
)]
#[case::table_missing("#1 s:cad@0 n:ent@64 F z:ent@65 y:ent@66 m:ent@67", "the table of `f` is missing")]
#[case::twice(
    "#1 s:cad@0 n:ent@64 F z:ent@65 y:ent@66 m:ent@67 n #2 a:ent@0 b:cad@1 c:ent@65 d:ent@66",
    "`n` is listed twice"
)]
#[case::unknown(
    "#1 s:cad@0 n:ent@64 F z:ent@65 y:ent@66 m:ent@67 q #2 a:ent@0 b:cad@1 c:ent@65 d:ent@66",
    "no name `q`"
)]
#[case::down_by_own_size(
    "#1 s:cad@0 n:ent@64 F z:ent@65 y:ent@66 m:ent@67 #2 a:ent@-1 b:cad@-65 c:ent@-66 d:ent@-67",
    ""
)]
#[case::all_zero(
    "#1 s:cad@0 n:ent@0 F z:ent@0 y:ent@0 m:ent@0 #2 a:ent@0 b:cad@0 c:ent@0 d:ent@0",
    "of `n`, 0, does not fit"
)]
#[case::other_program("#1 one:ent@0 two:ent@1 three:ent@2", "not those of this program")]
#[case::empty("", "has no tables")]
fn a_layout_gives(#[case] short: &str, #[case] expected: &str) {
    assert_only(&judged(SMALL, &tables(&short.replace(" F ", &format!(" {F} ")))), expected);
}

#[rstest]
#[case("'float'", "'int'", "the type of `r` should be `float`, not `int`")]
#[case("numParam : 3", "numParam : 2", "`twice` has 3 parameters, not 2")]
#[case("TipoParam2 : 'string'", "TipoParam2 : 'int'", "parameter 2 of `twice` should be `string`")]
#[case("  + TipoParam3 : 'boolean'\n", "", "lists 2 types")]
#[case("TipoRetorno : 'int'", "TipoRetorno : 'void'", "the result of `twice` should be `int`")]
#[case("  + TipoRetorno : 'int'\n", "", "does not say that it returns `int`")]
#[case("'fn_greet'", "'fn_twice'", "`greet` has the same label as `twice`")]
#[case("'title'", "'titl'", "`title` is listed as `titl`")]
#[case("  + Despl : 64\n", "", "`n` has no displacement")]
fn an_edit_gives(#[case] old: &str, #[case] new: &str, #[case] expected: &str) {
    assert_only(&judged(PROGRAM, &edited(&ours(PROGRAM, Product::Symbols), old, new)), expected);
}

#[test]
fn any_one_displacement_that_is_wrong_gives_one_error_on_its_line() {
    let program =
        "let int a; let string b; let int c; let string d; let int e; f = 1; let string g; let int h;";
    let right = ours(program, Product::Symbols);
    for (index, line) in right.lines().enumerate().filter(|(_, line)| line.contains("Despl")) {
        for wrong in ["3", "1000"] {
            let text = right.replace(&format!("{line}\n"), &format!("  + Despl : {wrong}\n"));
            assert_only(&judged(program, &text), &format!("symbols:{}:13: error[E0514]", index + 1));
        }
    }
}

#[rstest]
#[case::stops("let int a; let int b; a = ; let int c;", "#1 a:ent@0 b:ent@1", "")]
#[case::lookahead("let int a; a = 'x'; b = 1;", "#1 a:ent@0 b", "")]
#[case::goes_on("let int a; a = 'x'; let int b;", "#1 a:ent@0 b:cad@1", "the type of `b`")]
#[case::lacks_one_before("let int a; let int b; a = ;", "#1 a:ent@0", "`b` is missing")]
#[case::redeclared("let int a; let string a; let int b;", "#1 a:cad@1 b:ent@65", "")]
#[case::redeclared_twice("let int a; let int a;", "#1 a:ent@0 a:ent@1", "listed twice")]
#[case::lexer_goes_on("a = ; b c d", "#1 a b d", "`c` is missing")]
#[case::stops_outside_slice("let int a; a = 1 % 2; let int b;", "#1 a:ent@0", "warning[W0502]")]
#[case::misplaced_before_error(
    "function void f(void) { z = 1; } z = ;",
    "#1 f EtiqFuncion=e #2 z:ent@0",
    "`z` is used without"
)]
#[case::unknown_function("let int a; g(a); let int b;", "#1 a:ent@0 g:ent@1 b:ent@2", "")]
#[case::global_never_written("let int a; function void f(int p) {} a = ;", "#2 p:ent@0", "")]
#[case::unfinished_function("function int f(int p) { let int q; q = ; }", "#1 f Tipo=funcion", "")]
#[case::nothing_written("let int a; a = ;", "", "")]
#[case::lacks_true("let boolean b; b = true;", "#1 b:log@0 true:ent@1", "warning[W0502]")]
#[case::same_names(
    "function void f(int x) {} function void g(string x) {}",
    "#1 x:cad@0 #2 x:ent@0 #0 f numParam=1 TipoParam1=ent g numParam=1 TipoParam1=cad",
    ""
)]
fn a_small_file_gives(#[case] program: &str, #[case] short: &str, #[case] expected: &str) {
    assert_only(&judged(program, &tables(short)), expected);
}

#[test]
fn each_unofficial_habit_gets_one_warning() {
    let text = ours(PROGRAM, Product::Symbols)
        .replace("Despl", "offset")
        .replace("'int'", "int")
        .replace("EtiqFuncion", "Otro");
    let warnings = said(PROGRAM, Handed { symbols: Some(&text), ..Handed::default() });
    assert!(
        warnings.len() == 3 && warnings.iter().all(|line| line.contains("warning[W0501]")),
        "{warnings:#?}"
    );
}
