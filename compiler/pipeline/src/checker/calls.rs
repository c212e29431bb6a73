//! Calls.

use super::Checker;
use super::expressions::Operand;
use crate::ast::{Call, Extent};
use crate::symbols::{Inferred, Symbol};

impl Checker<'_> {
    /// The type of a call, whose arguments have their types already.
    pub(super) fn call(&mut self, call: &Call, extent: Extent) -> Inferred {
        let symbol = self.scopes.lookup(self.identifier(call.callee));
        symbol.inspect(|&symbol| self.table.bindings.set(call.callee, symbol));
        let Some(Symbol::Function(id)) = symbol else {
            self.report_not_a_function(call);
            return Inferred::Unknown;
        };
        if !self.table.functions[id].is_signature_known {
            return Inferred::Unknown;
        }
        if self.table.functions[id].parameter_count != call.arguments.len() {
            self.report_wrong_argument_count(call, id, extent);
            return Inferred::Unknown;
        }
        for (index, &argument) in call.arguments.iter().enumerate() {
            let parameter = self.table.functions[id].parameters()[index];
            if !self.fits(Operand::Expression(argument), &[self.table.variables[parameter].ty]) {
                self.report_wrong_argument(call, index, parameter);
            }
        }
        self.table.functions[id].result.map_or(Inferred::Void, Inferred::Value)
    }
}
