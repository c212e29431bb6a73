//! Proves that no handler leaks a frame of the thread's stack. Rust does not promise it, so each build must be tested.

use std::cell::Cell;
use std::mem::offset_of;
use std::time::Duration;
use std::{io, thread};

use asm_spec::Arithmetic::*;
use asm_spec::Comparison::*;
use asm_spec::Type;
use rstest::rstest;

use super::builder::RoutineBuilder;
use super::cpu::{Cpu, Dispatch, Handler, Next, Operation, handler};
use super::frame::Link;
use super::ip::Ip;
use super::kind::{Class, Kind, Mode};
use super::layouts::{Basic, Branch, Call, Case, CheckDepth, Counter, Switch};
use super::linker::stubs;
use super::machine::{Machine, Outcome};
use crate::code::FunctionId;
use crate::lowering::Checks;
use crate::lowering::ir::BlockId;
use crate::lowering::sites::{Site, StraightRun};
use crate::report::EngineReport;
use crate::runtime::{Buffering, Runtime, StackUse, Streams};
use crate::{Engine, Options, Program};

/// A valid operand in every mode: the register and the global at offset 4 hold 4, and string 4 exists.
const FOUR: u32 = 4;
const RESULT: u32 = 8;
const TIME_LIMIT: Duration = Duration::from_secs(300);
const END: BlockId = BlockId(1);

thread_local! {
    static STACK_POINTER: Cell<usize> = const { Cell::new(0) };
}

/// Ends a run, and notes how deep the stack is.
struct Probe;

impl Operation for Probe {
    unsafe fn run<N: Next>(_: Cpu<'_, '_>) -> Outcome {
        STACK_POINTER.set(psm::stack_pointer().addr());
        Outcome::Returned
    }
}

#[rstest]
#[timeout(TIME_LIMIT)]
fn every_handler_and_every_pair_leaves_the_stack_as_it_was() {
    let globals: String = (0..64).map(|index| format!(".global {index} int g\n")).collect();
    let text = format!(".version 1\n{globals}.main\n{}halt\n.end", "push.string \"\"\n".repeat(4));
    let program = Program::assemble("test.asm", text).unwrap();
    let (input, output) = (io::Cursor::new("1 ".repeat(10_000)), io::sink());
    let mut runtime = Runtime::new(program.code(), Streams::new(input, output), Buffering::Blocks, None);
    let mut report = EngineReport::default();
    let mut machine = Machine::new(
        &program,
        &mut runtime,
        StackUse::limit(1),
        Checks::default(),
        None,
        &mut report,
        stubs(),
    )
    .unwrap();

    let baseline = stack_pointer_after(&mut machine, &[], FOUR);
    let kinds = kinds();
    for pair in kinds.iter().flat_map(|&first| kinds.iter().map(move |&second| [first, second])) {
        let sequence = if super::select::fused(pair[0], pair[1]).is_some() { &pair[..] } else { &pair[..1] };
        // A second value in the accumulators sends branches the other way.
        for accumulated in
            [0, FOUR, 2 * FOUR].into_iter().filter(|_| sequence.len() == 2 || pair[0] == pair[1])
        {
            assert_eq!(stack_pointer_after(&mut machine, sequence, accumulated), baseline, "{sequence:?}");
        }
    }
}

/// This also covers the handlers that link calls and that enter compiled code.
#[rstest]
#[timeout(TIME_LIMIT)]
fn a_long_run_fits_a_small_stack() {
    let text = ".version 1\n.global 0 int n\n.function f void\n load.int global+0\n push.int 1\n add.int\n dup\n store.int global+0\n\
        push.int 0\n eq.int\n jump.true done\n call f\n done: return\n.end\n.main\n call f\n halt\n.end";
    let run = move || {
        for engine in [Engine::Interpreter, Engine::Auto, Engine::Native] {
            let options = Options { engine, ..Options::default() };
            Program::assemble("test.asm", text).unwrap().run(&options, io::empty(), io::sink()).unwrap();
        }
    };
    thread::Builder::new().stack_size(128 << 10).spawn(run).unwrap().join().unwrap();
}

#[inline(never)]
fn stack_pointer_after(machine: &mut Machine<'_, '_>, sequence: &[Kind], accumulated: u32) -> usize {
    let mut builder = RoutineBuilder::default();
    builder.start_block([None; 2]);
    sequence.iter().for_each(|&kind| add(&mut builder, kind));
    let probe: Handler = handler::<Probe, Dispatch>;
    builder.start_block([None; 2]);
    builder.data(probe);
    builder.start_block([None; 2]);
    builder.data(probe);
    builder.data(CALL);
    builder.data(probe);
    let (routine, frame) = (builder.finish(), machine.globals());
    STACK_POINTER.set(0);
    // SAFETY: Each instruction has its kind's layout, and every offset is among the 64 globals. A return goes to the
    // call in the last block, and every path ends at a probe.
    unsafe {
        frame.set(FOUR, FOUR);
        frame.set_link(Link { call: routine.block(BlockId(2)).ip, caller: frame });
        let (ip, int, float) =
            (routine.block(BlockId(0)).ip, accumulated.cast_signed(), f32::from_bits(accumulated));
        assert!(Cpu { ip, frame, int, float, budget: 1, machine }.execute() == Outcome::Returned);
    }
    STACK_POINTER.get()
}

const CALL: Call =
    Call { entry: Ip::UNKNOWN, cost: 0, distance: 64, result: RESULT, arguments: [FOUR; _], site: Site(0) };

fn add(builder: &mut RoutineBuilder<'_>, kind: Kind) {
    let (start, target_field) = match kind {
        Kind::Jump | Kind::Branch { .. } => {
            let branch = Branch { target: Ip::UNKNOWN, left: FOUR, right: FOUR };
            (builder.instruction(kind, branch), Some(offset_of!(Branch, target)))
        }
        Kind::Switch { .. } => {
            builder.instruction(kind, Switch { value: FOUR, count: 0 });
            (builder.data(Case { target: Ip::UNKNOWN, key: 0 }), Some(offset_of!(Case, target)))
        }
        Kind::Call { .. } => (builder.instruction(kind, CALL), Some(offset_of!(Call, entry))),
        Kind::CheckDepth => (builder.instruction(kind, CheckDepth { cost: 0, site: Site(0) }), None),
        Kind::Charge => (builder.instruction(kind, StraightRun { steps: 1, last: Site(0) }), None),
        Kind::Count => {
            let counter = Counter {
                compiled: None,
                remaining: 1,
                function: FunctionId(0),
                block: 0,
                distance: 0,
                has_result: false,
            };
            (builder.instruction(kind, counter), None)
        }
        _ => {
            let left = if kind == Kind::Read { Type::Int as u32 } else { FOUR };
            (builder.instruction(kind, Basic { to: RESULT, left, right: FOUR, extra: 0 }), None)
        }
    };
    target_field.inspect(|&field| builder.backpatch(start, field, END));
}

fn kinds() -> Vec<Kind> {
    let mut kinds =
        vec![Kind::Jump, Kind::CheckDepth, Kind::ReturnNothing, Kind::Count, Kind::Read, Kind::Charge];
    for operator in [Add, Subtract, Multiply, Divide, Remainder] {
        kinds.extend([Mode::Register, Mode::Constant].map(|right| Kind::CheckOverflow(operator, right)));
    }
    kinds.extend([true, false].map(|is_dense| Kind::Switch { is_dense }));
    kinds.extend((0..4).map(|arguments| Kind::Call { arguments }));
    kinds.extend(
        Type::ALL.iter().flat_map(|&ty| [Mode::Register, Mode::Constant].map(|mode| Kind::Write(ty, mode))),
    );
    for (class, left) in [Class::Int, Class::Float]
        .iter()
        .flat_map(|&class| [(class, Mode::Accumulator), (class, Mode::Register)])
    {
        kinds.extend([Kind::Negate(class), Kind::StoreGlobal(class, left), Kind::Return(class, left)]);
        kinds.extend([
            Kind::ByReciprocal(Divide, left),
            Kind::ByReciprocal(Remainder, left),
            Kind::Copy(class, Mode::Global),
        ]);
        for right in [Mode::Accumulator, Mode::Register, Mode::Constant] {
            kinds.push(Kind::Copy(class, right));
            kinds.extend(
                [Add, Subtract, Multiply, Divide, Remainder]
                    .map(|operator| Kind::Compute(class, operator, left, right)),
            );
            for comparison in [Equal, NotEqual, Less, LessOrEqual, Greater, GreaterOrEqual] {
                kinds.push(Kind::Test(class, comparison, right));
                kinds.extend([true, false].map(|when| Kind::Branch { class, comparison, left, right, when }));
            }
        }
    }
    kinds
}
