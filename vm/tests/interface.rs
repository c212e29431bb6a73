//! What the library promises besides its output.

use std::fmt::Debug;
use std::io;
use std::panic::{RefUnwindSafe, UnwindSafe};

use myvm::{Cause, Engine, Error, Options, Program, Refusal, RuntimeError};

#[test]
fn types_keep_their_traits() {
    fn shareable<T: Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static>() {}
    fn comparable<T: Clone + Eq>() {}
    fn error<T: std::error::Error + Send + Sync + 'static>() {}
    let _ = (shareable::<Program>, shareable::<Options>, shareable::<Refusal>, shareable::<RuntimeError>);
    let _ = (
        comparable::<RuntimeError>,
        comparable::<Engine>,
        comparable::<Cause>,
        Refusal::clone,
        Options::clone,
    );
    let _ = (error::<Error>, error::<Refusal>, error::<RuntimeError>);
    #[cfg(feature = "cli")]
    assert_eq!(<Engine as clap::ValueEnum>::from_str("step", false), Ok(Engine::Step));
}

#[test]
fn each_run_time_error_has_its_cause() {
    let strings: String = (0..2000).map(|index| format!(".local {} string s\n", 64 * index)).collect();
    for (body, input, cause) in [
        ("push.int 1 \n push.int 0 \n div.int", "", Cause::DivisionByZero),
        ("push.int 200 \n dup \n mul.int", "", Cause::Overflow),
        ("push.int -32768 \n neg.int", "", Cause::Overflow),
        ("again: jump again", "", Cause::OutOfSteps),
        ("call f", "", Cause::CallDepth),
        (&(strings + "call f"), "", Cause::CallStackFull),
        ("read.string", "", Cause::EndOfInput),
        ("read.int", "seven", Cause::BadInput),
        ("read.float", "1e99", Cause::BadInput),
    ] {
        let text = format!(
            ".version 1 \n .function f void \n {body} \n halt \n .end \n .main \n call f \n halt \n .end"
        );
        let mut options = Options::default();
        (options.max_depth, options.max_steps, options.trap_overflow) = (1000, Some(5000), true);
        match Program::assemble("test.asm", text).unwrap().run(&options, input.as_bytes(), io::sink()) {
            Err(Error::Runtime(error)) => assert_eq!(error.cause(), cause, "{error}"),
            other => panic!("expected {cause:?}, found {other:?}"),
        }
    }
}
