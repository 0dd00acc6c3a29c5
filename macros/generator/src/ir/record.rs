//! Numbers that write a program of what is done with them. Shaders get the real functions this way, and robots their formulas.

use super::op::{Id, Op};
use super::program::{Program, ProgramBuilder};
use crate::algebra::Number;
use crate::catalog::Primitive;
use crate::ordered::IntoVec;
use chevalley_core::real::Reals;
use std::cell::RefCell;

thread_local! {
    /// A coefficient of an algebra can borrow nothing.
    static TAPE: RefCell<ProgramBuilder> = RefCell::default();
}

/// It stands for a number within one call of [`record`]. A constant needs no operation until it meets another number.
#[derive(Clone, Copy)]
pub enum Recorded {
    Constant(f64),
    Result(Id),
}

/// The program of what `function` does to reach its result.
pub fn record(function: &mut dyn FnMut() -> Recorded) -> Program {
    let outer = TAPE.take();
    let result = function().id();
    TAPE.replace(outer).finish(result)
}

impl Recorded {
    /// The result of an operation. One that has been recorded before is not repeated.
    pub fn of(op: Op) -> Self {
        Self::Result(TAPE.with_borrow_mut(|tape| tape.push(op)))
    }

    pub fn id(self) -> Id {
        match self {
            Self::Result(id) => id,
            Self::Constant(value) => {
                let size = Self::of(Op::Constant(Number::of_float(value.abs())));
                if value < 0.0 { -size } else { size }.id()
            }
        }
    }

    pub fn array(elements: &[Self]) -> Self {
        Self::apply(elements, &|ids| Op::Array(ids.to_vec()))
    }

    /// One number as it is, and several as an array.
    pub(super) fn packed(numbers: &[Self]) -> Self {
        if let [only] = numbers { Self::Result(only.id()) } else { Self::array(numbers) }
    }

    /// The numbers of one side. Only that side is computed.
    pub(super) fn one_side(condition: Self, then: &[Self], otherwise: &[Self]) -> Vec<Self> {
        let sides = [Self::packed(then).id(), Self::packed(otherwise).id()];
        let chosen = Self::of(Op::Select(condition.id(), sides[0], sides[1]));
        match then.len() {
            1 => vec![chosen],
            count => (0..count).map(|index| chosen.element(index)).into_vec(),
        }
    }

    fn apply(inputs: &[Self], op: &dyn Fn(&[Id]) -> Op) -> Self {
        Self::of(op(&inputs.iter().map(|input| input.id()).into_vec()))
    }

    pub fn call(primitive: Primitive, inputs: &[Self]) -> Self {
        Self::apply(inputs, &|ids| Op::Primitive(primitive, ids.to_vec()))
    }

    pub fn element(self, index: usize) -> Self {
        Self::apply(&[self], &|ids| Op::Element(ids[0], index))
    }
}

macro_rules! arithmetic {
    ($($operator:ident::$method:ident => $op:expr,)*) => {$(
        impl std::ops::$operator for Recorded {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                match (self, other) {
                    (Self::Constant(a), Self::Constant(b)) => Self::Constant(a.$method(b)),
                    _ => Self::apply(&[self, other], &|ids| $op(ids[0], ids[1])),
                }
            }
        }
    )*};
}

arithmetic! {
    Add::add => Op::Add,
    Sub::sub => Op::Subtract,
    Mul::mul => Op::Multiply,
    Div::div => |a, b| Op::Primitive(Primitive::Quotient, vec![a, b]),
}

impl std::ops::Neg for Recorded {
    type Output = Self;

    fn neg(self) -> Self {
        match self {
            Self::Constant(value) => Self::Constant(-value),
            _ => Self::apply(&[self], &|ids| Op::Negate(ids[0])),
        }
    }
}

/// In the precision of shaders.
impl Reals for Recorded {
    type Number = Self;
    type Condition = Self;
    const IS_SINGLE: bool = true;

    fn constant(value: f64) -> Self {
        Self::Constant(value)
    }

    fn abs(x: Self) -> Self {
        Self::call(Primitive::Abs, &[x])
    }

    fn sqrt(x: Self) -> Self {
        Self::call(Primitive::Sqrt, &[x])
    }

    fn inverse_root(x: Self) -> Self {
        Self::call(Primitive::InverseRoot, &[x])
    }

    fn exp(x: Self) -> Self {
        Self::call(Primitive::Exp, &[x])
    }

    fn ln(x: Self) -> Self {
        Self::call(Primitive::Ln, &[x])
    }

    fn sin_cos(x: Self) -> [Self; 2] {
        let both = Self::call(Primitive::SinCos, &[x]);
        [both.element(0), both.element(1)]
    }

    fn atan2(y: Self, x: Self) -> Self {
        Self::call(Primitive::Atan2, &[y, x])
    }

    fn is_less(a: Self, b: Self) -> Self {
        Self::call(Primitive::Less, &[a, b])
    }

    fn is_at_most(a: Self, b: Self) -> Self {
        Self::call(Primitive::AtMost, &[a, b])
    }

    fn is_within(x: Self, limit: f64) -> Self {
        Self::is_at_most(Self::abs(x), Self::Constant(limit))
    }

    fn both(a: Self, b: Self) -> Self {
        Self::call(Primitive::Both, &[a, b])
    }

    fn choose<const N: usize>(
        condition: Self,
        then: impl Fn() -> [Self; N],
        otherwise: impl Fn() -> [Self; N],
    ) -> [Self; N] {
        let mut results = [condition; N];
        results.copy_from_slice(&Self::one_side(condition, &then(), &otherwise()));
        results
    }
}
