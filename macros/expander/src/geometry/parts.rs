//! Which files of the methods a space gets, and what the types that each file leaves open stand for.

use super::declarations::aliases;
use super::glue::{call_of_projection, fused_projections, glue};
use super::space::{Model, Space};
use chevalley_generator::ordered::IntoVec;
use std::borrow::Cow;
use std::fmt::Write;

/// Some impls and functions.
pub struct Part {
    /// Its path in the folder `geometry`. The glue has none.
    pub file: Option<&'static str>,
    pub text: Cow<'static, str>,
    /// Each name of a type that is open in the text, with the type that it stands for. `COUNT` stands for a number.
    pub aliases: Vec<(&'static str, String)>,
    /// What Rust gets in its place.
    pub stand_in: Option<String>,
}

type File = (&'static str, &'static str);

macro_rules! file {
    ($path:literal) => {
        ($path, include_str!(concat!("../../geometry/", $path)))
    };
}

#[derive(Default)]
struct List(Vec<Part>);

impl List {
    fn add(&mut self, files: &[File]) {
        files.iter().for_each(|&file| self.with(file, &[]));
    }

    fn with(&mut self, (file, text): File, aliases: &[(&'static str, &str)]) {
        let aliases = aliases.iter().map(|&(name, of)| (name, of.to_owned())).into_vec();
        self.0.push(Part { file: Some(file), text: text.into(), aliases, stand_in: None });
    }

    fn each(&mut self, file: File, name: &'static str, types: &[&str]) {
        types.iter().for_each(|of| self.with(file, &[(name, of)]));
    }
}

/// In the order in which rustdoc shows them. The aliases of the first hold for all.
pub fn parts(space: Space) -> Vec<Part> {
    let n = space.dimension;
    let shared = match space.model {
        Model::Projective => vec![
            ("Hyperplane", if n == 2 { "Line" } else { "Plane" }),
            ("Weighted", Space::grade(n)),
        ],
        Model::Conformal if n == 2 => vec![("Hyperplane", "Line"), ("Hypersphere", "Circle")],
        Model::Conformal => vec![
            ("Hyperplane", "Plane"),
            ("Hypersphere", "Sphere"),
            ("Rim", if n == 3 { "Circle" } else { Space::grade(n) }),
        ],
        Model::Euclidean => vec![("Direction", "Vector"), ("Rotation", "Rotor")],
    };
    let aliases = shared.iter().map(|&(name, of)| (name, of.to_owned())).into_vec();
    let mut list =
        List(vec![Part { file: None, text: glue(space).into(), aliases, stand_in: None }]);
    list.add(&[file!("sizes.rs")]);
    match space.model {
        Model::Projective => projective(&mut list, space),
        Model::Conformal => conformal(&mut list, n),
        Model::Euclidean => {
            list.add(&[file!("euclidean/vectors.rs")]);
            euclidean(&mut list, n, &["Vector"]);
            list.each(file!("finite.rs"), "Value", &["Vector", "Bivector", "Rotor"]);
        }
    }
    list.0
}

fn euclidean(list: &mut List, n: usize, shapes: &[&str]) {
    match n {
        2 => list.add(&[file!("euclidean/plane.rs")]),
        3 => list.add(&[file!("euclidean/space.rs")]),
        _ => list.add(&[file!("euclidean/beyond.rs"), file!("turn.rs")]),
    }
    list.add(&[file!("euclidean/directions.rs"), file!("euclidean/rotations.rs")]);
    for shape in shapes {
        list.with(file!("euclidean/coordinates.rs"), &[("Shape", shape)]);
        list.with(file!("arrays.rs"), &[("Value", shape), ("COUNT", "N")]);
    }
}

fn projective(list: &mut List, space: Space) {
    let n = space.dimension;
    // From hyperplanes down to lines.
    let flats = (1..n).map(Space::grade).into_vec();
    let shapes = [&["Point", "Direction"], &flats[..]].concat();
    match n {
        2 => list.add(&[file!("projective/plane.rs"), file!("projective/near.rs")]),
        3 => list.add(&[
            file!("projective/space.rs"),
            file!("projective/near.rs"),
            file!("projective/lines.rs"),
        ]),
        _ => list.add(&[file!("projective/beyond.rs"), file!("projective/lines.rs")]),
    }
    list.add(&[
        file!("projective/points.rs"),
        file!("projective/hyperplanes.rs"),
        file!("projective/motors.rs"),
    ]);
    list.each(file!("projective/verbs.rs"), "Shape", &shapes);
    euclidean(list, n, &shapes[..2]);

    list.each(file!("projective/flats.rs"), "Flat", &flats);
    list.each(file!("projective/headed.rs"), "Flat", &["Hyperplane", "Line"][..n.min(3) - 1]);
    for (index, &flat) in flats.iter().enumerate() {
        let smaller = [&shapes[..2], &flats[index + 1..]].concat();
        for pair in smaller.iter().map(|&shape| [shape, flat]).chain([[flat, "Point"]]) {
            list.with(file!("projective/projection.rs"), &[("Shape", pair[0]), ("Flat", pair[1])]);
            if let Some(part) =
                list.0.last_mut().filter(|_| fused_projections(space).contains(&pair))
            {
                part.stand_in = Some(call_of_projection(pair));
            }
        }
    }
    for glass in ["Vector", "Reflection"] {
        list.with(file!("projective/mirrors.rs"), &[("Glass", glass)]);
        for shape in shapes.iter().filter(|&&it| it != "Vector" || n == 2) {
            list.with(file!("projective/images.rs"), &[("Shape", shape), ("Glass", glass)]);
        }
    }

    list.add(&[file!("projective/twists.rs")]);
    for (pair, flat) in [("Twist", "Bivector"), ("Wrench", "Line")] {
        list.with(file!("projective/pairs.rs"), &[("Pair", pair), ("Flat", flat)]);
        list.with(file!("arrays.rs"), &[("Value", pair), ("COUNT", "TWIST")]);
    }
    let others = ["Weighted", "Rotation", "Translation", "Motor", "Reflection", "Twist", "Wrench"];
    list.each(file!("finite.rs"), "Value", &[&shapes[..], &others].concat());
    list.add(&[
        file!("projective/inertia.rs"),
        file!("projective/solids.rs"),
        file!("projective/similarity.rs"),
        file!("projective/similarity_batches.rs"),
        file!("projective/bones.rs"),
        file!("projective/fits.rs"),
        file!("projective/mean.rs"),
        file!("projective/generic.rs"),
    ]);
    if n <= 3 {
        let [own, camera] = if n == 2 {
            [file!("maps/plane.rs"), file!("maps/camera2.rs")]
        } else {
            [file!("maps/space.rs"), file!("maps/camera3.rs")]
        };
        for [map, axis, place] in
            [["Affine", "Direction", "Point"], ["Projective", "Weighted", "Weighted"]]
        {
            list.with(file!("maps/maps.rs"), &[("Map", map), ("Axis", axis), ("Place", place)]);
            list.with(own, &[("Map", map)]);
        }
        list.add(&[
            file!("maps/affine.rs"),
            camera,
            file!("maps/cameras.rs"),
            file!("maps/projective.rs"),
        ]);
    }
}

fn conformal(list: &mut List, n: usize) {
    list.add(&[
        file!("conformal/points.rs"),
        file!("conformal/flats.rs"),
        file!("conformal/spheres.rs"),
        file!("turn.rs"),
    ]);
    match n {
        2 => list.add(&[file!("conformal/plane.rs")]),
        3 => list.add(&[file!("conformal/space.rs"), file!("conformal/rims.rs")]),
        _ => list.add(&[file!("conformal/beyond.rs"), file!("conformal/rims.rs")]),
    }
    let rounds = (2..n + 2).map(Space::grade).into_vec();
    list.each(file!("conformal/rounds.rs"), "Round", &rounds);
    list.each(
        file!("conformal/between.rs"),
        "Round",
        &["PointPair", "Hypersphere", "Rim"][..n.min(3)],
    );
    list.each(file!("conformal/mirrors.rs"), "Glass", &["Hyperplane", "Hypersphere"]);
    for [round, flat] in &[["Circle", "Line"], ["Sphere", "Plane"]][..n.min(3) - 1] {
        list.with(file!("conformal/nearest.rs"), &[("Flat", flat)]);
        list.with(file!("conformal/angles.rs"), &[("Round", round), ("Flat", flat)]);
        list.with(file!("finite.rs"), &[("Value", flat)]);
    }
    let others =
        ["Point", "FlatPoint", "Vector", "Rotation", "Translation", "Dilation", "Motor", "Rotor"];
    list.each(file!("finite.rs"), "Value", &[&rounds[..], &others].concat());
}

/// The files that declare plain structs.
pub fn structs(space: Space) -> &'static [&'static str] {
    const PROJECTIVE: [&str; 2] = [file!("projective/structs.rs").1, file!("maps/structs.rs").1];
    match space.model {
        Model::Projective if space.dimension <= 3 => &PROJECTIVE,
        Model::Projective => &PROJECTIVE[..1],
        Model::Conformal => &[file!("conformal/structs.rs").1],
        Model::Euclidean => &[],
    }
}

/// A type in one of those, by the names that users have.
pub fn spelled_out(space: Space, text: &str) -> String {
    let (n, turns) = (space.dimension, space.planes().len());
    let text = text
        .replace("Angular<T>", &space.angular())
        .replace("Weighted<", &format!("{}<", Space::grade(n)));
    text.replace("; N]", &format!("; {n}]")).replace("TURNS", &turns.to_string())
}

/// The aliases and the plain structs, which stand beside the types of the algebra.
pub fn public_items(space: Space, scalar: &str) -> String {
    let mut out = spelled_out(space, &structs(space).concat()).replace("DefaultScalar", scalar);
    for (name, of, docs) in aliases(space) {
        let _ = write!(out, "{docs}\npub type {name}<T = {scalar}> = {of}<T>;\n");
    }
    out
}
