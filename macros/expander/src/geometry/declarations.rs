//! The types of a geometry, as a user would declare them.
//!
//! Users' data depends on the order and the signs of their fields. Up to three dimensions, that order also lets products run in
//! SIMD lanes.

use super::space::{Model, Space};
use chevalley_generator::ordered::IntoVec;
use std::fmt::Write;

/// The labels of some generators in their order, with the last two swapped if the blade is to be `negated`.
fn oriented(mut labels: Vec<u8>, negated: bool) -> String {
    let length = labels.len();
    if negated {
        labels.swap(length - 2, length - 1);
    }
    String::from_utf8_lossy(&labels).into_owned()
}

/// The labels of all the axes, but for the one at an index.
fn axes_without(space: Space, index: usize) -> Vec<u8> {
    (0..space.dimension).filter(|&it| it != index).map(|it| b'1' + it as u8).into_vec()
}

/// The labels of the Euclidean blades of one grade. Those of grade 2 are the planes of a twist.
fn euclidean(space: Space, grade: usize) -> Vec<String> {
    if grade == 2 {
        return space.planes().iter().map(|[i, j]| format!("{}{}", i + 1, j + 1)).into_vec();
    }
    let n = space.dimension;
    let masks = (0..1_usize << n).rev().filter(|mask| mask.count_ones() as usize == grade);
    let labels = |mask: usize| {
        (0..n).filter(|k| mask >> (n - 1 - k) & 1 == 1).map(|k| b'1' + k as u8).into_vec()
    };
    masks.map(|mask| oriented(labels(mask), false)).into_vec()
}

/// Those of some grades, each between two texts, and with a comma after it.
fn blades(space: Space, before: &str, grades: &[usize], after: &str) -> String {
    let mut list = String::new();
    for &grade in grades.iter().filter(|&&grade| grade <= space.dimension) {
        for labels in euclidean(space, grade) {
            let _ = write!(list, "e{before}{labels}{after}, ");
        }
    }
    list
}

/// One entry for each axis, from its index and its name.
pub fn each_axis(space: Space, entry: &dyn Fn(usize, &str) -> String) -> String {
    let mut list = String::new();
    space.axes().iter().enumerate().for_each(|(k, name)| list += &entry(k, name));
    list
}

pub fn declarations(space: Space) -> String {
    match space.model {
        Model::Projective => projective(space),
        Model::Conformal => conformal(space),
        Model::Euclidean => String::new(),
    }
}

fn projective(space: Space) -> String {
    let n = space.dimension;
    // The dual of each axis.
    let dual =
        |k: usize| oriented([vec![b'0'], axes_without(space, k)].concat(), k.is_multiple_of(2));
    let (coordinates, duals) = (
        each_axis(space, &|k, name| format!("{name}: e{}, ", dual(k))),
        each_axis(space, &|k, _| format!("e{}, ", dual(k))),
    );
    let (weight, weighted) = (oriented(axes_without(space, n), false), Space::grade(n));
    let (vectors, shifts) = (blades(space, "", &[1], ""), blades(space, "0", &[1], ""));
    let (turns, rotation) = (blades(space, "", &[2], ""), blades(space, "", &[2, 4], ""));
    let (screws, odd) = (blades(space, "0", &[5, 3], ""), blades(space, "", &[5, 3, 1], ""));
    let ideal_odd = if n == 3 { duals.clone() } else { blades(space, "0", &[2, 4], "") };
    let (hyperplane, bivector) = match n {
        2 => ("Line", String::new()),
        _ => {
            let flat = if n == 3 { "A [`Line`]" } else { "Where two planes meet" };
            (
                "Plane",
                format!(
                    "/// {flat}, or the logarithm of a motion.\nstruct Bivector {{ {turns}{shifts} }}"
                ),
            )
        }
    };
    let [rotation_aliases, motor_aliases] = match n {
        2 => [r#""Rot2", "UnitComplex""#, r#""Isometry2d", "Affine2""#],
        3 => [
            r#""Quat", "quaternion", "UnitQuaternion", "Rot3""#,
            r#""dual quaternion", "UnitDualQuaternion", "Isometry3d", "Affine3A""#,
        ],
        _ => [r#""rotor""#, r#""isometry""#],
    };
    let [quaternion, dual_quaternion] = if n == 3 {
        [", stored as a unit quaternion", ", stored as a unit dual quaternion"]
    } else {
        [""; 2]
    };
    let logarithm = if n == 2 { " It is also the logarithm of a motion." } else { "" };
    format!(
        r#"
        /// A position. The difference of two is a [`Direction`].
        #[doc(alias("Point{n}", "Vec{n}"))]
        struct Point {{ {coordinates} e{weight} = 1 }}
        /// An offset or a velocity, of any length. Translations leave it alone.
        #[doc(alias("Vec{n}", "Vector{n}"))]
        struct Direction {{ {coordinates} }}
        /// A [`{hyperplane}`].
        struct Vector {{ {vectors} e0 }}
        {bivector}
        /// A point with a weight, such as where a line meets a {}. `to_point` divides by the weight.{logarithm}
        struct {weighted} {{ {duals} e{weight} }}
        /// A turn about the origin: an element of SO({n}){quaternion}.
        ///
        /// To turn a point, write `rotation.transform(point)`, and not `rotation * point`.
        #[doc(alias("SO{n}", "SO({n})", "Rotation{n}", {rotation_aliases}))]
        #[unit]
        struct Rotation {{ s, {rotation} }}
        /// A shift.
        #[doc(alias("Translation{n}", "Translator"))]
        #[unit]
        struct Translation {{ s = 1, {shifts} }}
        /// A rigid motion: an element of SE({n}){dual_quaternion}. `a * b` applies `b` first.
        ///
        /// **To move a point, write [`motor.transform(point)`](Self::transform), and not `motor * point`.** That is the geometric
        /// product, which is only half of the work, and gives no point. The same call moves directions, lines and planes, and
        /// [`transform_slice`](Self::transform_slice) moves many.
        ///
        /// The geometric methods come first below. Among the algebraic ones after them, [`inverse`](Self::inverse) undoes a motion,
        /// [`slerp`](Self::slerp) goes from one to another, and [`renormalize`](Self::renormalize) removes drift.
        #[doc(alias("SE{n}", "SE({n})", "Isometry{n}", "Pose{n}", "pose", {motor_aliases}))]
        #[unit]
        struct Motor {{ s, {rotation}{screws}{shifts} }}
        /// A motion that mirrors. Two of them make a [`Motor`].
        #[doc(alias("flector"))]
        #[unit]
        struct Reflection {{ {odd} e0, {ideal_odd} }}"#,
        hyperplane.to_lowercase()
    )
}

fn conformal(space: Space) -> String {
    let n = space.dimension;
    let coordinates = each_axis(space, &|k, name| {
        format!("/// To change it, use [`Point::with_{name}`].\n{name}: e{},\n", k + 1)
    });
    let (shifts, direction) = (blades(space, "", &[1], "i"), blades(space, "o", &[1], "i"));
    let (moment, rotation) = (blades(space, "", &[2], "i"), blades(space, "", &[2, 4], ""));
    let screws = blades(space, "", &[3], "i");
    let plane = if n == 2 {
        String::new()
    } else {
        let normal = each_axis(space, &|k, _| {
            format!("e{}oi, ", oriented(axes_without(space, k), k % 2 == 1))
        });
        let offset = oriented(axes_without(space, n), n.is_multiple_of(2));
        format!(
            "/// The outer product of {n} points and `Infinity::new()`: its normal, and then the dot product of that with its points.
            struct Plane {{ {normal} e{offset}i }}"
        )
    };
    format!(
        "
        /// A position. Make it with [`Point::new`], and change it with [`Point::with_x`] and its kin: `ei`
        /// depends on the other fields, and writing one of them leaves it stale.
        struct Point {{
            {coordinates} eo = 1,
            /// Half the squared distance from the origin. With any other value, products take the point for a sphere.
            ei,
        }}
        /// The point that every line and plane holds.
        struct Infinity {{ ei = 1 }}
        /// A point paired with infinity, such as where two flats cross.
        struct FlatPoint {{ {shifts} eoi }}
        /// `p ^ q ^ Infinity::new()`: its direction, and then its moment about the origin.
        struct Line {{ {direction}{moment} }}
        {plane}
        /// A turn about the origin.
        #[unit]
        struct Rotation {{ s, {rotation} }}
        /// A shift.
        #[unit]
        struct Translation {{ s = 1, {shifts} }}
        /// A scaling about the origin.
        #[unit]
        struct Dilation {{ s, eoi }}
        /// A rigid motion. `a * b` applies `b` first.
        ///
        /// **To move a point, write [`motor.transform(point)`](Self::transform), and not `motor * point`.**
        #[unit]
        struct Motor {{ s, {rotation}{screws}{shifts} }}"
    )
}

/// The public aliases, each with its type and its docs. They are aliases so that a constant such as `E12` and a logarithm have
/// their methods too.
pub fn aliases(space: Space) -> Vec<(&'static str, &'static str, &'static str)> {
    let n = space.dimension;
    match space.model {
        Model::Projective if n == 2 => {
            vec![("Line", "Vector", "/// The line ax + by + c = 0, whose fields `e1`, `e2` and `e0` are a, b and c.")]
        }
        Model::Projective => vec![
            ("Plane", "Vector", "/// The plane ax + by + cz + ... = 0. Its fields are a, b and the other factors, and last the constant `e0`."),
            (
                "Line",
                Space::grade(n - 1),
                "/// The join of two points, in Plücker coordinates. In three dimensions those are its direction, and then its moment.
                #[doc(alias(\"Plücker\", \"Plucker\", \"Pluecker\"))]",
            ),
        ],
        Model::Conformal => {
            let sphere = "/// The round of the highest grade, which in three dimensions is `p ^ q ^ r ^ s`.";
            let all = [("PointPair", "Bivector", "/// `p ^ q`."), ("Circle", "Trivector", "/// `p ^ q ^ r`."), ("Sphere", Space::grade(n + 1), sphere)];
            all[..n.min(3)].to_vec()
        }
        Model::Euclidean => Vec::new(),
    }
}

/// Every name that some geometry gives to a type, for the stubs of an invocation whose settings are wrong.
pub fn names_of_types() -> impl Iterator<Item = &'static str> {
    "Affine Circle Dilation Direction FlatPoint Inertia Infinity Line LocalOrigin Motor Plane Point PointPair Projective \
    Reflection Rotation ScaledBlend Similarity Sphere Translation Twist Wrench"
        .split(' ')
}
