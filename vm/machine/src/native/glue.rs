//! How values and calls cross between compiled code and the interpreter.
//!
//! A compiled function takes its budget and then its arguments. It returns whether the program has stopped, and then
//! its result. With `--max-steps`, both lists end with the steps that are left, which so stay in a register.

use std::mem::offset_of;

use asm_spec::Type;
use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{self, AbiParam, InstBuilder, MemFlagsData, Opcode, Signature, types};
use cranelift_codegen::isa::CallConv;
use cranelift_frontend::FunctionBuilder;

use super::memory;
use crate::code::{FunctionId, Value};
use crate::interpreter::machine::Machine;
use crate::lowering::{Checks, EXHAUSTED, Lowering};
use crate::runtime::StackUse;

/// Only 64-bit hosts get native code.
pub(super) const POINTER: ir::Type = types::I64;
pub(super) const BUDGET: ir::Type = types::I64;
pub(super) const STEPS: ir::Type = types::I64;
pub(super) const FLAG: ir::Type = types::I8;
/// What a register of the interpreter holds.
pub(super) const BITS: ir::Type = types::I32;

/// An int is the lower half of 32 bits, and the upper half is whatever arithmetic left there. So no operation needs to
/// wrap its result. It also avoids the 16-bit instructions, which wait for the old value of their register.
pub(super) fn native_type(ty: Type) -> ir::Type {
    match ty {
        Type::Int => BITS,
        Type::Float => types::F32,
        Type::Bool => FLAG,
        Type::String => BITS,
    }
}

pub(super) fn function_signature(lowering: &Lowering<'_>, id: FunctionId) -> Signature {
    let (code, steps) = (lowering.program.code(), lowering.checks.counts_steps().then_some(STEPS));
    let parameters = code.parameters(id).iter().map(|parameter| native_type(parameter.ty));
    signature(
        CallConv::Tail,
        [BUDGET].into_iter().chain(parameters).chain(steps),
        [FLAG].into_iter().chain(code.function(id).result.map(native_type)).chain(steps),
    )
}

/// That of a [`Compiled`](crate::interpreter::tiering::Compiled).
pub(super) fn entry_signature(host: CallConv) -> Signature {
    signature(host, [POINTER, BUDGET], [types::I32])
}

fn signature(
    call_conv: CallConv,
    parameters: impl IntoIterator<Item = ir::Type>,
    results: impl IntoIterator<Item = ir::Type>,
) -> Signature {
    let (params, returns) = (
        parameters.into_iter().map(AbiParam::new).collect(),
        results.into_iter().map(AbiParam::new).collect(),
    );
    Signature { params, returns, call_conv }
}

/// A function that is being built, with the helpers that all our functions need.
pub(super) struct Builder<'a> {
    pub(super) clif: FunctionBuilder<'a>,
    /// The convention of `extern "C"`.
    pub(super) host: CallConv,
    pub(super) machine: usize,
    pub(super) checks: Checks,
}

impl Builder<'_> {
    /// Starts the entry block, and returns the function's parameters.
    pub(super) fn begin(&mut self) -> Vec<ir::Value> {
        let entry = self.clif.create_block();
        self.clif.append_block_params_for_function_params(entry);
        self.clif.switch_to_block(entry);
        self.clif.seal_block(entry);
        self.clif.block_params(entry).to_vec()
    }

    /// `value` is cut to the width of `ty`.
    pub(super) fn integer(&mut self, ty: ir::Type, value: impl Into<i64>) -> ir::Value {
        self.clif.ins().iconst(ty, value.into() & (u64::MAX >> (64 - ty.bits())).cast_signed())
    }

    pub(super) fn address(&mut self, address: usize) -> ir::Value {
        self.integer(POINTER, address as i64)
    }

    pub(super) fn constant(&mut self, value: Value) -> ir::Value {
        match value {
            Value::Float(value) => self.clif.ins().f32const(value),
            _ => self.integer(native_type(value.ty()), value.to_bits()),
        }
    }

    /// The 16 bits of an int.
    pub(super) fn lower_half(&mut self, mut int: ir::Value) -> ir::Value {
        let graph = &self.clif.func.dfg;
        if graph.value_def(int).inst().is_none_or(|made_by| graph.insts[made_by].opcode() != Opcode::Iconst) {
            // This cast makes no code, but Cranelift cannot see through it. Otherwise it would compute the int a second
            // time, in 16 bits.
            int = self.clif.ins().bitcast(BITS, MemFlagsData::new(), int);
        }
        self.clif.ins().ireduce(types::I16, int)
    }

    /// A value as the interpreter holds it.
    pub(super) fn widen(&mut self, ty: Type, value: ir::Value) -> ir::Value {
        match ty {
            Type::Int => {
                let int = self.lower_half(value);
                self.clif.ins().sextend(BITS, int)
            }
            Type::Bool => self.clif.ins().uextend(BITS, value),
            Type::Float => self.clif.ins().bitcast(BITS, MemFlagsData::new(), value),
            Type::String => value,
        }
    }

    pub(super) fn narrow(&mut self, ty: Type, bits: ir::Value) -> ir::Value {
        match ty {
            Type::Bool => self.clif.ins().ireduce(FLAG, bits),
            Type::Float => self.clif.ins().bitcast(types::F32, MemFlagsData::new(), bits),
            Type::Int | Type::String => bits,
        }
    }

    /// Loads one of the interpreter's registers. `offset` is in bytes.
    pub(super) fn load(&mut self, ty: Type, base: ir::Value, offset: u32) -> ir::Value {
        let stored_as = if ty == Type::Float { types::F32 } else { BITS };
        let stored = memory::load(&mut self.clif, stored_as, base, offset);
        if ty == Type::Float { stored } else { self.narrow(ty, stored) }
    }

    pub(super) fn store(&mut self, ty: Type, value: ir::Value, base: ir::Value, offset: u32) {
        let stored = if ty == Type::Float { value } else { self.widen(ty, value) };
        memory::store(&mut self.clif, stored, base, offset);
    }

    /// A value that is not zero if `cost` is more than `budget` has.
    pub(super) fn cannot_pay(
        &mut self,
        lowering: &Lowering<'_>,
        budget: ir::Value,
        cost: StackUse,
    ) -> ir::Value {
        let packed = self.integer(BUDGET, lowering.packed(cost).cast_signed());
        if !lowering.counts_words {
            return self.clif.ins().icmp(IntCC::UnsignedLessThan, budget, packed);
        }
        let (left, mask) =
            (self.clif.ins().isub(budget, packed), self.integer(BUDGET, EXHAUSTED.cast_signed()));
        self.clif.ins().band(left, mask)
    }

    /// Takes the steps that are left from the machine, if they are counted.
    pub(super) fn load_steps_left(&mut self) -> Option<ir::Value> {
        self.checks.counts_steps().then(|| {
            let machine = self.address(self.machine);
            memory::load(&mut self.clif, STEPS, machine, offset_of!(Machine<'_, '_>, steps_left) as u32)
        })
    }

    /// Gives the machine the last of `values`, if steps are counted.
    pub(super) fn store_steps_left(&mut self, values: &[ir::Value]) {
        if let (true, Some(&steps)) = (self.checks.counts_steps(), values.last()) {
            let machine = self.address(self.machine);
            memory::store(&mut self.clif, steps, machine, offset_of!(Machine<'_, '_>, steps_left) as u32);
        }
    }

    /// Calls an `extern "C"` function, whose parameters must be of the arguments' types.
    pub(super) fn call_host(
        &mut self,
        function: *const (),
        arguments: &[ir::Value],
        result: Option<ir::Type>,
    ) -> Option<ir::Value> {
        let parameters = arguments.iter().map(|&argument| self.clif.func.dfg.value_type(argument));
        let signature = self.clif.import_signature(signature(self.host, parameters, result));
        let callee = self.address(function.expose_provenance());
        let call = self.clif.ins().call_indirect(signature, callee, arguments);
        self.clif.inst_results(call).first().copied()
    }

    /// Calls one of the [`helpers`](super::helpers) that take the machine first, and have no result.
    pub(super) fn call_helper(&mut self, helper: *const (), arguments: &[ir::Value]) {
        let machine = self.address(self.machine);
        self.call_host(helper, &[&[machine], arguments].concat(), None);
    }

    /// The same for one that has a result.
    pub(super) fn call_helper_for(
        &mut self,
        helper: *const (),
        arguments: &[ir::Value],
        result: ir::Type,
    ) -> ir::Value {
        let machine = self.address(self.machine);
        self.call_host(helper, &[&[machine], arguments].concat(), Some(result))
            .expect("the signature has a result")
    }
}
