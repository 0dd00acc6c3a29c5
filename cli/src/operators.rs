//! The operators, which are functions of the table under other names.

use crate::fault::Fault;
use crate::functions::FUNCTIONS;
use crate::limits;
use crate::session::Session;
use crate::value::{Domain, Value};
use num_traits::{Signed, ToPrimitive};

pub fn binary(session: &Session, mark: &str, left: Value, right: Value) -> Result<Value, Fault> {
    let are_lists = matches!((&left, &right), (Value::List(_), Value::List(_)));
    let name = match mark {
        "==" => return equal(session, &left, &right).map(Value::Truth),
        "+" if are_lists => "matrix_sum",
        "-" if are_lists => "matrix_difference",
        "*" if are_lists => "matrix_product",
        "+" => "add",
        "-" => "sub",
        "*" => "geometric",
        "/" => check_divisor(session, &right).map(|()| "div")?,
        "|" => "inner",
        "&" => "regressive",
        _ => "outer",
    };
    FUNCTIONS.operate(session, name, &[left, right])
}

pub fn unary(session: &Session, mark: &str, operand: Value) -> Result<Value, Fault> {
    match mark {
        "!" => FUNCTIONS.compute(session, "dual", &[operand]),
        _ => binary(session, mark, Value::Count(0), operand),
    }
}

pub fn power(session: &Session, base: Value, exponent: Value) -> Result<Value, Fault> {
    let (real, imaginary) = crate::exactness::exactly(&exponent)?.parts();
    let Some((real, imaginary)) = real.to_rational().zip(imaginary.to_rational()) else {
        return Err(exponent.is_no("a number as the exponent"));
    };
    let size = (real.abs() + imaginary.abs()).to_f64().unwrap_or(f64::INFINITY);
    limits::check(size as u64, limits::EXPONENT, "for an exponent")?;
    if exponent.whole().is_ok_and(|it| it < 0) {
        check_divisor(session, &base)?;
    }
    let name = if exponent.whole().is_ok() { "powi" } else { "powf" };
    let operands = [base, exponent];
    match FUNCTIONS.operate(session, name, &operands) {
        // A whole number that is too large to hold may still have a residue.
        Err(_) if session.domain() == Domain::Modular => {
            FUNCTIONS.compute(session, name, &operands)
        }
        result => result,
    }
}

/// A number that is still exact may be zero modulo the prime.
fn check_divisor(session: &Session, divisor: &Value) -> Result<(), Fault> {
    if session.domain() == Domain::Modular && divisor.is_scalar() {
        FUNCTIONS.compute(session, "div", &[Value::Count(1), divisor.clone()])?;
    }
    Ok(())
}

/// Items count from 1.
pub fn item(list: &Value, index: &Value) -> Result<Value, Fault> {
    let (items, index) = (list.items()?, index.whole()?);
    let item = usize::try_from(index).ok().and_then(|it| items.get(it.checked_sub(1)?));
    item.cloned().ok_or_else(|| {
        Fault::new(format!("this list has the items 1 to {}, and no item {index}", items.len()))
    })
}

fn equal(session: &Session, left: &Value, right: &Value) -> Result<bool, Fault> {
    match (left, right) {
        (Value::List(a), Value::List(b)) => a
            .iter()
            .zip(b.iter())
            .try_fold(a.len() == b.len(), |all, (a, b)| Ok(all && equal(session, a, b)?)),
        (Value::Truth(a), Value::Truth(b)) => Ok(a == b),
        _ => {
            let operands = [FUNCTIONS.reduced(session, left)?, FUNCTIONS.reduced(session, right)?];
            FUNCTIONS.operate(session, "eq", &operands).map(|it| matches!(it, Value::Truth(true)))
        }
    }
}
