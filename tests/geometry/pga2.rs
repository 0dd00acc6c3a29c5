//! The plane.

use crate::Random;
use chevalley::pga2::*;

#[test]
fn joins_meets_and_measures() {
    let (p, q, r) = (Point::new(1.0, 1.0), Point::new(5.0, 1.0), Point::new(2.0, 4.0));
    let line: Line<f64> = p.join(q);
    assert_eq!((line.direction(), line.normal()), (q - p, Direction::new(0.0, 4.0)));
    assert_eq!([line.signed_distance(r), r.distance(-line), q.distance(p)], [3.0, 3.0, 4.0]);
    assert_eq!(
        (r.project_onto(line), line.reflect(r)),
        (Point::new(2.0, 1.0), Point::new(2.0, -2.0))
    );
    assert_eq!(line.reflect(r - p), Direction::new(1.0, -3.0));
    assert_eq!(line.meet(q.join(r)).to_point(), Some(q));
    assert_eq!(line.meet(line.project_onto(r)).to_point(), None);
    assert_eq!(line.reflect(r.join(q)).direction(), line.reflect(q - r));
    near!(line.angle(r.join(q)), std::f64::consts::FRAC_PI_4);
}

#[test]
fn motions() {
    for mut random in Random::rounds(100) {
        let [a, b, c] = [(); 3].map(|()| Point::from_array(random.numbers()));
        let [angle, time] = random.numbers();
        let turn = Motor::from_center_angle(c, angle);
        near!(
            turn.transform(c + Direction::unit_x()),
            c + Direction::new(angle.cos(), angle.sin())
        );
        near!(turn.angle(), angle);
        let (angular, linear) = turn.to_twist();
        near!(linear, Direction::new(c.y, -c.x) * angle);
        near!(turn.step(angular, linear, time), Motor::from_center_angle(c, angle * (1.0 + time)));
        near!(
            Motor::from_homogeneous(turn.to_homogeneous()).unwrap().transform(a),
            turn.transform(a)
        );
        near!(
            Motor::blend([(turn, 1.0), (Motor::identity(), 1.0)]).unwrap(),
            Motor::from_center_angle(c, angle / 2.0)
        );

        for to in [c & b, b & a, a & b] {
            near!(
                Motor::between(a & b, to).unwrap().transform((a & b).normalize()),
                to.normalize()
            );
        }
        near!(Motor::look_at(a, b).unwrap().transform(b), Point::new(a.distance(b), 0.0));
        let flip = Reflection::from_mirror(a & b).unwrap();
        near!((turn * flip).reflect(c), turn.transform((a & b).reflect(c)));
    }
    assert_eq!(Rotation::from_rotation_matrix([[1.0, 0.0], [0.0, -1.0]]), None);
}
