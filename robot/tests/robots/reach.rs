use super::{ARM, CRAB, arm, robots, state};
use chevalley::pga3::{Direction, Motor, Point};
use chevalley_robot::Robot;

const READY: [f64; 6] = [0.0, 1.2, -1.5, 0.0, 0.8, 0.0];

fn is_within(position: &[f64], limits: &[[f64; 2]]) -> bool {
    position
        .iter()
        .rev()
        .zip(limits.iter().rev())
        .all(|(it, [lower, upper])| (lower..=upper).contains(&it))
}

#[test]
fn an_arm_reaches_poses_and_points_in_both_precisions() {
    let robot = Robot::from_urdf(ARM).unwrap();
    for seed in 0..20 {
        let goal: [f64; 6] = std::array::from_fn(|it| READY[it] + 0.7 * state(&robot, seed)[0][it]);
        let (target, mut position) = (arm::tool::pose(&goal), READY);
        assert!(arm::tool::reach(target, &mut position).has_converged, "{goal:?}");
        let gap = arm::tool::pose(&position).reverse() * target;
        assert!(
            gap.translation().length() < 1E-11
                && gap.to_axis_angle().1 < 1E-11
                && is_within(&position, &arm::LIMITS)
        );
        assert!(arm::tool::reach(target.as_f32(), &mut READY.map(|it| it as f32)).has_converged);

        // At zero the arm is stretched, and its Jacobian is singular.
        let (point, mut position) = (target.transform(Point::ORIGIN), [0.0; 6]);
        assert!(
            robot.reach(arm::tool::INDEX, point, &mut position).unwrap().has_converged,
            "{goal:?}"
        );
        assert!(arm::tool::pose(&position).transform(Point::ORIGIN).distance(point) < 1E-11);
    }
}

#[test]
fn a_miss_says_how_near_it_came() {
    let mut position = READY;
    let reach = arm::tool::reach(Point::new(3.0, 0.0, 0.25), &mut position);
    assert!(
        !reach.has_converged && (reach.distance - (3.0 - 0.98)).abs() < 1E-6 && reach.angle == 0.0,
        "{reach:?}"
    );

    // The pan would have to go beyond its limit.
    let (target, mut position) = (
        Motor::from_translation(Direction::Z * 0.15) * Motor::from_axis_angle(Direction::Z, 3.1),
        READY,
    );
    position[0] = 5.0;
    let reach = arm::shoulder::reach(target, &mut position);
    assert!(
        !reach.has_converged && position[0] == 3.0 && (reach.angle - 0.1).abs() < 1E-12,
        "{reach:?}"
    );

    let mut position = READY;
    assert!(
        !arm::tool::reach(Point::new(f64::NAN, 0.0, 0.0), &mut position).has_converged
            && position == READY
    );
    assert!(
        !arm::tool::reach(Point::new(f64::INFINITY, 0.0, 0.0), &mut position).has_converged
            && position == READY
    );
}

#[test]
fn only_the_joints_above_the_link_move() {
    let robot = &robots::<f64>()[2];
    let (link, [mut position, ..]) = (robot.link("type").unwrap(), state(robot, 1));
    position[8..].fill(0.1);
    let mut goal = position.clone();
    goal[8..11].copy_from_slice(&[0.5, 0.8, 0.3]);
    assert!(
        robot
            .reach(link, robot.link_pose(link, &goal).unwrap(), &mut position)
            .unwrap()
            .has_converged
    );
    assert_eq!((&position[..8], position[11]), (&goal[..8], 0.1));
    assert!(is_within(&position, Robot::<f64>::from_urdf(CRAB).unwrap().limits()));
}

#[test]
fn a_slide_in_millimetres_converges_in_single_precision() {
    let robot = Robot::<f32>::from_urdf(
        "<robot><link name='a'/><link name='b'/><link name='c'/>
        <joint name='turn' type='continuous'><parent link='a'/><child link='b'/><origin xyz='0 0 1000'/><axis xyz='0 0 1'/></joint>
        <joint name='slide' type='prismatic'><parent link='b'/><child link='c'/><origin xyz='1000 0 0'/><axis xyz='1 0 1'/></joint></robot>",
    )
    .unwrap();
    let mut position = [0.3, 0.0];
    assert!(
        robot
            .reach(2, robot.link_pose(2, &[0.5, 400.0]).unwrap(), &mut position)
            .unwrap()
            .has_converged
    );
    assert!((position[1] - 400.0).abs() < 0.01);
}

#[test]
fn dual_numbers_get_the_derivative_even_from_the_solution() {
    let mut goal = READY.map(num_dual::Dual64::from);
    let mut position = goal;
    goal[2].eps = 1.0;
    assert!(arm::tool::reach(arm::tool::pose(&goal), &mut position).has_converged);
    super::near(&position.map(|it| it.eps), &goal.map(|it| it.eps), 1E-9);
}
