//! The ray tracer of the examples, on single numbers and on lanes.

#[path = "../../examples/support/ray_tracing.rs"]
mod ray_tracing;

use super::timing::{Case, Group};
use ray_tracing::{Scene, screen, trace};
use std::hint::black_box;

type Render = fn(&Scene, &[f32], &[f32], &mut [[f32; 3]]);

/// As a program does that has other work between its rays.
fn one_at_a_time(scene: &Scene, xs: &[f32], ys: &[f32], colours: &mut [[f32; 3]]) {
    for ((colour, &x), &y) in colours.iter_mut().zip(xs).zip(ys) {
        *colour = trace(black_box(x), y, *scene);
    }
}

pub fn groups() -> Vec<Group> {
    let (width, height) = (32, 24);
    let case = |name: &'static str, render: Render| {
        let (scene, (xs, ys)) = (Scene::three_balls(), screen(width, height));
        let mut colours = vec![[0.0; 3]; xs.len()];
        Case {
            name,
            run: Box::new(move || render(black_box(&scene), &xs, &ys, black_box(&mut colours))),
        }
    };
    let cases = vec![
        case("one ray at a time", one_at_a_time),
        case("a loop, which LLVM vectorizes", Scene::in_a_loop),
        case("on lanes", Scene::on_lanes),
    ];
    vec![Group { items: usize::from(width * height), ..Group::new("trace rays", cases) }]
}
