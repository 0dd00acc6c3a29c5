#![deny(warnings)]

use chevalley::{fused, pga3, vga2};

#[fused]
fn no_algebra(x: T) -> T { x }

#[fused(pga3, scalar = f64)]
fn wrong_setting(x: T) -> T { x }

#[fused(pga3)]
enum WrongItem { Only }

#[fused(pga3)]
fn itself(x: T) -> T { itself(x) }

#[fused(pga3)]
fn plain_constant(x: T) -> T { x * f32::EPSILON }

#[fused(pga3)]
#[hessian(p)]
fn no_number(p: Point) -> Point { p }

#[fused(pga3, shaders = [wgsl])]
fn no_closed_form(x: Multivector) -> T { series(x).s }

#[fused(pga3)]
fn series(x: Multivector) -> Multivector { x.exp() }

#[fused(pga3)]
mod shapes {
    pub struct Ball { radius: T }

    pub fn ball(radius: T) -> Ball { Ball { radius } }
}

#[fused(pga3)]
fn private_field(x: T) -> T { shapes::ball(x).radius }

#[fused(pga3)]
struct Point { x: T }

#[fused(vga2)]
fn area(a: Vector, b: Vector) -> T { (a ^ b).e12 }

#[fused(pga3)]
fn of_another_algebra(a: Plane) -> T { area(a, a) }

#[fused(vga2)]
fn type_of_another_algebra(motor: pga3::Motor) -> T { 1 }

mod mine {
    chevalley::clifford_algebra!(p = 2; const GAIN: T = 2; fn area(a: Vector, b: Vector) -> T { (a ^ b).e12 });
}

#[fused(mine)]
fn missing_export(a: Vector) -> T { mine::area(a, E1) }

#[fused(mine)]
const GAIN: T = 3;

#[fused(pga3)]
#[derive(Pod)]
struct Flagged { is_on: bool }

fn main() {
    let _ = (no_algebra(1.0), wrong_setting(1.0), WrongItem::Only, itself(1.0), no_number_hessian(pga3::Point::<f32>::origin()));
    let _ = (NO_CLOSED_FORM_WGSL.len(), missing_export(mine::E1) + plain_constant(2.0));
}
