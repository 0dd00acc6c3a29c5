//! The torques for a motion, by the recursive method of Newton and Euler.

use super::solver::{Scratch, Solver};
use crate::spatial::Inertia;
use crate::{BASE_VELOCITIES, Number};
use chevalley::pga3::{Twist, Wrench};

impl<T: Number> Inertia<T> {
    /// What it takes to keep up this velocity.
    #[inline(always)]
    pub(super) fn bias(&self, velocity: Twist<T>) -> Wrench<T> {
        velocity.bracket(self.momentum(velocity))
    }
}

impl<T: Number> Solver<'_, T> {
    pub fn inverse_dynamics(
        &mut self,
        position: &[T],
        velocity: &[T],
        acceleration: &[T],
        torques: &mut [T],
    ) {
        self.place(position);
        let (model, Scratch { frames, velocities, accelerations, wrenches, .. }) =
            (self.model, &mut *self.scratch);
        velocities[0] = model.base_twist(velocity);
        accelerations[0] = model.base_twist(acceleration) + model.lift(position);
        if model.is_floating {
            wrenches[0] = model.bodies[0].inertia.momentum(accelerations[0])
                + model.bodies[0].inertia.bias(velocities[0]);
        }
        for (index, body) in model.bodies.iter().enumerate().skip(1) {
            let (joint, frame, rate) = (&body.joint, &frames[index], body.joint.rate(velocity));
            let own = joint.plus(frame.twist_inward(velocities[body.parent]), rate);
            let change = joint.plus(
                frame.twist_inward(accelerations[body.parent]) + joint.drift(own, rate),
                joint.rate(acceleration),
            );
            (velocities[index], accelerations[index]) = (own, change);
            wrenches[index] = body.inertia.momentum(change) + body.inertia.bias(own);
        }
        self.bear(torques);
    }

    /// [`Self::inverse_dynamics`] at rest.
    pub fn gravity_torques(&mut self, position: &[T], torques: &mut [T]) {
        self.place(position);
        let (model, Scratch { frames, accelerations, wrenches, .. }) =
            (self.model, &mut *self.scratch);
        for (index, body) in model.bodies.iter().enumerate() {
            let lift = match index {
                0 => model.lift(position).linear,
                _ => frames[index].inward(accelerations[body.parent].linear),
            };
            accelerations[index].linear = lift;
            wrenches[index] =
                Wrench { torque: body.inertia.moment.cross(lift), force: lift * body.inertia.mass };
        }
        self.bear(torques);
    }

    /// What the wrenches on the links, each in that link's frame, do to the coordinates.
    pub fn external_torques(&mut self, position: &[T], on_links: &[Wrench<T>], torques: &mut [T]) {
        self.place(position);
        self.scratch.wrenches.fill(Wrench::zero());
        for (link, &wrench) in self.model.links.iter().zip(on_links) {
            self.scratch.wrenches[link.body] += link.in_body.wrench_outward(wrench);
        }
        self.bear(torques);
    }

    /// Hands the wrench of each body on to its parent, and notes what its joint bears.
    fn bear(&mut self, torques: &mut [T]) {
        let (model, Scratch { frames, wrenches, .. }) = (self.model, &mut *self.scratch);
        torques.fill(T::zero());
        for (index, body) in model.bodies.iter().enumerate().skip(1).rev() {
            let (joint, wrench) = (&body.joint, wrenches[index]);
            torques[joint.velocity] = torques[joint.velocity] + joint.geared(joint.load(wrench));
            if body.parent != 0 || model.is_floating {
                wrenches[body.parent] += frames[index].wrench_outward(wrench);
            }
        }
        if model.is_floating {
            torques[..BASE_VELOCITIES].copy_from_slice(&wrenches[0].to_array());
        }
    }
}
