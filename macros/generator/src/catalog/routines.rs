//! The numerical routines of `chevalley`. Each takes a whole value, and looks at it to choose its route.

use super::requirement::Requirement;

pub struct RoutineRow {
    /// Its name in `chevalley::__private`.
    pub name: &'static str,
    pub requirement: Requirement,
    /// It returns an `Option`.
    pub can_fail: bool,
}

const fn total(name: &'static str, requirement: Requirement) -> RoutineRow {
    RoutineRow { name, requirement, can_fail: false }
}

const fn checked(name: &'static str, requirement: Requirement) -> RoutineRow {
    RoutineRow { name, requirement, can_fail: true }
}

rows! {
    Routine: RoutineRow;
    /// The derivative of its helper, which it runs on numbers with a slope.
    Along => total("along", Requirement::Real),
    /// The derivative of that.
    AlongTwice => total("along_twice", Requirement::Real),
    ExpBivector => total("exp_bivector", Requirement::Real),
    ExpSeries => total("exp_series", Requirement::Real),
    Finite => checked("finite", Requirement::Field),
    Inverse => total("inverse", Requirement::Field),
    Log => total("log", Requirement::Real),
    Normalize => total("normalize", Requirement::Real),
    RemovePhase => total("remove_phase", Requirement::Real),
    RenormalizeIfSignificant => total("renormalize_if_significant", Requirement::Real),
    TryFromScaled => checked("try_from_scaled", Requirement::Field),
    TryInverse => checked("try_inverse", Requirement::Field),
    TryInverseInOneStep => checked("try_inverse_in_one_step", Requirement::Field),
    TryInverseInTwoSteps => checked("try_inverse_in_two_steps", Requirement::Field),
    TryNew => checked("try_new", Requirement::Real),
    TryNormalize => checked("try_normalize", Requirement::Real),
}

impl Routine {
    /// Whether it multiplies whole multivectors, which a large algebra lacks.
    pub fn is_dense(self) -> bool {
        use Routine::*;
        !matches!(
            self,
            Along
                | AlongTwice
                | Finite
                | RenormalizeIfSignificant
                | TryInverseInOneStep
                | TryNormalize
        )
    }

    /// Whether shaders have a function in its place.
    pub fn is_in_shaders(self) -> bool {
        self == Self::ExpBivector
    }
}
