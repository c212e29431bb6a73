//! Checks the answers of the programs in `benchmarks/`, and times them beside their ports to other languages.
//!
//! `cargo bench` runs them all; `cargo bench --bench peers -- fib tak` runs those two.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use myjs_tests::{Ending, best_times, files_under, is_installed, myjsc, myvm, repository, run};

const ROUNDS: usize = 3;
/// The engines that are timed.
const OURS: [&str; 2] = ["auto", "interpreter"];

fn main() {
    let wanted: Vec<String> =
        std::env::args().skip(1).filter(|argument| !argument.starts_with('-')).collect();
    let scratch = tempfile::tempdir().unwrap();
    let mut ratios: BTreeMap<(&str, &str), Vec<f64>> = BTreeMap::new();
    for source in files_under(&repository().join("tests/benchmarks")) {
        let name = source.file_stem().unwrap().to_string_lossy();
        if source.extension().is_none_or(|extension| extension != "js")
            || !wanted.is_empty() && !wanted.contains(&name.to_string())
        {
            continue;
        }
        let mut contestants = contestants(&source, scratch.path());
        check_answers(&source, &mut contestants);
        let times = best_times(&mut contestants, &source.with_extension("in"), ROUNDS);
        let cells: Vec<_> =
            times.iter().map(|(who, time)| format!("{who} {} ms", time.as_millis())).collect();
        println!("{name:12}{}", cells.join(", "));
        let (ours, peers) = times.split_at(OURS.len());
        for ((engine, our_time), (peer, peer_time)) in
            ours.iter().flat_map(|ours| peers.iter().map(move |peer| (ours, peer)))
        {
            ratios.entry((engine, peer)).or_default().push(our_time.div_duration_f64(*peer_time));
        }
    }
    println!("\nOur time over the peer's; under 1 we are ahead.");
    for ((engine, peer), ratios) in ratios {
        let mean = ratios.iter().product::<f64>().powf(1.0 / ratios.len() as f64);
        let worst = ratios.iter().copied().fold(0.0, f64::max);
        println!(
            "{engine:>11} / {peer:12} geometric mean {mean:.2}, worst {worst:.2}, of {} programs",
            ratios.len()
        );
    }
}

/// Ours first, then each peer that is installed.
fn contestants(source: &Path, scratch: &Path) -> Vec<(&'static str, Command)> {
    let (assembly, executable) = (scratch.join("program.asm"), scratch.join("program"));
    assert_eq!(run(myjsc().arg(source).arg("-o").arg(&assembly), ""), Ending::silent_success(""));
    let port = |extension| {
        source.with_file_name("peers").join(source.file_name().unwrap()).with_extension(extension)
    };
    let with = |mut command: Command, flags: &[&str], file: PathBuf| {
        command.args(flags).arg(file);
        command
    };
    let mut contestants =
        Vec::from(OURS.map(|engine| (engine, with(myvm(), &["--engine", engine], assembly.clone()))));
    if is_installed("lua5.4") {
        contestants.push(("lua", with(Command::new("lua5.4"), &[], port("lua"))));
    }
    if is_installed("luajit") {
        contestants.push(("luajit -joff", with(Command::new("luajit"), &["-joff"], port("jit.lua"))));
        contestants.push(("luajit", with(Command::new("luajit"), &[], port("jit.lua"))));
    }
    if is_installed("gcc") {
        // Without the last flag, gcc sees that a function such as fib is pure and drops nearly all of its calls.
        let mut build =
            with(Command::new("gcc"), &["-O2", "-w", "-fno-ipa-pure-const", "-o"], executable.clone());
        assert!(build.arg(port("c")).status().unwrap().success());
        contestants.push(("gcc", Command::new(executable)));
    }
    contestants
}

/// The answer is in the `.out` file: the output itself, or if that is long, its length and checksum.
fn check_answers(source: &Path, contestants: &mut [(&str, Command)]) {
    let (input, expected) = (
        fs::read(source.with_extension("in")).unwrap(),
        fs::read_to_string(source.with_extension("out")).unwrap(),
    );
    for (who, command) in contestants {
        let output = run(command, &input).output;
        let checksum = output.bytes().fold(0_u32, |sum, byte| sum.wrapping_mul(31).wrapping_add(byte.into()));
        let answer = if output.len() > 200 {
            format!("{} bytes, checksum {checksum}\n", output.len())
        } else {
            output
        };
        assert_eq!(answer, expected, "{who} gives a wrong answer for {}", source.display());
    }
}
