//! The orders of Euler angles.

/// Three turns, each about an axis that the earlier ones have carried along. `XYZ` with the angles
/// a, b and c is `from_rotation_x(a) * from_rotation_y(b) * from_rotation_z(c)`, as in glam.
///
/// Turns about fixed axes are the reverse order with the angles reversed. So the roll, pitch and yaw
/// of URDF and nalgebra are `ZYX` with `[yaw, pitch, roll]`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs, clippy::upper_case_acronyms, reason = "each is its axes")]
#[non_exhaustive]
pub enum EulerOrder {
    XYZ,
    XZY,
    YXZ,
    YZX,
    ZXY,
    ZYX,
    XYX,
    XZX,
    YXY,
    YZY,
    ZXZ,
    ZYZ,
}

/// The index of each axis.
pub fn euler_axes(order: EulerOrder) -> [usize; 3] {
    let index = order as usize;
    let first = index % 6 / 2;
    let [low, high] = [usize::from(first == 0), if first == 2 { 1 } else { 2 }];
    let (second, other) = if index.is_multiple_of(2) { (low, high) } else { (high, low) };
    [first, second, if index < 6 { other } else { first }]
}
