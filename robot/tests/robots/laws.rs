use super::{near, robots, state};
use chevalley::Real;
use chevalley::pga3::{Direction, Motor, Point, Twist, Wrench};
use chevalley_robot::Robot;
use num_dual::Dual64;

fn twist_of(robot: &Robot, link: usize, position: &[f64], velocity: &[f64]) -> Twist<f64> {
    let columns = robot.jacobian(link, position).unwrap();
    columns.iter().zip(velocity).map(|(&column, &rate)| column * rate).sum()
}

/// The position after a unit of time at this velocity.
fn moved<T: Real>(position: &[T], velocity: &[T]) -> Vec<T> {
    let is_floating = position.len() > velocity.len();
    let base = is_floating.then(|| {
        let base = Motor::from_array_unchecked(position[..8].try_into().unwrap());
        (base * Twist::from_array(velocity[..6].try_into().unwrap()).exp()).to_array()
    });
    let (position, velocity) =
        if is_floating { (&position[8..], &velocity[6..]) } else { (position, velocity) };
    base.into_iter().flatten().chain(position.iter().zip(velocity).map(|(&a, &b)| a + b)).collect()
}

fn times(matrix: &[f64], vector: &[f64]) -> Vec<f64> {
    matrix
        .chunks(vector.len())
        .map(|row| row.iter().zip(vector).map(|(a, b)| a * b).sum())
        .collect()
}

fn duals(values: &[f64], slopes: &[f64]) -> Vec<Dual64> {
    values
        .iter()
        .zip(slopes.iter().chain([0.0].iter().cycle()))
        .map(|(&value, &slope)| Dual64::new(value, slope))
        .collect()
}

/// It changes at this velocity.
fn moving(position: &[f64], velocity: &[f64]) -> Vec<Dual64> {
    moved(&duals(position, &[]), &duals(&vec![0.0; velocity.len()], velocity))
}

fn slopes(numbers: &[Dual64]) -> Vec<f64> {
    numbers.iter().map(|it| it.eps).collect()
}

#[test]
fn a_jacobian_is_the_derivative_of_the_pose_and_carries_wrenches_back() {
    for (robot, on_duals) in robots::<f64>().into_iter().zip(robots::<Dual64>()) {
        let [q, v, ..] = state(&robot, 1);
        let (poses, changing) =
            (robot.link_poses(&q).unwrap(), on_duals.link_poses(&moving(&q, &v)).unwrap());
        let wrenches: Vec<Wrench<f64>> = (0..poses.len())
            .map(|it| Wrench::from_array([1.0, -2.0, 3.0, 0.5, it as f64, -1.0]))
            .collect();
        let mut power = 0.0;
        for link in 0..poses.len() {
            assert_eq!(robot.link_pose(link, &q), Ok(poses[link]));
            let twist = twist_of(&robot, link, &q, &v);
            let back =
                Motor::from_array_unchecked(poses[link].reverse().to_array().map(Dual64::from));
            near(
                &twist.to_array(),
                &slopes(&Twist::from_motor(back * changing[link]).to_array()),
                1E-10,
            );
            power += wrenches[link].power(twist);
        }
        near(&times(&robot.external_torques(&q, &wrenches).unwrap(), &v), &[power], 1E-13);
    }
}

#[test]
fn the_algorithms_agree_with_one_another() {
    for robot in robots() {
        let ([q, v, a, _], zero) = (state(&robot, 2), vec![0.0; robot.dof()]);
        let (torques, bias) = (
            robot.inverse_dynamics(&q, &v, &a).unwrap(),
            robot.inverse_dynamics(&q, &v, &zero).unwrap(),
        );
        near(&robot.forward_dynamics(&q, &v, &torques).unwrap(), &a, 1E-11);
        let spent: Vec<f64> = torques.iter().zip(bias).map(|(all, bias)| all - bias).collect();
        near(&times(&robot.mass_matrix(&q).unwrap(), &a), &spent, 1E-13);
        near(
            &robot.gravity_torques(&q).unwrap(),
            &robot.inverse_dynamics(&q, &zero, &zero).unwrap(),
            1E-14,
        );
    }
}

#[test]
fn the_derivatives_are_those_of_dual_numbers() {
    for (robot, on_duals) in robots::<f64>().into_iter().zip(robots::<Dual64>()) {
        let [q, v, a, change] = state(&robot, 3);
        let [by_position, by_velocity] = robot.inverse_dynamics_derivatives(&q, &v, &a).unwrap();
        let expected = |q: Vec<Dual64>, v: Vec<Dual64>| {
            slopes(&on_duals.inverse_dynamics(&q, &v, &duals(&a, &[])).unwrap())
        };
        near(&times(&by_position, &change), &expected(moving(&q, &change), duals(&v, &[])), 1E-12);
        near(&times(&by_velocity, &change), &expected(duals(&q, &[]), duals(&v, &change)), 1E-12);
    }
}

#[test]
fn a_free_robot_keeps_its_energy() {
    const STEP: f64 = 1E-3;
    for robot in robots::<f64>() {
        let robot = robot.with_gravity([0.0, 0.0, -2.0]);
        let ([mut q, mut v, ..], zero, mut room) =
            (state(&robot, 4), vec![0.0; robot.dof()], robot.workspace());
        let floating = robot.floating();
        let mass = floating.mass_matrix(&state(&floating, 0)[0]).unwrap()[5 * floating.dof() + 5];
        let energies = |q: &[f64], v: &[f64]| {
            [
                times(&times(&robot.mass_matrix(q).unwrap(), v), v)[0] / 2.0,
                2.0 * mass * robot.center_of_mass(q).unwrap().z,
            ]
        };
        let before = energies(&q, &v);
        let scaled =
            |rates: &[f64], time: f64| rates.iter().map(|it| it * time).collect::<Vec<f64>>();
        for _ in 0..300 {
            let first = scaled(room.forward_dynamics(&q, &v, &zero).unwrap(), STEP / 2.0);
            let (middle, speed) = (moved(&q, &scaled(&v, STEP / 2.0)), moved(&v, &first));
            v = moved(&v, &scaled(room.forward_dynamics(&middle, &speed, &zero).unwrap(), STEP));
            q = moved(&q, &scaled(&speed, STEP));
        }
        let after = energies(&q, &v);
        assert!((after[0] - before[0]).abs() > 1E-3, "{before:?} {after:?}");
        near(&[after[0] + after[1]], &[before[0] + before[1]], 2E-6);
    }
}

#[test]
fn a_turned_inertia_on_a_slanted_axis_has_its_value_by_hand() {
    let robot = Robot::<f64>::from_urdf(
        r#"<robot name="top"><link name="stand"/>
        <link name="top"><inertial><origin xyz="0 0 2" rpy="1.5707963267948966 0 1.5707963267948966"/><mass value="3"/>
            <inertia ixx="5" iyy="7" izz="11" ixz="1"/></inertial></link>
        <joint name="spin" type="continuous"><parent link="stand"/><child link="top"/><axis xyz="3 4 0"/></joint></robot>"#,
    )
    .unwrap();
    // The inertia's x is the link's y, and its z is the link's x.
    near(
        &robot.mass_matrix(&[0.4]).unwrap(),
        &[0.36 * 11.0 + 0.64 * 5.0 + 2.0 * 0.48 + 3.0 * 4.0],
        1E-14,
    );
    let center = Motor::from_axis_angle(Direction::new(3.0, 4.0, 0.0), 0.4)
        .transform(Point::new(0.0, 0.0, 2.0));
    near(&robot.center_of_mass(&[0.4]).unwrap().to_array(), &center.to_array(), 1E-14);
}

#[test]
fn inertias_of_links_give_the_energy_and_the_mass_matrix_of_the_base() {
    for robot in robots::<f64>() {
        let [q, v, ..] = state(&robot, 3);
        let energy = |link: usize| {
            let twist = twist_of(&robot, link, &q, &v);
            (robot.link_inertia(link).unwrap() * twist).power(twist)
        };
        let matrix = robot.mass_matrix(&q).unwrap();
        near(&[(0..robot.links().len()).map(energy).sum()], &times(&times(&matrix, &v), &v), 1E-9);

        let whole = robot.inertia(&q).unwrap();
        near(
            &whole.center_of_mass().to_array(),
            &robot.center_of_mass(&q).unwrap().to_array(),
            1E-9,
        );
        if q.len() > v.len() {
            let base = Motor::from_array_unchecked(q[..8].try_into().unwrap());
            for (row, own) in
                matrix.chunks(v.len()).zip(base.inverse().transform(whole).to_matrix())
            {
                near(&row[..6], &own, 1E-9);
            }
        }
    }
}

#[test]
fn a_payload_weighs_as_a_force_at_its_center_does() {
    use chevalley::pga3::Inertia;
    let robot = Robot::<f64>::from_urdf(super::ARM).unwrap();
    let (tool, [q, ..]) = (robot.link("tool").unwrap(), state(&robot, 4));
    let payload = Motor::from_translation(Direction::new(0.1, 0.0, 0.2))
        .transform(Inertia::from_sphere(0.05, 2000.0));
    let loaded =
        robot.with_link_inertia(tool, robot.link_inertia(tool).unwrap() + payload).unwrap();
    let mut wrenches = vec![Wrench::ZERO; robot.links().len()];
    let lift = robot
        .link_pose(tool, &q)
        .unwrap()
        .inverse()
        .transform(Direction::Z * (9.81 * payload.mass()));
    wrenches[tool] = Wrench::from(payload.center_of_mass() & lift);
    let [with, without] = [&loaded, &robot].map(|it| it.gravity_torques(&q).unwrap());
    let added: Vec<f64> = with.iter().zip(without).map(|(a, b)| a - b).collect();
    near(&added, &robot.external_torques(&q, &wrenches).unwrap(), 1E-9);

    for bad in [payload * -1.0, payload * f64::NAN] {
        assert_eq!(
            robot.with_link_inertia(tool, bad).unwrap_err(),
            chevalley_robot::Error::Inertia
        );
    }
    assert!(robot.with_link_inertia(99, payload).is_err() && robot.link_inertia(99).is_err());
    assert_eq!(Ok(super::arm::forearm::inertia()), robot.link_inertia(super::arm::forearm::INDEX));
}
