//! The products of an algebra.

/// A product of two multivectors.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Product {
    /// The Clifford product.
    Geometric,
    /// From grades r and s, grade r + s.
    Outer,
    /// The dual of the outer product.
    Regressive,
    /// Grade |r - s|.
    Inner,
    /// Grade s - r.
    LeftContraction,
    /// Grade r - s.
    RightContraction,
    /// Grade 0.
    Scalar,
    /// (ab - ba) / 2.
    Commutator,
}

impl Product {
    /// All of them, in order.
    pub const ALL: [Self; 8] = [
        Self::Geometric,
        Self::Outer,
        Self::Regressive,
        Self::Inner,
        Self::LeftContraction,
        Self::RightContraction,
        Self::Scalar,
        Self::Commutator,
    ];

    /// Whether it keeps grade `t` of the geometric product of grades `r` and `s`. For the commutator
    /// that holds if the form is symmetric. The regressive product is no such part.
    #[inline]
    pub fn keeps(self, r: u32, s: u32, t: u32) -> bool {
        match self {
            Self::Geometric => true,
            Self::Outer => t == r + s,
            Self::Regressive => false,
            Self::Inner => t == r.abs_diff(s),
            Self::LeftContraction => t + r == s,
            Self::RightContraction => t + s == r,
            Self::Scalar => t == 0,
            // Swapping the factors takes r s swaps, less one for each contracted pair.
            Self::Commutator => (r * s + (r + s - t) / 2) % 2 == 1,
        }
    }
}

/// Bit t is set if the geometric product of grades `r` and `s` can have grade t.
pub fn grades_of_product(r: u32, s: u32, dimension: u32, is_symmetric: bool) -> u128 {
    // A symmetric form has an orthogonal basis, in which shared generators cannot stay.
    let highest = (r + s).min(if is_symmetric { 2 * dimension - r - s } else { dimension });
    (r.abs_diff(s)..=highest).step_by(2).map(|t| 1 << t).sum()
}
