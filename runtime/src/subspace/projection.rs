//! Projections, reflections, rotations, and the other functions in section 3.2 of Caballero's thesis.

use super::lattice::absolute_root;
use crate::functions::float_norm;
use crate::{Coefficient, Error, Field, Float, Multivector};

impl<T: Coefficient> Multivector<T> {
    /// The inner product of Hestenes: `self | other` without the scalar part of either.
    pub fn hestenes_inner(&self, other: &Self) -> Result<Self, Error> {
        self.grades(|k| k > 0).try_inner(&other.grades(|k| k > 0))
    }
}

impl<T: Field> Multivector<T> {
    /// x I⁻¹, where I is the pseudoscalar. Unlike [`Multivector::dual`], it needs an invertible form.
    pub fn metric_dual(&self) -> Result<Self, Error> {
        let inverse = self.algebra().pseudoscalar().inverse();
        self.try_mul(
            &inverse.map_err(
                |error| if error == Error::NoInverse { Error::Degenerate } else { error },
            )?,
        )
    }

    /// The metric dual of the outer product of two vectors, with three generators. It is divided by
    /// the volume of their cell, so it is the usual cross product where that is 1.
    pub fn cross(&self, other: &Self) -> Result<Self, Error> {
        if self.algebra().dimension() != 3 {
            return Err(Error::WrongAlgebra("three generators"));
        }
        self.algebra().check_symmetric()?;
        self.to_vector().and(other.to_vector())?;
        self.try_outer(other)?.metric_dual()
    }

    /// The root of the absolute value of `norm_squared`. Exact coefficients may lack it.
    pub fn try_norm(&self) -> Result<T, Error> {
        match float_norm() {
            Some(norm) => norm(self),
            None => absolute_root(self.try_norm_squared()?).ok_or(Error::NoRoot("this norm")),
        }
    }

    /// Its orthogonal projection onto the subspace of an invertible blade, (x ⌋ B) B⁻¹.
    pub fn projection(&self, onto: &Self) -> Result<Self, Error> {
        let (blade, inverse) = onto.with_inverse()?;
        self.try_left_contraction(&blade)?.try_left_contraction(&inverse)
    }

    /// Its projection onto what is orthogonal to the blade, (x ∧ B) B⁻¹. For a vector, the rest of it.
    pub fn rejection(&self, from: &Self) -> Result<Self, Error> {
        let (blade, inverse) = from.with_inverse()?;
        self.try_outer(&blade)?.try_right_contraction(&inverse)
    }

    /// Its mirror image, in which vectors of the blade stay and those orthogonal to it are reversed.
    /// For a mirror that is given by its normal, use [`Multivector::transform`].
    pub fn reflection(&self, mirror: &Self) -> Result<Self, Error> {
        mirror.with_inverse()?.0.transform(&self.involute())
    }

    /// A multiple of this blade, and the inverse of that.
    fn with_inverse(&self) -> Result<(Self, Self), Error> {
        self.algebra().check_symmetric()?;
        self.check_blade()?;
        let (blade, _) = self.grade(self.leading()?.0.grade() as usize).rescaled()?;
        let (reverse, norm) = (blade.try_reverse()?, blade.try_norm_squared()?);
        blade.check_divisor(&reverse, &norm)?;
        Ok((blade, reverse / norm))
    }
}

impl<T: Float + Into<f64>> Multivector<T> {
    /// Turns it by `angle` in a plane of any size: `a ^ b` turns a towards b if those are positive. If the
    /// plane holds vectors of both signs, the angle is a rapidity.
    pub fn rotation(&self, plane: &Self, angle: T) -> Result<Self, Error> {
        let (plane, _) = plane.with_inverse()?;
        if !plane.is_homogeneous(2) {
            return Err(Error::NotInType("bivector"));
        }
        let (half, size) = (-0.5 * angle.into(), plane.norm().into());
        let is_boost = plane.norm_squared().into() < 0.0;
        let (sine, cosine) = if is_boost { (half.sinh(), half.cosh()) } else { half.sin_cos() };
        let rotor = plane * T::narrow((sine / size).into()) + T::narrow(cosine.into());
        // This form takes the norm to be 1. In a large boost, computing it would cancel.
        let turned = (0..=self.algebra().dimension()).try_fold(self.clone(), |sum, k| {
            let change = rotor.try_commutator(&self.grade(k))?.try_mul(&rotor.reverse())?.grade(k);
            sum.try_add(&change)?.try_add(&change)
        })?;
        if turned.length().is_finite() { Ok(turned) } else { Err(Error::OutOfRange) }
    }

    /// Turns it as the plane of two vectors must turn to point `from` along `to`. If they are opposite,
    /// that is a half turn in some plane.
    pub fn rotation_between(&self, from: &Self, to: &Self) -> Result<Self, Error> {
        self.algebra().check_symmetric()?;
        from.to_vector().and(to.to_vector())?;
        let (from, to) = (from.normalize()?, to.normalize()?);
        let dot = |a: &Self, b: &Self| a.try_scalar_product(b).map(Into::<f64>::into);
        let refusal = Error::OutsideDomain {
            function: "rotation_between",
            reason: "no rotation takes the one vector to the other",
        };
        let sign = dot(&from, &from)?.signum();
        if sign * dot(&to, &to)? < 0.0 {
            return Err(refusal);
        }
        let turn = |a: &Self, b: &Self| a.try_add(b)?.try_mul(a);
        let cosine = sign * dot(&from, &to)?;
        if !(-1.0 - self.algebra().tolerance()..-0.5).contains(&cosine) {
            return turn(&from, &to)?.transform(self);
        }
        let radical = self.algebra().engine().form.radical().0;
        // Their sum is short and exact. The turn goes by way of the right angle that it points to.
        let across = |it: &Self| {
            it.rejection(&from)
                .ok()
                .filter(|it| dot(it, it).is_ok_and(|it| sign * it > T::EPSILON * T::EPSILON))
        };
        let any = || {
            self.algebra()
                .generators()
                .iter()
                .filter_map(across)
                .max_by(|a, b| a.norm().into().total_cmp(&b.norm().into()))
        };
        let middle = across(&from.try_add(&to)?.keep(|blade| blade.0 & radical == 0))
            .or_else(any)
            .ok_or(refusal)?
            .normalize()?;
        turn(&middle, &to)?.try_mul(&turn(&from, &middle)?)?.transform(self)
    }
}
