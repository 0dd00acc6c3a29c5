//! The operators, on values, references and plain numbers.

use crate::error::or_panic;
use crate::matrix::Entry;
use crate::{
    BigInt, BigRational, Coefficient, Complex, Error, Field, Modular, Multivector, Symbolic,
};
use chevalley_core::Sign;
use std::ops::*;

macro_rules! operator {
    ($bound:ident, $name:ident::$method:ident, $assign:ident::$assign_method:ident, $checked:ident, $by_number:expr) => {
        operator!(@pair $bound, $name::$method, $checked, Multivector<T>, Multivector<T>);
        operator!(@pair $bound, $name::$method, $checked, Multivector<T>, &Multivector<T>);
        operator!(@pair $bound, $name::$method, $checked, &Multivector<T>, Multivector<T>);
        operator!(@pair $bound, $name::$method, $checked, &Multivector<T>, &Multivector<T>);
        operator!(@number $bound, $name::$method, $by_number, Multivector<T>);
        operator!(@number $bound, $name::$method, $by_number, &Multivector<T>);

        impl<T: $bound, Rhs> $assign<Rhs> for Multivector<T>
        where
            for<'a> &'a Self: $name<Rhs, Output = Self>,
        {
            #[track_caller]
            fn $assign_method(&mut self, rhs: Rhs) {
                *self = $name::$method(&*self, rhs);
            }
        }
    };
    (@pair $bound:ident, $name:ident::$method:ident, $checked:ident, $left:ty, $right:ty) => {
        impl<T: $bound> $name<$right> for $left {
            type Output = Multivector<T>;

            #[track_caller]
            fn $method(self, rhs: $right) -> Multivector<T> {
                or_panic(self.$checked(&rhs))
            }
        }
    };
    (@number $bound:ident, $name:ident::$method:ident, $by_number:expr, $left:ty) => {
        impl<T: $bound> $name<T> for $left {
            type Output = Multivector<T>;

            #[track_caller]
            fn $method(self, rhs: T) -> Multivector<T> {
                let apply: fn(&Multivector<T>, T) -> Result<Multivector<T>, Error> = $by_number;
                or_panic(self.algebra().admit(rhs).and_then(|number| apply(&self, number)))
            }
        }
    };
}

operator!(Coefficient, Add::add, AddAssign::add_assign, try_add, |x, n| x
    .try_add(&x.algebra().scalar(n)?));
operator!(Coefficient, Sub::sub, SubAssign::sub_assign, try_sub, |x, n| x
    .try_sub(&x.algebra().scalar(n)?));
operator!(Coefficient, Mul::mul, MulAssign::mul_assign, try_mul, scaled);
operator!(Coefficient, BitXor::bitxor, BitXorAssign::bitxor_assign, try_outer, scaled);
operator!(Coefficient, BitOr::bitor, BitOrAssign::bitor_assign, try_inner, scaled);
operator!(Coefficient, BitAnd::bitand, BitAndAssign::bitand_assign, try_regressive, |x, n| {
    x.try_regressive(&x.algebra().scalar(n)?)
});
operator!(Field, Div::div, DivAssign::div_assign, try_div, |x, n| match n.is_zero() {
    true => Err(Error::DivisionByZero),
    false => Ok(x.each(|coefficient| coefficient / n.clone())),
});

fn scaled<T: Coefficient>(x: &Multivector<T>, factor: T) -> Result<Multivector<T>, Error> {
    Ok(x.each(|coefficient| coefficient * factor.clone()))
}

macro_rules! unary {
    ($($operand:ty),*) => {$(
        impl<T: Coefficient> Neg for $operand {
            type Output = Multivector<T>;

            fn neg(self) -> Multivector<T> {
                self.permuted(|blade| (Sign::Minus, blade))
            }
        }

        impl<T: Coefficient> Not for $operand {
            type Output = Multivector<T>;

            fn not(self) -> Multivector<T> {
                self.dual()
            }
        }
    )*};
}
unary!(Multivector<T>, &Multivector<T>);

// The orphan rule allows no impl for a bare `T`.
macro_rules! on_the_left {
    ($($number:ty),*) => {$(
        on_the_left!(@each $number, Multivector<$number>);
        on_the_left!(@each $number, &Multivector<$number>);
    )*};
    (@each $number:ty, $right:ty) => {
        on_the_left!(@one $number, $right, Add::add, |n, x| x + n);
        on_the_left!(@one $number, $right, Sub::sub, |n, x| -x + n);
        on_the_left!(@one $number, $right, Mul::mul, |n, x| x * n);
    };
    (@one $number:ty, $right:ty, $name:ident::$method:ident, |$n:ident, $x:ident| $body:expr) => {
        impl $name<$right> for $number {
            type Output = Multivector<$number>;

            #[track_caller]
            fn $method(self, $x: $right) -> Self::Output {
                let $n = self;
                $body
            }
        }
    };
}
on_the_left!(
    f32,
    f64,
    i32,
    i64,
    i128,
    Complex<f32>,
    Complex<f64>,
    BigInt,
    BigRational,
    Modular,
    Symbolic
);

impl<T: Coefficient> Entry for Multivector<T> {
    fn plus(&self, other: &Self) -> Result<Self, Error> {
        self.try_add(other)
    }
    fn minus(&self, other: &Self) -> Result<Self, Error> {
        self.try_sub(other)
    }
    fn times(&self, other: &Self) -> Result<Self, Error> {
        self.try_mul(other)
    }
}
