//! Literals and expressions of them, which are exact until they are rounded once.

use super::natural::Natural;
use super::number::Number;
use crate::catalog::Arithmetic;
use crate::ordered::Both;
use chevalley_core::Sign;

/// A numerator or a denominator has at most so many bits, which keeps a long loop quick to compile.
const MOST_BITS: usize = 8192;

/// One number as an `f32` and as an `f64`. Two are equal if their bits are.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Floats(u32, u64);

impl Floats {
    fn new(single: f32, double: f64) -> Self {
        Self(single.to_bits(), double.to_bits())
    }

    /// What a constant is in generated code.
    pub fn of(number: Number) -> Self {
        match number {
            Number::Ratio(above, below) => Fraction::of(above, below).nearest(),
            Number::Rounded(..) => Self::new(number.to_f64() as f32, number.to_f64()),
        }
    }

    pub fn single(self) -> f32 {
        f32::from_bits(self.0)
    }

    pub fn double(self) -> f64 {
        f64::from_bits(self.1)
    }

    pub fn negated(self) -> Self {
        Self::new(-self.single(), -self.double())
    }

    /// As floats compute it.
    pub fn apply(self, arithmetic: Arithmetic, other: Self) -> Self {
        Self::new(
            arithmetic.apply(self.single(), other.single()),
            arithmetic.apply(self.double(), other.double()),
        )
    }
}

/// A fraction, with the constant and the floats that stand for it.
#[derive(Clone)]
pub struct Exact {
    fraction: Fraction,
    pub number: Number,
    /// A zero has the sign that floats give it.
    pub nearest: Floats,
}

impl Exact {
    pub fn of(number: Number) -> Option<Self> {
        let Number::Ratio(above, below) = number else { return None };
        Some(Self::new(Fraction::of(above, below), number))
    }

    pub fn integer(value: i64) -> Self {
        Self::new(Fraction::of(value, 1), Number::integer(value))
    }

    /// `digits` times ten to the `exponent`.
    pub fn decimal(digits: &[u8], exponent: i32) -> Self {
        let append = |high: Natural, &digit: &u8| {
            high.times(&Natural::of(10)).plus(1, &Natural::of(digit.into()))
        };
        let with_zeros =
            |start: Natural, count: i32| (0..count).fold(start, |it, _| append(it, &0));
        let numerator = with_zeros(digits.iter().fold(Natural::of(0), append), exponent);
        let denominator = with_zeros(Natural::of(1), -exponent);
        let fraction = Fraction { sign: Sign::Plus, numerator, denominator };
        let number = Number::decimal(digits.iter().copied(), exponent, fraction.nearest().double());
        Self::new(fraction, number)
    }

    fn new(fraction: Fraction, number: Number) -> Self {
        Self { nearest: fraction.nearest(), fraction, number }
    }

    pub fn negated(&self) -> Self {
        Self {
            fraction: self.fraction.times_sign(Sign::Minus),
            number: -self.number,
            nearest: self.nearest.negated(),
        }
    }

    /// `None` for a division by zero, and for a result that is too long.
    pub fn apply(&self, arithmetic: Arithmetic, other: &Self) -> Option<Self> {
        let (a, b) = (&self.fraction, &other.fraction);
        let fraction = match arithmetic {
            Arithmetic::Add => a.plus(b),
            Arithmetic::Subtract => a.plus(&b.times_sign(Sign::Minus)),
            Arithmetic::Multiply => a.times(b),
            Arithmetic::Divide if b.numerator.bits() == 0 => return None,
            Arithmetic::Divide => a.times(&b.reciprocal()),
        };
        let number = arithmetic.apply(self.number, other.number);
        if fraction.numerator.bits() == 0 {
            let in_floats = self.nearest.apply(arithmetic, other.nearest);
            let zero = Self::integer(0);
            return Some(if in_floats.1 == (-0.0_f64).to_bits() { zero.negated() } else { zero });
        }
        let is_ratio = [self, other].iter().all(|it| matches!(it.number, Number::Ratio(..)));
        let fraction = fraction.without_common_twos();
        let is_short = fraction.numerator.bits().max(fraction.denominator.bits()) <= MOST_BITS;
        // A constant is in lowest terms.
        let lowest = Self::of(number).filter(|_| is_ratio);
        lowest.or_else(|| is_short.then(|| Self::new(fraction, number)))
    }
}

/// It need not be in lowest terms.
#[derive(Clone)]
struct Fraction {
    sign: Sign,
    numerator: Natural,
    denominator: Natural,
}

impl Fraction {
    fn of(above: i64, below: i64) -> Self {
        let [numerator, denominator] = [above, below].both(|it| Natural::of(it.unsigned_abs()));
        Self { sign: if above < 0 { Sign::Minus } else { Sign::Plus }, numerator, denominator }
    }

    fn times_sign(&self, sign: Sign) -> Self {
        Self { sign: self.sign * sign, ..self.clone() }
    }

    fn reciprocal(&self) -> Self {
        let (numerator, denominator) = (self.denominator.clone(), self.numerator.clone());
        Self { sign: self.sign, numerator, denominator }
    }

    fn times(&self, other: &Self) -> Self {
        Self {
            sign: self.sign * other.sign,
            numerator: self.numerator.times(&other.numerator),
            denominator: self.denominator.times(&other.denominator),
        }
    }

    fn plus(&self, other: &Self) -> Self {
        let (a, b) =
            (self.numerator.times(&other.denominator), other.numerator.times(&self.denominator));
        let (sign, larger, smaller) =
            if a.compare(&b).is_ge() { (self.sign, a, b) } else { (other.sign, b, a) };
        let numerator = larger.plus((self.sign * other.sign).apply(1), &smaller);
        Self { sign, numerator, denominator: self.denominator.times(&other.denominator) }
    }

    fn without_common_twos(self) -> Self {
        let twos = self.numerator.twos().min(self.denominator.twos()) as isize;
        let (numerator, denominator) =
            (self.numerator.shifted(-twos), self.denominator.shifted(-twos));
        Self { sign: self.sign, numerator, denominator }
    }

    fn nearest(&self) -> Floats {
        if self.numerator.bits() == 0 {
            return Floats::new(0.0, 0.0);
        }
        // The quotient gets 63 or 64 bits, the last of which says whether any would follow.
        let exponent = self.numerator.bits() as isize - self.denominator.bits() as isize - 63;
        let (quotient, has_rest) = (self.numerator.shifted((-exponent).max(0)))
            .divided(&self.denominator.shifted(exponent.max(0)));
        let round = |digits: u32, least: i32| {
            self.sign.apply(rounded(quotient | u64::from(has_rest), exponent as i32, digits, least))
        };
        let single = round(f32::MANTISSA_DIGITS, f32::MIN_EXP);
        Floats::new(single as f32, round(f64::MANTISSA_DIGITS, f64::MIN_EXP))
    }
}

/// `whole` times 2 to the `exponent`, to the nearest float of so many `digits` whose least normal exponent is `least`.
fn rounded(whole: u64, exponent: i32, digits: u32, least: i32) -> f64 {
    let bits = (u64::BITS - whole.leading_zeros()) as i32;
    let dropped = (bits.max(least - exponent) - digits as i32).min(66);
    let is_odd = u128::from(whole) >> dropped & 1;
    let kept = (u128::from(whole) + (1 << (dropped - 1)) - 1 + is_odd) >> dropped;
    // In two steps, since the power of two alone can be out of range.
    let scale = exponent + dropped;
    let power = |exponent: i32| f64::from_bits(((exponent.clamp(-1000, 1000) + 1023) as u64) << 52);
    kept as f64 * power(scale / 2) * power(scale - scale / 2)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The standard library's parser rounds once, to either type.
    #[test]
    fn decimals_round_as_the_parser_does() {
        let mut rng = fastrand::Rng::with_seed(1);
        let ties = ["100000005960464477539062501", "1000000059604644775390625", "9007199254740993"];
        let random = (0..3000).map(|_| (0..rng.usize(1..40)).map(|_| rng.digit(10)).collect());
        let all: Vec<String> = random.chain(ties.map(str::to_owned)).collect();
        for text in all {
            for exponent in [0, 1 - text.len() as i32, rng.i32(-80..40), rng.i32(-370..310)] {
                let digits: Vec<u8> = text.bytes().map(|it| it - b'0').collect();
                let text = format!("{text}E{exponent}");
                let expected = Floats::new(text.parse().unwrap(), text.parse().unwrap());
                assert!(Exact::decimal(&digits, exponent).nearest == expected, "{text}");
            }
        }
    }
}
