//! Tracks, blends and skeletons against one value at a time.

use super::{at_every_level, motors, random};
use chevalley::animation::{self, InvalidKeys, InvalidSkeleton, Skeleton, Track};
use chevalley::pga3::{Direction, Motor, Point, Similarity};

#[test]
fn a_track_holds_its_ends_and_jumps_where_two_keys_share_a_time() {
    let track = Track::new(&[1.0, 3.0, 3.0, 7.0], &[10.0, 20.0, 40.0, 0.0]).unwrap();
    let times = [f64::NEG_INFINITY, 1.0, 2.5, 3.0, 4.0, 7.0, f64::INFINITY];
    assert_eq!(times.map(|it| track.sample(it)), [10.0, 10.0, 17.5, 40.0, 30.0, 0.0, 0.0]);
    assert_eq!(
        times.map(|it| track.stepped().sample(it)),
        [10.0, 10.0, 10.0, 40.0, 40.0, 0.0, 0.0]
    );
    assert!(track.sample(f64::NAN).is_nan() && track.stepped().sample(f64::NAN).is_nan());
    assert_eq!(track.end(), 7.0);
}

#[test]
fn a_motor_track_turns_evenly_whatever_the_signs_of_its_keys() {
    let turn = |angle: f32| Motor::from_axis_angle(Direction::Z, angle);
    let keys = [turn(0.0), -turn(2.0)];
    let found =
        Track::new(&[0.0, 4.0], &keys).unwrap().sample(1.0).transform(Point::new(1.0, 0.0, 0.0));
    near!(found, Point::new(0.5_f32.cos(), 0.5_f32.sin(), 0.0), 1E-6);
}

#[test]
fn tracks_sample_together_as_they_do_alone() {
    let keys: Vec<Similarity> =
        motors(30, 1).iter().map(|&it| Similarity::new(it, 1.5 + it.e12)).collect();
    let times: Vec<f32> = (0..30).map(|it| (it % 10) as f32).collect();
    let track = |joint: usize| {
        Track::new(&times[joint % 7..][..1 + joint % 4], &keys[joint..][..1 + joint % 4]).unwrap()
    };
    let tracks: Vec<_> =
        (0..21).map(|it| if it % 5 == 0 { track(it).stepped() } else { track(it) }).collect();
    at_every_level(|_| {
        for (time, count) in [(0.3, 21), (2.0, 8), (3.7, 21), (5.5, 13), (1.0, 0)] {
            let mut pose = vec![Similarity::IDENTITY; count];
            animation::sample(&tracks[..count], time, &mut pose);
            for (found, expected) in pose.iter().zip(tracks.iter().map(|it| it.sample(time))) {
                near!(found.motor(), expected.motor(), 1E-6);
                assert!((found.scale() - expected.scale()).abs() < 1E-6);
            }
        }
    });
}

#[test]
fn a_blend_follows_slerp_and_keeps_its_ends_exactly() {
    let (start, mut other) = (motors(19, 1), motors(19, 2));
    let mut shares = random(19, 3, |[it]| it.abs());
    (shares[2], shares[17], other[2]) = (0.0, 1.0, Motor::from_array_unchecked([f32::NAN; 8]));
    at_every_level(|_| {
        let (mut each, mut all) = (start.clone(), start.clone());
        animation::blend_each(&mut each, &other, &shares);
        animation::blend(&mut all, &other, 0.25);
        assert_eq!((each[2], each[17]), (start[2], other[17]));
        for joint in (3..17).chain([18]) {
            near!(each[joint], start[joint].slerp(other[joint], shares[joint]), 1E-6);
            near!(all[joint], start[joint].slerp(other[joint], 0.25), 1E-6);
        }
    });
}

#[test]
fn a_joint_is_moved_by_all_its_ancestors_in_any_order_of_joints() {
    let (mut rng, local) = (fastrand::Rng::with_seed(1), motors(40, 1));
    let (mut order, mut parents): (Vec<usize>, _) = ((0..40).collect(), [None; 40]);
    rng.shuffle(&mut order);
    (3..40).for_each(|place| parents[order[place]] = Some(order[rng.usize(..place)]));
    let mut world = local.clone();
    Skeleton::new(&parents).unwrap().to_world(&local, &mut world);
    for (joint, pose) in world.into_iter().enumerate() {
        let p = Point::new(1.0, 2.0, 3.0);
        let line = std::iter::successors(Some(joint), |&it| parents[it]);
        near!(pose.transform(p), line.fold(p, |p, it| local[it].transform(p)), 1E-5);
    }
}

#[test]
fn bad_tracks_and_skeletons_name_their_cause() {
    let track = |times: &[f32]| Track::new(times, &[0.0; 3][..times.len()]).unwrap_err();
    assert_eq!(track(&[]), InvalidKeys::Empty);
    assert_eq!(
        track(&[0.0, 2.0, 1.0]).to_string(),
        "the time of key 2 is less than the one before"
    );
    assert_eq!(track(&[f32::INFINITY]), InvalidKeys::NotFinite { key: 0 });
    assert_eq!(track(&[0.0, f32::NAN]), InvalidKeys::NotFinite { key: 1 });
    assert_eq!(track(&[f32::MIN, f32::MAX]), InvalidKeys::NotFinite { key: 1 });
    assert_eq!(Track::new(&[0.0], &[1.0; 2]), Err(InvalidKeys::Lengths { times: 1, keys: 2 }));

    assert_eq!(
        Skeleton::new(&[None, Some(2)]),
        Err(InvalidSkeleton::NoSuchParent { joint: 1, parent: 2 })
    );
    assert_eq!(Skeleton::new(&[Some(0)]), Err(InvalidSkeleton::Loop { joint: 0 }));
    assert_eq!(
        Skeleton::new(&[None, Some(3), Some(3), Some(2)]),
        Err(InvalidSkeleton::Loop { joint: 1 })
    );
}

#[test]
#[should_panic = "2 joints, and room for 3 results"]
fn a_pose_must_fit_its_skeleton() {
    Skeleton::new(&[None, Some(0)]).unwrap().to_world(&motors(3, 1), &mut motors(3, 2));
}
