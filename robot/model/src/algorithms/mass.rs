//! The mass matrix, by the method of composite bodies.

use super::solver::{Scratch, Solver};
use crate::spatial::Articulated;
use crate::{BASE_VELOCITIES, Number};

impl<T: Number> Solver<'_, T> {
    pub fn mass_matrix(&mut self, position: &[T], matrix: &mut [T]) {
        self.place(position);
        let (model, Scratch { frames, inertias, .. }) = (self.model, &mut *self.scratch);
        let (bodies, width) = (&model.bodies, model.velocities);
        matrix.fill(T::zero());
        inertias.iter_mut().zip(bodies).for_each(|(sum, body)| *sum = body.inertia);
        for (index, body) in bodies.iter().enumerate().skip(1).rev() {
            let (joint, composite) = (&body.joint, inertias[index]);
            let (own, mut wrench) = (joint.velocity, composite.along_z(joint.slides));
            matrix[own * width + own] =
                matrix[own * width + own] + joint.geared(joint.geared(joint.load(wrench)));
            // A mimic joint shares its coordinate, so entries are sums. One on the diagonal counts twice.
            let mut add = |other: usize, value: T| {
                for place in [own * width + other, other * width + own] {
                    matrix[place] = matrix[place] + joint.geared(value);
                }
            };
            let mut at = index;
            while bodies[at].parent != 0 {
                (wrench, at) = (frames[at].wrench_outward(wrench), bodies[at].parent);
                add(
                    bodies[at].joint.velocity,
                    bodies[at].joint.geared(bodies[at].joint.load(wrench)),
                );
            }
            if model.is_floating {
                frames[at]
                    .wrench_outward(wrench)
                    .to_array()
                    .into_iter()
                    .enumerate()
                    .for_each(|(other, it)| add(other, it));
            }
            if body.parent != 0 || model.is_floating {
                inertias[body.parent].add_outward(&frames[index], &composite);
            }
        }
        if model.is_floating {
            let whole = Articulated::of(&inertias[0]);
            for row in 0..BASE_VELOCITIES {
                matrix[row * width..][..BASE_VELOCITIES]
                    .copy_from_slice(&whole.row(row).to_array());
            }
        }
    }
}
