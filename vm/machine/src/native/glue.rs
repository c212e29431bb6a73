//! How values and calls cross between compiled code and the interpreter.
//!
//! A compiled function takes its budget and then its arguments. It returns whether the program has stopped, and then
//! its result. With `--max-steps`, both lists end with the steps that are left, which so stay in a register.

use std::mem::offset_of;

use asm_spec::Type;
use cranelift_codegen::ir::{self, AbiParam, FuncRef, InstBuilder, MemFlagsData, Signature, types};
use cranelift_codegen::isa::CallConv;
use cranelift_frontend::FunctionBuilder;

use super::{helpers, memory};
use crate::code::{Code, FunctionId, Value};
use crate::interpreter::machine::Machine;
use crate::interpreter::tiering::STOPPED;
use crate::lowering::{Checks, Lowering};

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

    /// A value as the interpreter holds it.
    pub(super) fn widen(&mut self, ty: Type, value: ir::Value) -> ir::Value {
        match ty {
            Type::Int => {
                let int = self.clif.ins().ireduce(types::I16, value);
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

    /// Calls one of the [`helpers`] that take the machine first, and have no result.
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

    /// Builds a stub: it has the signature of the compiled function, but calls the interpreter.
    pub(super) fn stub(&mut self, code: &Code, id: FunctionId) {
        let parameters = self.begin();
        let frame = self.call_helper_for(helpers::next_frame as _, &[], POINTER);
        for ((parameter, &argument), offset) in
            code.parameters(id).iter().zip(&parameters[1..]).zip(register_offsets())
        {
            self.store(parameter.ty, argument, frame, offset);
        }
        self.store_steps_left(&parameters);
        let function = self.integer(types::I32, id.0);
        let has_returned = self.call_helper_for(helpers::interpret as _, &[function, parameters[0]], FLAG);
        let one = self.integer(FLAG, 1);
        let mut results = vec![self.clif.ins().bxor(has_returned, one)];
        results.extend(code.function(id).result.map(|ty| self.load(ty, frame, 0)));
        results.extend(self.load_steps_left());
        self.clif.ins().return_(&results);
    }

    /// Builds what the interpreter calls to run the compiled `function`.
    pub(super) fn entry(&mut self, code: &Code, id: FunctionId, function: FuncRef) {
        let parameters = self.begin();
        let (frame, mut arguments) = (parameters[0], vec![parameters[1]]);
        arguments.extend(
            code.parameters(id)
                .iter()
                .zip(register_offsets())
                .map(|(parameter, offset)| self.load(parameter.ty, frame, offset)),
        );
        arguments.extend(self.load_steps_left());
        let call = self.clif.ins().call(function, &arguments);
        let results = self.clif.inst_results(call).to_vec();
        if let Some(ty) = code.function(id).result {
            self.store(ty, results[1], frame, 0);
        }
        self.store_steps_left(&results);
        let (stopped, returned) = (self.integer(types::I32, STOPPED), self.integer(types::I32, 0));
        let exit = self.clif.ins().select(results[0], stopped, returned);
        self.clif.ins().return_(&[exit]);
    }
}

fn register_offsets() -> impl Iterator<Item = u32> {
    (0..).step_by(size_of::<u32>())
}
