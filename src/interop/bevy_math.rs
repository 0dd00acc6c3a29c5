//! Bevy's isometries, rotations and directions, and its trait for animation. Its vectors and
//! quaternions are those of glam.

// Each module needs only some of these.
#![allow(unused_imports, unused_macros)]

use bevy_math::{
    Dir2, Dir3, Dir3A, InvalidDirectionError, Isometry2d, Isometry3d, Rot2, StableInterpolate,
};

/// Bevy's directions have length 1, so the way to them normalizes, and can fail.
macro_rules! directions {
    ($ours:ident: $($theirs:ident),*) => {$(
        convert!(@one $theirs, $ours<f32>, |it| Self::from(*it));

        impl TryFrom<$ours<f32>> for $theirs {
            type Error = InvalidDirectionError;

            #[inline]
            fn try_from(ours: $ours<f32>) -> Result<Self, Self::Error> {
                Self::new(ours.into())
            }
        }
    )*};
}

macro_rules! plane_rotations {
    ($ours:ident) => {
        convert!(
            $ours<f32>,
            bevy_math::Rot2,
            |it| {
                let [[cos, _], [sin, _]] = it.to_rotation_matrix();
                Self { cos, sin }
            },
            |it| Self::from_angle(crate::Real::atan2(it.sin, it.cos))
        );
    };
}

macro_rules! isometries {
    ($theirs:path) => {
        convert!(
            Motor<f32>,
            $theirs,
            |it| Self { rotation: it.rotation().into(), translation: it.translation().into() },
            |it| Self::from_rotation_translation(it.rotation.into(), it.translation.into())
        );
    };
}

/// Unit types go along a screw, and the others along a straight line.
macro_rules! interpolations {
    (units [$($unit:ident),*], straight [$($straight:ident),*]) => {
        $(interpolations!(@one $unit, |start, end, t| start.slerp(end, t));)*
        $(interpolations!(@one $straight, |start, end, t| start + (end - start) * t);)*
    };
    (@one $name:ident, |$start:ident, $end:ident, $t:ident| $between:expr) => {
        impl StableInterpolate for $name<f32> {
            #[inline]
            fn interpolate_stable(&self, other: &Self, $t: f32) -> Self {
                let ($start, $end) = (*self, *other);
                $between
            }
        }
    };
}

#[cfg(feature = "pga3")]
const _: () = {
    use crate::pga3::{Direction, Motor, Point, Rotation, Similarity, Translation};
    directions!(Direction: Dir3, Dir3A);
    isometries!(Isometry3d);
    interpolations!(units [Rotation, Translation, Motor, Similarity], straight [Point, Direction]);
};

#[cfg(feature = "pga2")]
const _: () = {
    use crate::pga2::{Direction, Motor, Point, Rotation, Similarity, Translation};
    directions!(Direction: Dir2);
    plane_rotations!(Rotation);
    isometries!(Isometry2d);
    interpolations!(units [Rotation, Translation, Motor, Similarity], straight [Point, Direction]);
};

#[cfg(feature = "vga3")]
const _: () = {
    use crate::vga3::{Rotor, Vector};
    directions!(Vector: Dir3, Dir3A);
    interpolations!(units[Rotor], straight[Vector]);
};

#[cfg(feature = "vga2")]
const _: () = {
    use crate::vga2::{Rotor, Vector};
    directions!(Vector: Dir2);
    plane_rotations!(Rotor);
    interpolations!(units[Rotor], straight[Vector]);
};

#[cfg(feature = "cga3")]
const _: () = {
    use crate::cga3::{Dilation, Motor, Rotation, Translation};
    interpolations!(units [Rotation, Translation, Dilation, Motor], straight []);
};
