//! mint's points, vectors, quaternions and matrices. A quaternion is taken to be normalized.

// Each module needs only some of these.
#![allow(unused_imports, unused_macros)]

use chevalley_support::numerics::transpose;

macro_rules! vectors {
    ($($ours:ident $theirs:ident),*) => {$(
        convert!(<T> $ours<T>, mint::$theirs<T>, |it| it.to_array().into(), |it| Self::from_array(it.into()));

        impl<T: crate::Real + core::fmt::Debug + PartialEq> mint::IntoMint for $ours<T> {
            type MintType = mint::$theirs<T>;
        }
    )*};
}

macro_rules! quaternions {
    ($ours:ident, $vector:ident) => {
        convert!(<T> $ours<T>, mint::Quaternion<T>, |it| it.to_quaternion().into(), |it| Self::from_parts(it.s, $vector::from(it.v)));

        impl<T: crate::Real + core::fmt::Debug + PartialEq> mint::IntoMint for $ours<T> {
            type MintType = mint::Quaternion<T>;
        }
    };
}

macro_rules! matrices {
    ($check:ident $ours:ident, $to:ident, $from:ident, $by_rows:ident, $by_columns:ident) => {
        convert!($check <T> $ours<T>, mint::$by_rows<T>, |it| it.$to().into(), |it| Self::$from(it.into()));
        convert!(
            $check <T> $ours<T>, mint::$by_columns<T>,
            |it| transpose(it.$to()).into(),
            |it| Self::$from(transpose(it.into()))
        );
    };
}

#[cfg(feature = "pga3")]
const _: () = {
    use crate::pga3::{Affine, Direction, Motor, Point, Projective, Rotation, Similarity};
    vectors!(Point Point3, Direction Vector3);
    quaternions!(Rotation, Direction);
    matrices!(checked Motor, to_homogeneous, from_homogeneous, RowMatrix4, ColumnMatrix4);
    matrices!(similar Similarity, to_homogeneous, from_homogeneous, RowMatrix4, ColumnMatrix4);
    matrices!(affine Affine, to_homogeneous, from_homogeneous, RowMatrix4, ColumnMatrix4);
    matrices!(total Projective, to_homogeneous, from_homogeneous, RowMatrix4, ColumnMatrix4);
};

#[cfg(feature = "pga2")]
const _: () = {
    use crate::pga2::{Affine, Direction, Motor, Point, Projective, Similarity};
    vectors!(Point Point2, Direction Vector2);
    matrices!(checked Motor, to_homogeneous, from_homogeneous, RowMatrix3, ColumnMatrix3);
    matrices!(similar Similarity, to_homogeneous, from_homogeneous, RowMatrix3, ColumnMatrix3);
    matrices!(affine Affine, to_homogeneous, from_homogeneous, RowMatrix3, ColumnMatrix3);
    matrices!(total Projective, to_homogeneous, from_homogeneous, RowMatrix3, ColumnMatrix3);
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
    matrices!(checked Rotor, to_rotation_matrix, from_rotation_matrix, RowMatrix2, ColumnMatrix2);
};

#[cfg(feature = "cga3")]
convert!(<T> crate::cga3::Point<T>, mint::Point3<T>, |it| it.coordinates().into(), |it| Self::new(it.x, it.y, it.z));
