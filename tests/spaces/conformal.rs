//! The laws of conformal geometry, against plain coordinates.

macro_rules! laws {
    ($module:ident, $n:literal, $sphere:ident, $plane:ident, $($round:ident)*) => {
        mod $module {
            use crate::$module::*;
            use crate::{Random, dot};
            use core::array::from_fn;

            fn at(coordinates: [f64; $n]) -> Point {
                LocalOrigin::new([0.0; $n]).point(coordinates)
            }

            fn unit(random: &mut Random) -> [f64; $n] {
                let any: [f64; $n] = random.numbers();
                any.map(|it| it / dot(&any, &any).sqrt())
            }

            #[test]
            fn each_round_passes_through_its_points() {
                for mut random in Random::rounds(10) {
                    let motor = Translation::new(random.numbers()) * (Bivector::e12() * random.number()).exp();
                    let mut points = vec![at(random.numbers())];
                    let round = points[0];
                    $(
                        points.push(at(random.numbers()));
                        let round: $round = round ^ *points.last().unwrap();
                        let (center, radius) = (round.center().unwrap(), round.radius().unwrap());
                        points.iter().for_each(|it| near!(it.distance(center) / radius, 1.0, 1E-8));
                        near!(motor.transform(round).radius().unwrap() / radius, 1.0, 1E-8);
                    )*
                }
            }

            #[test]
            fn spheres_and_planes_measure_mirror_and_meet() {
                for mut random in Random::rounds(10) {
                    let (center, p, normal) = (at(random.numbers()), at(random.numbers()), unit(&mut random));
                    let offset: [f64; $n] = from_fn(|k| p.coordinates()[k] - center.coordinates()[k]);
                    let (sphere, plane) = ($sphere::new(center, 1.5), $plane::from_point_normal(center, normal.map(|it| it * 3.0)));
                    let (height, distance) = (dot(&offset, &normal), dot(&offset, &offset).sqrt());
                    near!([sphere.signed_distance(p).unwrap(), plane.signed_distance(p).unwrap()], [distance - 1.5, height]);
                    near!(plane.normal(), normal.map(|it| it * 3.0));
                    let beside = |share: f64| at(from_fn(|k| p.coordinates()[k] - share * height * normal[k]));
                    near!([plane.nearest(p).unwrap(), plane.reflect(p).to_point().unwrap()], [beside(1.0), beside(2.0)]);
                    near!(sphere.reflect(p).to_point().unwrap().distance(center) * distance, 1.5 * 1.5);
                    near!(sphere.angle(plane).unwrap(), core::f64::consts::FRAC_PI_2);

                    let line = Line::from_point_direction(center, normal);
                    near!(line.distance(p).unwrap(), (distance * distance - height * height).sqrt());
                    let ends = [-1.5, 1.5].map(|it| at(from_fn(|k| center.coordinates()[k] + it * normal[k])));
                    near!((sphere & line).points().unwrap(), ends);
                    near!(PointPair::new(center, normal, 1.5).points().unwrap(), ends);
                }
            }

            #[test]
            fn rotors_go_between_rounds() {
                for mut random in Random::rounds(10) {
                    let [a, b] = [0.5, 2.0].map(|radius| PointPair::new(at(random.numbers()), unit(&mut random), radius));
                    near!(Rotor::between(a, b).unwrap().transform(a).points().unwrap(), b.points().unwrap());
                    let center = a.center().unwrap();
                    near!(Dilation::about(center, 3.0).transform($sphere::new(center, 1.0)).radius().unwrap(), 3.0);
                }
            }

            #[test]
            fn circles_have_an_angle_only_where_they_meet() {
                let point = |x: f64, y: f64| at(from_fn(|k| *[x, y].get(k).unwrap_or(&0.0)));
                let circle = |x: f64| point(x + 1.0, 0.0) ^ point(x, 1.0) ^ point(x - 1.0, 0.0);
                near!(circle(0.0).angle(circle(1.0)).unwrap(), core::f64::consts::FRAC_PI_3);
                assert_eq!(circle(0.0).angle(circle(3.0)), None);
            }
        }
    };
}

laws!(cga2, 2, Circle, Line, PointPair Circle);
laws!(cga3, 3, Sphere, Plane, PointPair Circle Sphere);
#[cfg(feature = "thorough")]
laws!(cga4, 4, Sphere, Plane, PointPair Circle Quadvector Sphere);

#[test]
fn the_plane_turns_as_the_projective_one_does() {
    use crate::cga2::{Line, Point, Rotation};
    near!(
        Rotation::from_angle(0.5).transform(Point::new(1.0, 0.0)).coordinates(),
        [0.5_f64.cos(), 0.5_f64.sin()]
    );
    near!(Line::from_point_direction(Point::new(0.0, 0.0), [1.0, 0.0]).normal(), [0.0, 1.0]);
}

#[cfg(feature = "thorough")]
#[test]
fn four_dimensions_have_rims_and_circles_that_pass_each_other() {
    use crate::cga4::{Line, Point, Quadvector, Rotation};
    let rim = Quadvector::new(Point::new(1.0, 2.0, 3.0, 4.0), [0.0, 0.0, 0.0, 2.0], 2.0);
    near!(
        [rim.radius().unwrap(), rim.distance(Point::new(6.0, 2.0, 3.0, 8.0)).unwrap()],
        [2.0, 5.0]
    );
    near!(rim.normal(), [0.0, 0.0, 0.0, 2.0]);
    let circle = Point::new(1.0, 0.0, 0.0, 0.0)
        ^ Point::new(0.0, 1.0, 0.0, 0.0)
        ^ Point::new(-1.0, 0.0, 0.0, 0.0);
    assert_eq!(
        circle.angle(Line::from_point_direction(
            Point::new(0.0, 0.0, 0.0, 1.0),
            [0.0, 0.0, 1.0, 0.0]
        )),
        None
    );
    let turn = Rotation::from_plane_angle([0.0, 0.0, 0.0, 1.0], [1.0, 0.0, 0.0, 0.0], 0.5);
    near!(
        turn.transform(Point::new(0.0, 0.0, 0.0, 1.0)).coordinates(),
        [0.5_f64.sin(), 0.0, 0.0, 0.5_f64.cos()]
    );
}
