//! `--emit` and `-o`: which products go where.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::builder::{EnumValueParser, PossibleValue, StringValueParser, TypedValueParser};
use clap::{Arg, Command, ValueEnum};
use myjsc::internal::{Phases, Product};

use crate::arguments::Arguments;
use crate::output::Destination;

/// `KIND[=PATH]`.
#[derive(Clone, Debug)]
pub(crate) struct Request {
    pub(crate) product: Product,
    pub(crate) path: Option<PathBuf>,
}

/// Unlike a function, this can tell the shell completions what the kinds are.
#[derive(Clone)]
pub(crate) struct RequestParser;

impl TypedValueParser for RequestParser {
    type Value = Request;

    fn parse_ref(
        &self,
        command: &Command,
        argument: Option<&Arg>,
        text: &OsStr,
    ) -> Result<Request, clap::Error> {
        let text = StringValueParser::new().parse_ref(command, argument, text)?;
        let (kind, path) =
            text.split_once('=').map_or((&*text, None), |(kind, path)| (kind, Some(path.into())));
        Ok(Request { product: EnumValueParser::new().parse_ref(command, argument, kind.as_ref())?, path })
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        Some(Box::new(Product::value_variants().iter().filter_map(Product::to_possible_value)))
    }
}

/// Products that go to the same place are written there one after another.
pub(crate) fn write_products(phases: &Phases<'_>, arguments: &Arguments, inputs: &[&Path]) -> Result<()> {
    let only_assembly = [Request { product: Product::Asm, path: None }];
    let requests = if arguments.emit.is_empty() { &only_assembly[..] } else { &arguments.emit };
    let mut places: Vec<(Option<&Path>, Vec<Product>)> = Vec::new();
    for request in requests
        .iter()
        .filter(|request| request.product != Product::Asm || !phases.compilation().has_errors())
    {
        let path = request.path.as_deref().or(arguments.output.as_deref());
        match places.iter_mut().find(|(known, _)| *known == path) {
            Some((_, products)) => products.push(request.product),
            None => places.push((path, vec![request.product])),
        }
    }
    // Every path is checked before any is written.
    let destinations =
        places.iter().map(|(path, _)| Destination::new(*path, inputs)).collect::<Result<Vec<_>>>()?;
    for (destination, (_, products)) in destinations.iter().zip(&places) {
        destination.write(|out| products.iter().try_for_each(|&product| phases.write(product, out)))?;
    }
    Ok(())
}
