//! A robot whose file is known only at run time.

mod error;
mod workspace;

pub use error::Error;
pub use workspace::Workspace;

use crate::reach::{Reach, Target};
use chevalley::Real;
use chevalley::geometry::Finite;
use chevalley::pga3::{Inertia, Motor, Point, Twist, Wrench};
use chevalley_robot_model::urdf::Description;
use chevalley_robot_model::{Model, Options};
use core::fmt;
use std::sync::Arc;
use std::vec::Vec;
use workspace::Shared;

/// A robot that is loaded at run time. Its methods give what the functions of [`robot!`](crate::robot) do.
///
/// They allocate, and those of a [`Workspace`] do not. Each gives an [`Error`] for a slice of the wrong length, and for a link that
/// the robot lacks. A matrix is its rows, one after another.
#[doc(alias("Model"))]
#[derive(Clone)]
pub struct Robot<T = f64> {
    shared: Arc<Shared<T>>,
}

impl<T: Real> Robot<T> {
    /// Reads the text of a URDF file. The root link is fixed, and gravity is 9.81 along -z.
    ///
    /// # Errors
    ///
    /// If the text is no robot. The error names the element that is at fault.
    pub fn from_urdf(text: &str) -> Result<Self, Error> {
        Ok(Self::new(Description::read(text).map_err(Error::File)?, Options::default()))
    }

    fn new(description: Description, options: Options) -> Self {
        let limits = description.coordinates.iter().map(|coordinate| coordinate.limits).collect();
        Self {
            shared: Arc::new(Shared {
                model: Model::new(&description, options),
                description,
                options,
                limits,
            }),
        }
    }

    /// The same robot, with its root link free.
    #[must_use]
    pub fn floating(&self) -> Self {
        Self::new(
            self.shared.description.clone(),
            Options { is_floating: true, ..self.shared.options },
        )
    }

    /// The same robot, under another gravity.
    #[must_use]
    pub fn with_gravity(&self, gravity: [f64; 3]) -> Self {
        Self::new(self.shared.description.clone(), Options { gravity, ..self.shared.options })
    }

    /// The same robot, where one link has this inertia in its own frame. To give a link a payload, add that to
    /// [`Self::link_inertia`].
    ///
    /// # Errors
    ///
    /// If the robot lacks the link, if the inertia is not finite, or if its mass or an entry on its tensor's diagonal is negative.
    pub fn with_link_inertia(&self, link: usize, inertia: Inertia<f64>) -> Result<Self, Error> {
        let (link, mut description) = (self.shared.link(link)?, self.shared.description.clone());
        if !inertia.is_finite()
            || inertia.mass() < 0.0
            || (0..3).any(|k| inertia.tensor()[k][k] < 0.0)
        {
            return Err(Error::Inertia);
        }
        description.links[link].set_body(inertia);
        Ok(Self::new(description, self.shared.options))
    }

    /// The inertia of a link, in its own frame.
    ///
    /// # Errors
    ///
    /// If the robot lacks the link.
    pub fn link_inertia(&self, link: usize) -> Result<Inertia<T>, Error> {
        self.shared.link_inertia(link)
    }

    /// Room for all the calculations of this robot.
    #[must_use]
    pub fn workspace(&self) -> Workspace<T> {
        Workspace::new(Arc::clone(&self.shared))
    }

    /// How many numbers a velocity, an acceleration or a list of torques has.
    #[must_use]
    pub fn dof(&self) -> usize {
        self.shared.model.velocities
    }

    /// How many numbers a position has.
    #[must_use]
    pub fn positions(&self) -> usize {
        self.shared.model.positions
    }

    /// The joints that move by themselves, in the order of the file.
    pub fn joints(&self) -> impl ExactSizeIterator<Item = &str> {
        self.shared.description.coordinates.iter().map(|coordinate| coordinate.name.as_str())
    }

    /// The lowest and the highest position of each of those.
    #[must_use]
    pub fn limits(&self) -> &[[f64; 2]] {
        &self.shared.limits
    }

    /// All the links, in the order of the file.
    pub fn links(&self) -> impl ExactSizeIterator<Item = &str> {
        self.shared.description.links.iter().map(|link| link.name.as_str())
    }

    /// The place of a link among those.
    ///
    /// # Errors
    ///
    /// If no link has this name.
    pub fn link(&self, name: &str) -> Result<usize, Error> {
        self.links().position(|it| it == name).ok_or_else(|| Error::UnknownLink(name.into()))
    }

    /// The link that this one hangs from. `None` for the root, and for a link that the robot lacks.
    #[must_use]
    pub fn parent(&self, link: usize) -> Option<usize> {
        self.shared.description.links.get(link)?.parent
    }
}

/// Each makes a workspace, and copies what that gives.
macro_rules! allocating {
    ($($name:ident($($parameter:ident: $of:ty),*) -> $result:ty = $own:expr;)*) => {
        impl<T: Real> Robot<T> {$(
            #[doc = concat!("[`Workspace::", stringify!($name), "`], in a new workspace.")]
            pub fn $name(&self, $($parameter: $of),*) -> Result<$result, Error> {
                self.workspace().$name($($parameter),*).map($own)
            }
        )*}
    };
}

allocating! {
    link_poses(position: &[T]) -> Vec<Motor<T>> = Vec::from;
    link_pose(link: usize, position: &[T]) -> Motor<T> = Into::into;
    jacobian(link: usize, position: &[T]) -> Vec<Twist<T>> = Vec::from;
    center_of_mass(position: &[T]) -> Point<T> = Into::into;
    inertia(position: &[T]) -> Inertia<T> = Into::into;
    mass_matrix(position: &[T]) -> Vec<T> = Vec::from;
    inverse_dynamics(position: &[T], velocity: &[T], acceleration: &[T]) -> Vec<T> = Vec::from;
    forward_dynamics(position: &[T], velocity: &[T], torques: &[T]) -> Vec<T> = Vec::from;
    gravity_torques(position: &[T]) -> Vec<T> = Vec::from;
    external_torques(position: &[T], wrenches: &[Wrench<T>]) -> Vec<T> = Vec::from;
    inverse_dynamics_derivatives(position: &[T], velocity: &[T], acceleration: &[T]) -> [Vec<T>; 2] = |both| both.map(Vec::from);
    reach(link: usize, target: impl Into<Target<T>>, position: &mut [T]) -> Reach<T> = Into::into;
}

impl<T: Real> fmt::Debug for Robot<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [joints, links]: [Vec<&str>; 2] = [self.joints().collect(), self.links().collect()];
        f.debug_struct("Robot")
            .field("joints", &joints)
            .field("links", &links)
            .finish_non_exhaustive()
    }
}
