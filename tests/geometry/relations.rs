//! Distances, angles, mirrors and motions of the conformal algebra, against plain vectors.

use crate::Random;
use chevalley::cga3::*;
use glam::DVec3;
use std::f64::consts::PI;

fn vectors<const N: usize>(random: &mut Random) -> [DVec3; N] {
    [(); N].map(|()| random.numbers().into())
}

#[test]
fn distances_are_those_of_space() {
    for mut random in Random::rounds(50) {
        let [c, u, p] = vectors(&mut random);
        let (center, point, offset) = (Point::from(c), Point::from(p), p - c);
        let (along, across) = (offset.dot(u.normalize()), offset.reject_from(u).length());
        near!(Line::from_point_direction(center, u.into()).distance(point).unwrap(), across);
        near!(Plane::from_point_normal(center, u.into()).signed_distance(point).unwrap(), along);
        near!(Sphere::new(center, 2.5).signed_distance(point).unwrap(), offset.length() - 2.5);
        near!(
            Circle::new(center, u.into(), 2.5).distance(point).unwrap(),
            along.hypot(across - 2.5)
        );
    }
    let origin = Point::<f64>::ORIGIN;
    let apart = Sphere::new(origin, 1.0) & Sphere::new(origin.with_x(3.0), 1.0);
    assert_eq!(
        [
            Line::ZERO.distance(origin),
            Plane::ZERO.signed_distance(origin),
            Sphere::ZERO.signed_distance(origin),
            apart.distance(origin)
        ],
        [None; 4]
    );
}

#[test]
fn angles_are_those_of_the_normals_or_tangents_where_shapes_cross() {
    for mut random in Random::rounds(50) {
        let [p, u, v] = vectors(&mut random);
        let (point, angle) = (Point::from(p), u.angle_between(v));
        let [a, b] = [u, v].map(|it| Sphere::new((p - it).into(), it.length()));
        near!(a.angle(b).unwrap(), angle, 1E-9);
        near!(a.angle(-b).unwrap(), PI - angle, 1E-9);
        let planes = [u, v].map(|it| Plane::from_point_normal(point, it.into()));
        near!(planes[0].angle(planes[1]).unwrap(), angle, 1E-9);
        let lines = [(p, u), (u, v)].map(|it| Line::from_point_direction(it.0.into(), it.1.into()));
        near!(lines[0].angle(lines[1]).unwrap(), angle, 1E-9);
        let [c, d] = [u, v].map(|it| Circle::new((p - it).into(), u.cross(v).into(), it.length()));
        near!(c.angle(d).unwrap(), angle, 1E-9);
        let ring =
            |at: DVec3| Circle::new((at - v).into(), v.any_orthogonal_vector().into(), v.length());
        let tangents = [u.cross(v).cross(u), v.any_orthogonal_vector().cross(v)];
        near!(c.angle(ring(p)).unwrap(), tangents[0].angle_between(tangents[1]), 1E-9);
        assert_eq!(c.angle(ring(p + 0.1 * u)), None);
        let touching = Sphere::new((p + u).into(), u.length());
        near!(a.angle(touching).unwrap(), PI, 1E-5);
        assert_eq!(a.angle(Sphere::new((p + 3.0 * u).into(), u.length())), None);
    }
    let ball = Sphere::<f64>::new(Point::ORIGIN, 1.0);
    assert_eq!([ball.angle(Sphere::ZERO), ball.angle(Sphere::new(Point::ORIGIN, 0.0))], [None; 2]);
}

#[test]
fn mirrors_reflect_and_spheres_invert() {
    for mut random in Random::rounds(50) {
        let [c, u, p, q] = vectors(&mut random);
        let (plane, sphere) =
            (Plane::from_point_normal(c.into(), u.into()), Sphere::new(c.into(), 1.5));
        let [x, y] = [p, q].map(Point::from);
        near!(plane.reflect(x), Point::from(p - 2.0 * (p - c).project_onto(u)).into());
        let inverse = c + (p - c) * 2.25 / p.distance_squared(c);
        near!(sphere.reflect(x).to_point().unwrap(), inverse.into(), 1E-10);
        near!(sphere.reflect(x ^ y), sphere.reflect(x) ^ sphere.reflect(y), 1E-9);
    }
}

#[test]
fn a_rotor_takes_any_round_onto_another() {
    for (index, mut random) in Random::rounds(60).enumerate() {
        let [c, d, u, v] = vectors(&mut random);
        let v = [v, u, -u, 1E-9 * v - u, 1E-15 * v - u][index % 5];
        macro_rules! check {
            ($($name:ident($($from:expr),*; $($to:expr),*)),*) => {$(
                let (from, to) = ($name::new(c.into(), $($from),*), $name::new(d.into(), $($to),*));
                let image = Rotor::between(from, to).unwrap().transform(from);
                near!(image.normalize(), to.normalize(), 1E-10);
            )*};
        }
        check!(Sphere(0.5; 2.0), Circle(u.into(), 3.0; v.into(), 0.7), PointPair(u.into(), 1.0; v.into(), 2.0));
        // The turn is the least, so it keeps what is across both normals.
        let (from, to) =
            (Circle::new(Point::ORIGIN, u.into(), 1.0), Circle::new(Point::ORIGIN, v.into(), 1.0));
        if index % 5 == 0 {
            let axis = Point::from(u.cross(v));
            near!(Rotor::between(from, to).unwrap().transform(axis), axis.into(), 1E-10);
        }
    }
    let ball = |x: f64, radius: f64| Sphere::new(Point::new(x, 0.0, 0.0), radius);
    let (real, imaginary) = (ball(0.0, 1.0) & ball(1.0, 1.0), ball(0.0, 1.0) & ball(3.0, 1.0));
    assert_eq!([Rotor::between(real, imaginary), Rotor::between(real, Circle::ZERO)], [None; 2]);
    assert_eq!(Rotor::between(ball(0.0, 0.0), ball(1.0, 1.0)), None);
    assert!(
        Rotor::between(imaginary, imaginary).is_some()
            && Rotor::between(ball(0.0, 0.0), ball(1.0, 0.0)).is_some()
    );
}
