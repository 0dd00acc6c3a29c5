//! Motions in space from matched flats, and from matched motions. Both find the rotation first, and then the shift.

use crate::Real;
use crate::pga3::{Direction, Line, Motor, Plane, Rotation};
use chevalley_support::geometry::parts::{Correlation, rounding};
use chevalley_support::numerics::finite;
use chevalley_support::small_matrices::{KahanSum, dot, eigen, identity, times};

/// The motion that takes the first flat of each pair nearest to the second.
///
/// Every flat is normalized, and has a sense: a line's direction and a plane's normal must agree with those of its match. The
/// rotation has the least sum of the squared differences of those unit vectors. With that rotation, the translation has the
/// least sum of the squared differences of the lines' moments and of the planes' distances from the origin. Both
/// magnify an error of direction by the distance from there, so keep the origin of the second flats in their midst.
///
/// `None` if a flat has no direction or is not finite, if all the directions and normals are parallel, or if the flats could
/// slide along some direction.
#[must_use]
pub fn fit_flats<T: Real>(
    lines: impl IntoIterator<Item = (Line<T>, Line<T>), IntoIter: Clone>,
    planes: impl IntoIterator<Item = (Plane<T>, Plane<T>), IntoIter: Clone>,
) -> Option<Motor<T>> {
    let lines = lines.into_iter().map(|(from, to)| from.try_normalize().zip(to.try_normalize()));
    let planes = planes.into_iter().map(|(from, to)| from.try_normalize().zip(to.try_normalize()));
    let directions =
        lines.clone().map(|it| it.map(|(from, to)| (from.direction(), to.direction())));
    let normals = planes.clone().map(|it| it.map(|(from, to)| (from.normal(), to.normal())));
    let rotation = best_rotation(directions.chain(normals))?;

    let mut shift = Equations::new();
    for (from, to) in lines.flatten().map(|(from, to)| (rotation.transform(from), to)) {
        // A shift adds its cross product with the direction to the moment.
        let gaps = (to.moment() - from.moment()).to_array();
        for (axis, gap) in identity().into_iter().zip(gaps) {
            shift.add(from.direction().cross(axis.into()).into(), gap);
        }
    }
    for (from, to) in planes.flatten().map(|(from, to)| (rotation.transform(from), to)) {
        shift.add(from.normal().into(), from.e0 - to.e0);
    }
    finite(Motor::from_rotation_translation(rotation, shift.solve()?))
}

/// The `x` for which `a * x` is nearest to `x * b`, over all the pairs `(a, b)`.
///
/// For a camera on a robot's hand, `a` is how the hand moved between two moments, as seen from its earlier pose, and `b` is the
/// same for the camera. Then `x` is the pose of the camera in the frame of the hand.
///
/// The rotation best turns the axis of each `b` to that of its `a`, weighted by the sines of both angles. Turns of over 168
/// degrees are left out of that, as noise could reverse their axes. The translation then has the least sum of the squared
/// differences between those of `a * x` and `x * b`. This follows Park and Martin, "Robot sensor calibration: solving AX = XB on
/// the Euclidean group".
///
/// `None` if a motor is not finite, or unless there are such turns about two axes that are not parallel.
#[doc(alias("AX=XB", "calibrateHandEye"))]
#[must_use]
pub fn hand_eye<T: Real>(
    pairs: impl IntoIterator<Item = (Motor<T>, Motor<T>), IntoIter: Clone>,
) -> Option<Motor<T>> {
    let pairs = pairs.into_iter();
    let axis = |motor: Motor<T>| Direction::new(motor.e23, motor.e31, motor.e12) * motor.s;
    let is_clear = |(a, b): &(Motor<T>, Motor<T>)| a.s.magnitude().min(b.s.magnitude()) > 0.1;
    let rotation =
        best_rotation(pairs.clone().filter(is_clear).map(|(a, b)| Some((axis(b), axis(a)))))?;

    let mut shift = Equations::new();
    for (a, b) in pairs {
        let gaps = (rotation.transform(b.translation()) - a.translation()).to_array();
        for (axis, mut row) in a.rotation().to_rotation_matrix().into_iter().enumerate() {
            row[axis] = row[axis] - T::one();
            shift.add(row, gaps[axis]);
        }
    }
    finite(Motor::from_rotation_translation(rotation, shift.solve()?))
}

/// The vectors are parts of units, so rounding has changed each by some epsilons, however short it is.
fn best_rotation<T: Real>(
    pairs: impl Iterator<Item = Option<(Direction<T>, Direction<T>)>>,
) -> Option<Rotation<T>> {
    let (mut sums, mut size) = (KahanSum::default(), KahanSum::default());
    for pair in pairs {
        let (from, to) = pair?;
        sums.add_product(from.into(), to.into());
        size.add([[from.length() + to.length()]]);
    }
    Some(Rotation::best_for(Correlation { sums: sums.sum, size: size.sum[0][0] })?.0)
}

/// Linear equations for a shift, to be solved by least squares.
struct Equations<T> {
    left: KahanSum<T, 3, 3>,
    right: KahanSum<T, 1, 3>,
}

impl<T: Real> Equations<T> {
    fn new() -> Self {
        Self { left: KahanSum::default(), right: KahanSum::default() }
    }

    fn add(&mut self, row: [T; 3], value: T) {
        self.left.add_product(row, row);
        self.right.add([times(row, value)]);
    }

    /// `None` if they leave a direction free.
    fn solve(self) -> Option<Direction<T>> {
        let pairs = eigen(self.left.sum);
        let parts = pairs
            .map(|(value, axis)| Direction::from(axis) * (dot(axis, self.right.sum[0]) / value));
        (pairs[2].0 > pairs[0].0 * T::from_f64(rounding::<T>())).then(|| parts.into_iter().sum())
    }
}
