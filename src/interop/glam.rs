//! glam's vectors, quaternions and matrices, in `f32` and `f64`. Its matrices are arrays of columns.
//!
//! As in glam, a quaternion is taken to be normalized. A matrix is checked.

// Each module needs only some of these.
#![allow(unused_imports, unused_macros)]

use chevalley_support::numerics::transpose;

macro_rules! vectors {
    ($ours:ident: $($float:ident $theirs:ident),*) => {$(
        convert!($ours<$float>, glam::$theirs, |it| Self::from_array(it.to_array()), |it| Self::from_array(it.to_array()));
    )*};
}

macro_rules! quaternions {
    ($ours:ident, $vector:ident: $($float:ident $theirs:ident),*) => {$(
        convert!(
            $ours<$float>, glam::$theirs,
            |it| Self::from_array(it.to_quaternion()),
            |it| Self::from_parts(it.w, $vector::new(it.x, it.y, it.z))
        );
    )*};
}

macro_rules! rotation_matrices {
    ($ours:ident: $($float:ident $theirs:ident),*) => {$(
        convert!(
            checked $ours<$float>, glam::$theirs,
            |it| Self::from_cols_array_2d(&transpose(it.to_rotation_matrix())),
            |it| Self::from_rotation_matrix(transpose(it.to_cols_array_2d()))
        );
    )*};
}

macro_rules! motions {
    ($($float:ident $matrix:ident [$($affine:ident),*]),*) => {$(
        motions!(@of checked Motor: $float $matrix [$($affine),*]);
        motions!(@of similar Similarity: $float $matrix [$($affine),*]);
        motions!(@of affine Affine: $float $matrix []);
        motions!(@of total Projective: $float $matrix []);
        $(convert!(
            Affine<$float>, glam::$affine,
            |it| Self::from_cols_array_2d(&core::array::from_fn(|k| it.axes.get(k).map_or(it.origin.to_array(), |it| it.to_array()))),
            |it| {
                let [axes @ .., origin] = it.to_cols_array_2d();
                Self { axes: axes.map(Direction::from_array), origin: Point::from_array(origin) }
            }
        );)*
    )*};
    (@of $check:ident $ours:ident: $float:ident $matrix:ident [$($affine:ident),*]) => {
        convert!(
            $check $ours<$float>, glam::$matrix,
            |it| Self::from_cols_array_2d(&transpose(it.to_homogeneous())),
            |it| Self::from_homogeneous(transpose(it.to_cols_array_2d()))
        );
        $(
            convert!(
                $check $ours<$float>, glam::$affine,
                |it| {
                    let columns = transpose(it.to_homogeneous());
                    Self::from_cols_array_2d(&columns.map(|column| core::array::from_fn(|row| column[row])))
                },
                |it| Self::from_homogeneous(transpose(glam::$matrix::from(it).to_cols_array_2d()))
            );
        )*
    };
}

/// `$affine` are the affine types of space that the version has in `f32`.
macro_rules! version {
    ($krate:ident, [$($affine:ident),*]) => {
        const _: () = {
            use ::$krate as glam;

            #[cfg(feature = "pga3")]
            const _: () = {
                use crate::pga3::{Affine, Direction, Motor, Point, Projective, Rotation, Similarity};
                vectors!(Point: f32 Vec3, f32 Vec3A, f64 DVec3);
                vectors!(Direction: f32 Vec3, f32 Vec3A, f64 DVec3);
                quaternions!(Rotation, Direction: f32 Quat, f64 DQuat);
                rotation_matrices!(Rotation: f32 Mat3, f32 Mat3A, f64 DMat3);
                motions!(f32 Mat4 [$($affine),*], f64 DMat4 [DAffine3]);
            };

            #[cfg(feature = "pga2")]
            const _: () = {
                use crate::pga2::{Affine, Direction, Motor, Point, Projective, Rotation, Similarity};
                vectors!(Point: f32 Vec2, f64 DVec2);
                vectors!(Direction: f32 Vec2, f64 DVec2);
                rotation_matrices!(Rotation: f32 Mat2, f64 DMat2);
                motions!(f32 Mat3 [Affine2], f64 DMat3 [DAffine2]);
            };

            #[cfg(feature = "vga3")]
            const _: () = {
                use crate::vga3::{Rotor, Vector};
                vectors!(Vector: f32 Vec3, f32 Vec3A, f64 DVec3);
                quaternions!(Rotor, Vector: f32 Quat, f64 DQuat);
                rotation_matrices!(Rotor: f32 Mat3, f32 Mat3A, f64 DMat3);
            };

            #[cfg(feature = "vga2")]
            const _: () = {
                use crate::vga2::{Rotor, Vector};
                vectors!(Vector: f32 Vec2, f64 DVec2);
                rotation_matrices!(Rotor: f32 Mat2, f64 DMat2);
            };

            #[cfg(feature = "cga3")]
            const _: () = {
                use crate::cga3::Point;
                convert!(Point<f32>, glam::Vec3, |it| it.coordinates().into(), |it| Self::new(it.x, it.y, it.z));
                convert!(Point<f64>, glam::DVec3, |it| it.coordinates().into(), |it| Self::new(it.x, it.y, it.z));
            };
        };
    };
}

#[cfg(feature = "glam027")]
version!(glam027, [Affine3A]);
#[cfg(feature = "glam030")]
version!(glam030, [Affine3A]);
#[cfg(feature = "glam032")]
version!(glam032, [Affine3, Affine3A]);
#[cfg(feature = "glam033")]
version!(glam033, [Affine3, Affine3A]);
#[cfg(feature = "glam034")]
version!(glam, [Affine3, Affine3A]);
