//! Checkpoints must be invisible: however few are kept, a move ends where a replay of the whole run would end it.

use std::io;

use rstest::rstest;

use super::*;
use crate::Options;
use crate::code::{Address, Slot};

/// Reads a string and recurses to a depth that it reads, in a loop, until the input ends.
const PROGRAM: &str = ".version 1
.global 0 int total
.global 1 string last
.function dive int
.param 0 int n
.local 1 int twice
.line 1
    load.int local+0 \n dup \n add.int \n store.int local+1
.line 2
    load.int local+0 \n push.int 0 \n eq.int \n jump.false deeper \n load.int global+0 \n return
deeper:
.line 3
    load.int local+1 \n load.int local+0 \n push.int 1 \n sub.int \n call dive \n add.int \n store.int local+1
.line 4
    load.int local+1 \n return
.end
.main
again:
.line 5
    read.string \n store.string global+1
.line 6
    read.int \n call dive \n store.int global+0
.line 7
    load.int global+0 \n write.int \n jump again
.end";

/// Some of these depths take more than a page of a snapshot.
const INPUT: &str = "a\n3\nb\n1100\nb\n0\nc\n1300\nd\n40\n";

fn debuggee<'a>(program: &'a Program, output: impl io::Write + 'a, spacing: Spacing) -> Debuggee<'a> {
    let input = ProgramInput::Fixed(Box::new(INPUT.as_bytes()));
    let recorder = Recorder::new(program.code(), input, output, None, None);
    Debuggee::new(program, Options::default().limits(), recorder, spacing)
}

/// Does what `seed` picks, and describes how that ends.
fn act(debuggee: &mut Debuggee<'_>, seed: u64) -> String {
    use Motion::*;
    let mut random = fastrand::Rng::with_seed(seed);
    let started = match random.u8(..12) {
        0 => debuggee.start_undo(random.usize(1..4)),
        1 | 2 => return set_trigger(debuggee, &mut random),
        _ => {
            let direction = if random.bool() { Direction::Forward } else { Direction::Backward };
            let motion = [Continue, Step, Next, Instruction, Finish][random.usize(..5)];
            let count = if motion == Finish { 1 } else { [1, 3, 700, 5000][random.usize(..4)] };
            debuggee.start(direction, motion, count, random.usize(..=debuggee.machine().depth()))
        }
    };
    if let Err(error) = started {
        return format!("{error:?}");
    }
    loop {
        if let Outcome::Stopped(stop, events) = debuggee.resume().unwrap() {
            return format!("{stop:?} {events:?} at {}", debuggee.machine().steps());
        }
    }
}

fn set_trigger(debuggee: &mut Debuggee<'_>, random: &mut fastrand::Rng) -> String {
    let (machine, code) = (debuggee.machine(), debuggee.code);
    let watch =
        |scope, frame| Trigger::Change(Watched::new("", Slot { scope, index: 1 }, frame, machine, code));
    let trigger = match random.u8(..3) {
        0 => watch(asm_spec::Scope::Global, 0),
        1 if machine.depth() > 0 => watch(asm_spec::Scope::Local, random.usize(..machine.depth())),
        _ => {
            let site =
                Site { address: Address(random.u32(..code.instructions.len() as u32)), condition: None };
            Trigger::At { place: Place::Instruction, sites: vec![site], condition: None }
        }
    };
    debuggee.breakpoints.delete(None).unwrap();
    debuggee.breakpoints.add(trigger).to_string()
}

fn state(debuggee: &Debuggee<'_>) -> impl PartialEq + use<> {
    let machine = debuggee.machine();
    let frame = |number| {
        let record = machine.frame(number);
        (record.address, record.called_at, [machine.variables(number), machine.stack(number)].concat())
    };
    (debuggee.strings().describe_all(machine.globals()), (0..=machine.depth()).map(frame).collect::<Vec<_>>())
}

#[rstest]
fn checkpoints_change_no_move(
    #[values(0, 100_000, usize::MAX)] budget: usize,
    #[values(97, 1000)] interval: u64,
) {
    let program = Program::assemble("dive.asm", PROGRAM).unwrap();
    let (mut expected_output, mut output) = (Vec::new(), Vec::new());
    let mut plain = debuggee(&program, &mut expected_output, Spacing { interval: 1 << 40, budget });
    let mut checked = debuggee(&program, &mut output, Spacing { interval, budget });
    let mut seeds = fastrand::Rng::with_seed(interval ^ budget as u64);
    for turn in 0..200 {
        let seed = seeds.u64(..);
        assert_eq!(act(&mut checked, seed), act(&mut plain, seed), "turn {turn}");
        assert!(state(&checked) == state(&plain), "turn {turn}");
    }
    drop((plain, checked));
    assert!(!output.is_empty() && output == expected_output);
}

#[test]
fn an_interrupted_search_stays_where_it_has_got_to() {
    let program = Program::assemble("dive.asm", PROGRAM).unwrap();
    let mut debuggee = debuggee(&program, io::sink(), Spacing { interval: 100, budget: usize::MAX });
    debuggee.start(Direction::Forward, Motion::Instruction, 1050, 0).unwrap();
    debuggee.resume().unwrap();
    debuggee.start(Direction::Backward, Motion::Continue, 1, 0).unwrap();
    for _ in 0..3 {
        assert!(matches!(debuggee.resume(), Ok(Outcome::Running)));
    }
    assert!(matches!(debuggee.interrupt(), Ok(Outcome::Stopped(Stop::Interrupted, _))));
    assert_eq!(debuggee.machine().steps(), 800);
}

/// A jump from one deep call stack to another must keep none of the first one's pages.
#[test]
fn any_time_can_be_reached_from_any_other() {
    let program = Program::assemble("dive.asm", PROGRAM).unwrap();
    let mut plain = debuggee(&program, io::sink(), Spacing { interval: 1 << 40, budget: 0 });
    let mut checked = debuggee(&program, io::sink(), Spacing { interval: 97, budget: usize::MAX });
    while plain.timeline.step().is_ok() {}
    let (end, mut random) = (plain.machine().steps(), fastrand::Rng::with_seed(1));
    for time in (0..100).map(|_| random.u64(..=end)) {
        plain.timeline.go_to(time);
        checked.timeline.go_to(time);
        assert!(state(&checked) == state(&plain), "time {time}");
    }
}
