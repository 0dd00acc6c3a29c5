//! Motors with a scale, against nalgebra's similarities, glam's matrices and the conformal algebra.

use crate::Random;
use chevalley::batch::{self, Columns, ColumnsMut};
use chevalley::pga3::{Direction, Line, Motor, NotSimilar, Point, Similarity};
use chevalley::simd::f32x8;
use chevalley::{cga3, pga2};
use glam::{DAffine2, DAffine3, DMat4, DQuat, DVec2, DVec3};
use nalgebra::{Isometry2, Point2, Point3, Similarity2, Similarity3, Vector2, Vector3};

impl Random {
    fn similarity(&mut self) -> Similarity<f64> {
        Similarity::new(self.motor(), self.numbers::<1>()[0].exp2())
    }
}

#[test]
fn they_act_and_compose_as_those_of_nalgebra() {
    for mut random in Random::rounds(20) {
        let (a, b, p, v) =
            (random.similarity(), random.similarity(), random.point(), random.direction());
        let theirs = Similarity3::from(a) * Similarity3::from(b).inverse();
        let ours = a * b.inverse();
        near!(ours.transform(p), (theirs * Point3::from(p)).into());
        near!(ours.transform(v), (theirs * Vector3::from(v)).into());
        near!(nalgebra::Matrix4::from(ours), theirs.to_homogeneous());
        near!(Similarity::try_from(theirs).unwrap().transform(p), ours.transform(p));
        near!(a * a.inverse(), Similarity::IDENTITY);
    }
}

#[test]
fn flats_and_motions_follow_their_points() {
    for mut random in Random::rounds(20) {
        let (a, m, [p, q, r]) =
            (random.similarity(), random.motor(), [(); 3].map(|()| random.point()));
        let ([x, y, z], scale) = ([p, q, r].map(|it| a.transform(it)), a.scale());
        near!(a.transform(p & q), (x & y) / scale);
        near!(a.transform(p & q & r), (x & y & z) / (scale * scale));
        near!(a.transform(m).transform(x), a.transform(m.transform(p)));
    }
}

#[test]
fn the_plane_has_them_too() {
    for mut random in Random::rounds(20) {
        let [x, y, angle, scale, u, v] = random.numbers();
        // A negative scale is a half turn here.
        let theirs = Similarity2::from_isometry(Isometry2::new(Vector2::new(x, y), angle), scale);
        let ours = pga2::Similarity::try_from(theirs).unwrap();
        let (p, q) = (pga2::Point::new(u, v), pga2::Point::new(y, u));
        near!((ours * ours).transform(p), (theirs * theirs * Point2::from(p)).into());
        near!(ours.inverse().transform(p), theirs.inverse_transform_point(&p.into()).into(), 1E-10);
        near!(ours.transform(p & q) * ours.scale(), ours.transform(p) & ours.transform(q));
        near!(ours.transform(p), DAffine2::from(ours).transform_point2(p.into()).into());
    }
    let refusal = |x, y| pga2::Similarity::try_from(DAffine2::from_scale(DVec2::new(x, y))).err();
    assert_eq!(
        [refusal(2.0, 2.0), refusal(2.0, -2.0), refusal(2.0, 3.0), refusal(2.0, 0.0)],
        [
            None,
            Some(NotSimilar::Mirror),
            Some(NotSimilar::UnequalScale),
            Some(NotSimilar::Singular)
        ]
    );
}

#[test]
fn slerp_multiplies_the_scale_evenly() {
    let mut random = Random::rounds(1).next().unwrap();
    let (a, b, frame) = (random.similarity(), random.similarity(), random.similarity());
    let [start, third, end] = [0.0, 1.0 / 3.0, 1.0].map(|t| a.slerp(b, t));
    near!(start, a);
    near!(end.transform(Point::ORIGIN), b.transform(Point::ORIGIN));
    near!((third.scale() / a.scale()).powi(3), b.scale() / a.scale());
    near!((frame * a).slerp(frame * b, 1.0 / 3.0), frame * third);
}

#[test]
fn a_matrix_of_any_size_comes_back() {
    for (mut random, size) in Random::rounds(5).zip([1E-300, 1E-9, 1.0, 1E9, 1E300]) {
        let (rotation, offset) =
            (DQuat::from(random.motor().rotation()), DVec3::from(random.direction()));
        let theirs =
            DAffine3::from_scale_rotation_translation(DVec3::splat(size), rotation, offset);
        let ours = Similarity::try_from(theirs).unwrap();
        near!(ours.scale() / size, 1.0);
        near!(ours.motor().translation(), offset.into());
        near!(DQuat::from(ours.motor().rotation()).dot(rotation).abs(), 1.0);
    }
}

#[test]
fn each_refusal_names_its_cause() {
    use NotSimilar::*;
    let turn = DMat4::from_rotation_translation(DQuat::from_rotation_z(0.7), DVec3::ONE);
    let scaled = |x, y, z| turn * DMat4::from_scale(DVec3::new(x, y, z));
    for (matrix, cause, word) in [
        (scaled(2.0, 2.0, 2.01), UnequalScale, "every axis"),
        (scaled(2.0, 2.0, -2.0), Mirror, "mirrors"),
        (scaled(-2.0, -2.0, -2.0), Mirror, "mirrors"),
        (scaled(2.0, 3.0, 2.0) * turn, Shear, "shears"),
        (scaled(2.0, 0.0, 2.0), Singular, "flattens"),
        (scaled(0.0, 0.0, 0.0), Singular, "flattens"),
        (scaled(f64::NAN, 1.0, 1.0), NotFinite, "NaN"),
        (turn.transpose(), NotAffine, "by columns"),
    ] {
        assert_eq!(Similarity::try_from(matrix), Err(cause), "{matrix}");
        assert!(cause.to_string().contains(word));
    }
    for (scale, cause) in
        [(0.0, Singular), (-1.0, Mirror), (f64::INFINITY, NotFinite), (f64::NAN, NotFinite)]
    {
        assert_eq!(Similarity::try_new(Motor::IDENTITY, scale), Err(cause));
        assert!(Similarity::from_scale(scale).transform(Point::ORIGIN).x.is_nan());
    }
    assert_eq!(Similarity::try_from(Similarity3::from_scaling(-2.0)), Err(Mirror));
}

#[test]
fn the_conformal_algebra_agrees() {
    for mut random in Random::rounds(20) {
        let (a, [p, q, r]) = (random.similarity(), [(); 3].map(|()| random.point()));
        let (rotor, [x, y, z]) = (cga3::Rotor::from(a), [p, q, r].map(cga3::Point::from));
        near!(Point::from(rotor.transform(x).to_point().unwrap()), a.transform(p));
        near!(Similarity::try_from(rotor).unwrap(), a);
        near!(cga3::Line::from(p & q), x ^ y ^ cga3::Infinity::new());
        near!(Line::from(x ^ y ^ cga3::Infinity::new()), p & q);
        near!(cga3::Plane::from(p & q & r), x ^ y ^ z ^ cga3::Infinity::new());
        near!(chevalley::pga3::Plane::from(cga3::Plane::from(p & q & r)), p & q & r);
        let bend = (0.1 * (x ^ y)).exp();
        assert_eq!(Similarity::try_from(bend * rotor), Err(NotSimilar::NotAffine));
    }
}

#[test]
fn batches_agree_with_single_values() {
    let mut random = Random::rounds(1).next().unwrap();
    let a = random.similarity().as_f32();
    macro_rules! check {
        ($($of:ident: $make:expr),*) => {$(
            let from: [$of; 19] = std::array::from_fn(|_| $make.as_f32());
            let (mut to, mut in_place, mut flat) = (from, from, vec![0.0; size_of_val(&from) / 4]);
            let mut other = flat.clone();
            a.transform_slice(&from, &mut to);
            a.transform_in_place(&mut in_place);
            let mut columns = ColumnsMut::<$of>::from_flat(&mut flat);
            columns.copy_from_slice(&from);
            a.transform_columns(columns.as_columns(), &mut ColumnsMut::<$of>::from_flat(&mut other));
            a.transform_columns_in_place(&mut columns);
            for (row, x) in from.into_iter().enumerate() {
                let [first, second] = [&flat, &other].map(|it| Columns::<$of>::from_flat(it).get(row).unwrap());
                for found in [to[row], in_place[row], first, second] {
                    near!(found, a.transform(x), 1E-4);
                }
            }
        )*};
    }
    check!(Point: random.point(), Direction: random.direction(), Line: random.point() & random.point());

    let all: [Similarity; 11] = std::array::from_fn(|_| random.similarity().as_f32());
    let (mut found, wide) = (all, Similarity::splat(a));
    batch::map::<f32, _, _>(&all, &mut found, |b| {
        wide.slerp(wide * b.inverse(), f32x8::splat(0.25))
    });
    for (found, b) in found.into_iter().zip(all) {
        near!(found, a.slerp(a * b.inverse(), 0.25), 1E-4);
    }
}

#[test]
fn they_are_stored_as_a_motor_and_a_scale() {
    let a = Similarity::new(Motor::from_translation(Direction::new(2.0, 0.0, 0.0)), 3.0_f32);
    assert_eq!(bytemuck::cast::<_, [f32; 9]>(a), [1.0, 0.0, 0.0, 0.0, 0.0, -1.0, 0.0, 0.0, 3.0]);
    let motor = serde_json::to_string(&a.motor()).unwrap();
    assert_eq!(serde_json::to_string(&a).unwrap(), format!(r#"{{"motor":{motor},"scale":3.0}}"#));
    let read =
        |rest: &str| serde_json::from_str::<Similarity>(&format!(r#"{{"motor":{motor}{rest}}}"#));
    assert_eq!(read(r#","scale":3"#).unwrap(), a);
    assert_eq!(serde_json::from_str::<Similarity>(&format!("[{motor},3]")).unwrap(), a);
    for (rest, cause) in [
        ("", "missing field `scale`"),
        (r#","scale":-3"#, "negative"),
        (r#","scale":3,"scale":3"#, "duplicate field `scale`"),
        (r#","size":3"#, "unknown field `size`"),
    ] {
        assert!(read(rest).unwrap_err().to_string().contains(cause), "{rest}");
    }
    assert!(serde_json::to_string(&Similarity::from_scale(0.0_f32)).is_err());
}

#[test]
fn mint_takes_them_as_matrices() {
    let ours = Similarity::new(Motor::from_translation(Direction::X), 2.0_f64);
    let columns = mint::ColumnMatrix4::from(ours);
    assert_eq!((columns.w.x, columns.y.y), (1.0, 2.0));
    assert_eq!(Similarity::try_from(columns), Ok(ours));
    assert_eq!(Similarity::try_from(mint::RowMatrix4::from(columns)), Ok(ours));
}

#[test]
fn a_scale_that_underflows_is_nan_in_nalgebra() {
    let tiny = Similarity::from_scale(1E-30_f32);
    assert!(Similarity3::from(tiny * tiny).scaling().is_nan());
}

#[test]
fn large_and_small_scales_come_back_from_the_conformal_algebra() {
    for (mut random, scale) in
        Random::rounds(40).zip([1E-5, 0.001, 0.005, 1E3, 1E5].into_iter().cycle())
    {
        let ours = Similarity::new(random.motor(), scale);
        let back = Similarity::try_from(cga3::Rotor::from(ours)).unwrap();
        near!(back.motor(), ours.motor(), 1E-9);
        near!(back.scale() / scale, 1.0, 1E-9);
    }
}
