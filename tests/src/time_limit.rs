//! A broken engine may never stop. These make that a failure, not a test that hangs.

use std::io::{self, Read, Write};
use std::process::Child;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, Instant};
use std::{process, thread};

use crate::Ending;

/// Far more than any one program needs, even unoptimised on a busy machine.
const TIME_LIMIT: Duration = Duration::from_secs(240);
const MOST_OUTPUT_BYTES: u64 = 256 << 20;

/// Runs `work`. A thread cannot be killed, so if it takes too long the whole test process fails.
pub fn within_time_limit<T>(work: impl FnOnce() -> T) -> T {
    let (_finished, finishing) = mpsc::channel::<()>();
    let test = thread::current();
    thread::spawn(move || {
        if finishing.recv_timeout(TIME_LIMIT) == Err(RecvTimeoutError::Timeout) {
            // Not `eprintln!`, whose text the test harness would hold back and lose.
            _ = writeln!(io::stderr(), "{}: no end after {TIME_LIMIT:?}", test.name().unwrap_or("a test"));
            process::exit(1);
        }
    });
    work()
}

/// Waits for a process, and reads whichever of its streams are pipes. One that takes too long is killed.
pub fn ending_of(child: Child) -> Ending {
    ending_within(child, TIME_LIMIT)
}

fn ending_within(mut child: Child, limit: Duration) -> Ending {
    let deadline = Instant::now() + limit;
    let (output, messages) = (child.stdout.take().map(read_aside), child.stderr.take().map(read_aside));
    let mut pause = Duration::from_micros(100);
    let status = loop {
        if let Some(status) = child.try_wait().unwrap() {
            break status;
        }
        if Instant::now() > deadline {
            child.kill().unwrap();
            panic!("the program had not ended after {limit:?}");
        }
        thread::sleep(pause);
        pause = (2 * pause).min(Duration::from_millis(10));
    };
    let text = |reader: Option<thread::JoinHandle<String>>| {
        reader.map_or(String::new(), |reader| reader.join().unwrap())
    };
    Ending { status: status.code(), output: text(output), messages: without_wines_complaint(text(messages)) }
}

/// Wine sometimes adds this of its own, when a program ends while another of its threads is starting.
fn without_wines_complaint(mut messages: String) -> String {
    messages.truncate(messages.find("wine client error:").unwrap_or(messages.len()));
    messages
}

fn read_aside(pipe: impl Read + Send + 'static) -> thread::JoinHandle<String> {
    thread::spawn(|| io::read_to_string(pipe.take(MOST_OUTPUT_BYTES)).expect("both programs write UTF-8"))
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    #[test]
    #[should_panic = "had not ended"]
    fn a_program_that_hangs_fails_its_test() {
        ending_within(process::Command::new("sleep").arg("60").spawn().unwrap(), Duration::from_millis(50));
    }
}
