//! The serde formats. Stored data depends on them: `README.md` describes each.

use crate::{Algebra, Coefficient, Error, Modular, Multivector, PrimeField, Symbolic};
use chevalley_core::{Form, vanishes};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};

const VERSION: u32 = 1;

#[derive(Serialize, Deserialize)]
#[serde(rename = "Algebra", deny_unknown_fields)]
struct StoredAlgebra<T> {
    version: u32,
    generators: Vec<String>,
    /// It carries the modulus, which a form without entries would lose.
    one: T,
    /// The row, the column and the value of each entry that is not zero.
    form: Vec<(u8, u8, T)>,
}

#[derive(Serialize, Deserialize)]
#[serde(rename = "Multivector", deny_unknown_fields)]
#[serde(bound(
    serialize = "T: Coefficient + Serialize",
    deserialize = "T: Coefficient + Deserialize<'de>"
))]
struct StoredMultivector<T> {
    algebra: Algebra<T>,
    /// Blades go by name, as many readers of JSON round a 64-bit mask.
    terms: Vec<(String, T)>,
}

impl<T: Coefficient + Serialize> Serialize for Algebra<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.refuse_custom().map_err(ser::Error::custom)?;
        let rows = self.form().into_iter().zip(0..);
        let entries =
            rows.flat_map(|(row, i)| row.into_iter().zip(0..).map(move |(entry, j)| (i, j, entry)));
        let form = entries.filter(|(_, _, entry)| !vanishes(entry)).collect();
        let (generators, one) = (self.generator_names(), self.engine().one.clone());
        StoredAlgebra { version: VERSION, generators, one, form }.serialize(serializer)
    }
}

impl<'de, T: Coefficient + Deserialize<'de>> Deserialize<'de> for Algebra<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let StoredAlgebra::<T> { version, generators, one, form } =
            Deserialize::deserialize(deserializer)?;
        let refuse = |message: String| Err(de::Error::custom(message));
        let dimension = generators.len();
        if version != VERSION {
            return refuse(format!(
                "this algebra has format version {version}, and only {VERSION} is known"
            ));
        } else if dimension > 64 {
            return refuse(Error::TooManyGenerators.to_string());
        } else if !one.is_one() {
            return refuse("`one` is not 1".to_owned());
        }
        let mut entries: Vec<Option<T>> = vec![None; dimension * dimension];
        for (i, j, entry) in form {
            let is_inside = usize::from(i.max(j)) < dimension;
            if !is_inside
                || entries[usize::from(i) * dimension + usize::from(j)].replace(entry).is_some()
            {
                return refuse(format!("form[{i}][{j}] is given twice, or is outside the form"));
            }
        }
        let form = Form::from_fn(dimension, |i, j| {
            entries[i * dimension + j].take().unwrap_or_else(T::zero)
        });
        crate::names::checked(&generators)
            .and_then(|names| Self::new(form, one, names))
            .map_err(de::Error::custom)
    }
}

impl<T: Coefficient + Serialize> Serialize for Multivector<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let names = self.algebra().names();
        let terms = self.iter().map(|(blade, it)| (names.display(blade).to_string(), it.clone()));
        StoredMultivector { algebra: self.algebra().clone(), terms: terms.collect() }
            .serialize(serializer)
    }
}

impl<'de, T: Coefficient + Deserialize<'de>> Deserialize<'de> for Multivector<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let StoredMultivector::<T> { algebra, terms } = Deserialize::deserialize(deserializer)?;
        // What was stored under a raised limit must open whole.
        let algebra = algebra.with_term_limit(algebra.term_limit().max(terms.len()));
        let term = |(name, coefficient): (String, T)| match algebra.names().parse(&name) {
            Ok((sign, blade)) => Ok((blade.0, sign.apply(coefficient))),
            Err(_) => Err(de::Error::custom(format!("`{name}` is not a blade of this algebra"))),
        };
        let terms = terms.into_iter().map(term).collect::<Result<Vec<(u64, T)>, D::Error>>()?;
        algebra.from_terms(terms).map_err(de::Error::custom)
    }
}

impl Serialize for Symbolic {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        // Arithmetic has no limits, and reading has.
        if self.may_be_unreadable() {
            self.to_string().parse::<Self>().map_err(ser::Error::custom)?;
        }
        serializer.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for Symbolic {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer)?.parse().map_err(de::Error::custom)
    }
}

impl Serialize for Modular {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.field() {
            Some(field) => serializer.collect_str(&format_args!("{self} mod {}", field.modulus())),
            None => serializer.collect_str(self),
        }
    }
}

impl<'de> Deserialize<'de> for Modular {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = String::deserialize(deserializer)?;
        let Some((value, modulus)) = text.split_once(" mod ") else {
            return text.parse().map_err(de::Error::custom);
        };
        let field = PrimeField::new(modulus.parse().map_err(de::Error::custom)?)
            .map_err(de::Error::custom)?;
        Ok(field.element(value.parse::<i128>().map_err(de::Error::custom)?))
    }
}
