use super::{Random, between, differences, near, same};
use chevalley::estimation::{Lie, fit_flats, hand_eye};
use chevalley::pga2;
use chevalley::pga3::{Direction, Line, Motor, Plane, Point, Rotation, Similarity};
use nalgebra::{Matrix3, Vector3};
use std::f64::consts::PI;

type Weighted = Vec<(Point<f64>, Point<f64>, f64)>;

fn noisy(random: &mut Random, motion: Similarity<f64>, noise: f64) -> Weighted {
    let pair = |_| {
        let (p, error) = (Point::from(random.numbers()), Direction::from(random.numbers()) * noise);
        (p, motion.transform(p) + error, 1.0 + random.numbers::<1>()[0])
    };
    (0..12).map(pair).collect()
}

/// The rotation by the singular values, as Kabsch finds it.
fn by_nalgebra(pairs: &Weighted) -> Matrix3<f64> {
    let vectors = || {
        pairs
            .iter()
            .map(|it| (Vector3::from(it.0.to_array()), Vector3::from(it.1.to_array()), it.2))
    };
    let center = vectors().map(|it| it.0 * it.2).sum::<Vector3<f64>>()
        / vectors().map(|it| it.2).sum::<f64>();
    let svd = vectors()
        .map(|(p, q, weight)| q * (p - center).transpose() * weight)
        .sum::<Matrix3<f64>>()
        .svd(true, true);
    let (u, v) = (svd.u.unwrap(), svd.v_t.unwrap());
    u * Matrix3::from_diagonal(&Vector3::new(1.0, 1.0, (u * v).determinant())) * v
}

#[test]
fn a_fit_has_the_least_sum_of_squares_and_never_mirrors() {
    for (mut random, round) in Random::rounds(20).zip(0..) {
        let motion = random.motion();
        let mut pairs = noisy(&mut random, motion, 0.3);
        pairs.iter_mut().filter(|_| round % 2 == 1).for_each(|it| it.1.x = -it.1.x);
        let cost = |it: Similarity<f64>| {
            [pairs
                .iter()
                .map(|&(p, q, weight)| weight * (it.transform(p) - q).length_squared())
                .sum()]
        };
        let (motor, similarity) = (
            Motor::fit_weighted(pairs.clone()).unwrap(),
            Similarity::fit_weighted(pairs.clone()).unwrap(),
        );
        for rotation in [motor.rotation(), similarity.motor().rotation()] {
            near(
                rotation.to_rotation_matrix().as_flattened(),
                by_nalgebra(&pairs).transpose().as_slice(),
                1E-10,
            );
        }
        near(&differences(|d| cost(motor.retract(d).into()))[0], &[0.0; 6], 1E-7);
        near(&differences(|d| cost(similarity.retract(d)))[0], &[0.0; 7], 1E-7);
    }
}

#[test]
fn exact_points_give_their_motion_at_any_size_and_at_a_half_turn() {
    let corners = [[0.0, 0.0, 0.0], [1.0, 0.0, 0.0], [0.0, 2.0, 0.0]].map(Direction::from);
    for (size, angle) in [(1.0, PI), (1E-200, 1.0), (1E200, 2.0), (1.0, 0.0)] {
        let turn = Rotation::from_axis_angle(Direction::new(1.0, 2.0, 3.0), angle);
        let pairs = corners.map(|it| Point::ORIGIN + it * size).map(|p| (p, turn.transform(p)));
        same(Motor::fit(pairs).unwrap().rotation(), turn, 1E-14);
    }
    let flat: pga2::Similarity<f64> = Random::rounds(1).next().unwrap().motion();
    let two = [pga2::Point::new(1.0, 2.0), pga2::Point::new(3.0, -1.0)];
    same(pga2::Similarity::fit(two.map(|p| (p, flat.transform(p)))).unwrap(), flat, 1E-14);
    same(
        pga2::Motor::fit(two.map(|p| (p, flat.motor().transform(p)))).unwrap(),
        flat.motor(),
        1E-14,
    );
}

#[test]
fn points_that_fix_no_answer_give_none() {
    let mut random = Random::rounds(1).next().unwrap();
    let (motor, along): (Motor<f64>, _) = (random.motion(), Direction::from(random.numbers()));
    for (count, offset) in [(0, 0.0), (1, 1.0), (2, 1.0), (7, 1E4), (20_000, 3.0)] {
        let line = (0..count)
            .map(|k| Point::new(offset, 0.0, offset) + along * (f64::from(k) / f64::from(count)));
        let pairs = line.map(|p| (p, motor.transform(p)));
        assert_eq!(Motor::fit(pairs.clone()), None);
        assert_eq!(Motor::fit(pairs.map(|(p, q)| (p.as_f32(), q.as_f32()))), None);
    }
    // Every turn about the origin fits this mirror image equally well.
    let square = [[1.0, 0.0], [0.0, 1.0], [-1.0, 0.0], [0.0, -1.0]].map(pga2::Point::<f64>::from);
    assert_eq!(pga2::Motor::fit(square.map(|p| (p, pga2::Point::new(p.x, -p.y)))), None);

    let (mut pairs, lost) = (noisy(&mut random, motor.into(), 0.0), Point::new(f64::NAN, 0.0, 0.0));
    for (p, weight, is_ignored) in [
        (lost, 0.0, true),
        (lost, 1.0, false),
        (Point::ORIGIN, -0.1, false),
        (Point::ORIGIN, f64::INFINITY, false),
    ] {
        pairs[0] = (p, p, weight);
        assert_eq!(Motor::fit_weighted(pairs.clone()).is_some(), is_ignored);
    }
}

#[test]
fn the_twists_about_a_mean_sum_to_zero_whatever_the_signs_and_frames() {
    for (mut random, spread) in Random::rounds(12).zip([1E-9, 0.3, 1.0].into_iter().cycle()) {
        let [center, left, right]: [Motor<f64>; 3] = [(); 3].map(|()| random.motion());
        let weighted = [1.0, 2.0, 0.5, 3.0, 0.0]
            .map(|weight| (center.retract(random.numbers().map(|it| it * spread)), weight));
        let mean = Motor::mean_weighted(weighted).unwrap();
        let sum = weighted.iter().fold([0.0; 6], |sum, &(x, weight)| {
            super::plus(sum, between(mean, x).map(|it| it * weight))
        });
        near(&sum, &[0.0; 6], 1E-14);
        assert_eq!(
            Motor::mean_weighted(
                weighted.map(|(x, weight)| (if weight > 1.0 { -x } else { x }, weight))
            ),
            Some(mean)
        );
        same(
            Motor::mean_weighted(weighted.map(|(x, weight)| (left * x * right, weight))).unwrap(),
            left * mean * right,
            1E-14,
        );
        same(
            Rotation::mean_weighted(weighted.map(|(x, weight)| (x.rotation(), weight))).unwrap(),
            mean.rotation(),
            1E-14,
        );
        same(
            Motor::mean_weighted(weighted.map(|(x, weight)| (x.as_f32(), weight as f32)))
                .unwrap()
                .as_f64(),
            mean,
            2E-6,
        );
    }
}

#[test]
fn means_at_the_edges() {
    let angles = [3.0, -3.0, 3.1].map(pga2::Rotation::<f64>::from_angle);
    near(&[pga2::Rotation::mean(angles).unwrap().angle()], &[(3.1 + 2.0 * PI) / 3.0], 1E-15);
    let half = Motor::from_array_unchecked([0.0, 1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0_f64]);
    assert_eq!(
        Motor::mean([Motor::IDENTITY, half]).unwrap(),
        Motor::mean([Motor::IDENTITY, -half]).unwrap()
    );
    assert_eq!(Motor::<f64>::mean([]), None);
    assert_eq!(Motor::mean_weighted([(half, 2.0), (half, -1.0)]), None);
    assert_eq!(
        Motor::mean([half, Motor::from_translation(Direction::new(f64::NAN, 0.0, 0.0))]),
        None
    );
}

#[test]
fn lines_and_planes_give_their_motion_unless_they_can_slide() {
    for mut random in Random::rounds(10) {
        let motor: Motor<f64> = random.motion();
        let [a, b, c] = [(); 3].map(|()| Plane::from_array(random.numbers()));
        let line = |it: Line<f64>| (it, motor.transform(it) * 3.0);
        let plane = |it: Plane<f64>| (it, motor.transform(it) * 0.1);
        same(fit_flats([], [a, b, c].map(plane)).unwrap(), motor, 1E-9);
        same(fit_flats([a ^ b, b ^ c].map(line), []).unwrap(), motor, 1E-9);
        same(fit_flats([line(a ^ b)], [plane(c)]).unwrap(), motor, 1E-9);
        assert_eq!(fit_flats([], [a, b, a + b].map(plane)), None);
        assert_eq!(fit_flats([line(a ^ b)], [plane(a)]), None);
        assert_eq!(fit_flats([line(a ^ b)], []), None);
        assert_eq!(fit_flats([], [a, b, c, Plane::new(0.0, 0.0, 0.0, 1.0)].map(plane)), None);
    }
}

#[test]
fn a_camera_is_found_on_its_hand_unless_all_turns_share_an_axis() {
    for mut random in Random::rounds(10) {
        let x: Motor<f64> = random.motion();
        let seen = |a: Motor<f64>| (a, -(x.reverse() * a * x));
        let mut moves: Vec<Motor<f64>> = (0..20).map(|_| random.motion()).collect();
        moves.push(Motor::from_axis_angle(Direction::X, PI));
        same(hand_eye(moves[..2].iter().copied().map(seen)).unwrap(), x, 1E-10);
        let blurred: Vec<_> = moves
            .iter()
            .map(|&it| (it, seen(it).1.retract(random.numbers().map(|it| it * 1E-3))))
            .collect();
        same(hand_eye(blurred).unwrap(), x, 2E-3);

        let planar = moves
            .iter()
            .map(|it| Motor::from_twist(Direction::new(1.0, 2.0, 3.0) * it.e12, it.translation()));
        assert_eq!(hand_eye(planar.map(seen)), None);
        assert_eq!(
            hand_eye(moves.iter().map(|it| seen(Motor::from_translation(it.translation())))),
            None
        );
    }
}

#[test]
fn a_turn_that_noise_takes_past_a_half_is_not_trusted() {
    let (small, about_y) = (Motor::from_axis_angle(Direction::X, 0.5), |angle| {
        Motor::from_axis_angle(Direction::Y, angle)
    });
    assert_eq!(hand_eye([(small, small), (about_y(PI - 0.002), about_y(PI + 0.002))]), None);
}
