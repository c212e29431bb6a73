//! A grader in a page: compiles a submission, runs it on input of its own, and compares what it writes.
//!
//! `cargo run --example embed`

use std::error::Error;
use std::fmt;

use myjsc::{Diagnostic, Source};
use myvm::{Cause, Program};

const SUBMISSIONS: [&str; 3] =
    ["read n; write n * n;", "read n; while (n > 0) { write \"\"; }", "read n; write n ** 2;"];

/// A submission that does not compile.
#[derive(Debug)]
struct Rejected(Vec<Diagnostic>);

impl fmt::Display for Rejected {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|diagnostic| diagnostic.fmt(formatter))
    }
}

impl Error for Rejected {}

fn main() {
    for submission in SUBMISSIONS {
        match output_of(submission, "12\n") {
            Ok(output) => println!("{submission}\nwrote {output}, and 144 was wanted\n"),
            Err(error) if is_out_of_steps(&*error) => println!("{submission}\nprobably never ends\n"),
            Err(error) => println!("{submission}\n{error}\n"),
        }
    }
}

fn output_of(submission: &str, input: &str) -> Result<String, Box<dyn Error>> {
    let source = Source::new("submission.js", submission);
    let compilation = myjsc::compile(&source, &myjsc::Options::default());
    let assembly = compilation.assembly().ok_or_else(|| Rejected(compilation.diagnostics().to_vec()))?;

    let mut options = myvm::Options::default();
    options.max_steps = Some(100_000);
    let mut output = Vec::new();
    Program::assemble("submission.asm", assembly)?.run(&options, input.as_bytes(), &mut output)?;
    Ok(String::from_utf8(output)?)
}

fn is_out_of_steps(error: &(dyn Error + 'static)) -> bool {
    matches!(error.downcast_ref(), Some(myvm::Error::Runtime(error)) if error.cause() == Cause::OutOfSteps)
}

#[test]
fn one_passes_one_never_ends_and_one_does_not_compile() {
    let [right, endless, invalid] = SUBMISSIONS.map(|submission| output_of(submission, "12\n"));
    assert_eq!(right.unwrap(), "144");
    assert!(is_out_of_steps(&*endless.unwrap_err()));
    assert!(
        matches!(invalid.unwrap_err().downcast_ref(), Some(Rejected(errors)) if errors[0].code() == "E0213")
    );
}
