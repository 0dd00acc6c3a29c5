//! A first program with a scene graph.

use chevalley::pga3::{Direction, Motor, Point, Similarity};

const REST: [Motor; 2] = [Motor::IDENTITY; 2];

#[test]
fn a_child_follows_its_scaled_parent() {
    // Scale about the origin first, then move, as glam's `from_scale_rotation_translation` does.
    let parent =
        Similarity::<f32>::new(Motor::from_translation(Direction::new(1.0, 0.0, 0.0)), 2.0);
    let child = Similarity::from(Motor::from_translation(Direction::new(0.0, 3.0, 0.0)));
    let world: Similarity = parent * child * Similarity::from(REST[0]);

    let p: Point = world.transform(Point::new(0.0, 0.0, 1.0));
    assert!(p.distance(Point::new(1.0, 6.0, 2.0)) < 1E-6);
    assert!(world.inverse().transform(p).distance(Point::new(0.0, 0.0, 1.0)) < 1E-6);
    assert_eq!(world.scale(), 2.0);
    assert_eq!(Similarity::from_homogeneous(world.to_homogeneous()).unwrap().scale(), 2.0);
    // Halfway from 1 to 4 is 2.
    let grown = Similarity::<f32>::IDENTITY.slerp(Similarity::new(Motor::IDENTITY, 4.0), 0.5);
    assert!((grown.scale() - 2.0).abs() < 1E-6);
}
