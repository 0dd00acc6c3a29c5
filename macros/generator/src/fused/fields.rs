//! The steps of a fused function that read and write fields.

use super::definition::Local;
use super::steps::Meaning;
use super::typing::Writer;
use crate::algebra::Number;
use crate::formula::Multivector;
use crate::ir::OPERANDS;
use crate::ordered::IntoVec;
use crate::types::{Field, TypeId};
use chevalley_core::Blade;

impl<'a> Writer<'_, 'a> {
    fn field_named(&self, x: Local, name: &str) -> Result<&'a Field, String> {
        let of = self.type_of(x);
        let names = if of.kind.is_bare() { Vec::new() } else { of.field_names() };
        let Some(index) = names.iter().position(|&it| it == name) else {
            let rest = match names[..] {
                [] => "none".to_owned(),
                _ => format!("`{}`", names.join("`, `")),
            };
            return Err(format!("`{}` has no field `{name}`: it has {rest}", of.name));
        };
        Ok(&of.fields[index])
    }

    pub fn field(&mut self, x: Local, name: &str) -> Result<Local, String> {
        Ok(self.read(x, self.field_named(x, name)?))
    }

    pub fn read(&mut self, x: Local, field: &Field) -> Local {
        let (from, it) = (self.id_of(x), &mut *self.deriver);
        let value = field.sign.apply(it.operand(0, from).get(field.blade));
        let value = Multivector::number(it.algebra, value);
        let function = it.define_as(&[from], it.formula(), &value, it.number);
        self.push(function, &[x], Meaning::Plain)
    }

    pub fn with_field(&mut self, x: Local, name: &str, number: Local) -> Result<Local, String> {
        let (of, field) = (self.type_of(x), self.field_named(x, name)?);
        if of.is_unit {
            let name = &of.name;
            return Err(format!(
                "`{name}` has no fields that can be written: use `{name}::new_unchecked(..)`"
            ));
        }
        self.set(x, std::slice::from_ref(field), &[number])
    }

    /// Sets a few fields at a time, as a formula has room for only so many operands.
    pub fn build(&mut self, of: TypeId, numbers: &[Local]) -> Result<Local, String> {
        // What is half built is no unit.
        let types = self.deriver.types;
        let room = if types[of].is_unit { types.span(of) } else { of };
        let mut built = self.constant(Blade::SCALAR, Number::ZERO, room);
        for (fields, numbers) in
            self.deriver.types[of].fields.chunks(OPERANDS - 1).zip(numbers.chunks(OPERANDS - 1))
        {
            built = self.set(built, fields, numbers)?;
        }
        if room == of { Ok(built) } else { self.convert(built, of, Meaning::Plain) }
    }

    fn set(&mut self, x: Local, fields: &[Field], numbers: &[Local]) -> Result<Local, String> {
        let (of, mut new) = (self.id_of(x), Vec::new());
        for (position, (field, &number)) in (1..).zip(fields.iter().zip(numbers)) {
            self.need_number(number).map_err(|it| format!("in `{}`, {it}", field.name))?;
            new.push((
                field.blade,
                field.sign.apply(self.deriver.operand(position, self.deriver.number).scalar()),
            ));
        }
        let operands = [&[x], numbers].concat();
        let (parameters, it) =
            (operands.iter().map(|&operand| self.id_of(operand)).into_vec(), &mut *self.deriver);
        let kept = it.operand(0, of).part(&|blade| fields.iter().all(|field| field.blade != blade));
        let function = it.define_as(
            &parameters,
            it.formula(),
            &(&kept + &Multivector::new(it.algebra, new.into_iter())),
            of,
        );
        Ok(self.push(function, &operands, Meaning::Plain))
    }
}
