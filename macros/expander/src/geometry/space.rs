//! A kind of geometry, in some dimension.

use chevalley_core::{Form, Generators};
use chevalley_generator::algebra::Number;
use chevalley_generator::ordered::IntoVec;
use chevalley_generator::types::GRADE_NAMES;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Model {
    Projective,
    Conformal,
    /// Only directions and rotations, for `vga2` and `vga3`. It is no public setting.
    Euclidean,
}

#[derive(Clone, Copy)]
pub struct Space {
    pub model: Model,
    pub dimension: usize,
}

impl Model {
    pub fn named(name: &str) -> Option<Self> {
        match name {
            "projective" => Some(Self::Projective),
            "conformal" => Some(Self::Conformal),
            "__euclidean" => Some(Self::Euclidean),
            _ => None,
        }
    }

    /// The p, q and r of a space of this dimension.
    pub fn signature(self, dimension: usize) -> [usize; 3] {
        match self {
            Self::Projective => [dimension, 0, 1],
            Self::Conformal => [dimension + 1, 1, 0],
            Self::Euclidean => [dimension, 0, 0],
        }
    }

    /// The least is 2. Six generators are as many as an algebra with built-in types has.
    pub fn largest_dimension(self) -> usize {
        match self {
            Self::Projective => 5,
            Self::Conformal => 4,
            Self::Euclidean => 3,
        }
    }
}

impl Space {
    /// The names of the coordinates.
    pub fn axes(self) -> &'static [&'static str] {
        &["x", "y", "z", "w", "v"][..self.dimension]
    }

    /// The two axes of each number of an angular velocity, which turns the first towards the second.
    pub fn planes(self) -> Vec<[usize; 2]> {
        match self.dimension {
            3 => vec![[1, 2], [2, 0], [0, 1]],
            n => (0..n * n).map(|it| [it / n, it % n]).filter(|[i, j]| i < j).into_vec(),
        }
    }

    /// The built-in type of a grade.
    pub fn grade(k: usize) -> &'static str {
        GRADE_NAMES[k]
    }

    /// The type of a twist's angular part.
    pub fn angular(self) -> String {
        match self.dimension {
            2 => "T".to_owned(),
            3 => "Direction<T>".to_owned(),
            _ => format!("[T; {}]", self.planes().len()),
        }
    }

    /// The constants that the methods name, with their types and their values.
    pub fn constants(self) -> [(&'static str, String, String); 5] {
        let (n, planes) = (self.dimension, self.planes());
        let count =
            |name: &'static str, value: usize| (name, "usize".to_owned(), value.to_string());
        [
            count("N", n),
            count("H", n + 1),
            count("TURNS", planes.len()),
            count("TWIST", planes.len() + n),
            ("PLANES", format!("[[usize; 2]; {}]", planes.len()), format!("{planes:?}")),
        ]
    }

    /// Conformal geometry takes the null vectors `eo` and `ei` in place of the last two generators.
    pub fn algebra(self) -> (Form<Number>, Generators) {
        let (n, [p, q, r]) = (self.dimension, self.model.signature(self.dimension));
        if self.model != Model::Conformal {
            return (Form::signature(p, q, r), Generators::numbered(usize::from(r == 0), p + r));
        }
        let entry = |i: usize, j: usize| {
            Number::integer(i64::from(i == j && i < n) - i64::from(i != j && i.min(j) == n))
        };
        let mut names = (1..=n).map(|index| format!("e{index}")).into_vec();
        names.extend(["eo".to_owned(), "ei".to_owned()]);
        (Form::from_fn(n + 2, entry), Generators::named(&names))
    }
}
