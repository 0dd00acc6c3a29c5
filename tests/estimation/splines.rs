use super::{Random, between, differences, near, same};
use chevalley::estimation::{BSpline, InvalidKeys, Lie, Spline, State};
use chevalley::pga2;
use chevalley::pga3::{Direction, Motor, Rotation, Similarity};

const TIMES: [f64; 7] = [1.0, 1.5, 3.0, 3.4, 5.0, 6.0, 8.5];

fn is_smooth<G: Lie<f64, N>, const N: usize>(at: impl Fn(f64) -> State<G, f64, N>) {
    for time in (0..20).map(|it| 1.01 + 0.37 * f64::from(it)) {
        let state = at(time);
        near(
            &state.velocity,
            differences(|[dt]| between(state.pose, at(time + dt).pose)).as_flattened(),
            1E-7,
        );
        near(&state.acceleration, differences(|[dt]| at(time + dt).velocity).as_flattened(), 1E-6);
    }
    for time in &TIMES[1..6] {
        let (before, after) = (at(time - 1E-12), at(*time));
        same(before.pose, after.pose, 1E-10);
        near(
            &[before.velocity, before.acceleration].concat(),
            &[after.velocity, after.acceleration].concat(),
            1E-8,
        );
    }
}

fn both_curves<G: Lie<f64, N>, const N: usize>() {
    for mut random in Random::rounds(2) {
        let keys: [G; 7] = TIMES.map(|_| G::from_tangent(random.numbers().map(|it| 0.7 * it)));
        let (near_keys, through) =
            (BSpline::new(&TIMES, &keys).unwrap(), Spline::new(&TIMES, &keys).unwrap());
        is_smooth(|time| near_keys.sample(time).unwrap());
        is_smooth(|time| through.sample(time).unwrap());
        (0..7).for_each(|key| same(through.sample(TIMES[key]).unwrap().pose, keys[key], 1E-13));
        [0, 6]
            .into_iter()
            .for_each(|key| same(near_keys.sample(TIMES[key]).unwrap().pose, keys[key], 1E-13));
    }
}

#[test]
fn rates_are_the_derivatives_and_have_no_jump() {
    both_curves::<Motor<f64>, 6>();
    both_curves::<Rotation<f64>, 3>();
    both_curves::<pga2::Motor<f64>, 3>();
    both_curves::<Similarity<f64>, 7>();
}

#[test]
fn the_signs_of_the_keys_change_nothing() {
    let mut random = Random::rounds(1).next().unwrap();
    let keys: [Motor<f64>; 7] = TIMES.map(|_| random.motion());
    let flipped: [Motor<f64>; 7] =
        std::array::from_fn(|key| if key % 3 == 1 { -keys[key] } else { keys[key] });
    for time in [1.2, 2.0, 3.0, 4.4, 7.0] {
        let [a, b] = [&keys, &flipped].map(|it| {
            [
                BSpline::new(&TIMES, it).unwrap().sample(time),
                Spline::new(&TIMES, it).unwrap().sample(time),
            ]
        });
        for (a, b) in a.into_iter().flatten().zip(b.into_iter().flatten()) {
            same(a.pose, b.pose, 1E-14);
            near(&a.acceleration, &b.acceleration, 1E-12);
        }
    }
}

/// A basis function, by the recursion of Cox and de Boor.
fn basis(knots: &[f64], time: f64) -> f64 {
    let [first, .., last] = *knots else { unreachable!() };
    if knots.len() == 2 {
        return f64::from((first..last).contains(&time));
    }
    let (early, late) = (&knots[..knots.len() - 1], &knots[1..]);
    (time - first) / (early[early.len() - 1] - first) * basis(early, time)
        + (last - time) / (last - late[0]) * basis(late, time)
}

#[test]
fn shifts_follow_the_splines_of_numbers() {
    let shift = |x: f64| Motor::from_translation(Direction::X * x);
    let places = [2.0, -1.0, 4.0, 0.5, 3.0, 7.0, 1.0];
    let knots = [&[-1.0, 0.5], &TIMES[..], &[11.0, 12.0]].concat();
    let (keys, thrown) = (places.map(shift), TIMES.map(|it| shift(it * it)));
    for time in [1.6, 3.0, 3.3, 4.0, 5.9] {
        let expected: f64 =
            knots.windows(5).zip(places).map(|(knots, x)| x * basis(knots, time)).sum();
        near(
            &[BSpline::new(&TIMES, &keys).unwrap().sample(time).unwrap().pose.translation().x],
            &[expected],
            1E-14,
        );
    }
    for time in [1.0, 1.1, 3.3, 8.0] {
        let state = Spline::new(&TIMES, &thrown).unwrap().sample(time).unwrap();
        near(
            &[state.pose.translation().x, state.velocity[3], state.acceleration[3]],
            &[time * time, 2.0 * time, 2.0],
            1E-11,
        );
    }
}

#[test]
fn one_or_two_keys_and_bad_times() {
    let twist = [0.1, 0.2, 0.3, 1.0, 2.0, 3.0];
    let keys = [Motor::IDENTITY, Motor::from_tangent(twist)];
    let sampled = |times: &[f64], time: f64| {
        let keys = &keys[..times.len()];
        [
            BSpline::new(times, keys).unwrap().sample(time),
            Spline::new(times, keys).unwrap().sample(time),
        ]
    };
    for state in sampled(&[4.0, 5.0], 4.3).map(Option::unwrap) {
        near(
            &[state.pose.to_tangent(), state.velocity, state.acceleration].concat(),
            &[twist.map(|it| 0.3 * it), twist, [0.0; 6]].concat(),
            1E-13,
        );
    }
    assert!(sampled(&[4.0], 4.0).iter().all(|it| it.unwrap().pose == keys[0]));
    assert!([3.9, 5.1, f64::NAN].iter().all(|&time| sampled(&[4.0, 5.0], time) == [None; 2]));
    assert_eq!(Spline::new(&[1.0, 1.0], &keys), Err(InvalidKeys::Repeated { key: 1 }));
    assert_eq!(BSpline::new(&[1.0], &keys), Err(InvalidKeys::Lengths { times: 1, keys: 2 }));
}

#[test]
fn a_long_piece_between_quick_ones_gains_no_turn() {
    let (times, keys) =
        ([0.0, 0.1, 1.1, 1.2], [0.0, 0.6, 0.7, 1.3].map(pga2::Rotation::from_angle));
    let spline = Spline::new(&times, &keys).unwrap();
    let rates =
        (0..1000).map(|it| spline.sample(0.1005 + f64::from(it) / 1000.0).unwrap().velocity[0]);
    near(&[rates.sum::<f64>() / 1000.0], &[0.1], 1E-4);
}
