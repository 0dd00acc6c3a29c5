//! Conformal geometry, against Euclidean distances.

use crate::Random;
use chevalley::cga3::*;

fn point(random: &mut Random) -> Point<f64> {
    let [x, y, z] = random.numbers();
    Point::new(x, y, z)
}

fn unit(vector: [f64; 3]) -> glam::DVec3 {
    glam::DVec3::from(vector).normalize()
}

#[test]
fn rounds_hold_the_points_that_span_them() {
    for mut random in Random::rounds(100) {
        let [a, b, c, d] = [(); 4].map(|()| point(&mut random));
        near!((a ^ b).points().unwrap()[..], [a, b][..], 1E-10);
        let (circle, sphere): (Circle<f64>, Sphere<f64>) = (a ^ b ^ c, a ^ b ^ c ^ d);
        for on in [a, b, c] {
            near!(on.distance(circle.center().unwrap()) / circle.radius().unwrap(), 1.0, 1E-9);
            near!(on.distance(sphere.center().unwrap()) / sphere.radius().unwrap(), 1.0, 1E-9);
        }
        let [u, v, w] = [a, b, c].map(glam::DVec3::from);
        near!(circle.plane().normal()[..], (v - u).cross(w - u).to_array()[..]);
        near!((a ^ b).line().direction()[..], (v - u).to_array()[..]);
    }
}

#[test]
fn centres_and_radii_come_back() {
    for mut random in Random::rounds(100) {
        let (center, along, radius) =
            (point(&mut random), random.numbers(), 2.1 + random.numbers::<1>()[0]);
        let (pair, circle, sphere) = (
            PointPair::new(center, along, radius),
            Circle::new(center, along, radius),
            Sphere::new(center, radius),
        );
        near!(
            [pair.center(), circle.center(), sphere.center()].map(Option::unwrap)[..],
            [center; 3][..]
        );
        near!(
            [pair.radius(), circle.radius(), sphere.radius()].map(Option::unwrap)[..],
            [radius; 3][..]
        );
        near!(circle.plane(), Plane::from_point_normal(center, along));
        near!(pair.line(), Line::from_point_direction(center, along));
        near!(
            pair.points().unwrap()[1],
            Point::from(glam::DVec3::from(center) + unit(along) * radius)
        );
    }
}

#[test]
fn intersections_know_whether_they_are_real() {
    let at = |x: f64, y: f64| Point::new(x, y, 0.0);
    let ball = Sphere::new(at(1.0, 0.0), 5.0);
    let level = |y| Line::from_point_direction(at(0.0, y), [1.0, 0.0, 0.0]);
    let hits = (ball & level(3.0)).points().unwrap();
    near!(hits[..], [at(-3.0, 3.0), at(5.0, 3.0)][..]);
    let miss: PointPair<f64> = level(13.0) & ball;
    assert_eq!((miss.is_real(), miss.points()), (false, None));
    near!(miss.radius_squared(), -144.0);
    near!((Plane::from_point_normal(at(0.0, 4.0), [0.0, 2.0, 0.0]) & ball).radius().unwrap(), 3.0);
    assert!(!(ball & Sphere::new(at(1.0, 0.0), 2.0)).is_real() && !(ball & ball).is_real());

    for mut random in Random::rounds(100) {
        let (a, b) = (point(&mut random), point(&mut random));
        let touching = Sphere::new(a, 0.3 * a.distance(b)) & Sphere::new(b, 0.7 * a.distance(b));
        near!(touching.radius().unwrap(), 0.0, 1E-6);
    }

    let (wall, floor) = (
        Plane::from_point_normal(at(2.0, 0.0), [1.0, 0.0, 0.0]),
        Plane::from_point_normal(at(0.0, 0.0), [0.0, 0.0, 1.0]),
    );
    let edge: Line<f64> = wall & floor;
    assert_eq!(edge.nearest(Point::new(9.0, 4.0, 1.0)), Some(at(2.0, 4.0)));
    assert_eq!(floor.nearest(Point::new(9.0, 4.0, 1.0)), Some(at(9.0, 4.0)));
    assert_eq!(
        ((level(3.0) & wall).to_point(), (level(3.0) & floor).to_point()),
        (Some(at(2.0, 3.0)), None)
    );
    let straight = at(0.0, 0.0) ^ at(1.0, 0.0) ^ at(3.0, 0.0);
    assert_eq!((straight.center(), straight.radius()), (None, None));
}

#[test]
fn motions_and_dilations() {
    let (p, center) = (Point::new(1.0, 0.0, 0.0), Point::new(1.0, 1.0, 1.0));
    let motor: Motor<f64> = Translation::new([1.0, 2.0, 3.0])
        * Rotation::from_axis_angle([0.0, 0.0, 2.0], std::f64::consts::FRAC_PI_2);
    near!(motor.transform(p), Point::new(1.0, 3.0, 3.0));
    near!(Dilation::new(3.0).transform(center).to_point().unwrap(), Point::new(3.0, 3.0, 3.0));
    let grown = Dilation::about(center, 2.0).transform(Sphere::new(p, 0.25));
    near!(grown.center().unwrap(), Point::new(1.0, -1.0, -1.0));
    near!(grown.radius().unwrap(), 0.5);
    assert!(Dilation::new(-1.0_f32).s.is_nan());
}

#[test]
fn far_away_a_local_origin_keeps_the_digits_and_the_error_is_told() {
    for scale in [1.0, 10.0] {
        let a = [1E5 * scale, 33_333.3 * scale, 0.1];
        let b = [a[0] + 1.0, a[1], a[2]];
        let meet =
            |site: LocalOrigin| Sphere::new(site.point(a), 1.0) & Sphere::new(site.point(b), 1.0);
        let (site, world) = (LocalOrigin::new(a), LocalOrigin::new([0.0; 3]));
        near!(meet(site).radius().unwrap(), 0.75_f64.sqrt(), 1E-15);
        assert_eq!(site.coordinates(meet(site).center().unwrap()), [a[0] + 0.5, a[1], a[2]]);
        assert!(meet(site).radius_error() < 1E-14 && meet(world).radius_error() > 0.1);
    }
    for distance in [1.0, 1E2, 1E3, 1E4] {
        for mut random in Random::rounds(100) {
            let a = unit(random.numbers()) * distance;
            let [a, b] = [a, a + unit(random.numbers())].map(Point::from);
            let circle = Sphere::new(a, 1.0) & Sphere::new(b, 1.0);
            let error = circle.radius().unwrap() - (1.0 - a.distance(b).powi(2) / 4.0).sqrt();
            assert!(error.abs() <= circle.radius_error(), "{distance}: {error}");
            assert!(circle.radius_error() <= 3E-14 * distance.powi(3), "{distance}");
        }
    }
}

#[test]
fn a_changed_point_stays_a_point() {
    let moved = Point::new(1.0, 2.0, 3.0).with_x(4.0).with_y(-5.0).with_z(6.0);
    assert_eq!((moved, moved.norm_squared()), (Point::new(4.0, -5.0, 6.0), 0.0));
}
