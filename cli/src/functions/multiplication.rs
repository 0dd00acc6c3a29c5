//! Multiplication tables, under any function of two multivectors, and products that are made from them.

use super::table::Table;
use crate::exactness::exactly;
use crate::fault::{Fault, Remedy};
use crate::limits;
use crate::product::{Product, Terms};
use crate::session::{Session, is_of};
use crate::value::{Element, Value};
use chevalley_runtime::{BigInt, Error, Symbolic};

/// The basis, and the rows of its products.
pub fn multiplication_table(
    functions: Table,
    session: &Session,
    product: &str,
) -> Result<[Value; 2], Fault> {
    let product = functions.find(product).ok_or_else(|| functions.unknown(product))?;
    tabulate(functions, &mut session.clone(), |session, pair| {
        functions.compute(session, product, &pair)
    })
}

/// The same for any rule.
pub fn tabulate(
    functions: Table,
    session: &mut Session,
    mut rule: impl FnMut(&mut Session, [Value; 2]) -> Result<Value, Fault>,
) -> Result<[Value; 2], Fault> {
    check_size(session)?;
    let basis = functions.compute(session, "basis", &[])?;
    let mut budget = limits::Budget::default();
    let mut cell = |a: &Value, b: &Value| {
        let value = rule(session, [a.clone(), b.clone()])?;
        budget.spend(&value).map(|()| value)
    };
    let blades = basis.items()?;
    let rows =
        blades.iter().map(|a| blades.iter().map(|b| cell(a, b)).collect::<Result<Value, Fault>>());
    let products = rows.collect::<Result<Value, Fault>>()?;
    Ok([basis, products])
}

fn check_size(session: &Session) -> Result<(), Fault> {
    limits::check(
        session.exact.dimension() as u64,
        limits::TABLE_GENERATORS as u64,
        "generators in a table",
    )
}

/// From rows in the order of the basis. Whatever they say of 1, it stays the unit, so that numbers still scale.
pub fn set_product(session: &mut Session, table: &Value) -> Result<(), Fault> {
    check_size(session)?;
    let masks: Vec<u64> =
        session.exact.basis()?.iter().flat_map(|it| it.terms().map(|term| term.0)).collect();
    let expected = format!("a function of two values, or {0} rows of {0} products", masks.len());
    let items = |list: &'_ Value| {
        list.items()
            .ok()
            .filter(|it| it.len() == masks.len())
            .map(<[Value]>::to_vec)
            .ok_or_else(|| list.is_no(&expected))
    };
    let mut cells: Vec<Vec<Terms<Symbolic>>> = vec![vec![Vec::new(); masks.len()]; masks.len()];
    for (&a, row) in masks.iter().zip(items(table)?) {
        for (&b, cell) in masks.iter().zip(items(&row)?) {
            cells[a as usize][b as usize] =
                if a == 0 || b == 0 { vec![(a | b, 1.into())] } else { terms(session, &cell)? };
        }
    }
    session.product = Some(Product::new(cells).into());
    Ok(())
}

fn terms(session: &Session, cell: &Value) -> Result<Terms<Symbolic>, Fault> {
    match cell {
        _ if cell.has_floats() => {
            Err(cell.is_no("an exact product").with_remedy(Remedy::Fractions))
        }
        _ if cell.is_scalar() => Ok(vec![(0, exactly(cell)?)]),
        Value::Element(Element::Exact(x)) if *x.algebra() == session.exact => {
            Ok(x.terms().map(|(mask, it)| (mask, it.clone())).collect())
        }
        Value::Element(Element::Modular(x)) if is_of(x, session.modular()) => {
            Ok(x.terms().map(|(mask, it)| (mask, BigInt::from(it.value()).into())).collect())
        }
        Value::Element(_) => Err(Error::DifferentAlgebras.into()),
        _ => Err(cell.is_no("a multivector")),
    }
}
