//! Each type as a struct of its fields. A constant is not stored.

use chevalley_core::cast;
use chevalley_support::element::{Element, Fields as _, Versor};
use chevalley_support::numerics::is_unit;
use core::fmt;
use core::marker::PhantomData;
pub use serde::de::Error;
use serde::de::{DeserializeSeed, Unexpected};
pub use serde::de::{MapAccess, SeqAccess, Visitor};
pub use serde::ser::Error as WriteError;
pub use serde::ser::SerializeStruct;
pub use serde::{Deserialize, Deserializer, Serialize, Serializer};

#[doc(hidden)]
#[macro_export]
macro_rules! __derive_serde {
    (serde; $($name:ident: $bound:path, $kind:ident $fields:expr;)*) => {
        use $crate::__private::derive::serde as _s;
        $(
            impl<T: $bound + _s::Serialize> _s::Serialize for $name<T> {
                fn serialize<_S: _s::Serializer>(&self, to: _S) -> ::core::result::Result<_S::Ok, _S::Error> {
                    $crate::__derive_serde!(@before_writing $kind *self, _S::Error);
                    _s::write(*self, &$fields, to)
                }
            }
            $crate::__derive_serde!(@$kind $name, $bound, $fields);
        )*
    };
    (@before_writing plain $value:expr, $error:ty) => {};
    (@before_writing unit $value:expr, $error:ty) => {
        _s::check_unit($value).map_err(<$error as _s::WriteError>::custom)?;
    };
    (@plain $name:ident, $bound:path, $fields:expr) => {
        impl<'de, T: $bound + _s::Deserialize<'de>> _s::Deserialize<'de> for $name<T> {
            fn deserialize<_D: _s::Deserializer<'de>>(from: _D) -> ::core::result::Result<Self, _D::Error> {
                _s::read(&$fields, from)
            }
        }
    };
    (@unit $name:ident, $bound:path, $fields:expr) => {
        impl<'de, T: $crate::Real + _s::Deserialize<'de>> _s::Deserialize<'de> for $name<T> {
            fn deserialize<_D: _s::Deserializer<'de>>(from: _D) -> ::core::result::Result<Self, _D::Error> {
                _s::check_unit(_s::read(&$fields, from)?).map_err(<_D::Error as _s::Error>::custom)
            }
        }
    };
}

type Names = &'static [&'static str];

/// Serializes `value`, whose fields have these names.
pub fn write<E: Element<Coefficient: Serialize>, S: Serializer>(
    value: E,
    names: Names,
    to: S,
) -> Result<S::Ok, S::Error> {
    let mut fields = to.serialize_struct(E::NAME, names.len())?;
    for (name, field) in names.iter().zip(value.store().as_ref()) {
        fields.serialize_field(name, field)?;
    }
    fields.end()
}

/// Refuses a field that is missing, repeated or unknown.
pub fn read<'de, E: Element<Coefficient: Deserialize<'de>>, D: Deserializer<'de>>(
    names: Names,
    from: D,
) -> Result<E, D::Error> {
    from.deserialize_struct(E::NAME, names, Fields(names, PhantomData))
}

/// `value` itself, unless it is plainly no unit versor. Writing and reading both ask this, so what is
/// written can be read. A coefficient that is written need have no size, so only floats are judged.
pub fn check_unit<E>(value: E) -> Result<E, NotUnit>
where
    E: Element + 'static,
    E::With<f32>: Versor<Coefficient = f32> + 'static,
    E::With<f64>: Versor<Coefficient = f64> + 'static,
{
    let is_fit = cast::<E, E::With<f32>>(value).is_none_or(is_unit)
        && cast::<E, E::With<f64>>(value).is_none_or(is_unit);
    is_fit.then_some(value).ok_or(NotUnit(E::NAME))
}

/// The refusal of a value of the type of this name.
pub struct NotUnit(&'static str);

impl fmt::Display for NotUnit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "a `{}` must be a unit versor, and this is not finite or is off by over a tenth: \
             `renormalize` removes drift before it grows so large",
            self.0
        )
    }
}

struct Fields<E>(Names, PhantomData<E>);

impl<'de, E: Element<Coefficient: Deserialize<'de>>> Visitor<'de> for Fields<E> {
    type Value = E;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a `{}` with the fields {:?}", E::NAME, self.0)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<E, A::Error> {
        let mut fields = E::blank().store();
        for (index, field) in fields.as_mut().iter_mut().enumerate() {
            *field = items.next_element()?.ok_or_else(|| Error::invalid_length(index, &self))?;
        }
        Ok(E::load(fields))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<E, A::Error> {
        let (mut fields, mut seen) = (E::blank().store(), E::Array::owning(|_| false));
        while let Some(index) = entries.next_key_seed(Key(self.0))? {
            if core::mem::replace(&mut seen.as_mut()[index], true) {
                return Err(Error::duplicate_field(self.0[index]));
            }
            fields.as_mut()[index] = entries.next_value()?;
        }
        let missing = seen.as_ref().iter().position(|it| !it).map(|it| self.0[it]);
        missing.map_or_else(|| Ok(E::load(fields)), |name| Err(Error::missing_field(name)))
    }
}

/// Reads a field's name or number as its index.
pub struct Key(pub Names);

impl<'de> DeserializeSeed<'de> for Key {
    type Value = usize;

    fn deserialize<D: Deserializer<'de>>(self, from: D) -> Result<usize, D::Error> {
        from.deserialize_identifier(self)
    }
}

impl Visitor<'_> for Key {
    type Value = usize;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "one of the fields {:?}", self.0)
    }

    fn visit_str<Fault: Error>(self, name: &str) -> Result<usize, Fault> {
        self.0.iter().position(|&it| it == name).ok_or_else(|| Error::unknown_field(name, self.0))
    }

    fn visit_bytes<Fault: Error>(self, name: &[u8]) -> Result<usize, Fault> {
        let name = str::from_utf8(name)
            .map_err(|_| Error::invalid_value(Unexpected::Bytes(name), &self))?;
        self.visit_str(name)
    }

    fn visit_u64<Fault: Error>(self, index: u64) -> Result<usize, Fault> {
        let known = usize::try_from(index).ok().filter(|&it| it < self.0.len());
        known.ok_or_else(|| Error::invalid_value(Unexpected::Unsigned(index), &self))
    }
}
