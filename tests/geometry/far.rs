//! Joins and crossings in `f32`, far from the origin. They are measured against the same floats in `f64`.

use chevalley::pga3::{Direction, Line, Plane, Point};
use chevalley::simd::{Packed, f32x8};
use fastrand::Rng;

mod fused {
    chevalley::clifford_algebra! {
        p = 3, r = 1;

        struct Point { x: e032, y: e013, z: e021, e123 = 1 }
        struct Vector { e1, e2, e3, e0 }
        struct Bivector { e23, e31, e12, e01, e02, e03 }

        fn plane(a: Point, b: Point, c: Point) -> Vector { a & b & c }
        fn volume(p: Point, a: Point, b: Point, c: Point) -> T { p & a & b & c }
        #[jacobian(p, a, b)]
        fn nearest(p: Point, a: Point, b: Point) -> Point { let l = a & b; (p | l) / l }

        /// The repeated line makes one formula cheaper than the steps.
        fn sides(from: Point, to: Point, a: Point, b: Point, c: Point) -> ([T; 3], Point) {
            let first = a & b;
            let ray = from & to;
            ([(ray & first).s, (ray & (b & c)).s, (ray & (c & a)).s], nearest(c, a, b))
        }
    }

    pub fn of<T: Copy>(point: super::Point<T>) -> Point<T> {
        Point::from_array(point.to_array())
    }
}

const RANGE: f32 = 3000.0;

/// Points that are at most `size` apart along each axis.
fn cluster<const N: usize>(rng: &mut Rng, range: f32, size: f32) -> [Point; N] {
    let corner = [(); 3].map(|()| (2.0 * range - size) * rng.f32() - range);
    [(); N].map(|()| Point::from_array(corner.map(|it| it + size * rng.f32())))
}

fn planes([a, b, c]: [Point; 3]) -> [Plane; 3] {
    let in_lanes = [a, b, c].map(Point::<f32x8>::splat);
    let of_fused = fused::plane(fused::of(a), fused::of(b), fused::of(c));
    [
        a.join(b).join(c),
        (in_lanes[0] & in_lanes[1] & in_lanes[2]).unpack()[3],
        Plane::from_array(of_fused.to_array()),
    ]
}

#[test]
fn a_small_triangle_has_its_plane() {
    let a = Point::new(1000.1, 1000.2, 1000.3);
    let (b, c) = (a + Direction::new(0.1, 0.0, 0.1), a + Direction::new(0.0, 0.1, 0.2));
    let normal = (b.as_f64() - a.as_f64()).cross(c.as_f64() - a.as_f64());
    for plane in planes([a, b, c]) {
        assert!(plane.as_f64().normal().angle(normal).to_degrees() < 0.1);
        assert!(plane.as_f64().distance(a.as_f64()) < 5E-4 && plane.distance(a) < 5E-4);
    }
    assert!(a.distance(a.join(b)) < 5E-4);
}

#[test]
fn lines_and_planes_hold_their_points() {
    let (mut rng, bound) = (Rng::with_seed(1), f64::from(4.0 * f32::EPSILON * RANGE));
    for round in 0..20_000 {
        let points @ [a, b, _] =
            cluster(&mut rng, RANGE, [0.01, 0.2, 10.0, 2.0 * RANGE][round % 4]);
        let exact @ [p, q, r] = points.map(Point::as_f64);
        let line: Line<f64> = (a & b).as_f64();
        assert_eq!(a & b, -(b & a));
        assert!(a == b || line.distance(p).max(line.distance(q)) <= bound, "{a} and {b}");

        let longest = p.distance(q).max(q.distance(r)).max(r.distance(p));
        let least_height = (q - p).cross(r - p).length() / longest;
        for plane in planes(points).into_iter().filter(|_| least_height > 0.0) {
            let is_near = |point| plane.as_f64().distance(point) <= bound * longest / least_height;
            // A triangle that is thinner than its points resolve can have no plane.
            assert!(exact.into_iter().all(is_near) || least_height < bound / 8.0, "{points:?}");
        }
    }
}

#[test]
fn a_direction_keeps_a_near_point_beside_a_distant_one() {
    let (near, sun): (Point, Point) = (Point::new(0.1, 0.2, 0.3), Point::new(1.2E7, 2.3E7, 0.7E7));
    assert!((near & (sun - near)).as_f64().distance(near.as_f64()) < 1E-7);
}

#[test]
fn lines_in_the_plane_hold_their_points() {
    use chevalley::pga2::Point;
    let mut rng = Rng::with_seed(2);
    for round in 0..20_000 {
        let [a, b] = cluster(&mut rng, RANGE, [0.2, 2.0 * RANGE][round % 2])
            .map(|it| Point::new(it.x, it.y));
        assert_eq!(a & b, -(b & a));
        for point in [a, b] {
            assert!(
                (a & b).as_f64().distance(point.as_f64()) <= f64::from(4.0 * f32::EPSILON * RANGE)
            );
        }
    }
}

/// By the operators, and by a fused function.
fn hits(from: Point, to: Point, [a, b, c]: [Point; 3]) -> [bool; 2] {
    let plain = [(a, b), (b, c), (c, a)].map(|(p, q)| ((from & to) & (p & q)).s);
    let [from, to, a, b, c] = [from, to, a, b, c].map(fused::of);
    let is_inside =
        |sides: [f32; 3]| sides.iter().all(|&it| it >= 0.0) || sides.iter().all(|&it| it <= 0.0);
    [plain, fused::sides(from, to, a, b, c).0].map(is_inside)
}

/// A triangle with sides of about 20 cm, a fourth point across its first edge, and a point that looks down on them.
fn square(rng: &mut Rng, range: f32) -> ([Point; 4], Point) {
    let [corner] = cluster(rng, range - 10.0, 0.0);
    let turn = chevalley::pga3::Rotation::from_axis_angle(
        Direction::new(rng.f32(), rng.f32() - 0.5, 0.1),
        6.0 * rng.f32(),
    );
    let place = |[x, y, z]: [f32; 3]| corner + turn.transform(Direction::new(x, y, z));
    (
        [[0.0, 0.0, 0.0], [0.2, 0.0, 0.0], [0.1, 0.17, 0.0], [0.1, -0.17, 0.0]].map(place),
        place([rng.f32(), rng.f32(), 5.0]),
    )
}

#[test]
fn a_ray_at_the_centre_of_a_triangle_hits_it() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..2000 {
        let ([a, b, c, _], from) = square(&mut rng, 1000.0);
        let centre = a + ((b - a) + (c - a)) / 3.0;
        assert_eq!(hits(from, centre, [a, b, c]), [true; 2]);
        assert_eq!(hits(from, a.lerp(centre, -1.0), [a, b, c]), [false; 2]);
    }
}

#[test]
fn no_ray_slips_between_two_triangles() {
    let mut rng = Rng::with_seed(4);
    for round in 0..20_000 {
        let ([a, b, c, d], from) = square(&mut rng, [11.0, RANGE][round % 2]);
        let (to, mut other) = (a.lerp(b, 0.25 + rng.f32() / 2.0), [b, a, d]);
        other.rotate_left(round % 3);
        let (first, second) = (hits(from, to, [a, b, c]), hits(from, to, other));
        assert!((0..2).all(|way| first[way] || second[way]), "{from} to {to}");
    }
}

#[test]
fn fused_functions_keep_their_digits() {
    let a = Point::new(10_000.1, 10_000.2, 10_000.3);
    let offsets = [[0.3, 0.9, -0.4], [0.0; 3], [0.8, 0.1, 0.6], [-0.2, 0.7, 0.9]];
    let points = offsets.map(|it| a + Direction::from_array(it));
    let ([p, a, b, c], [w, x, y, z]) =
        (points.map(fused::of), points.map(|it| fused::of(it.as_f64())));
    let is_near = |found: &[f32], expected: &[f64]| {
        found.iter().zip(expected).all(|(&a, b)| (f64::from(a) - b).abs() < 0.01)
    };

    let [from, to] = [points[1], points[2]].map(Point::as_f64);
    let foot = from + (points[0].as_f64() - from).project_onto(to - from);
    assert!(is_near(&fused::nearest(p, a, b).to_array(), &foot.to_array()));
    let (found, expected) = (fused::nearest_jacobian(p, a, b), fused::nearest_jacobian(w, x, y));
    for (found, expected) in [(found.1, expected.1), (found.2, expected.2), (found.3, expected.3)] {
        assert!(
            is_near(found.as_flattened(), expected.as_flattened()),
            "{found:?} is not {expected:?}"
        );
    }
    assert!(is_near(&[fused::volume(p, a, b, c)], &[fused::volume(w, x, y, z)]));
}

#[test]
fn a_segment_crosses_at_one_of_its_points() {
    let (mut rng, mut crossings) = (Rng::with_seed(5), 0);
    for round in 0..20_000 {
        let [a, b, c, d] = cluster(&mut rng, RANGE, [0.2, 100.0][round % 2]);
        // Two of three planes nearly hold the segment.
        let plane = if round % 3 == 0 { a.lerp(b, rng.f32()) & c & d } else { a & b & c };
        let sides = (plane & a).s * (plane & b).s;
        let Some(found) = plane.intersect_segment(a, b) else {
            assert!(sides > 0.0);
            continue;
        };
        crossings += usize::from(sides < 0.0);
        assert!(sides <= 0.0);
        assert_eq!(
            [plane.intersect_segment(b, a), (-plane).intersect_segment(a, b)],
            [Some(found); 2]
        );
        let ([x, p, q], bound) =
            ([found, a, b].map(Point::as_f64), f64::from(4.0 * f32::EPSILON * RANGE));
        assert!(x.distance(p & q) <= bound && x.distance(p).max(x.distance(q)) <= p.distance(q));
        assert!(plane.as_f64().distance(x) <= bound);
    }
    assert!(crossings > 5000, "{crossings}");
}

#[test]
fn crossings_at_the_limits() {
    let (wall, at) = (Plane::new(1.0, 0.0, 0.0, -1.0), |x: f32| Point::new(x, 2.0, 3.0));
    assert_eq!(
        wall.intersect_segment(at(0.0), Point::new(4.0, 6.0, 3.0)),
        Some(Point::new(1.0, 3.0, 3.0))
    );
    assert_eq!(wall.intersect_segment(at(1.0), at(5.0)), Some(at(1.0)));
    assert_eq!(
        wall.intersect_segment(at(1.0), Point::new(1.0, 4.0, 3.0)),
        Some(Point::new(1.0, 3.0, 3.0))
    );
    assert_eq!(wall.intersect_segment(at(0.0), at(1E30)), Some(at(1.0)));
    assert_eq!((wall * 1E30).intersect_segment(at(-f32::MAX), at(f32::MAX)), Some(at(0.0)));
    assert_eq!((wall * 1E-40).intersect_segment(at(0.0), at(2.0)), Some(at(1.0)));
    for end in [0.5, f32::NAN, f32::INFINITY] {
        assert_eq!(wall.intersect_segment(at(0.0), at(end)), None);
    }
    for plane in [Plane::zero(), wall * f32::NAN, wall * f32::INFINITY] {
        assert_eq!(plane.intersect_segment(at(0.0), at(2.0)), None);
    }

    use chevalley::pga2;
    let found = pga2::Line::new(0.0, 2.0, -2.0)
        .intersect_segment(pga2::Point::new(0.0, 0.0), pga2::Point::new(8.0, 4.0));
    assert_eq!(found, Some(pga2::Point::new(2.0, 1.0)));
    // One height overflows, and the other would vanish if the line were scaled to fit.
    let (a, b) = (pga2::Point::new(1E20_f32, 1E-30), pga2::Point::new(1E-30, 1E20));
    assert_eq!(pga2::Line::new(-1E-25, 1E20, 0.0).intersect_segment(a, b), Some(a));
}
