/// A place near your data, which serves as the origin of the algebra.
///
/// Make every point with [`LocalOrigin::point`], compute as usual, and read positions with
/// [`LocalOrigin::coordinates`]. Radii, distances and directions need no conversion. Elements about
/// different origins must not be mixed. The page `chevalley::guide::cga3` has an example.
///
/// A [`Translation`] cannot do this afterwards: a round has lost its digits as soon as
/// it is made far away.
#[derive(
    ::core::clone::Clone,
    ::core::marker::Copy,
    ::core::fmt::Debug,
    ::core::cmp::PartialEq,
    ::core::cmp::Eq,
    ::core::hash::Hash,
)]
pub struct LocalOrigin<T = DefaultScalar>([T; N]);
