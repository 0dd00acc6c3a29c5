/// A map that keeps parallel lines parallel: it may stretch, shear and mirror, and then shifts. `a * b` applies `b` first.
///
/// The page `chevalley::guide::linear_maps` shows it at work.
#[doc(alias("Affine3A", "Affine3", "Affine2", "Transform"))]
#[derive(::core::clone::Clone, ::core::marker::Copy, ::core::cmp::PartialEq)]
#[repr(C)]
pub struct Affine<T = DefaultScalar> {
    /// The image of each axis.
    pub axes: [Direction<T>; N],
    /// The image of the origin.
    pub origin: Point<T>,
}

/// A map that keeps lines straight, as a camera's perspective does. `a * b` applies `b` first.
///
/// It is stored as its matrix, column by column. The page `chevalley::guide::linear_maps` shows it at work.
#[doc(alias("Mat4", "Projective3", "Perspective3", "Orthographic3", "homography"))]
#[derive(::core::clone::Clone, ::core::marker::Copy, ::core::cmp::PartialEq)]
#[repr(C)]
pub struct Projective<T = DefaultScalar> {
    /// The image of each axis, as a point with a weight.
    pub axes: [Weighted<T>; N],
    /// The image of the origin.
    pub origin: Weighted<T>,
}
