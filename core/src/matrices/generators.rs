//! The construction of Porteous and Cnops, from section 4 of Leopardi, "A generalized FFT for
//! Clifford algebras".

use super::{Monomial, Square};
use alloc::vec::Vec;

/// Anticommuting matrices of 2^`order` rows, with given squares.
#[derive(Clone, Debug)]
pub struct Generators {
    /// The binary logarithm of the number of rows.
    pub order: u32,
    /// Each generator as a sum: one monomial, or a positive and a negative one if it is null.
    pub matrices: Vec<Vec<Monomial>>,
}

/// Those that square to 1, and those that square to -1.
type Signed = (Vec<Monomial>, Vec<Monomial>);

impl Generators {
    /// M(p, q) of definition 4.2: the least order of a faithful real representation.
    pub fn real_order(squares: &[Square]) -> u32 {
        let (p, q) = counts(squares);
        (p + q).div_ceil(2) as u32 + u32::from(matches!(excess(p, q), 2..=4))
    }

    /// The least order of a faithful complex representation. With real coefficients, i can stand for
    /// a central pseudoscalar that squares to -1.
    pub fn complex_order(squares: &[Square], has_real_coefficients: bool) -> u32 {
        let (p, q) = counts(squares);
        (p + q).div_ceil(2) as u32 - u32::from(has_real_coefficients && excess(p, q) % 4 == 1)
    }

    /// Real matrices, of an order of at most 32.
    pub fn real(squares: &[Square]) -> Self {
        let (p, q) = counts(squares);
        Self::deal(Self::real_order(squares), squares, real(p, q))
    }

    /// Complex matrices, of an order of at most 32.
    pub fn complex(squares: &[Square], has_real_coefficients: bool) -> Self {
        let ((p, q), order) =
            (counts(squares), Self::complex_order(squares, has_real_coefficients));
        let (mut all, negative) = neutral(order as usize);
        all.extend(negative.into_iter().map(|it| Monomial::I * it));
        // One more anticommutes with them all.
        let last = product(&all);
        all.push(if last * last == Monomial::ONE { last } else { Monomial::I * last });
        let negative = all[p..p + q].iter().map(|&it| Monomial::I * it).collect();
        Self::deal(order, squares, (all[..p].to_vec(), negative))
    }

    fn deal(order: u32, squares: &[Square], (positive, negative): Signed) -> Self {
        let (mut positive, mut negative) = (positive.into_iter(), negative.into_iter());
        let mut next = |square: Square| {
            let up = (square != Square::Negative).then(|| positive.next());
            let down = (square != Square::Positive).then(|| negative.next());
            [up, down].into_iter().flatten().flatten().collect()
        };
        Self { order, matrices: squares.iter().map(|&square| next(square)).collect() }
    }
}

/// A null generator counts in both p and q.
fn counts(squares: &[Square]) -> (usize, usize) {
    let other_than = |square| squares.iter().filter(|&&it| it != square).count();
    (other_than(Square::Negative), other_than(Square::Positive))
}

/// q - p modulo 8, on which the structure depends.
fn excess(p: usize, q: usize) -> usize {
    q.wrapping_sub(p) % 8
}

fn product(factors: &[Monomial]) -> Monomial {
    factors.iter().fold(Monomial::ONE, |product, &factor| product * factor)
}

/// Definition 4.14. Each pair is K and J in its own Kronecker factor, after -JK in the earlier ones.
fn neutral(order: usize) -> Signed {
    let pair = |level: usize| {
        let (shift, above) = (1 << level, ((1_u64 << order) - (2 << level)) as u32);
        (
            Monomial { shift, signs: above, phase: 0 },
            Monomial { shift, signs: above | shift, phase: 2 },
        )
    };
    (0..order).map(pair).unzip()
}

/// The map Υ of definition 4.4, then `neutral`. At least p and q come back.
fn real(p: usize, q: usize) -> Signed {
    match excess(p, q) {
        // ι adds generators until the algebra is one of real matrices.
        k @ 1..=3 => real(p + k, q),
        4 => real(p, q + 2),
        5 | 7 => real(p, q + 1),
        _ if p == q => neutral(p),
        // γ multiplies by the last positive generator, which exchanges the squares of the others.
        _ if p == q + 2 => {
            let (positive, negative) = neutral(q + 1);
            let last = positive[q];
            let times_last =
                |them: &[Monomial]| them.iter().map(|&it| it * last).collect::<Vec<_>>();
            ([times_last(&negative), [last].into()].concat(), times_last(&positive[..q]))
        }
        // α
        _ if p > q => {
            let (mut positive, mut negative) = real(p - 4, q + 4);
            positive.extend(flip_four(&negative.split_off(q)).into_iter().rev());
            (positive, negative)
        }
        // β
        _ => {
            let (mut positive, mut negative) = real(p + 4, q - 4);
            negative.extend(flip_four(&positive.split_off(p)).into_iter().rev());
            (positive, negative)
        }
    }
}

/// Times their product, four generators of one square take the other.
fn flip_four(four: &[Monomial]) -> Vec<Monomial> {
    let volume = product(four);
    four.iter().map(|&it| it * volume).collect()
}
