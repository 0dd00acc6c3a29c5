//! Batches, beside loops of glam.

use super::motions::{
    AFFINE, DUAL_QUATERNION, OURS, QUAT, affine, dual_quaternion, motor, quat_and_vector,
};
use super::timing::{Case, Group, independent, several};
use chevalley::batch::{self, Columnar, Columns, ColumnsMut, Float};
use chevalley::pga3::{Affine, Motor, Point};
use glam::{Affine3A, DAffine3, DVec3, Vec3, Vec3A};
use std::hint::black_box;

/// This many points and their images fit in the first-level cache. Half as many do in `f64`.
const POINTS: usize = 768;
/// With a power of two, all the columns of a flat buffer would compete for the same lines of the cache.
const MOTORS: usize = 144;
const TWIST: [f32; 6] = [0.1, -0.4, 0.3, 2.0, -1.0, 0.5];

pub fn stream<X: Clone + 'static>(
    name: &'static str,
    from: Vec<X>,
    batch: impl Fn(&[X], &mut [X]) + 'static,
) -> Case {
    let mut to = from.clone();
    Case { name, run: Box::new(move || batch(black_box(&from), black_box(&mut to))) }
}

fn each<M: Copy + 'static, X: Copy + 'static>(
    name: &'static str,
    (motion, from): (M, Vec<X>),
    moved: impl Fn(&M, X) -> X + 'static,
) -> Case {
    stream(name, from, move |from, to| {
        let motion = black_box(motion);
        to.iter_mut().zip(from).for_each(|(to, &from)| *to = moved(&motion, from));
    })
}

pub fn flat<T: Float + From<f32>, X: Columnar<Coefficient = T>>(values: &[X]) -> Vec<T> {
    let mut all = vec![T::from(0.0); size_of_val(values) / size_of::<T>()];
    ColumnsMut::from_flat(&mut all).copy_from_slice(values);
    all
}

fn slices<T: Float>(motor: Motor<T>, points: Vec<Point<T>>) -> Case {
    stream(OURS, points, move |from, to| black_box(motor).transform_slice(from, to))
}

fn columns<T: Float + From<f32>>(motor: Motor<T>, points: &[Point<T>]) -> Case {
    stream(OURS, flat(points), move |from, to| {
        let from = Columns::<Point<T>>::from_flat(from);
        batch::transform(black_box(motor), from, &mut ColumnsMut::from_flat(to));
    })
}

fn compositions() -> Vec<Case> {
    let left = flat(&several(MOTORS, 1, motor));
    vec![
        independent(AFFINE, (several(MOTORS, 1, affine), several(MOTORS, 2, affine)), |a, b| a * b),
        stream(OURS, flat(&several(MOTORS, 2, motor)), move |right, to| {
            let [a, b] = [black_box(&left), right].map(Columns::<Motor>::from_flat);
            batch::compose(a, b, &mut ColumnsMut::<Motor>::from_flat(to));
        }),
    ]
}

/// Each pair has a share of its own.
fn slerps() -> Vec<Case> {
    let twists =
        |seed: u64, scale: f32| several(MOTORS, seed, move |it: [f32; 6]| it.map(|it| it * scale));
    let theirs = |seed: u64| twists(seed, 6.0).into_iter().map(dual_quaternion);
    let ours = |seed: u64| flat(&twists(seed, 3.0).into_iter().map(motor).collect::<Vec<Motor>>());
    let (starts, shares) = (ours(1), several(MOTORS, 3, |[t]| t + 0.5));
    let ends = theirs(2).zip(shares.clone()).collect();
    vec![
        independent(DUAL_QUATERNION, (theirs(1).collect(), ends), |a, (b, t)| a.sclerp(&b, t)),
        stream(OURS, ours(2), move |ends, to| {
            let [a, b] = [black_box(&starts), ends].map(Columns::<Motor>::from_flat);
            batch::map(
                (a, b, &shares),
                &mut ColumnsMut::<Motor>::from_flat(to),
                #[inline(always)]
                |(a, b, t)| a.slerp(b, t),
            );
        }),
    ]
}

fn by_their_own_motors(count: usize) -> Vec<Case> {
    let (theirs, ours) = (several(count, 1, quat_and_vector), several(count, 1, motor));
    vec![
        stream(QUAT, several(count, 2, Vec3A::from), move |from, to| {
            for ((to, &from), motion) in to.iter_mut().zip(from).zip(black_box(&theirs)) {
                *to = motion.0 * from + motion.1;
            }
        }),
        stream(OURS, several(count, 2, Point::from_array), move |from, to| {
            batch::map(
                (black_box(&ours), from),
                to,
                #[inline(always)]
                |(motor, point)| motor.transform(point),
            );
        }),
    ]
}

pub fn groups() -> Vec<Group> {
    let (ours, theirs) = (motor(TWIST), affine(TWIST));
    let points = |count| several(count, 2, Point::from_array);
    let doubles = || several(POINTS / 2, 2, |it| Point::from_array(it).as_f64());
    let in_doubles = || {
        let from = several(POINTS / 2, 2, |it| Vec3::from(it).as_dvec3());
        each("glam DAffine3", (theirs.as_daffine3(), from), |it: &DAffine3, p: DVec3| {
            it.transform_point3(p)
        })
    };
    let packed = each(AFFINE, (theirs, several(POINTS, 2, Vec3::from)), Affine3A::transform_point3);
    let padded =
        each(AFFINE, (theirs, several(POINTS, 2, Vec3A::from)), Affine3A::transform_point3a);
    let stretch = Affine::from(ours) * Affine::from_scale([2.0, 1.0, 0.5]);
    let stretched = vec![
        each(AFFINE, (stretch.into(), several(POINTS, 2, Vec3::from)), Affine3A::transform_point3),
        stream(OURS, points(POINTS), move |from, to| black_box(stretch).transform_slice(from, to)),
        each(
            "glam Affine3A and Vec3A",
            (stretch.into(), several(POINTS, 2, Vec3A::from)),
            Affine3A::transform_point3a,
        ),
    ];
    let many = 10_000_000;
    let copy = stream("memcpy", points(many), |from, to| to.copy_from_slice(from));
    let groups = [
        ("one motor on a slice of points", POINTS, vec![packed, slices(ours, points(POINTS))]),
        ("one affine map on a slice of points", POINTS, stretched),
        ("one motor on columns of x, y, z", POINTS, vec![padded, columns(ours, &points(POINTS))]),
        ("a slice of points, each by its own motor", POINTS / 2, by_their_own_motors(POINTS / 2)),
        ("compose motors in columns", MOTORS, compositions()),
        ("slerp of motors in columns", MOTORS, slerps()),
        (
            "one motor on a slice in f64",
            POINTS / 2,
            vec![in_doubles(), slices(ours.as_f64(), doubles())],
        ),
        (
            "one motor on columns in f64",
            POINTS / 2,
            vec![in_doubles(), columns(ours.as_f64(), &doubles())],
        ),
        ("one motor on ten million points", many, vec![copy, slices(ours, points(many))]),
    ];
    groups.map(|(name, items, cases)| Group { items, ..Group::new(name, cases) }).into()
}
