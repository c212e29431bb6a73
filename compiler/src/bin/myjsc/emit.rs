//! `--emit` and `-o`: which products go where.

use std::path::Path;

use anyhow::Result;
use myjs_coursework::phases::{Phases, Product};
use myjs_diagnostics::Language;

use crate::arguments::{Arguments, Request};
use crate::assembly::write_assembly;
use crate::output::Destination;

/// Products that go to the same place are written there one after another.
pub(crate) fn write_products(
    phases: &Phases,
    arguments: &Arguments,
    inputs: &[&Path],
    language: Language,
) -> Result<()> {
    let only_assembly = [Request { product: Product::Asm, path: None }];
    let requests = if arguments.emit.is_empty() { &only_assembly[..] } else { &arguments.emit };
    let mut places: Vec<(Option<&Path>, Vec<Product>)> = Vec::new();
    for request in
        requests.iter().filter(|request| request.product != Product::Asm || phases.checked().is_some())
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
        destination.write(|out| {
            products.iter().try_for_each(|&product| match (product, phases.checked()) {
                (Product::Asm, Some(program)) => write_assembly(program, out),
                _ => phases.write(product, language, out),
            })
        })?;
    }
    Ok(())
}
