#![deny(warnings)]

use chevalley::pga3::{self, Point};

#[chevalley::fused(pga3, shaders = [wgsl])]
mod camera {
    pub const SIDES: usize = 2;

    pub struct Lens { pub focal: T }

    impl Lens {
        pub fn unit() -> Self {
            Self { focal: 1.0 }
        }
    }

    #[jacobian(point)]
    pub fn project(lens: Lens, point: Point) -> [T; SIDES] {
        [lens.focal * point.x, lens.focus * point.y]
    }
}

#[chevalley::fused(pga3)]
#[hessian(point)]
fn cost(lens: camera::Lens, point: Point) -> T {
    camera::project(lens, point)[0]
}

#[chevalley::fused(pga3)]
fn twice(point: Point) -> T {
    2 * cost(camera::Lens { focal: 1 }, point)
}

mod broken {
    chevalley::clifford_algebra!(p = 2, scaler = f64);
}

#[chevalley::fused(broken)]
fn length(v: Vector) -> T {
    v.norm()
}

mod half_broken {
    chevalley::clifford_algebra!(p = 2, export = true; fn area(a: Vector) -> T { a * E1 });
}

#[chevalley::fused(half_broken)]
fn doubled(v: Vector) -> T {
    2 * half_broken::area(v)
}

fn main() {
    let (lens, point): (camera::Lens, Point) = (camera::Lens::unit(), Point::origin());
    let (pixel, _) = camera::project_jacobian(lens, point);
    let _: [f32; camera::SIDES] = pixel;
    println!("{} {} {}", cost_hessian(lens, point).0, twice(point), camera::WGSL);
    println!("{} {}", length(broken::E1), doubled(half_broken::E1));
}
