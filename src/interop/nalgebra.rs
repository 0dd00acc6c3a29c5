//! nalgebra's points, vectors, rotations, isometries, similarities and transforms.

// Each module needs only some of these.
#![allow(unused_imports, unused_macros)]

use chevalley_support::numerics::transpose;

macro_rules! vectors {
    ($($ours:ident $theirs:ident),*) => {$(
        convert!(<T> $ours<T>, nalgebra::$theirs<T>, |it| it.to_array().into(), |it| Self::from_array(it.into()));
    )*};
}

macro_rules! quaternions {
    ($ours:ident, $vector:ident) => {
        convert!(
            <T> $ours<T>, nalgebra::UnitQuaternion<T>,
            |it| Unit::new_unchecked(Quaternion::from_vector(it.to_quaternion().into())),
            |it| {
                let [x, y, z, w] = it.into_inner().coords.into();
                Self::from_parts(w, $vector::new(x, y, z))
            }
        );
    };
}

macro_rules! unit_complex {
    ($ours:ident) => {
        convert!(
            <T> $ours<T>, nalgebra::UnitComplex<T>,
            |it| {
                let [[cosine, _], [sine, _]] = it.to_rotation_matrix();
                Unit::new_unchecked(Complex::new(cosine, sine))
            },
            |it| Self::from_angle(it.im.atan2(it.re))
        );
    };
}

macro_rules! isometries {
    ($translation:ident, $isometry:ident, $similarity:ident, $rotation:ident, $matrix:ident) => {
        convert!(
            checked <T> Rotation<T>, nalgebra::$rotation<T>,
            |it| Self::from_matrix_unchecked(transpose(it.to_rotation_matrix()).into()),
            |it| Self::from_rotation_matrix(transpose(it.into_inner().data.0))
        );
        convert!(
            checked <T> Motor<T>, nalgebra::$matrix<T>,
            |it| transpose(it.to_homogeneous()).into(),
            |it| Self::from_homogeneous(transpose(it.data.0))
        );
        convert!(
            <T> Translation<T>, nalgebra::$translation<T>,
            |it| it.offset().to_array().into(),
            |it| Self::new(it.vector.into())
        );
        convert!(
            <T> Motor<T>, nalgebra::$isometry<T>,
            |it| Self { rotation: it.rotation().into(), translation: it.translation().to_array().into() },
            |it| Self::from_rotation_translation(it.rotation.into(), it.translation.vector.into())
        );
        convert!(
            similar <T: nalgebra::RealField> Similarity<T>, nalgebra::$similarity<T>,
            // A scale that has underflowed becomes NaN, as in `new`. nalgebra would panic at a zero.
            |it| Self::from_isometry(it.motor().into(), Similarity::new(it.motor(), it.scale()).scale()),
            |it| Self::from_signed(it.isometry.into(), it.scaling())
        );
        convert!(
            similar <T: nalgebra::Scalar> Similarity<T>, nalgebra::$matrix<T>,
            |it| transpose(it.to_homogeneous()).into(),
            |it| Self::from_homogeneous(transpose(it.data.0))
        );
    };
}

macro_rules! maps {
    ($affine:ident, $projective:ident, $matrix:ident) => {
        convert!(
            affine <T> Affine<T>, nalgebra::$matrix<T>,
            |it| transpose(it.to_homogeneous()).into(),
            |it| Self::from_homogeneous(transpose(it.data.0))
        );
        convert!(
            <T> Projective<T>, nalgebra::$matrix<T>,
            |it| transpose(it.to_homogeneous()).into(),
            |it| Self::from_homogeneous(transpose(it.data.0))
        );
        maps!(@transform Affine, $affine, |it| {
            let [axes @ .., origin] = it.into_inner().data.0.map(|column| core::array::from_fn(|row| column[row]));
            Self { axes: axes.map(Direction::from_array), origin: Point::from_array(origin) }
        });
        maps!(@transform Projective, $projective, |it| it.into_inner().into());
    };
    (@transform $ours:ident, $theirs:ident, |$it:ident| $back:expr) => {
        impl<T: crate::Real + nalgebra::RealField> From<$ours<T>> for nalgebra::$theirs<T> {
            #[inline]
            fn from(map: $ours<T>) -> Self {
                Self::from_matrix_unchecked(map.into())
            }
        }

        impl<T: crate::Real + nalgebra::RealField> From<nalgebra::$theirs<T>> for $ours<T> {
            #[inline]
            fn from($it: nalgebra::$theirs<T>) -> Self {
                $back
            }
        }
    };
}

macro_rules! version {
    ($krate:ident) => {
        const _: () = {
            use ::$krate::{self as nalgebra, Complex, DualQuaternion, Quaternion, Unit};

            #[cfg(feature = "pga3")]
            const _: () = {
                use crate::pga3::{Affine, Direction, Motor, Point, Projective, Rotation, Similarity, Translation};
                vectors!(Point Point3, Direction Vector3);
                quaternions!(Rotation, Direction);
                isometries!(Translation3, Isometry3, Similarity3, Rotation3, Matrix4);
                maps!(Affine3, Projective3, Matrix4);
                // The dual unit times i, j, k and 1 is -e01, -e02, -e03 and -e0123.
                convert!(
                    <T> Motor<T>, nalgebra::UnitDualQuaternion<T>,
                    |it| {
                        let parts = [it.to_quaternion(), [-it.e01, -it.e02, -it.e03, -it.e0123]];
                        let [real, dual] = parts.map(|part| Quaternion::from_vector(part.into()));
                        Unit::new_unchecked(DualQuaternion { real, dual })
                    },
                    |it| {
                        let DualQuaternion { real, dual } = it.into_inner();
                        let [[x, y, z, w], [dx, dy, dz, dw]]: [[T; 4]; 2] = [real.coords.into(), dual.coords.into()];
                        Self::from_array_unchecked([w, -x, -y, -z, -dw, -dx, -dy, -dz])
                    }
                );
            };

            #[cfg(feature = "pga2")]
            const _: () = {
                use crate::pga2::{Affine, Direction, Motor, Point, Projective, Rotation, Similarity, Translation};
                vectors!(Point Point2, Direction Vector2);
                unit_complex!(Rotation);
                isometries!(Translation2, Isometry2, Similarity2, Rotation2, Matrix3);
                maps!(Affine2, Projective2, Matrix3);
            };

            #[cfg(feature = "vga3")]
            const _: () = {
                use crate::vga3::{Rotor, Vector};
                vectors!(Vector Vector3);
                quaternions!(Rotor, Vector);
            };

            #[cfg(feature = "vga2")]
            const _: () = {
                use crate::vga2::{Rotor, Vector};
                vectors!(Vector Vector2);
                unit_complex!(Rotor);
            };

            #[cfg(feature = "cga3")]
            convert!(<T> crate::cga3::Point<T>, nalgebra::Point3<T>, |it| it.coordinates().into(), |it| Self::new(it.x, it.y, it.z));
        };
    };
}

#[cfg(feature = "nalgebra033")]
version!(nalgebra033);
#[cfg(feature = "nalgebra034")]
version!(nalgebra034);
#[cfg(feature = "nalgebra035")]
version!(nalgebra);
