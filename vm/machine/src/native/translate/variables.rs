//! Reading and assigning registers and globals.

use asm_spec::Type;
use cranelift_codegen::ir::{self, InstBuilder};

use super::Translator;
use crate::code::Value;
use crate::lowering::ir::{Expression, Operand, Place};
use crate::native::glue::BITS;
use crate::native::interval::Interval;
use crate::native::memory;

impl Translator<'_, '_> {
    pub(super) fn get(&mut self, operand: Operand) -> ir::Value {
        match operand {
            Operand::Constant(value) => self.builder.constant(value),
            _ if let Some(value) = self.ranges.of(operand).only_value() => {
                self.builder.constant(Value::Int(value))
            }
            Operand::Place(place) if let Some(&value) = self.speculated.get(&place) => value,
            Operand::Place(Place::Global(global)) if !self.plan.cached_globals.contains(&global) => {
                self.load_global(global)
            }
            Operand::Place(place) => self.builder.clif.use_var(self.variables[&place]),
        }
    }

    /// An int that is right in all its 32 bits.
    pub(super) fn get_extended(&mut self, operand: Operand) -> ir::Value {
        let (value, range) = (self.get(operand), self.ranges.of(operand));
        if range.is_extended {
            return value;
        }
        let int = self.builder.lower_half(value);
        // The processor often extends with zeros at no cost.
        if range.is_never_negative() {
            self.builder.clif.ins().uextend(BITS, int)
        } else {
            self.builder.clif.ins().sextend(BITS, int)
        }
    }

    pub(super) fn assign(&mut self, place: Place, expression: Expression) {
        let value = self.expression(expression);
        self.set_in_range(place, value, self.ranges.of_expression(expression));
    }

    pub(super) fn set(&mut self, place: Place, value: ir::Value) {
        self.set_in_range(place, value, Interval::UNKNOWN);
    }

    fn set_in_range(&mut self, place: Place, value: ir::Value, range: Interval) {
        if let Some(&variable) = self.variables.get(&place) {
            self.builder.clif.def_var(variable, value);
        }
        if let Place::Global(global) = place {
            let (ty, (base, offset)) = (self.type_of(Operand::Place(place)), self.global_address(global));
            if ty == Type::Int && range.is_extended {
                memory::store(&mut self.builder.clif, value, base, offset);
            } else {
                self.builder.store(ty, value, base, offset);
            }
        }
    }

    pub(super) fn cache_globals(&mut self) {
        self.plan.cached_globals.iter().for_each(|&global| self.cache_global(global));
    }

    pub(super) fn cache_global(&mut self, global: u32) {
        let value = self.load_global(global);
        self.builder.clif.def_var(self.variables[&Place::Global(global)], value);
    }

    fn load_global(&mut self, global: u32) -> ir::Value {
        let (ty, (base, offset)) =
            (self.type_of(Operand::Place(Place::Global(global))), self.global_address(global));
        self.builder.load(ty, base, offset)
    }

    fn global_address(&mut self, global: u32) -> (ir::Value, u32) {
        (self.builder.address(self.spot.globals.address()), global * size_of::<u32>() as u32)
    }
}
