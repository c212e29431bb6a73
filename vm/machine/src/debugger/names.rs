//! Finds the variable that a name means.

use asm_spec::{Scope, Type};
use myjs_diagnostics::{Quoted, closest};

use crate::code::{Code, FunctionId, Slot, Variable};
use crate::messages::CommandError;

/// The variables that one function can see: its own, and then the globals.
#[derive(Clone, Copy)]
pub(crate) struct Names<'a> {
    pub(super) code: &'a Code,
    pub(super) function: FunctionId,
}

impl<'a> Names<'a> {
    /// By its name, or by its address, such as `local+2`.
    pub(super) fn get(self, name: &str) -> Option<(Slot, Type)> {
        let address = name.split_once('+').map(|(scope, displacement)| (scope, displacement.parse().ok()));
        let is_named = |(slot, variable): &(Slot, &Variable)| {
            self.code.slice(variable.name) == name
                || address == Some((slot.scope.name(), Some(variable.displacement)))
        };
        self.visible().find(is_named).map(|(slot, variable)| (slot, variable.ty))
    }

    /// Like [`get`](Self::get), with an error that suggests a name.
    pub(super) fn find(self, name: &str) -> Result<(Slot, Type), CommandError> {
        self.get(name).ok_or_else(|| {
            let known = self.visible().map(|(_, variable)| self.code.slice(variable.name));
            CommandError::NoVariable { name: Quoted::new(name), meant: closest(name, known).map(Quoted::new) }
        })
    }

    fn visible(self) -> impl Iterator<Item = (Slot, &'a Variable)> {
        let scopes =
            [(Scope::Local, self.code.variables(self.function)), (Scope::Global, &self.code.globals)];
        scopes
            .into_iter()
            .flat_map(|(scope, variables)| (0..).map(move |index| Slot { scope, index }).zip(variables))
    }
}
