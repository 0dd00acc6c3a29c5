//! An algebra as that of orthonormal vectors, for values with few terms as well as many.

use crate::coefficient::view;
use crate::{
    Algebra, BigRational, Coefficient, Complex, Error, Field, Modular, Multivector, Symbolic,
};
use chevalley_core::Blade;
use chevalley_core::matrices::{Square, Step};
use num_rational::Ratio;

/// The way between an algebra and the one whose generators are its frame.
#[derive(Clone)]
pub(super) struct Orthonormal<T> {
    pub whole: Algebra<T>,
    /// The vectors that square to -1.
    pub negative: u64,
    steps: Vec<Step<T>>,
    /// The length of each orthogonal vector, and its reciprocal. It is empty if the generators are the frame.
    lengths: Vec<[T; 2]>,
}

impl<T: Coefficient> Orthonormal<T> {
    pub fn of(algebra: &Algebra<T>) -> Result<Self, Error> {
        algebra.refuse_custom()?;
        if let Some(squares) = &algebra.engine().squares
            && squares.null | squares.other & Blade::pseudoscalar(algebra.dimension()).0 == 0
        {
            if (algebra.engine().one.clone() + algebra.engine().one.clone()).is_zero()
                && squares.negative != 0
            {
                return Err(Error::NoHalf);
            }
            let (whole, negative) = (algebra.clone(), squares.negative);
            return Ok(Self { whole, negative, steps: Vec::new(), lengths: Vec::new() });
        }
        // Spinors take any ring, and a frame needs one that divides.
        macro_rules! fields {
            ($($known:ty),*) => {$(
                if let Some(algebra) = view::<Algebra<$known>>(algebra) {
                    return view(&Orthonormal::by_frame(algebra)?).cloned().ok_or(Error::NotOrthonormal);
                }
            )*};
        }
        fields!(f32, f64, Complex<f32>, Complex<f64>, Complex<BigRational>);
        fields!(Ratio<i32>, Ratio<i64>, Ratio<i128>, BigRational, Modular, Symbolic);
        Err(Error::NotOrthonormal)
    }

    /// The coefficients of `x` on the blades of the frame.
    pub fn enter(&self, x: &Multivector<T>) -> Result<Multivector<T>, Error> {
        let sheared = self.steps.iter().try_fold(x.clone(), |x, step| x.sheared(step))?;
        Ok(self.scaled(&sheared, 0))
    }

    /// The inverse of [`Orthonormal::enter`].
    pub fn leave(&self, x: &Multivector<T>) -> Result<Multivector<T>, Error> {
        let undone = |step: &Step<T>| Step { factor: -step.factor.clone(), ..*step };
        self.steps.iter().rev().try_fold(self.scaled(x, 1), |x, step| x.sheared(&undone(step)))
    }

    pub fn blade(&self, blade: Blade) -> Result<Multivector<T>, Error> {
        self.leave(&self.whole.unit_blade(blade))
    }

    fn scaled(&self, x: &Multivector<T>, side: usize) -> Multivector<T> {
        x.filter_map(|blade, coefficient| {
            let factors = blade.indices().filter_map(|index| self.lengths.get(index));
            Some((
                blade,
                factors.fold(coefficient.clone(), |product, it| product * it[side].clone()),
            ))
        })
    }
}

impl<T: Field> Orthonormal<T> {
    fn by_frame(algebra: &Algebra<T>) -> Result<Self, Error> {
        let frame = algebra.frame().map_err(|error| match error {
            Error::NoRoot(_) => Error::NoRoot("an orthonormal basis of this form"),
            other => other,
        })?;
        if frame.squares.contains(&Square::Null) {
            return Err(Error::NotOrthonormal);
        }
        let signs = frame.squares.iter().enumerate();
        let with_reciprocal = |length: &T| [length.clone(), T::one() / length.clone()];
        Ok(Self {
            whole: algebra.clone(),
            negative: signs.map(|(index, &it)| u64::from(it == Square::Negative) << index).sum(),
            steps: frame.steps().to_vec(),
            lengths: frame.lengths.iter().map(with_reciprocal).collect(),
        })
    }
}
