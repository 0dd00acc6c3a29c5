//! Geometry in any dimension, inertia, and linear maps. Needs the features `pga2` and `pga3`.

use chevalley::geometry::*;
use chevalley::{Outermorphism, pga2, pga3};

mod hyper {
    // The setting declares the types of `pga3` for this dimension, and gives them its methods.
    chevalley::clifford_algebra!(p = 4, r = 1, geometry = projective, scalar = f64);
}

mod circles {
    // The same for `cga3`. Here `p` and `q` give the algebra, whose last two generators become `eo` and `ei`.
    chevalley::clifford_algebra!(p = 3, q = 1, geometry = conformal, scalar = f64);
}

mod skew {
    chevalley::clifford_algebra!(form = [[2, 1], [1, 3]], scalar = f64);
}

/// A free body for one second, written once for every dimension. It gives the momentum in the world, which must not change.
fn tumble<M: RigidMotion<f64>>(inertia: M::Inertia, mut twist: M::Twist) -> M::Wrench {
    let (mut pose, dt) = (M::identity(), 1E-5);
    for _ in 0..100_000 {
        pose = pose * (twist * dt).exp();
        twist = twist - inertia.solve(twist.bracket(inertia * twist)) * dt;
    }
    pose.transform(inertia * twist)
}

fn near(found: &[f64], right: &[f64], tolerance: f64) {
    assert!(
        found.len() == right.len()
            && found.iter().zip(right).all(|(a, b)| (a - b).abs() < tolerance),
        "{found:?}"
    );
}

macro_rules! keeps_its_momentum {
    ($module:ident) => {
        let place = |k: usize| {
            $module::Point::from_array(core::array::from_fn(|i| {
                ((7 * k * k + 3 * i * (k + i)) as f64).sin()
            }))
        };
        let inertia = $module::Inertia::from_points((0..9).map(|k| (place(k), 1.0)));
        let twist = $module::Twist::from_array(core::array::from_fn(|i| (i as f64).cos()));
        near(
            &tumble::<$module::Motor<f64>>(inertia, twist).to_array(),
            &(inertia * twist).to_array(),
            1E-2,
        );
    };
}

#[test]
fn any_geometry() {
    let (p, q) =
        (hyper::Point::<f64>::new(1.0, 2.0, 3.0, 4.0), hyper::Point::new(1.0, 2.0, 3.0, 9.0));
    let shift = hyper::Motor::from_translation(hyper::Direction::new(3.0, 0.0, 4.0, 7.0));
    near(&[q.w, p.distance(q), shift.transform(p).distance(p.join(q))], &[9.0, 5.0, 5.0], 1E-12);

    let [a, b, c] =
        [[5.0, 1.0], [2.0, 4.0], [-1.0, 1.0]].map(|[x, y]| circles::Point::<f64>::new(x, y));
    near(&(a ^ b ^ c).center().unwrap().coordinates(), &[2.0, 1.0], 1E-12);
    near(&[(a ^ b ^ c).radius().unwrap()], &[3.0], 1E-12);

    keeps_its_momentum!(pga2);
    keeps_its_momentum!(pga3);
    keeps_its_momentum!(hyper);

    {
        use pga3::{Affine, Direction, Inertia, Motor, Plane, Point, Projective, Twist, Wrench};

        // A tetrahedron, with its faces counter-clockwise from outside, of density 6.
        let [o, x, y, z] = [[0.0; 3], [1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]]
            .map(Point::<f64>::from_array);
        let body = Inertia::from_mesh([[o, y, x], [o, x, z], [o, z, y], [x, y, z]], 6.0);
        near(&[body.mass(), body.center_of_mass().x], &[1.0, 0.25], 1E-12);
        let momentum: Wrench<f64> = body * Twist { angular: Direction::Z, linear: Direction::ZERO };
        near(&momentum.to_array(), &[-0.05, -0.05, 0.2, -0.25, 0.25, 0.0], 1E-12);
        near(
            &[(Motor::from_translation(Direction::X).transform(body) + body).center_of_mass().x],
            &[0.75],
            1E-12,
        );
        // A force is a line.
        assert_eq!(
            Wrench::from(x & Direction::Y),
            Wrench { torque: Direction::Z, force: Direction::Y }
        );

        // A node that is stretched moves planes and lines too.
        let node = Affine::from(Motor::from_translation(Direction::X))
            * Affine::from_scale([2.0, 1.0, 1.0]);
        let (point, slope) = (Point::<f64>::new(1.0, 1.0, 0.0), Plane::new(1.0, 1.0, 0.0, -2.0));
        assert_eq!(node.transform(point), Point::new(3.0, 1.0, 0.0));
        near(&[node.transform(slope).distance(node.transform(point))], &[0.0], 1E-12);
        near(&[node.transform(o.join(point)).distance(Point::new(5.0, 2.0, 0.0))], &[0.0], 1E-12);
        near(&node.inverse().transform(node.transform(point)).to_array(), &point.to_array(), 1E-12);

        // A camera's perspective. What is on the positive side of a plane stays there, also under a mirror.
        let rows = [
            [1.0, 0.0, 0.0, 0.0],
            [0.0, 1.0, 0.0, 0.0],
            [0.0, 0.0, -1.0, -1.0],
            [0.0, 0.0, -1.0, 0.0],
        ];
        let lens = Projective::<f64>::from_homogeneous(rows);
        near(
            &lens.transform(Point::new(1.0, 2.0, -4.0)).to_point().unwrap().to_array(),
            &[0.25, 0.5, 0.75],
            1E-12,
        );
        let left = lens.inverse().transform(Plane::new(1.0, 0.0, 0.0, 1.0));
        near(&[left.signed_distance(Point::new(0.0, 0.0, -1.0))], &[0.5_f64.sqrt()], 1E-12);
    }

    // In any algebra, a linear map of vectors extends to every grade.
    let map = Outermorphism::from_images([2.0 * skew::E1, skew::E1 + 3.0 * skew::E2]);
    assert_eq!((map.transform(skew::E12), map.determinant()), (6.0 * skew::E12, 6.0));
    let (u, v) = (skew::E1 - skew::E2, 4.0 * skew::E2);
    near(&[(map.transform(u) | v).s], &[(u | map.adjoint().transform(v)).s], 1E-12);
}
