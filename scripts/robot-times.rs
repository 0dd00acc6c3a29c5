//! Times one robot, compiled and loaded. `robot-times.sh` builds this around a URDF file.
//!
//! Its arguments are a command that prints a peer's time in ns for each function, as a name and a number on each line.

use chevalley::pga3::{self, Point, Twist};
use chevalley::simd::f64x4;
use chevalley_robot::Robot;
use std::collections::HashMap;
use std::hint::black_box;
use std::time::Instant;
use timed_robot::{self as compiled, DOF, TEXT, tip};

const STATES: usize = 64;
const PASSES: usize = 3;

/// The best time of a call, in ns.
fn time<State>(states: &[State], mut work: impl FnMut(&State)) -> f64 {
    let round = |_| {
        let start = Instant::now();
        states.iter().for_each(|it| work(black_box(it)));
        start.elapsed().as_secs_f64() * 1E9 / states.len() as f64
    };
    (0..1000).map(round).fold(f64::INFINITY, f64::min)
}

/// The squared distance from a `tool` on the link to a `goal`.
#[chevalley::fused(pga3)]
#[jacobian(position)]
fn miss(position: [T; DOF], tool: Point, goal: Point) -> T {
    (tip::pose(&position).transform(tool) - goal).length_squared()
}

/// The same value and gradient, by a force at the tool.
#[inline(always)]
fn miss_by_hand(position: &[f64; DOF], tool: Point<f64>, goal: Point<f64>) -> (f64, [f64; DOF]) {
    let pose = tip::pose(position);
    let offset = pose.transform(tool) - goal;
    let force = pose.rotation().inverse().transform(offset * 2.0);
    let (torque, columns) = ((tool - Point::origin()).cross(force), tip::jacobian(position));
    let mut gradient = [0.0; DOF];
    for (slope, Twist { angular, linear }) in gradient.iter_mut().zip(&columns) {
        *slope = angular.dot(torque) + linear.dot(force);
    }
    (offset.length_squared(), gradient)
}

fn time_gradients(states: &[[[f64; DOF]; 3]]) {
    let (tool, goal) = black_box((Point::new(0.1, 0.2, 0.3), Point::new(0.4, -0.2, 0.5)));
    for [q, ..] in states {
        let ((_, [fused]), (_, by_hand)) =
            (miss_jacobian(*q, tool, goal), miss_by_hand(q, tool, goal));
        assert!(fused.iter().zip(by_hand).all(|(a, b)| (a - b).abs() < 1E-9));
    }
    let [mut fused, mut by_hand] = [f64::INFINITY; 2];
    for _ in 0..PASSES {
        fused = fused.min(time(states, |[q, ..]| _ = black_box(&miss_jacobian(*q, tool, goal))));
        by_hand = by_hand.min(time(states, |[q, ..]| _ = black_box(&miss_by_hand(q, tool, goal))));
    }
    println!(
        "a fused gradient takes {fused:.0} ns, and {:.2} of the time by hand",
        fused / by_hand
    );
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut vector = || [(); DOF].map(|()| 2.0 * rng.f64() - 1.0);
    let states: Vec<[[f64; DOF]; 3]> =
        (0..STATES).map(|_| [vector(), vector(), vector()]).collect();
    let in_lanes = |four: &[[[f64; DOF]; 3]; 4]| {
        [0, 1, 2].map(|part| std::array::from_fn(|k| f64x4::from(four.map(|it| it[part][k]))))
    };
    let wide: Vec<[[f64x4; DOF]; 3]> = states.as_chunks().0.iter().map(in_lanes).collect();
    let mut workspace = Robot::<f64>::from_urdf(TEXT)?.workspace();
    macro_rules! both {
        ($name:literal, $state:pat, $compiled:expr, $loaded:expr) => {
            (
                $name,
                [
                    time(&states, |$state| _ = black_box(&$compiled)),
                    time(&states, |$state| _ = black_box($loaded)),
                ],
            )
        };
    }

    let (mut best, mut peer): (Vec<(&str, [f64; 2])>, HashMap<String, f64>) = Default::default();
    for _ in 0..PASSES {
        let lanes =
            time(&wide, |[q, v, a]| _ = black_box(&compiled::inverse_dynamics(q, v, a))) / 4.0;
        let times = [
            both!("link_poses", [q, ..], compiled::link_poses(q), workspace.link_poses(q)),
            both!("jacobian", [q, ..], tip::jacobian(q), workspace.jacobian(tip::INDEX, q)),
            both!(
                "inverse_dynamics",
                [q, v, a],
                compiled::inverse_dynamics(q, v, a),
                workspace.inverse_dynamics(q, v, a)
            ),
            both!("mass_matrix", [q, ..], compiled::mass_matrix(q), workspace.mass_matrix(q)),
            both!(
                "forward_dynamics",
                [q, v, a],
                compiled::forward_dynamics(q, v, a),
                workspace.forward_dynamics(q, v, a)
            ),
            ("inverse_dynamics on lanes", [lanes, f64::NAN]),
        ];
        best.resize(times.len(), ("", [f64::NAN; 2]));
        best.iter_mut()
            .zip(times)
            .for_each(|(best, new)| *best = (new.0, [0, 1].map(|it| best.1[it].min(new.1[it]))));
        if let [program, arguments @ ..] = &std::env::args().skip(1).collect::<Vec<String>>()[..] {
            let output = String::from_utf8(
                std::process::Command::new(program).args(arguments).output()?.stdout,
            )?;
            for (name, time) in output.lines().filter_map(|it| it.split_once(char::is_whitespace)) {
                let best = peer.entry(name.to_owned()).or_insert(f64::INFINITY);
                *best = best.min(time.trim().parse()?);
            }
        }
    }
    println!("{:26} {:>8} {:>16} {:>16}", "ns, and over the peer", "peer", "compiled", "loaded");
    for (name, times) in best {
        let theirs = peer.get(name.trim_end_matches(" on lanes")).copied().unwrap_or(f64::NAN);
        let [compiled, loaded] = times.map(|it| format!("{it:10.0} {:5.2}", it / theirs));
        println!("{name:26} {theirs:8.0} {compiled} {loaded}");
    }
    time_gradients(&states);
    Ok(())
}
