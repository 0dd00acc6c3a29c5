//! Checks the arguments of each algorithm, and gives it its buffers.

use super::Error;
use crate::compiled::inertia;
use crate::reach::{Chain, Reach, Target};
use chevalley::Real;
use chevalley::pga3::{Inertia, Motor, Point, Twist, Wrench};
use chevalley_robot_model::urdf::Description;
use chevalley_robot_model::{Model, Options, Scratch, Solver};
use std::sync::Arc;
use std::vec;
use std::vec::Vec;

pub struct Shared<T> {
    pub description: Description,
    pub options: Options,
    pub limits: Vec<[f64; 2]>,
    pub model: Model<T>,
}

/// A robot with room for its calculations, so that none of them allocates. Each result stays there until the next call.
///
/// Each method gives an [`Error`] for a slice of the wrong length, and for a link that the robot lacks. A matrix is its rows, one
/// after another.
#[doc(alias("Data"))]
#[derive(Clone)]
pub struct Workspace<T = f64> {
    shared: Arc<Shared<T>>,
    scratch: Scratch<T>,
    poses: Vec<Motor<T>>,
    columns: Vec<Twist<T>>,
    /// Enough for two matrices, or for a position.
    numbers: Vec<T>,
}

fn check<X>(of: &'static str, given: &[X], expected: usize) -> Result<(), Error> {
    if given.len() == expected {
        Ok(())
    } else {
        Err(Error::Length { of, found: given.len(), expected })
    }
}

impl<T: Real> Shared<T> {
    /// A solver, once the position and each vector have the right lengths.
    #[inline]
    fn solver<'a>(
        &'a self,
        scratch: &'a mut Scratch<T>,
        position: &[T],
        vectors: &[(&'static str, &[T])],
    ) -> Result<Solver<'a, T>, Error> {
        check("position", position, self.model.positions)?;
        vectors.iter().try_for_each(|&(of, given)| check(of, given, self.model.velocities))?;
        Ok(Solver { model: &self.model, scratch, sin_cos: chevalley::__private::sin_cos_in_place })
    }

    pub fn link_inertia(&self, link: usize) -> Result<Inertia<T>, Error> {
        let body = self.description.links[self.link(link)?].body();
        Ok(inertia(body.mass(), body.center_of_mass().to_array(), body.tensor()))
    }

    pub fn link(&self, link: usize) -> Result<usize, Error> {
        let links = self.description.links.len();
        if link < links { Ok(link) } else { Err(Error::NoSuchLink { link, links }) }
    }
}

impl<T: Real> Workspace<T> {
    pub(super) fn new(shared: Arc<Shared<T>>) -> Self {
        let dof = shared.model.velocities;
        Self {
            scratch: Scratch::new(&shared.model),
            poses: vec![Motor::identity(); shared.description.links.len()],
            columns: vec![Twist::zero(); dof],
            numbers: vec![T::zero(); 2 * dof * dof],
            shared,
        }
    }

    /// The pose of each link in the world.
    #[doc(alias("forward kinematics", "FK"))]
    pub fn link_poses(&mut self, position: &[T]) -> Result<&[Motor<T>], Error> {
        self.shared.solver(&mut self.scratch, position, &[])?.link_poses(position, &mut self.poses);
        Ok(&self.poses)
    }

    /// The pose of one link in the world.
    pub fn link_pose(&mut self, link: usize, position: &[T]) -> Result<Motor<T>, Error> {
        Ok(self
            .shared
            .solver(&mut self.scratch, position, &[])?
            .link_pose(position, self.shared.link(link)?))
    }

    /// The twist of a link in its own frame, at a unit velocity of each coordinate.
    #[doc(alias("computeFrameJacobian"))]
    pub fn jacobian(&mut self, link: usize, position: &[T]) -> Result<&[Twist<T>], Error> {
        self.shared.solver(&mut self.scratch, position, &[])?.jacobian(
            position,
            self.shared.link(link)?,
            &mut self.columns,
        );
        Ok(&self.columns)
    }

    /// The centre of mass of all the links, in the world. It is not finite if they have no mass.
    pub fn center_of_mass(&mut self, position: &[T]) -> Result<Point<T>, Error> {
        Ok(self.shared.solver(&mut self.scratch, position, &[])?.center_of_mass(position))
    }

    /// The inertia of all the links in the world, as if the joints were locked.
    #[doc(alias("composite inertia"))]
    pub fn inertia(&mut self, position: &[T]) -> Result<Inertia<T>, Error> {
        self.link_poses(position)?;
        let moved =
            |(link, pose): (usize, &Motor<T>)| Ok(pose.transform(self.shared.link_inertia(link)?));
        self.poses.iter().enumerate().map(moved).sum()
    }

    /// The matrix that takes accelerations to the torques that they need.
    #[doc(alias("CRBA"))]
    pub fn mass_matrix(&mut self, position: &[T]) -> Result<&[T], Error> {
        let matrix = &mut self.numbers[..self.columns.len().pow(2)];
        self.shared.solver(&mut self.scratch, position, &[])?.mass_matrix(position, matrix);
        Ok(matrix)
    }

    /// The torques that give this acceleration.
    #[doc(alias("RNEA"))]
    pub fn inverse_dynamics(
        &mut self,
        position: &[T],
        velocity: &[T],
        acceleration: &[T],
    ) -> Result<&[T], Error> {
        let mut solver = self.shared.solver(
            &mut self.scratch,
            position,
            &[("velocity", velocity), ("acceleration", acceleration)],
        )?;
        let torques = &mut self.numbers[..velocity.len()];
        solver.inverse_dynamics(position, velocity, acceleration, torques);
        Ok(torques)
    }

    /// The acceleration that these torques give. It is [`Error::Singular`] if a joint moves no mass.
    #[doc(alias("ABA"))]
    pub fn forward_dynamics(
        &mut self,
        position: &[T],
        velocity: &[T],
        torques: &[T],
    ) -> Result<&[T], Error> {
        let mut solver = self.shared.solver(
            &mut self.scratch,
            position,
            &[("velocity", velocity), ("torques", torques)],
        )?;
        let acceleration = &mut self.numbers[..velocity.len()];
        solver.forward_dynamics(position, velocity, torques, acceleration);
        let is_finite = |numbers: &[T]| numbers.iter().all(|number| number.magnitude().is_finite());
        if !is_finite(acceleration) && [position, velocity, torques].into_iter().all(is_finite) {
            return Err(Error::Singular);
        }
        Ok(acceleration)
    }

    /// The torques that hold the robot still.
    #[doc(alias("computeGeneralizedGravity"))]
    pub fn gravity_torques(&mut self, position: &[T]) -> Result<&[T], Error> {
        let torques = &mut self.numbers[..self.columns.len()];
        self.shared.solver(&mut self.scratch, position, &[])?.gravity_torques(position, torques);
        Ok(torques)
    }

    /// The torques that act as these wrenches on the links do, each in its link's frame.
    pub fn external_torques(
        &mut self,
        position: &[T],
        wrenches: &[Wrench<T>],
    ) -> Result<&[T], Error> {
        check("wrenches", wrenches, self.poses.len())?;
        let torques = &mut self.numbers[..self.columns.len()];
        self.shared
            .solver(&mut self.scratch, position, &[])?
            .external_torques(position, wrenches, torques);
        Ok(torques)
    }

    /// The derivatives of [`Self::inverse_dynamics`] by the position and by the velocity, a row for each torque.
    #[doc(alias("computeRNEADerivatives"))]
    pub fn inverse_dynamics_derivatives(
        &mut self,
        position: &[T],
        velocity: &[T],
        acceleration: &[T],
    ) -> Result<[&[T]; 2], Error> {
        let mut solver = self.shared.solver(
            &mut self.scratch,
            position,
            &[("velocity", velocity), ("acceleration", acceleration)],
        )?;
        let (by_position, by_velocity) = self.numbers.split_at_mut(velocity.len().pow(2));
        solver.inverse_dynamics_derivatives(
            [position, velocity, acceleration],
            [by_position, by_velocity],
        );
        Ok([by_position, by_velocity])
    }

    /// Moves the joints within their limits, from `position` on, until a link is at a pose or its origin at a point.
    #[doc(alias("inverse kinematics", "IK"))]
    pub fn reach(
        &mut self,
        link: usize,
        target: impl Into<Target<T>>,
        position: &mut [T],
    ) -> Result<Reach<T>, Error> {
        let (link, mut solver) =
            (self.shared.link(link)?, self.shared.solver(&mut self.scratch, position, &[])?);
        let (limits, span) = (&self.shared.limits, self.shared.description.span(link));
        let chain = Chain {
            limits,
            span,
            columns: &mut self.columns,
            trial: &mut self.numbers[..position.len()],
        };
        Ok(chain.reach(target.into(), position, |position, columns| {
            solver.jacobian(position, link, columns);
            solver.link_pose(position, link)
        }))
    }
}
