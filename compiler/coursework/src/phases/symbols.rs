//! The symbol tables, with the very displacements and labels that the generator reads.

use std::io::{self, Write};

use myjs_pipeline::Compilation;
use myjs_pipeline::symbols::Symbol;
use myjs_pipeline::token::{Identifier, TokenId};
use rustc_hash::FxHashSet;

pub(crate) struct Table {
    /// The function's name, or `None` for the global table.
    pub(crate) owner: Option<TokenId>,
    pub(crate) entries: Vec<Symbol>,
}

/// The global table first. A name that error recovery invented is left out.
pub(crate) fn tables(compilation: &Compilation) -> Vec<Table> {
    let table = compilation.table();
    let is_written = |symbol: &Symbol| {
        compilation.syntax().tokens.list[table.declared_at(*symbol)].identifier() != Identifier::UNKNOWN
    };
    let global = Table { owner: None, entries: table.globals.iter().copied().filter(is_written).collect() };
    let locals = table.functions.items().iter().map(|function| Table {
        owner: Some(function.name),
        entries: function.variables.iter().map(|&id| Symbol::Variable(id)).filter(is_written).collect(),
    });
    std::iter::once(global).chain(locals).collect()
}

/// An entry's attributes, by the course's names. A value is a number or is in quotes.
pub(super) fn attributes(compilation: &Compilation, symbol: Symbol) -> Vec<(String, String)> {
    let table = compilation.table();
    let type_name = |ty| format!("'{}'", compilation.dialect().type_name(ty));
    let pair = |name: &str, value| (name.to_owned(), value);
    match symbol {
        Symbol::Variable(id) => {
            let variable = &table.variables[id];
            vec![pair("Tipo", type_name(variable.ty)), pair("Despl", variable.displacement.to_string())]
        }
        Symbol::Function(id) => {
            let function = &table.functions[id];
            let mut attributes = vec![
                pair("Tipo", "'function'".to_owned()),
                pair("numParam", function.parameter_count.to_string()),
            ];
            let parameters = function.parameters().iter().zip(1..);
            attributes.extend(
                parameters
                    .map(|(&id, number)| (format!("TipoParam{number}"), type_name(table.variables[id].ty))),
            );
            attributes.push(pair("TipoRetorno", function.result.map_or("'void'".to_owned(), type_name)));
            attributes.push(pair("EtiqFuncion", format!("'{}'", function.label)));
            attributes
        }
    }
}

pub(super) fn write(compilation: &Compilation, out: &mut dyn Write) -> io::Result<()> {
    for (table, number) in tables(compilation).into_iter().zip(1..) {
        let title = table.owner.map_or("GLOBAL".to_owned(), |name| {
            compilation.syntax().lexeme(name).chars().filter(char::is_ascii_alphanumeric).collect()
        });
        let gap = if number > 1 { "\n" } else { "" };
        // The course's tools want a title that starts with a letter.
        let prefix = if title.starts_with(char::is_alphabetic) { "" } else { "FUNCION" };
        writeln!(out, "{gap}TABLA {prefix}{title} #{number}:")?;
        // A name that a faulty program declares twice is listed once, as it was first declared.
        let mut listed = FxHashSet::default();
        for symbol in table.entries {
            let name = compilation.syntax().lexeme(compilation.table().declared_at(symbol));
            if !listed.insert(name) {
                continue;
            }
            writeln!(out, "* LEXEMA : '{name}'")?;
            for (name, value) in attributes(compilation, symbol) {
                writeln!(out, "  + {name} : {value}")?;
            }
        }
    }
    Ok(())
}
