//! The ways to compute a product, among which a user may choose.

/// A way to compute the Clifford product. All give the same result, but for rounding.
///
/// The first two are from section 3 of Abłamowicz and Fauser, "Mathematics of CLIFFORD".
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Algorithm {
    /// Chevalley's recursion, which peels one generator at a time off the left factor.
    Chevalley,
    /// Rota-Stein cliffordization, which makes no term that later cancels.
    RotaStein,
    /// Counts swaps, which is enough if the form is diagonal. Any other form takes `RotaStein`.
    Orthogonal,
}

/// How a geometric product is computed. Only floats take any route but `Sparse`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Route {
    /// Each term times each, by the algebra's [`Algorithm`].
    Sparse,
    /// Each term times a whole array. The form must be diagonal, and half of an operand's
    /// coefficients set.
    Dense,
    /// Through matrices. Its rounding errors are relative to the whole result, not to each term.
    Matrix,
}
