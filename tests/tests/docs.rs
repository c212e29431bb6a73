//! Runs the `console` blocks of every page, and compares what they show with what happens.
//!
//! The commands of a page share one folder, which starts as a copy of `samples/`. `UPDATE_GOLDENS=1` rewrites the pages.
//! Those of a page named `*.es.md` run in Spanish.
#![cfg(unix)]

use std::path::Path;
use std::process::Command;
use std::{env, fs};

use myjs_tests::{binaries, broken_links, compare_with_golden, files_under, repository, run};

#[test]
fn every_console_block_is_true() {
    let mut pages = files_under(&repository().join("docs"));
    pages.retain(|path| path.extension().is_some_and(|extension| extension == "md"));
    pages.extend(
        [
            "README.md",
            "README.es.md",
            "compiler/errors.md",
            "compiler/errors.es.md",
            "asm-spec/errors.md",
            "asm-spec/errors.es.md",
        ]
        .map(|name| repository().join(name)),
    );
    let mut commands = 0;
    let outcomes = pages.iter().map(|page| compare_with_golden(page, &replayed(page, &mut commands)));
    let differences: String = outcomes.filter_map(Result::err).collect();
    assert!(differences.is_empty() && commands > 0, "{differences}");
}

#[test]
fn every_link_to_a_file_leads_somewhere() {
    let mut pages = files_under(&repository().join("docs"));
    pages.retain(|path| path.extension().is_some_and(|extension| extension == "md"));
    pages.extend(
        [
            "README.md",
            "README.es.md",
            "compiler/errors.md",
            "compiler/errors.es.md",
            "asm-spec/errors.es.md",
            "tests/README.md",
            "asm-spec/SPECIFICATION.md",
            "asm-spec/errors.md",
        ]
        .map(|name| repository().join(name)),
    );
    for page in pages {
        assert_eq!(broken_links(&page), [""; 0], "{}", page.display());
    }
}

/// The page, with each command followed by what it really prints.
fn replayed(path: &Path, commands: &mut usize) -> String {
    let page = fs::read_to_string(path).unwrap();
    let language = if path.to_string_lossy().ends_with(".es.md") { "es" } else { "en" };
    let folder = tempfile::tempdir().unwrap();
    assert!(
        Command::new("cp")
            .arg("-R")
            .arg(repository().join("samples"))
            .arg(folder.path())
            .status()
            .unwrap()
            .success()
    );
    let (mut result, mut is_in_console) = (String::new(), false);
    for line in page.split_inclusive('\n') {
        if line.starts_with("```") {
            is_in_console = line.starts_with("```console");
        } else if is_in_console {
            if let Some(command) = line.strip_prefix("$ ") {
                result.extend([line, &printed_by(command, folder.path(), language)]);
                *commands += 1;
            }
            continue;
        }
        result += line;
    }
    result
}

fn printed_by(command: &str, folder: &Path, language: &str) -> String {
    let path = format!("{}:{}", binaries().display(), env::var("PATH").unwrap());
    let mut shell = Command::new("sh");
    shell
        .args(["-c", &format!("exec 2>&1\n{command}")])
        .env("PATH", path)
        .env("NO_COLOR", "1")
        .env("MYJS_LANG", language)
        .env_remove("MYJS_DIALECT")
        .env_remove("CLICOLOR_FORCE");
    let printed = run(shell.current_dir(folder), "").output;
    printed.lines().map(|line| line.trim_end().to_owned() + "\n").collect()
}
