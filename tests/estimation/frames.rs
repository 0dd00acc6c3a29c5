use super::{Random, near, same};
use chevalley::frames::{In, Pose};
use chevalley::pga3::{Direction, Motor, Point, Reflection, Similarity, Translation, Twist};

struct World;
struct Body;

mod conformal {
    chevalley::clifford_algebra!(p = 4, q = 1, scalar = f64);
}

mod large {
    chevalley::clifford_algebra! {
        p = 8, scalar = f64;
        struct Vector { e1, e2, e3 }
        #[unit] struct Turn { s, e12 }
    }
}

#[test]
fn an_inverse_is_that_of_the_motion() {
    fn inverse<M>(pose: Pose<Body, World, M>) -> M {
        pose.into_inner()
    }
    macro_rules! reverses {
        ($($motion:expr),*) => {$(assert_eq!(inverse(Pose::new($motion).inverse()), $motion.reverse());)*};
    }
    let mut random = Random::rounds(1).next().unwrap();
    let (motor, similarity): (Motor<f64>, Similarity<f64>) = (random.motion(), random.motion());
    let mirror =
        Reflection::from_mirror(chevalley::pga3::Plane::from_array(random.numbers())).unwrap();
    let rotor = conformal::Bivector::from_array(random.numbers()).exp();
    reverses!(
        motor,
        motor * mirror,
        Translation::new(Direction::<f64>::X),
        rotor,
        large::Turn::from_array_unchecked([0.6, 0.8])
    );
    same(inverse(Pose::new(similarity).inverse()), similarity.inverse(), 1E-15);
}

#[test]
fn values_keep_their_frames_through_arithmetic() {
    let body: Pose<World, Body, _> =
        Pose::new(Similarity::new(Motor::from_translation(Direction::X), 2.0_f64));
    let [a, b] = [Point::ORIGIN, Point::new(0.0, 3.0, 0.0)].map(|it| body.transform(In::new(it)));
    assert_eq!(*(a + -(a - b)), Point::new(1.0, 6.0, 0.0));
    assert_eq!((*a.zip(b, Point::distance), b.y), (6.0, 6.0));

    let spin: In<Body, _> = In::new(Twist::from([0.0, 0.0, 1.0, 0.0, 0.0, 0.0]));
    near(
        &body.map(Similarity::motor).transform(spin).to_array(),
        &[0.0, 0.0, 1.0, 0.0, -1.0, 0.0],
        0.0,
    );
    assert_eq!(
        serde_json::from_str::<In<World, Point<f64>>>(&serde_json::to_string(&*b).unwrap())
            .unwrap(),
        b
    );
    assert!(format!("{b:?}").contains("World"));
}
