//! Recorded numbers with constant folding: zeros and ones leave no operation, and a sum takes in a sign for free.
//!
//! The generator's optimizer is not used. It works on polynomials with exact constants, and a robot's are arbitrary floats.

use chevalley_generator::catalog::Primitive;
use chevalley_generator::ir::{Id, Op, Program, Recorded, record};
use chevalley_robot_model::Number;
use num_traits::{One, Zero};
use std::ops::{Add, Div, Mul, Neg, Sub};

#[derive(Clone, Copy)]
pub enum Folded {
    Constant(f64),
    /// The result of an operation, and whether it is negated.
    Result(Id, bool),
}

/// The program of a `function` from an array of this many `inputs` to another array.
pub fn program_of(inputs: usize, mut function: impl FnMut(&[Folded]) -> Vec<Folded>) -> Program {
    record(&mut || {
        let array = Recorded::of(Op::Parameter(0));
        let inputs: Vec<Folded> = (0..inputs).map(|index| array.element(index).into()).collect();
        let results: Vec<Recorded> = function(&inputs).into_iter().map(Folded::recorded).collect();
        Recorded::array(&results)
    })
}

impl From<Recorded> for Folded {
    fn from(number: Recorded) -> Self {
        Self::Result(number.id(), false)
    }
}

impl Folded {
    fn signed(op: Op, is_negated: bool) -> Self {
        Self::Result(Recorded::of(op).id(), is_negated)
    }

    fn parts(self) -> (Id, bool) {
        match self {
            Self::Constant(value) => (Recorded::Constant(value.abs()).id(), value < 0.0),
            Self::Result(id, is_negated) => (id, is_negated),
        }
    }

    fn recorded(self) -> Recorded {
        match self.parts() {
            (id, false) => Recorded::Result(id),
            (id, true) => -Recorded::Result(id),
        }
    }

    pub fn sin_cos(angles: &mut [[Self; 2]]) {
        for pair in angles {
            let (angle, is_negated) = pair[0].parts();
            let both = Recorded::call(Primitive::SinCosInLanes, &[Recorded::Result(angle)]);
            *pair = [Self::Result(both.element(0).id(), is_negated), both.element(1).into()];
        }
    }

    /// As [`Self::sin_cos`], from the half angles that a pose has taken already.
    pub fn sin_cos_by_halves(angles: &mut [[Self; 2]]) {
        angles.iter_mut().for_each(|pair| pair[0] = pair[0] * Self::Constant(0.5));
        Self::sin_cos(angles);
        for pair in angles {
            let [sin, cos] = *pair;
            *pair = [(sin + sin) * cos, (cos - sin) * (cos + sin)];
        }
    }

    /// The same number, which a Jacobian takes to vary as the `other` does.
    pub fn with_slope(self, other: Self) -> Self {
        match self {
            Self::Constant(_) => self,
            _ => Recorded::call(Primitive::WithSlope, &[self.recorded(), other.recorded()]).into(),
        }
    }
}

impl Add for Folded {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let ((a, a_is_negated), (b, b_is_negated)) = match (self, other) {
            (Self::Constant(a), Self::Constant(b)) => return Self::Constant(a + b),
            (Self::Constant(0.0), rest) | (rest, Self::Constant(0.0)) => return rest,
            _ => (self.parts(), other.parts()),
        };
        let is_negated = if a <= b { a_is_negated } else { b_is_negated };
        match (a_is_negated == b_is_negated, a == b) {
            (false, true) => Self::zero(),
            (false, false) => Self::signed(Op::Subtract(a.min(b), a.max(b)), is_negated),
            (true, _) => Self::signed(Op::Add(a.min(b), a.max(b)), is_negated),
        }
    }
}

impl Mul for Folded {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        match (self, other) {
            (Self::Constant(a), Self::Constant(b)) => Self::Constant(a * b),
            (Self::Constant(0.0), _) | (_, Self::Constant(0.0)) => Self::zero(),
            (Self::Constant(1.0), rest) | (rest, Self::Constant(1.0)) => rest,
            (Self::Constant(-1.0), rest) | (rest, Self::Constant(-1.0)) => -rest,
            _ => {
                let (a, b) = (self.parts(), other.parts());
                Self::signed(Op::Multiply(a.0.min(b.0), a.0.max(b.0)), a.1 != b.1)
            }
        }
    }
}

impl Div for Folded {
    type Output = Self;

    fn div(self, other: Self) -> Self {
        if let (Self::Constant(a), Self::Constant(b)) = (self, other) {
            return Self::Constant(a / b);
        }
        let (a, b) = (self.parts(), other.parts());
        Self::signed(Op::Primitive(Primitive::Quotient, vec![a.0, b.0]), a.1 != b.1)
    }
}

impl Neg for Folded {
    type Output = Self;

    fn neg(self) -> Self {
        match self {
            Self::Constant(value) => Self::Constant(-value),
            Self::Result(id, is_negated) => Self::Result(id, !is_negated),
        }
    }
}

impl Sub for Folded {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self.add(other.neg())
    }
}

impl Zero for Folded {
    fn zero() -> Self {
        Self::Constant(0.0)
    }

    fn is_zero(&self) -> bool {
        matches!(self, Self::Constant(0.0))
    }
}

impl One for Folded {
    fn one() -> Self {
        Self::Constant(1.0)
    }
}

impl Number for Folded {
    fn constant(value: f64) -> Self {
        Self::Constant(value)
    }

    fn pivot(self, size: Self) -> Self {
        match (self, size) {
            (Self::Constant(value), Self::Constant(size))
                if value > size * f64::from(f32::EPSILON) =>
            {
                self
            }
            _ => {
                let value = self.recorded();
                let rounding = size.recorded() * Recorded::call(Primitive::Epsilon, &[]);
                let is_significant = Recorded::call(Primitive::Less, &[rounding, value]);
                let undefined = Recorded::Constant(f64::NAN);
                Recorded::call(Primitive::Choose, &[is_significant, value, undefined]).into()
            }
        }
    }
}
