//! Rigid motions in `f32`, beside nalgebra and glam. Each iteration handles `COUNT` items in L1.

use criterion::measurement::WallTime;
use criterion::{BenchmarkGroup, Criterion, Throughput};
use glam::{Affine3A, Quat, Vec3A};
use nalgebra::{Isometry3, Point3, UnitDualQuaternion, Vector3};
use std::hint::black_box;
use std::time::Duration;

mod bare {
    chevalley::clifford_algebra!(p = 3, q = 0, r = 1);
}

mod declared {
    chevalley::clifford_algebra! {
        p = 3, q = 0, r = 1;

        struct Point { x: e032, y: e013, z: e021, e123 = 1 }
        #[unit]
        struct Motor { s, e23, e31, e12, e0123, e01, e02, e03 }
    }
}

const COUNT: usize = 256;

type Group<'a> = BenchmarkGroup<'a, WallTime>;

/// `COUNT` values, each made from six random numbers.
fn random<T>(seed: u64, make: impl Fn([f32; 3], [f32; 3]) -> T) -> Vec<T> {
    let mut rng = fastrand::Rng::with_seed(seed);
    let mut three = || [(); 3].map(|()| rng.f32() - 0.5);
    (0..COUNT).map(|_| make(three(), three())).collect()
}

fn rotor([x, y, z]: [f32; 3], [a, b, c]: [f32; 3]) -> bare::Rotor {
    bare::Bivector::from_array([x, y, z, a, b, c]).exp()
}

fn motor([x, y, z]: [f32; 3], [a, b, c]: [f32; 3]) -> declared::Motor {
    declared::Bivector::from_array([x, y, z, a, b, c]).exp()
}

fn isometry(shift: [f32; 3], turn: [f32; 3]) -> Isometry3<f32> {
    Isometry3::new(Vector3::from(shift), Vector3::from(turn))
}

fn dual_quaternion(shift: [f32; 3], turn: [f32; 3]) -> UnitDualQuaternion<f32> {
    UnitDualQuaternion::from_isometry(&isometry(shift, turn))
}

fn quat_and_vector(shift: [f32; 3], turn: [f32; 3]) -> (Quat, Vec3A) {
    (Quat::from_scaled_axis(turn.into()), shift.into())
}

fn affine(shift: [f32; 3], turn: [f32; 3]) -> Affine3A {
    Affine3A::from_rotation_translation(Quat::from_scaled_axis(turn.into()), shift.into())
}

fn pairwise<A: Copy, B: Copy, C>(
    group: &mut Group<'_>,
    name: &str,
    (a, b): (Vec<A>, Vec<B>),
    operation: impl Fn(A, B) -> C,
) {
    let mut results: Vec<C> = a.iter().zip(&b).map(|(&a, &b)| operation(a, b)).collect();
    group.bench_function(name, |bencher| {
        bencher.iter(|| {
            for ((result, &a), &b) in results.iter_mut().zip(black_box(&a)).zip(black_box(&b)) {
                *result = operation(a, b);
            }
            black_box(&mut results);
        });
    });
}

fn compose<M: Copy>(
    criterion: &mut Criterion,
    name: &str,
    make: fn([f32; 3], [f32; 3]) -> M,
    product: impl Fn(M, M) -> M,
) {
    let independent = &mut group(criterion, "compose, independent");
    pairwise(independent, name, (random(1, make), random(2, make)), &product);
}

fn chain<M: Copy>(
    criterion: &mut Criterion,
    name: &str,
    make: fn([f32; 3], [f32; 3]) -> M,
    product: impl Fn(M, M) -> M,
) {
    let motions = random(1, make);
    group(criterion, "compose, chained").bench_function(name, |bencher| {
        bencher
            .iter(|| black_box(&motions).iter().fold(motions[0], |all, &next| product(all, next)));
    });
}

fn group<'a>(criterion: &'a mut Criterion, name: &str) -> Group<'a> {
    let mut group = criterion.benchmark_group(name);
    group.throughput(Throughput::Elements(COUNT as u64));
    group
}

fn compositions(criterion: &mut Criterion) {
    macro_rules! each {
        ($($measure:ident),*) => {$(
            $measure(criterion, "chevalley Rotor", rotor, |a, b| a * b);
            $measure(criterion, "chevalley declared Motor", motor, |a, b| a * b);
            $measure(criterion, "nalgebra UnitDualQuaternion", dual_quaternion, |a, b| a * b);
            $measure(criterion, "nalgebra Isometry3", isometry, |a, b| a * b);
            $measure(criterion, "glam Quat and Vec3A", quat_and_vector, |a, b| (a.0 * b.0, a.0 * b.1 + a.1));
            $measure(criterion, "glam Affine3A", affine, |a, b| a * b);
        )*};
    }
    each!(compose, chain);
}

fn points(criterion: &mut Criterion) {
    let group = &mut group(criterion, "own motion per point");
    let ours = random(2, |it, _| declared::Point::from_array(it));
    let (nalgebra, glam) =
        (random(2, |it, _| Point3::from(it)), random(2, |it, _| Vec3A::from(it)));
    pairwise(group, "chevalley declared Motor", (random(1, motor), ours), |m, p| m.transform(p));
    pairwise(
        group,
        "nalgebra UnitDualQuaternion",
        (random(1, dual_quaternion), nalgebra.clone()),
        |m, p| m * p,
    );
    pairwise(group, "nalgebra Isometry3", (random(1, isometry), nalgebra), |m, p| m * p);
    pairwise(group, "glam Quat and Vec3A", (random(1, quat_and_vector), glam.clone()), |m, p| {
        m.0 * p + m.1
    });
    pairwise(group, "glam Affine3A", (random(1, affine), glam), |m, p| m.transform_point3a(p));
}

fn blends(criterion: &mut Criterion) {
    let group = &mut group(criterion, "blend along the screw");
    pairwise(group, "chevalley Rotor", (random(1, rotor), random(2, rotor)), |a, b| {
        a.slerp(b, 0.3)
    });
    let pairs = (random(1, dual_quaternion), random(2, dual_quaternion));
    pairwise(group, "nalgebra UnitDualQuaternion", pairs, |a, b| a.sclerp(&b, 0.3));
}

fn main() {
    let (warm_up, measurement) = (Duration::from_millis(300), Duration::from_secs(1));
    let criterion = Criterion::default().warm_up_time(warm_up).measurement_time(measurement);
    let mut criterion = criterion.configure_from_args();
    compositions(&mut criterion);
    points(&mut criterion);
    blends(&mut criterion);
    criterion.final_summary();
}
