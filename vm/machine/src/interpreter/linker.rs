//! Lazy linking: a function is encoded when it is first called, and that call is then patched to go straight to it.

use super::builder::RoutineBuilder;
use super::cpu::{Cpu, Dispatch, Handler, Next, Operation, handler};
use super::encode::encode;
use super::frame::{Frame, Link};
use super::ip::Ip;
use super::layouts::Call;
use super::machine::{Machine, Outcome};
use super::routine::Routine;
use super::tiering::counters;
use crate::code::{Action, FunctionId};
use crate::lowering::Budget;
use crate::lowering::ir::BlockId;
use crate::lowering::sites::Site;

/// The stub that stands for a caller outside the interpreter: a call that never runs, and then [`Leave`].
const OUTSIDE_CALL: BlockId = BlockId(0);
/// The stub that a call leads to until it is patched.
const UNRESOLVED: BlockId = BlockId(1);

/// The instructions that belong to no function.
pub(super) fn stubs() -> Routine {
    let mut builder = RoutineBuilder::default();
    builder.start_block([None; 2]);
    builder.data::<Handler>(handler::<Leave, Dispatch>);
    builder.data(Call {
        entry: Ip::UNKNOWN,
        cost: 0,
        distance: 0,
        result: 0,
        arguments: [0; _],
        site: Site(0),
    });
    builder.data::<Handler>(handler::<Leave, Dispatch>);
    builder.start_block([None; 2]);
    builder.data::<Handler>(handler::<Resolve, Dispatch>);
    builder.finish()
}

/// Runs a function from outside the interpreter, and says whether it returned. Its result is in the first register.
///
/// # Safety
///
/// `frame` is above every active frame and holds the arguments. Its cost has been subtracted from `budget`. No
/// reference to the machine is in use.
pub(crate) unsafe fn call(
    machine: *mut Machine<'_, '_>,
    id: FunctionId,
    frame: Frame,
    budget: Budget,
) -> bool {
    // SAFETY: The caller's promises make this the state at the function's entry.
    unsafe {
        let ip = entry(&mut *machine, id);
        frame.set_link(Link { call: (*machine).stubs.block(OUTSIDE_CALL).ip, caller: frame });
        Cpu { ip, frame, int: 0, float: 0.0, budget, machine }.execute() == Outcome::Returned
    }
}

/// A function's first instruction. The function is optimised and encoded now, if it has not been yet.
fn entry(machine: &mut Machine<'_, '_>, id: FunctionId) -> Ip {
    let routine = machine.routines[id.index()].get_or_insert_with(|| {
        let body = machine.lowering.optimised_body(id);
        let counters = machine.compiler.as_deref().map_or(Vec::new(), |compiler| counters(&body, compiler));
        let listing = machine.report.listings.as_mut().map(|listings| {
            listings.register_code += &format!("f{}\n{body}", id.0);
            &mut listings.threaded_code
        });
        let routine =
            encode(&machine.lowering, id, &body, machine.stubs.block(UNRESOLVED).ip, &counters, listing);
        if counters.iter().any(Option::is_some) {
            machine.bodies.insert(id, body);
        }
        routine
    });
    routine.block(BlockId(0)).ip
}

#[inline(never)]
fn callee_entry(machine: &mut Machine<'_, '_>, site: Site) -> Ip {
    match machine.lowering.program.code().action(machine.lowering.sites.address(site)) {
        Action::Call(callee) => entry(machine, callee),
        other => unreachable!("the site of a call is a call, not {other:?}"),
    }
}

/// Finds the callee of the call that led here, and patches that call.
struct Resolve;

impl Operation for Resolve {
    #[inline(always)]
    unsafe fn run<N: Next>(cpu: Cpu<'_, '_>) -> Outcome {
        // SAFETY: Only a `Call` leads here, and it has just written the link.
        unsafe {
            let call = cpu.frame.link().call.operands_mut::<Call>();
            call.entry = callee_entry(&mut *cpu.machine, call.site);
            Dispatch::next(Cpu { ip: call.entry, ..cpu })
        }
    }
}

/// Goes back to [`call`].
struct Leave;

impl Operation for Leave {
    #[inline(always)]
    unsafe fn run<N: Next>(_: Cpu<'_, '_>) -> Outcome {
        Outcome::Returned
    }
}
