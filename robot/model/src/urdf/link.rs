//! A link, with the joint that holds it.

use chevalley::pga3::{Direction, Inertia, Motor, Point, Rotation};

#[derive(Clone, Copy, Debug, Default)]
pub struct Placement {
    pub rotation: Rotation<f64>,
    pub offset: Direction<f64>,
}

#[derive(Clone, Debug, Default)]
pub struct Link {
    pub name: String,
    pub parent: Option<usize>,
    /// In its parent, while its joint is at zero.
    pub placement: Placement,
    /// `None` if it is fixed.
    pub drive: Option<Drive>,
    pub mass: f64,
    /// The frame in which it has its `inertia`.
    pub center: Placement,
    pub inertia: [[f64; 3]; 3],
}

impl Link {
    /// Its mass, with its centre and its tensor, in its own frame.
    pub fn body(&self) -> Inertia<f64> {
        let frame = Motor::from_rotation_translation(self.center.rotation, self.center.offset);
        frame.transform(Inertia::new(self.mass, Point::ORIGIN, self.inertia))
    }

    pub fn set_body(&mut self, body: Inertia<f64>) {
        let offset = body.center_of_mass() - Point::ORIGIN;
        self.center = Placement { rotation: Rotation::IDENTITY, offset };
        (self.mass, self.inertia) = (body.mass(), body.tensor());
    }
}

#[derive(Clone, Debug)]
pub struct Drive {
    pub is_prismatic: bool,
    /// A unit.
    pub axis: Direction<f64>,
    pub coordinate: usize,
    /// The multiplier and the offset of a mimic joint.
    pub mimic: Option<[f64; 2]>,
}
