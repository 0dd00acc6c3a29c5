//! Plain structs under the attribute.

use chevalley::pga3::{self, Direction, Motor, Point, Similarity, Twist};
use chevalley::simd::{Packed, f32x4};

#[chevalley::fused(pga3)]
mod bodies {
    use super::Limit;
    use chevalley::pga3::Point;

    #[derive(Clone, Debug, Default)]
    pub struct Ball {
        pub centre: Point,
        pub radius: T,
    }

    /// Nothing outside can name it.
    struct Wear {
        bounces: T,
    }

    pub struct Body {
        pub shape: [Ball; 2],
        pub velocity: Twist,
        pub state: (Motor, bool),
        wear: Wear,
    }

    impl Ball {
        pub fn unit() -> Self {
            Self { centre: Point::origin(), radius: 1.0 }
        }
    }

    pub fn new_body(ball: Ball, velocity: Twist) -> Body {
        let other = Ball { radius: 2 * ball.radius, ..ball };
        Body {
            shape: [ball, other],
            velocity,
            state: (Motor::identity(), false),
            wear: Wear { bounces: 0 },
        }
    }

    pub fn step(mut body: Body, limit: Limit) -> Body {
        body.state.0 *= body.velocity.exp();
        body.state.1 = body.state.0.transform(body.shape[1].centre).x > limit.most;
        if body.state.1 {
            body.wear = worn(body.wear);
        }
        body
    }

    fn worn(wear: Wear) -> Wear {
        Wear { bounces: wear.bounces + 1 }
    }

    pub fn bounces(body: Body) -> T {
        body.wear.bounces
    }
}

#[chevalley::fused(pga3)]
struct Limit {
    most: T,
}

use bodies::{Ball, Body as Renamed};

#[chevalley::fused(pga3)]
fn twice(body: Renamed, most: T) -> (Renamed, T) {
    let after = bodies::step(bodies::step(body, Limit { most }), Limit { most });
    (after, bodies::bounces(after))
}

fn body(speed: f32) -> Renamed {
    bodies::new_body(Ball::unit(), Twist { angular: Direction::ZERO, linear: Direction::X * speed })
}

#[test]
fn they_nest_and_keep_their_private_parts() {
    let (after, bounces) = twice(body(1.0), 1.5);
    assert_eq!((after.state, bounces), ((Motor::from_translation(Direction::X * 2.0), true), 1.0));
    assert_eq!(
        after,
        bodies::step(bodies::step(body(1.0), Limit { most: 1.5 }), Limit { most: 1.5 })
    );
    assert_eq!(
        format!("{:?}", Ball::<f64>::default()),
        "Ball { centre: Point { x: 0.0, y: 0.0, z: 0.0 }, radius: 0.0 }"
    );
    assert_eq!(size_of::<Ball>(), 16);
}

#[test]
fn they_run_on_lanes_and_in_batches() {
    let bodies = [0.5, 1.0, 2.0, -1.0].map(body);
    let (wide, bounces) = twice(Renamed::<f32x4>::pack(bodies), f32x4::splat(1.5));
    assert_eq!(bounces.to_array(), [0.0, 1.0, 2.0, 0.0]);
    assert_eq!(wide.unpack(), bodies.map(|it| twice(it, 1.5).0));
    assert_eq!(Ball::<f32x4>::splat(Ball::unit()).centre, Point::splat(Point::origin()));

    let (many, limit) = (bodies.repeat(3), Limit::splat(Limit { most: 0.75 }));
    let mut after = many.clone();
    chevalley::batch::map(&many[..], &mut after[..], |body| bodies::step(body, limit));
    assert!(
        many.iter().zip(after).all(|(&old, new)| bodies::step(old, Limit { most: 0.75 }) == new)
    );
}

#[chevalley::fused(pga3, shaders = [wgsl])]
mod nodes {
    pub struct Node {
        pub frame: Similarity,
        pub ball: super::Ball,
    }

    #[jacobian(node)]
    pub fn of_node(node: Node) -> Point {
        node.frame.transform(node.ball.centre)
    }

    #[jacobian(frame, centre)]
    pub fn of_parts(frame: Similarity, centre: Point) -> Point {
        frame.transform(centre)
    }
}

#[test]
fn a_jacobian_goes_by_their_fields() {
    let frame = Similarity::new(Twist::from_array([0.1, 0.2, 0.3, 1.0, 2.0, 3.0]).exp(), 2.0);
    let ball = Ball { centre: Point::new(1.0, -2.0, 0.5), radius: 3.0 };
    let ((_, by_node), (_, by_frame, by_centre)) = (
        nodes::of_node_jacobian(nodes::Node { frame, ball }),
        nodes::of_parts_jacobian(frame, ball.centre),
    );
    for row in 0..3 {
        let expected: Vec<f64> = [&by_frame[row][..], &by_centre[row], &[0.0]].concat();
        assert!(by_node[row].iter().zip(expected).all(|(a, b)| (a - b).abs() < 1E-13));
    }
    assert!(
        nodes::WGSL.contains("struct nodes_Ball ")
            && nodes::WGSL.contains("struct nodes_Similarity ")
    );
}

#[chevalley::fused(chevalley::pga3)]
mod uploads {
    use bytemuck::{Pod, Zeroable};

    #[derive(Pod, Zeroable)]
    pub struct Particle {
        pub place: Point,
        pub size: T,
    }

    #[derive(bytemuck::Pod, bytemuck::Zeroable)]
    pub struct Emitter {
        pub particles: [Particle; 2],
        pub spin: Twist,
    }

    pub fn turned(emitter: Emitter, angle: T) -> T {
        let ((sin, cos), mut sum) = (angle.sin_cos(), 0);
        for particle in &emitter.particles {
            sum += particle.place.x * cos - particle.place.y * sin;
        }
        sum
    }
}

#[test]
fn they_can_be_cast_to_their_numbers() {
    let numbers: [f32; 14] = std::array::from_fn(|it| it as f32);
    let emitter: uploads::Emitter = bytemuck::cast(numbers);
    assert_eq!((emitter.particles[1].size, emitter.spin.linear.z), (7.0, 13.0));
    assert!(
        (uploads::turned(emitter, 0.5) - 4.0 * 0.5_f32.cos() + 6.0 * 0.5_f32.sin()).abs() < 1E-6
    );
}
