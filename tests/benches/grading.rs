//! Times what a grader's runs depend on: the cost of `--max-steps`, and reading numbers beside C's `scanf`.

use std::fs;
use std::path::Path;
use std::process::Command;

use myjs_tests::{Ending, assembly_of, best_times, files_under, is_installed, myvm, repository, run};

const ROUNDS: usize = 3;
const NUMBERS: usize = 5_000_000;
const SUM_IN_MYJS: &str = "do { read n; sum += n; } while (n != 0); write sum;";
const SUM_IN_C: &str = r#"#include <stdio.h>
int main(void) {
    int n;
    short sum = 0;
    while (scanf("%d", &n) == 1 && n != 0) sum += n;
    printf("%d", sum);
}"#;

fn main() {
    let scratch = tempfile::tempdir().unwrap();
    time_the_step_limit(scratch.path());
    if is_installed("gcc") {
        time_reading(scratch.path());
    } else {
        println!("The reading benchmark needs gcc.");
    }
}

fn time_the_step_limit(scratch: &Path) {
    let sources = files_under(&repository().join("tests/benchmarks"));
    let mut ratios = Vec::new();
    for source in sources.iter().filter(|path| path.extension().is_some_and(|extension| extension == "js")) {
        let text = fs::read_to_string(source).unwrap();
        let mut limited = vm_for(&text, scratch);
        limited.arg("--max-steps=1000000000000000");
        let ratio = ratio(limited, vm_for(&text, scratch), &source.with_extension("in"));
        println!("{:12}{ratio:.2}", source.file_stem().unwrap().display());
        ratios.push(ratio);
    }
    let mean = ratios.iter().product::<f64>().powf(1.0 / ratios.len() as f64);
    let worst = ratios.into_iter().fold(0.0, f64::max);
    println!("with --max-steps / without: geometric mean {mean:.2}, worst {worst:.2}");
}

fn time_reading(scratch: &Path) {
    let mut rng = fastrand::Rng::with_seed(1);
    let numbers: String = (0..NUMBERS).map(|_| format!("{}\n", rng.i16(1..))).collect();
    let (input, executable) = (scratch.join("numbers"), scratch.join("sum"));
    fs::write(&input, numbers + "0\n").unwrap();
    let built = run(Command::new("gcc").args(["-O2", "-w", "-xc", "-", "-o"]).arg(&executable), SUM_IN_C);
    assert_eq!(built, Ending::silent_success(""));
    println!("reading / scanf: {:.2}", ratio(vm_for(SUM_IN_MYJS, scratch), Command::new(executable), &input));
}

fn vm_for(source: &str, scratch: &Path) -> Command {
    let (mut command, assembly) = (myvm(), scratch.join("program.asm"));
    fs::write(&assembly, assembly_of(source)).unwrap();
    command.arg(assembly);
    command
}

/// The time of `measured` over that of `peer`, which must give the same answer.
fn ratio(mut measured: Command, mut peer: Command, input: &Path) -> f64 {
    let given = fs::read(input).unwrap();
    assert!(run(&mut measured, &given) == run(&mut peer, &given), "they differ on {}", input.display());
    let times = best_times(&mut [("measured", measured), ("peer", peer)], input, ROUNDS);
    times[0].1.div_duration_f64(times[1].1)
}
