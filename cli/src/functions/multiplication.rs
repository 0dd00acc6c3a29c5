//! Multiplication tables, under any function of two multivectors.

use super::table::Table;
use crate::fault::Fault;
use crate::limits;
use crate::session::Session;
use crate::value::Value;

/// The basis, and the rows of its products.
pub fn multiplication_table(
    functions: Table,
    session: &Session,
    product: &str,
) -> Result<[Value; 2], Fault> {
    limits::check(
        session.exact.dimension() as u64,
        limits::TABLE_GENERATORS as u64,
        "generators in a table",
    )?;
    let product = functions.find(product).ok_or_else(|| functions.unknown(product))?;
    let basis = functions.compute(session, "basis", &[])?;
    let mut budget = limits::Budget::default();
    let mut cell = |a: &Value, b: &Value| {
        let value = functions.compute(session, product, &[a.clone(), b.clone()])?;
        budget.spend(&value).map(|()| value)
    };
    let blades = basis.items()?;
    let rows =
        blades.iter().map(|a| blades.iter().map(|b| cell(a, b)).collect::<Result<Value, Fault>>());
    let products = rows.collect::<Result<Value, Fault>>()?;
    Ok([basis, products])
}
