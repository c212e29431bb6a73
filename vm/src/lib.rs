//! Assembles, verifies and runs assembly for the MyJS stack machine.
//!
//! ```
//! use myvm::{Options, Program};
//!
//! let assembly = ".version 1 \n .main \n read.int \n dup \n mul.int \n write.int \n halt \n .end";
//! let program = Program::assemble("square.asm", assembly)?;
//! let mut output = Vec::new();
//! program.run(&Options::default(), "12".as_bytes(), &mut output)?;
//! assert_eq!(output, b"144");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Features
//!
//! Both are on by default. With neither, the library needs no terminal, file system, thread or clock.
//!
//! - `cli`: the `myvm` command, and `clap::ValueEnum` for [`Engine`].
//! - `native`: compiles hot code with Cranelift.

pub use myjs_machine::{Cause, Engine, Error, Options, Program, Refusal, RuntimeError};
