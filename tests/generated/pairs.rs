//! Every operation on every type and pair of types, against the same operation on multivectors.

use fastrand::Rng;

macro_rules! for_pairs {
    ($check:ident, $rng:ident, [$($left:ident),*], $rights:tt) => {
        $(for_pairs!(@row $check, $rng, $left, $rights);)*
    };
    (@row $check:ident, $rng:ident, $left:ident, [$($right:ident),*]) => {
        $({
            // A closure for each pair keeps the test's stack frame small.
            let check = |a: $left<f64>, b: $right<f64>| $check!(a, b, concat!(stringify!($left), ", ", stringify!($right)));
            check(random!($rng, $left), random!($rng, $right));
        })*
    };
}

macro_rules! binary {
    ($a:ident, $b:ident, $label:expr) => {{
        let (x, y) = (Multivector::from($a), Multivector::from($b));
        let typed: [Multivector<f64>; 9] = [
            ($a + $b).into(),
            ($a - $b).into(),
            ($a * $b).into(),
            ($a ^ $b).into(),
            ($a & $b).into(),
            ($a | $b).into(),
            $a.left_contraction($b).into(),
            $a.right_contraction($b).into(),
            $a.commutator($b).into(),
        ];
        let (left, right) = (x.left_contraction(y), x.right_contraction(y));
        let general = [x + y, x - y, x * y, x ^ y, x & y, x | y, left, right, x.commutator(y)];
        assert_eq!((typed, $a.scalar_product($b)), (general, x.scalar_product(y)), $label);
    }};
}

macro_rules! unary {
    ($rng:ident, $($of:ident),*) => {$({
        let check = |a: $of<f64>| {
            let x = Multivector::from(a);
            let two = Multivector::s() * 2.0;
            let pairs: [[Multivector<f64>; 2]; 15] = [
                [(-a).into(), -x],
                [a.reverse().into(), x.reverse()],
                [a.involute().into(), x.involute()],
                [a.conjugate().into(), x.conjugate()],
                [(!a).into(), x.dual()],
                [a.undual().into(), x.undual()],
                [a.grade::<1>().into(), x.grade::<1>().into()],
                [a.grade::<2>().into(), x.grade::<2>().into()],
                [(a + 2.0).into(), x + two],
                [(2.0 + a).into(), x + two],
                [(a - 2.0).into(), x - two],
                [(2.0 - a).into(), two - x],
                [(2.0 * a).into(), x + x],
                [(a / 0.5).into(), x + x],
                [(2.0 | a).into(), two | x],
            ];
            pairs.iter().for_each(|[typed, general]| assert_eq!(typed, general, stringify!($of)));
            assert_eq!(a.norm_squared(), x.norm_squared());
            assert_eq!(a.to_string(), x.to_string());
        };
        check(random!($rng, $of));
    })*};
}

macro_rules! all_operations {
    ($algebra:ident: $($of:ident),*) => {
        #[test]
        fn $algebra() {
            use crate::algebras::$algebra::*;
            let mut rng = Rng::with_seed(4);
            unary!(rng, $($of),*);
            for_pairs!(binary, rng, [$($of),*], [$($of),*]);
        }
    };
}

all_operations!(cl130: Nil, Scalar, Vector, Bivector, Trivector, Quadvector, Even, Odd, Multivector, Rotor);
all_operations!(form3: Scalar, Vector, Bivector, Trivector, Even, Odd, Multivector);
all_operations!(conformal: Point, Translation, Motor, Bivector, Trivector, Even);
all_operations!(space: Vector, Bivector, Odd, Multivector, Point, Direction, Origin, Force, Translation, Motor);

macro_rules! action {
    ($versor:expr, $is_odd:expr, $rng:ident, $($of:ident),*) => {$({
        let check = |a: $of<T>| {
            let (v, x) = (Multivector::from($versor), Multivector::from(a));
            let x = if $is_odd { x.involute() } else { x };
            assert_near!($versor.transform(a), v * x * v.inverse(), 1E-8);
        };
        check(random!($rng, $of));
    })*};
}

test_each!(versors_act_by_the_sandwich, [cl300, cl130, cl301, conformal, skewed, cl411], {
    type T = f64;
    let mut rng = Rng::with_seed(5);
    let mut vector = || Vector::<T>::e1() + random!(rng, Vector) / 32.0;
    let (a, b, c) = (vector(), vector(), vector());
    let (even, odd) = (Even::from(a * b), Odd::from(a * b * c));
    let rotor = Rotor::try_new(even).unwrap();
    action!(a, true, rng, Scalar, Vector, Bivector, Pseudoscalar, Multivector);
    action!(a ^ b, false, rng, Vector, Trivector);
    action!(even, false, rng, Vector, Bivector, Trivector, Odd);
    action!(odd, true, rng, Vector, Bivector, Even, Pseudoscalar);
    action!(rotor, false, rng, Vector, Bivector, Trivector, Rotor, Multivector);
    action!(Multivector::from(even), false, rng, Multivector);
    action!(Multivector::from(odd), true, rng, Multivector);
});

#[test]
fn declared_versors_act_on_declared_types() {
    use crate::algebras::space::*;
    type T = f64;
    let mut rng = Rng::with_seed(6);
    let motor = (random!(rng, Twist) / 7.0).exp();
    let translation: Translation<T> = random!(rng, Translation);
    let rotation = Rotation::try_new(Even::from(random!(rng, Rotation))).unwrap();
    let mirror = Mirror::try_new(Odd::from(random!(rng, Vector))).unwrap();
    let point: Point<T> = random!(rng, Point);
    action!(
        motor,
        false,
        rng,
        Point,
        Direction,
        Origin,
        Force,
        Translation,
        Rotation,
        Motor,
        Mirror
    );
    action!(motor * 3.0, false, rng, Point, Direction, Origin, Translation);
    action!(translation, false, rng, Point, Direction, Origin, Twist, Rotation, Multivector);
    action!(rotation, false, rng, Point, Direction, Origin, Twist, Translation);
    action!(mirror, true, rng, Point, Direction, Origin, Twist, Translation, Motor);
    action!(point, true, rng, Point, Direction, Vector, Motor);
}

#[test]
fn conformal_motors_act_on_points() {
    use crate::algebras::conformal::*;
    type T = f64;
    let mut rng = Rng::with_seed(7);
    let translation: Translation<T> = random!(rng, Translation);
    let turn = Motor::try_new((Bivector::<T>::e12() * 0.3 + Bivector::e23()).exp().into()).unwrap();
    let motor: Motor<T> = translation * turn;
    action!(translation, false, rng, Point, Motor, Trivector);
    action!(motor, false, rng, Point, Translation, Bivector, Multivector);
    let _: Point<T> = motor.transform(random!(rng, Point));
    assert_near!(motor.sqrt() * motor.sqrt(), motor, 1E-13);
    assert_near!(motor.log().exp(), motor, 1E-13);
    let _: Motor<T> = motor.powf(0.3);
}
