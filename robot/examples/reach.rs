//! Loads any robot, finds the joints that put a link at a point, and simulates a controller that drives it there.
//!
//! `cargo run -p chevalley-robot --example reach -- [ROBOT.urdf [PICTURE.svg [LINK [X Y Z]]]]`

#[path = "../../examples/support/picture.rs"]
mod picture;

use chevalley::pga3::Point;
use chevalley_robot::Robot;
use picture::{BLUE, GREY, ORANGE, Picture, from_above};
use std::error::Error;
use std::process::ExitCode;

const STEP: f64 = 1E-3;
const STEPS: usize = 3000;
/// Of the controller, in radians a second.
const FREQUENCY: f64 = 5.0;

/// Each joint at this share of its range, or of a full turn if that is less.
fn posture(robot: &Robot, share: f64) -> Vec<f64> {
    let turn = std::f64::consts::PI;
    let at = |&[lower, upper]: &[f64; 2]| {
        let (low, high) = ((-turn).clamp(lower, upper), turn.clamp(lower, upper));
        low + share * (high - low)
    };
    robot.limits().iter().map(at).collect()
}

/// The position at each step. The motors cancel gravity, and add a damped spring that is as stiff as the robot is heavy.
fn simulate(robot: &Robot, start: &[f64], goal: &[f64]) -> Result<Vec<Vec<f64>>, Box<dyn Error>> {
    let (mut room, mut position, mut velocity) =
        (robot.workspace(), start.to_vec(), vec![0.0; robot.dof()]);
    let mut path = vec![position.clone()];
    for _ in 0..STEPS {
        let pull = |joint: usize| {
            FREQUENCY * (FREQUENCY * (goal[joint] - position[joint]) - 2.0 * velocity[joint])
        };
        let mut torques = room.gravity_torques(&position)?.to_vec();
        for (torque, row) in
            torques.iter_mut().zip(room.mass_matrix(&position)?.chunks(robot.dof().max(1)))
        {
            *torque += row.iter().enumerate().map(|(joint, mass)| mass * pull(joint)).sum::<f64>();
        }
        for (joint, acceleration) in
            room.forward_dynamics(&position, &velocity, &torques)?.iter().enumerate()
        {
            velocity[joint] += STEP * acceleration;
            position[joint] += STEP * velocity[joint];
        }
        path.push(position.clone());
    }
    Ok(path)
}

fn origin(robot: &Robot, link: usize, position: &[f64]) -> Result<Point<f64>, Box<dyn Error>> {
    Ok(robot.link_pose(link, position)?.transform(Point::ORIGIN))
}

fn draw(
    robot: &Robot,
    link: usize,
    path: &[Vec<f64>],
    target: Point<f64>,
) -> Result<String, Box<dyn Error>> {
    let seen = |position: &Vec<f64>| {
        let places =
            robot.link_poses(position)?.into_iter().map(|it| from_above(it.translation().into()));
        Ok(places.collect())
    };
    let frames = path
        .iter()
        .step_by(STEPS / 100)
        .map(seen)
        .collect::<Result<Vec<Vec<[f64; 2]>>, Box<dyn Error>>>()?;
    let target = from_above(target.into());
    let [[left, right], [bottom, top]] = [0, 1].map(|axis| {
        let all = frames.iter().flatten().map(|it| it[axis]);
        [all.clone().fold(target[axis], f64::min), all.fold(target[axis], f64::max)]
    });
    let margin = 0.1 * (right - left).max(top - bottom).max(f64::MIN_POSITIVE);
    let wider = margin + (top - bottom) / 2.0;
    let mut picture = Picture::new([left - wider, right + wider], [bottom - margin, top + margin]);
    for (frame, colour, width) in
        [(0, GREY, 3.0), (8, GREY, 1.0), (16, GREY, 1.0), (frames.len() - 1, BLUE, 4.0)]
    {
        for (child, &place) in frames[frame].iter().enumerate() {
            picture.line(
                colour,
                width,
                [frames[frame][robot.parent(child).unwrap_or(child)], place],
            );
            picture.line(colour, 2.0 * width, [place; 2]);
        }
    }
    picture.line(ORANGE, 1.5, frames.iter().map(|it| it[link]));
    picture.line(ORANGE, 11.0, [target; 2]);
    Ok(picture.finish())
}

/// Gives how far from the target the simulation ends.
fn run(arguments: &[String]) -> Result<f64, Box<dyn Error>> {
    let is_svg = |name: &String| name.to_lowercase().ends_with(".svg");
    if !matches!(arguments.len(), 0..=3 | 6) || !arguments.get(1).is_none_or(is_svg) {
        return Err(
            "give ROBOT.urdf, and if you like PICTURE.svg, then a link, and then X Y Z".into()
        );
    }
    let robot: Robot = match arguments.first() {
        Some(path) => {
            let load = || {
                Ok::<Robot, Box<dyn Error>>(Robot::from_urdf(&String::from_utf8_lossy(
                    &std::fs::read(path)?,
                ))?)
            };
            load().map_err(|cause| format!("{path}: {cause}"))?
        }
        None => Robot::from_urdf(include_str!("../arm.urdf"))?,
    };
    let depth = |link: &usize| std::iter::successors(Some(*link), |&it| robot.parent(it)).count();
    let link = match arguments.get(2) {
        Some(name) => robot.link(name)?,
        None => (0..robot.links().len()).max_by_key(depth).unwrap_or(0),
    };
    let number = |text: &String| {
        text.parse::<f64>()
            .ok()
            .filter(|it| it.is_finite())
            .ok_or_else(|| format!("`{text}` is no number"))
    };
    let target = match arguments.get(3..) {
        Some([x, y, z]) => Point::new(number(x)?, number(y)?, number(z)?),
        _ => origin(&robot, link, &posture(&robot, 0.3))?,
    };

    let start = posture(&robot, 0.55);
    let mut goal = start.clone();
    let reach = robot.reach(link, target, &mut goal)?;
    let name = robot.links().nth(link).unwrap_or_default();
    let verb = if reach.has_converged { "reaches" } else { "does not reach" };
    println!("`{name}` {verb} {:.4?}. It comes within {:.1E}.", target.to_array(), reach.distance);
    robot.joints().zip(&goal).for_each(|(joint, position)| println!("{position:9.4}  {joint}"));

    let path = simulate(&robot, &start, &goal)?;
    let distance = origin(&robot, link, &path[STEPS])?.distance(target);
    println!("After {} s of simulation it is within {distance:.1E}.", STEP * STEPS as f64);
    if let Some(file) = arguments.get(1) {
        std::fs::write(file, draw(&robot, link, &path, target)?)
            .map_err(|cause| format!("{file}: {cause}"))?;
    }
    Ok(distance)
}

fn main() -> ExitCode {
    run(&std::env::args_os()
        .skip(1)
        .map(|it| it.to_string_lossy().into_owned())
        .collect::<Vec<String>>())
    .inspect_err(|error| eprintln!("error: {error}"))
    .map_or(ExitCode::FAILURE, |_| ExitCode::SUCCESS)
}

#[test]
fn the_arm_settles_at_its_target() {
    assert!(run(&[]).unwrap() < 1E-4);
}
