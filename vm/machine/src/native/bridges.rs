//! The two small functions by which a call crosses between compiled code and the interpreter.

use cranelift_codegen::ir::{FuncRef, InstBuilder, types};

use super::glue::{Builder, FLAG, POINTER};
use super::helpers;
use crate::code::{Code, FunctionId};
use crate::interpreter::tiering::{DECLINED, STOPPED};
use crate::lowering::Lowering;
use crate::runtime::StackUse;

impl Builder<'_> {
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

    /// Builds what the interpreter calls to run the compiled `function`. It declines if the budget lacks the `headroom`.
    pub(super) fn entry(
        &mut self,
        lowering: &Lowering<'_>,
        id: FunctionId,
        function: FuncRef,
        headroom: Option<StackUse>,
    ) {
        let (code, parameters) = (lowering.program.code(), self.begin());
        if let Some(headroom) = headroom {
            let [declined, accepted] = [(); 2].map(|()| self.clif.create_block());
            let is_short = self.cannot_pay(lowering, parameters[1], headroom);
            self.clif.ins().brif(is_short, declined, &[], accepted, &[]);
            self.clif.switch_to_block(declined);
            let exit = self.integer(types::I32, DECLINED);
            self.clif.ins().return_(&[exit]);
            self.clif.switch_to_block(accepted);
        }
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
