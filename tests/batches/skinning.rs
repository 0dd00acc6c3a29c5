//! Skinning against the blends of single motors.

use super::{Table, at_every_level, influences, motors, points, random};
use chevalley::batch::{self, Columnar};
use chevalley::ops::Transform;
use chevalley::pga3::*;

#[test]
fn skinning_halfway_follows_the_screw_between_two_bones() {
    let (ends, from) = (motors(2, 5), random(13, 1, Line::from_array));
    // The bone without a weight must not choose the signs.
    let bones = [ends[0], -ends[1], motors(1, 6)[0]];
    at_every_level(|_| {
        let mut to = Table::of(&from, 1);
        let (joints, weights) = ([[2, 0, 1]; 13], [[0.0, 3.0, 3.0]; 13]);
        batch::skin(&bones, &joints, &weights, Table::of(&from, 0).read(), &mut to.write());
        for (found, &line) in to.values().iter().zip(&from) {
            near!(found, ends[0].slerp(ends[1], 0.5).transform(line), 1E-5);
        }
    });
}

#[test]
fn skinning_blends_as_single_motors_do() {
    let (bones, from, (joints, mut weights)) = (motors(6, 1), points(21), influences(21));
    weights[20] = [0.0; 3];
    at_every_level(|_| {
        let mut to = Table::of(&from, 5);
        batch::skin(&bones, &joints, &weights, Table::of(&from, 0).read(), &mut to.write());
        for (index, found) in to.values().into_iter().enumerate() {
            let own = joints[index].map(|it| bones[usize::from(it)]);
            match Motor::blend(own.into_iter().zip(weights[index])) {
                Some(motor) => near!(found, motor.transform(from[index]), 1E-5),
                None => assert!(index == 20 && found.x.is_nan()),
            }
        }
    });
}

#[test]
fn one_blend_moves_all_that_a_vertex_has() {
    let bones: Vec<Motor> = random(40, 1, |it| (3.0 * Line::from_array(it)).exp());
    at_every_level(|_| {
        for count in [0, 1, 8, 75, 200] {
            let joints = random(count, 3, |it: [f32; 8]| it.map(|it| (19.9 * (it + 1.0)) as u8));
            // In every third run of eight, the first joint of some vertices has no weight.
            let mut weights = random(count, 4, |it: [f32; 8]| it.map(|it| it.abs().powi(4)));
            weights.iter_mut().step_by(24).for_each(|it| it[..2].fill(0.0));
            let from = (points(count), random(count, 5, Direction::from_array));
            let (mut to, mut motors) = (from.clone(), motors(count, 6));
            batch::skin_with(
                &bones,
                &joints,
                &weights,
                (&from.0, &from.1),
                (&mut to.0, &mut to.1, &mut motors),
                |motor, (point, normal)| (motor.transform(point), motor.transform(normal), motor),
            );
            for row in 0..count {
                let own = joints[row].map(|it| bones[usize::from(it)]);
                let motor = Motor::blend(own.into_iter().zip(weights[row])).unwrap();
                near!(motors[row], motor, 1E-5);
                near!(to.0[row], motor.transform(from.0[row]), 1E-4);
                near!(to.1[row], motor.transform(from.1[row]), 1E-5);
            }
        }
    });
}

#[test]
fn skinning_has_the_same_bits_at_every_level_and_nan_for_weights_that_cancel() {
    let (bones, from, (mut joints, mut weights)) = (motors(6, 1), points(21), influences(21));
    (joints[3], weights[3]) = ([2; 3], [0.3, -0.3, 0.0]);
    let mut all = Vec::new();
    at_every_level(|_| {
        let (mut to, mut blends) = (from.clone(), motors(21, 2));
        batch::skin_with(&bones, &joints, &weights, &from, (&mut to, &mut blends), |m, p| {
            (m.transform(p), m)
        });
        assert!(blends[3].to_array().iter().all(|it| it.is_nan()));
        all.push(format!("{to:?}"));
    });
    assert!(all.iter().all(|it| *it == all[0]));
}

#[test]
fn bones_with_a_constant_blend_by_their_weights() {
    let bones =
        [Direction::new(4.0, 0.0, 0.0), Direction::new(0.0, 8.0, 0.0)].map(Translation::new);
    let from = Table::of(&[Point::new(0.0_f64, 0.0, 1.0)], 0);
    let mut to = Table::of(&[Point::origin()], 0);
    batch::skin(&bones, &[[0, 1]], &[[3.0, 1.0]], from.read(), &mut to.write());
    assert_eq!(to.values(), [Point::new(3.0, 2.0, 1.0)]);
}

fn skinned<V, X>(bones: [V; 3], weights: [f64; 3], x: X) -> X
where
    V: batch::Versor + Columnar<Coefficient = f64, Wide: Transform<X::Wide, Output = X::Wide>>,
    X: Columnar<Coefficient = f64>,
{
    let mut to = Table::of(&[x], 0);
    batch::skin(&bones, &[[0, 1, 2]], &[weights], Table::of(&[x], 0).read(), &mut to.write());
    to.values()[0]
}

mod indefinite {
    chevalley::clifford_algebra! {
        p = 2, q = 1, scalar = f64;
        struct U { e1 }
    }
}

mod six {
    chevalley::clifford_algebra!(p = 6, scalar = f64);
}

#[test]
fn a_blend_is_a_unit_versor_or_nan() {
    let shift = Translation::new(Direction::new(1.0, 0.0, 0.0));
    assert_eq!(skinned([shift; 3], [-1.0, 0.0, 0.0], Point::origin()), Point::new(1.0, 0.0, 0.0));
    {
        use indefinite::*;
        let bone = |a: f64, b: f64| Rotor::new_unchecked(1.0 + a * E12 + b * E13);
        let bones = [bone(0.0, 0.0), bone(2.0, 2.0), bone(-2.0, 2.0)];
        assert!(skinned(bones, [1.0; 3], Vector::from(U { e1: 1.0 })).e1.is_nan());
    }
    use six::*;
    let bones = [Rotor::identity(), (0.7 * (E12 + E34 + E56)).exp(), Rotor::identity()];
    assert!((skinned(bones, [0.75, 0.25, 0.0], E1).norm() - 1.0).abs() < 1E-7);
}

/// Bones that are far apart, so that many pairs differ in sign.
fn far_bones(count: usize) -> Vec<Motor> {
    random(count, 1, |it| (3.0 * Line::from_array(it)).exp())
}

#[test]
fn any_number_of_joints_gives_the_same_bits_at_every_level_length_and_place() {
    fn check<const N: usize>() {
        let (mut bones, from) = (far_bones(40), points(150));
        // The product of these two is -0 in every term.
        bones[0] = Motor::IDENTITY;
        bones[1] = Motor::from_array_unchecked([-0.0, -0.6, -0.8, -0.0, 0.0, 0.0, 0.0, 1.0]);
        let mut joints = random(150, 3, |it: [f32; N]| it.map(|it| (19.9 * (it + 1.0)) as u16));
        joints[5] = std::array::from_fn(|it| it as u16 % 2);
        let mut weights = random(150, 4, |it: [f32; N]| it.map(|it| 1.01 + it));
        weights[70][0] = if N == 1 { 1.0 } else { 0.0 };
        let scaled: Vec<Similarity> =
            bones.iter().map(|&it| Similarity::new(it, 1.5 + it.s)).collect();
        let mut all = Vec::new();
        at_every_level(|_| {
            for first in [0, 3] {
                let (joints, weights, from) = (&joints[first..], &weights[first..], &from[first..]);
                let (mut to, mut grown) = (Table::of(from, 1), from.to_vec());
                batch::skin(&bones, joints, weights, Table::of(from, 0).read(), &mut to.write());
                batch::skin_with(&scaled, joints, weights, from, &mut grown, |blend, p| {
                    blend.transform(p)
                });
                all.push((to.values().split_off(3 - first), grown.split_off(3 - first)));
            }
        });
        assert!(all.iter().all(|it| *it == all[0]));
        for row in 3..150 {
            let (p, own) = (from[row], joints[row].map(usize::from));
            let rigid =
                Motor::blend(own.map(|it| bones[it]).into_iter().zip(weights[row])).unwrap();
            near!(all[0].0[row - 3], rigid.transform(p), 1E-4);
            // Each scaled bone counts as the motor that has its rotation, and takes the vertex to the same place.
            let at_vertex = own.map(|it| {
                Motor::from_translation(scaled[it].transform(p) - bones[it].transform(p))
                    * bones[it]
            });
            near!(
                all[0].1[row - 3],
                Motor::blend(at_vertex.into_iter().zip(weights[row])).unwrap().transform(p),
                1E-4
            );
        }
    }
    [
        check::<1>, check::<2>, check::<3>, check::<4>, check::<5>, check::<6>, check::<7>,
        check::<8>,
    ]
    .iter()
    .for_each(|it| it());
}

#[test]
fn every_grade_moves_as_by_the_nearest_unit_versor() {
    let (bones, weights) =
        (far_bones(3).iter().map(|it| it.as_f64()).collect::<Vec<_>>(), [0.2, 0.5, 0.9]);
    let (bones, mirror) = (
        [bones[0], bones[1], bones[2]],
        Reflection::from_mirror(Plane::new(1.0, 2.0, 3.0, 4.0)).unwrap(),
    );
    let blend = Motor::blend(bones.into_iter().zip(weights)).unwrap();
    macro_rules! check {
        ($($of:ident)*) => {$(
            let x = random(1, 9, |it| $of::from_array(it.map(f64::from)))[0];
            near!(skinned(bones, weights, x), blend.transform(x), 1E-13);
        )*};
    }
    check!(Point Direction Plane Line Trivector Odd Even Multivector);
    let plane = Plane::new(0.5, -1.0, 2.0, 3.0);
    near!(
        skinned(bones.map(|it| it * mirror), weights, plane),
        (blend * mirror).transform(plane),
        1E-13
    );
}

#[test]
fn weights_whose_norm_is_lost_give_nan() {
    let (bones, from) = (motors(2, 1), points(8));
    at_every_level(|_| {
        for weight in [0.0, 1E25, 1E-30, f32::NAN] {
            let (mut to, mut packed) = (Table::of(&from, 0), from.clone());
            let (joints, weights) = ([[0, 1]; 8], [[weight; 2]; 8]);
            batch::skin(&bones, &joints, &weights, Table::of(&from, 0).read(), &mut to.write());
            batch::skin_with(&bones, &joints, &weights, &from, &mut packed, |motor, p| {
                motor.transform(p)
            });
            assert!(to.values().iter().chain(&packed).all(|it| it.x.is_nan()), "{weight}");
        }
    });
}

#[test]
fn a_bone_that_grows_about_a_far_joint_leaves_the_joint_in_place() {
    let joint = Point::new(100.0_f64, 50.0, -20.0);
    let there = Similarity::from(Motor::from_translation(joint - Point::ORIGIN));
    let bent = Similarity::new(Motor::from_axis_angle(Direction::Z, 1.5), 2.0);
    let (bones, from) =
        ([Similarity::IDENTITY, there * bent * there.inverse()], [joint, joint + Direction::Z]);
    let mut to = [(Point::ORIGIN, Direction::X); 2];
    batch::skin_with(
        &bones,
        &[[0_u8, 1]; 2],
        &[[0.5; 2]; 2],
        (&from, &[Direction::X; 2]),
        &mut to,
        |blend, (p, normal)| (blend.transform(p), blend.rotation().transform(normal)),
    );
    near!(to[0].0, joint, 1E-14);
    near!(to[1].0, Point::new(100.0_f64, 50.0, -18.5), 1E-14);
    near!(to[1].1, Direction::new(0.75_f64.cos(), 0.75_f64.sin(), 0.0), 1E-14);
}

#[test]
fn one_rotation_carries_a_normal_and_a_tangent() {
    let (bones, (joints, weights)) = (far_bones(6), influences(21));
    let frames: Vec<Rotation> = motors(21, 8).iter().map(|it| it.rotation()).collect();
    let normals: Vec<Direction> = frames.iter().map(|it| it.transform(Direction::Z)).collect();
    let mut to = (frames.clone(), normals.clone());
    batch::skin_with(
        &bones,
        &joints,
        &weights,
        (&frames, &normals),
        (&mut to.0, &mut to.1),
        |motor, (frame, normal)| (motor.rotation() * frame, motor.transform(normal)),
    );
    to.0.iter()
        .zip(to.1)
        .for_each(|(frame, normal)| near!(frame.transform(Direction::Z), normal, 1E-5));
}

#[test]
fn a_tiny_scale_costs_no_digits() {
    let bone = Similarity::new(Motor::from_axis_angle(Direction::Z, 1.0_f32), 1.0 / 32767.0);
    let (from, mut to) = ([Point::new(30001.0, 20003.0, 10007.0)], [Point::ORIGIN]);
    batch::skin_with(&[bone], &[[0_u8]], &[[1.0]], &from, &mut to, |blend, p| blend.transform(p));
    near!(to[0], bone.transform(from[0]), 4E-7);
}

/// A long mesh looks its signs up in a table, and eight vertices work them out.
#[test]
fn a_long_mesh_has_the_bits_of_its_short_parts_for_any_number_of_bones() {
    fn check<const N: usize>(count: usize) {
        let (mut bones, len) = (far_bones(count), 67 + count * (count + 16) / 2 / (N - 1));
        // The product of these two is -0 in every term.
        bones[0] = Motor::from_array_unchecked([-0.0, -0.6, -0.8, -0.0, 0.0, 0.0, 0.0, 1.0]);
        bones[count / 2] = Motor::IDENTITY;
        let scaled: Vec<Similarity> =
            bones.iter().map(|&it| Similarity::new(it, 1.5 + it.s)).collect();
        let any = |it: f32| ((it + 1.0) * 5000.0) as usize % count;
        let mut bytes = random(len, 3, |it: [f32; N]| it.map(|it| any(it) as u8));
        bytes[9] = std::array::from_fn(|it| [count / 2, 0][it % 2] as u8);
        let words: Vec<[u16; N]> = bytes.iter().map(|it| it.map(u16::from)).collect();
        let (mut weights, from) =
            (random(len, 4, |it: [f32; N]| it.map(|it| 1.01 + it)), points(len));
        (0..8).for_each(|lane| weights[9 * lane][0] = 0.0);
        weights[9][0] = 1.0;

        let mut all = Vec::new();
        at_every_level(|_| {
            for step in [len, 8] {
                let (mut moved, mut grown) = (from.clone(), from.clone());
                for first in (0..len).step_by(step) {
                    let rows = first..len.min(first + step);
                    let (weights, from) = (&weights[rows.clone()], &from[rows.clone()]);
                    let (bytes, to) = (&bytes[rows.clone()], &mut moved[rows.clone()]);
                    batch::skin_with(&bones, bytes, weights, from, to, |m, p| m.transform(p));
                    let (words, to) = (&words[rows.clone()], &mut grown[rows]);
                    batch::skin_with(&scaled, words, weights, from, to, |m, p| m.transform(p));
                }
                all.push((moved, grown));
            }
        });
        assert!(all.iter().all(|it| *it == all[0]), "{count} bones, {N} joints");
    }
    [1, 15, 16, 17, 33].into_iter().for_each(|count| {
        check::<2>(count);
        check::<3>(count);
        check::<4>(count);
    });
    [40, 128, 129].into_iter().for_each(check::<7>);
}
