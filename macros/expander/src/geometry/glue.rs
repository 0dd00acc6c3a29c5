//! The items that name each coordinate, or each type, and so cannot be written once for all dimensions. None has a formula.
//!
//! `index` reads this text too, so it is indented as rustfmt would.

use super::declarations::each_axis;
use super::space::{Model, Space};
use chevalley_generator::ordered::IntoVec;
use std::fmt::Write;

/// An impl with one function. Its `head` starts after `pub`.
fn method(out: &mut String, bound: &str, owner: &str, doc: &str, head: &str, body: &str) {
    let _ = write!(
        out,
        "impl<T{bound}> {owner}<T> {{\n    /// {doc}\n    #[must_use]\n    #[inline(always)]\n    pub {head} {{\n        {body}\n    }}\n}}\n"
    );
}

fn constant(out: &mut String, owner: &str, doc: &str, name: &str, value: &str) {
    let _ = writeln!(
        out,
        "impl<T: Copy + ConstZero + ConstOne> {owner}<T> {{ #[doc = {doc:?}] pub const {name}: Self = {value}; }}"
    );
}

pub fn glue(space: Space) -> String {
    let (mut out, n) = (String::new(), space.dimension);
    let (zeros, identities, generators) = match space.model {
        Model::Projective => ("Direction", "Rotation Translation Motor", n + 1),
        Model::Conformal if n == 2 => {
            ("FlatPoint Line", "Rotation Translation Dilation Motor Rotor", n + 2)
        }
        Model::Conformal => {
            ("FlatPoint Line Plane", "Rotation Translation Dilation Motor Rotor", n + 2)
        }
        Model::Euclidean => ("", "Rotor", n),
    };
    let grades = (0..=generators).map(Space::grade).into_vec().join(" ");
    for owner in format!("Nil Even Odd Multivector {grades} {zeros}").split_whitespace() {
        constant(&mut out, owner, "Zero.", "ZERO", "<Self as HasZero>::ZERO");
    }
    for owner in identities.split(' ') {
        constant(
            &mut out,
            owner,
            "The motion that moves nothing.",
            "IDENTITY",
            "<Self as HasIdentity>::IDENTITY",
        );
    }
    if space.model != Model::Euclidean {
        constant(
            &mut out,
            "Point",
            "The point whose coordinates are zero.",
            "ORIGIN",
            "<Self as HasOrigin>::ORIGIN",
        );
    }
    match space.model {
        Model::Projective => projective(&mut out, space),
        Model::Conformal => conformal(&mut out, space),
        Model::Euclidean => {
            directions(&mut out, space);
            precisions(&mut out, "Vector Bivector", "Rotor");
        }
    }
    out
}

/// `x, y, z, ` and `x: T, y: T, z: T`.
fn coordinates(space: Space) -> [String; 2] {
    [space.axes().join(", "), space.axes().join(": T, ") + ": T"]
}

fn directions(out: &mut String, space: Space) {
    let [names, parameters] = coordinates(space);
    method(
        out,
        ": Ring",
        "Direction",
        "From its components.",
        &format!("const fn new({parameters}) -> Self"),
        &format!("Self {{ {names} }}"),
    );
    for (index, name) in space.axes().iter().enumerate() {
        let doc = format!("The length 1 along {name}.");
        let fields =
            each_axis(space, &|k, _| if k == index { "T::ONE, " } else { "T::ZERO, " }.to_owned());
        constant(
            out,
            "Direction",
            &doc,
            &name.to_uppercase(),
            &format!("Self::from_array([{fields}])"),
        );
        method(
            out,
            ": Ring",
            "Direction",
            &doc,
            &format!("fn unit_{name}() -> Self"),
            &format!("axis::<T>({index})"),
        );
    }
}

fn precisions(out: &mut String, plain: &str, units: &str) {
    for (names, load, mend) in
        [(plain, "from_array", ""), (units, "from_array_unchecked", ".renormalize()")]
    {
        for name in names.split(' ') {
            let _ = writeln!(
                out,
                "impl {name}<f64> {{ /** The nearest value in single precision. */ #[must_use] #[inline] \
                pub fn as_f32(self) -> {name}<f32> {{ {name}::{load}(self.to_array().map(to_single)) }} }} \
                impl {name}<f32> {{ /** The same value in double precision. A unit type is renormalized. */ #[must_use] #[inline] \
                pub fn as_f64(self) -> {name}<f64> {{ {name}::{load}(self.to_array().map(f64::from)){mend} }} }}"
            );
        }
    }
}

fn projective(out: &mut String, space: Space) {
    let (n, [names, parameters]) = (space.dimension, coordinates(space));
    method(
        out,
        "",
        "Point",
        "From its coordinates.",
        &format!("const fn new({parameters}) -> Self"),
        &format!("Self {{ {names} }}"),
    );
    directions(out, space);

    let letters = ["a", "b", "c", "d", "e", "f", "g", "h", "i", "j"];
    let (terms, fields) = (
        each_axis(space, &|k, name| format!("{}{name} + ", letters[k])),
        each_axis(space, &|k, _| format!("e{}: {}, ", k + 1, letters[k])),
    );
    let (doc, head) = (
        format!("The points where {terms}{} = 0.", letters[n]),
        format!("const fn new({}: T) -> Self", letters[..=n].join(": T, ")),
    );
    method(out, "", "Hyperplane", &doc, &head, &format!("Self {{ {fields}e0: {} }}", letters[n]));

    for (owner, first, second) in [("Twist", "angular", "linear"), ("Wrench", "torque", "force")] {
        let turns =
            if n == 2 { first.to_owned() } else { letters[..space.planes().len()].join(", ") };
        let (angular, read) = match n {
            2 => (turns.clone(), format!("self.{first}, ")),
            3 => (
                "Direction { x: a, y: b, z: c }".to_owned(),
                each_axis(space, &|_, name| format!("self.{first}.{name}, ")),
            ),
            _ => (
                format!("[{turns}]"),
                (0..space.planes().len())
                    .map(|k| format!("self.{first}[{k}], "))
                    .into_vec()
                    .concat(),
            ),
        };
        let (doc, head) = (
            format!("From `{first}` and then `{second}`."),
            format!("const fn from_array([{turns}, {names}]: [T; TWIST]) -> Self"),
        );
        method(
            out,
            ": Copy",
            owner,
            &doc,
            &head,
            &format!("Self {{ {first}: {angular}, {second}: Direction {{ {names} }} }}"),
        );
        let rest = each_axis(space, &|_, name| format!("self.{second}.{name}, "));
        method(
            out,
            ": Copy",
            owner,
            &format!("`{first}` and then `{second}`."),
            "fn to_array(self) -> [T; TWIST]",
            &format!("[{read}{rest}]"),
        );
    }
    let flats = (1..=n).map(Space::grade).into_vec().join(" ");
    precisions(
        out,
        &format!("Point Direction Twist Wrench {flats}"),
        "Rotation Translation Motor Reflection",
    );
}

fn conformal(out: &mut String, space: Space) {
    let (n, [names, parameters]) = (space.dimension, coordinates(space));
    method(
        out,
        ": RealOrLanes",
        "Point",
        "From its coordinates.",
        &format!("fn new({parameters}) -> Self"),
        &format!("point_at([{names}])"),
    );
    for name in space.axes() {
        let others = each_axis(space, &|_, own| {
            if own == *name { format!("{own}, ") } else { format!("self.{own}, ") }
        });
        let doc = format!("The point with another {name}, and the `ei` that goes with it.");
        method(
            out,
            ": RealOrLanes",
            "Point",
            &doc,
            &format!("fn with_{name}(self, {name}: T) -> Self"),
            &format!("Self::new({others})"),
        );
    }

    let all = each_axis(space, &|k, _| (k + 1).to_string());
    let (written, read) = (
        each_axis(space, &|k, name| format!("e{}: {name}, ", k + 1)),
        each_axis(space, &|k, _| format!("vector.e{}, ", k + 1)),
    );
    // The blade whose outer product with the normal is that of all the axes.
    let across = each_axis(space, &|k, name| {
        format!(
            "e{}: {}{name}, ",
            all.replace(&(k + 1).to_string(), ""),
            if (n - k) % 2 == 0 { "-" } else { "" }
        )
    });
    // With this sign, a sphere meets a line at its entry and then at its exit.
    let inwards = if n % 2 == 1 { "-" } else { "" };
    let [facet, volume, top] = [n - 1, n, n + 2].map(Space::grade);
    for (head, body) in [
        (
            format!("euclidean<T: Ring>([{names}]: [T; N]) -> Vector<T>"),
            format!("Vector {{ {written}..Vector::zero() }}"),
        ),
        ("coordinates_of<T: Ring>(vector: Vector<T>) -> [T; N]".to_owned(), format!("[{read}]")),
        (
            format!("across<T: Ring>([{names}]: [T; N]) -> {facet}<T>"),
            format!("{facet} {{ {across}..{facet}::zero() }}"),
        ),
        (format!("space<T: Ring>() -> {volume}<T>"), format!("{inwards}{volume}::e{all}()")),
        (format!("pseudoscalar<T: Ring>() -> {top}<T>"), format!("{top}::e{all}oi()")),
    ] {
        let _ = write!(out, "#[inline(always)]\nfn {head} {{\n    {body}\n}}\n");
    }
}

/// The shapes and the flats whose projection measures faster as one formula than by the operators.
pub fn fused_projections(space: Space) -> &'static [[&'static str; 2]] {
    const ALL: [[&str; 2]; 4] = [
        ["Point", "Vector"],
        ["Direction", "Vector"],
        ["Point", "Bivector"],
        ["Direction", "Bivector"],
    ];
    &ALL[..if space.dimension <= 3 { 2 * space.dimension - 2 } else { 0 }]
}

/// The impl that calls one of those, in place of the formula that it was fused from.
pub fn call_of_projection([shape, flat]: [&str; 2]) -> String {
    format!(
        "impl<T: RealOrLanes> Project<{flat}<T>> for {shape}<T> {{ #[inline(always)] fn projected(self, target: {flat}<T>) -> Self {{ {}(self, target) }} }}",
        projection_name([shape, flat])
    )
}

fn projection_name([shape, flat]: [&str; 2]) -> String {
    format!("{shape}_onto_{flat}").to_lowercase()
}

/// The fused functions that the methods call. `is_outside` leaves out those that only their Rust calls.
pub fn derived_functions(space: Space, is_outside: bool) -> String {
    if space.model != Model::Projective {
        return String::new();
    }
    let mut out =
        "pub(crate) fn scale_between(a: T, b: T, t: T) -> T { a * (b / a).powf(t) }".to_owned();
    if is_outside {
        return out;
    }
    for &pair @ [shape, flat] in fused_projections(space) {
        let _ = write!(
            out,
            "pub(crate) fn {}(x: {shape}, flat: {flat}) -> {shape} {{ x.projected(flat) }}",
            projection_name(pair)
        );
    }
    if space.dimension <= 3 {
        out += "#[jacobian(twist)] pub(crate) fn exponential(twist: Twist) -> Motor { twist.exp() }
            #[jacobian(twist)] pub(crate) fn moved_twist(motor: Motor, twist: Twist) -> Twist { motor.transform(twist) }";
    }
    out
}
