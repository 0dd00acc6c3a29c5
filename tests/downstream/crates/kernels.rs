//! Long formulas and real functions on each lane type, against single numbers. Optimized, they run in registers.

use ga::batch::{self, Level};
use ga::simd::{Mask, Packed, f32x4, f32x8, f64x2, f64x4};
use std::array::from_fn;
use std::hint::black_box;

mod space {
    ga::clifford_algebra! {
        p = 3, r = 1;
        struct Point { x: e032, y: e013, z: e021, e123 = 1 }
        #[unit] struct Motor { s, e23, e31, e12, e0123, e01, e02, e03 }

        fn elementary(x: T, y: T) -> [T; 16] {
            [
                x.sin(), x.cos(), x.tan(), x.exp(), x.ln(), x.atan2(y), x.asin(), x.acos(), x.sinh(), x.cosh(),
                x.hypot(y), x.sqrt(), x.copysign(y), x.signum(), x.abs(), x.powf(y),
            ]
        }

        fn lowest(points: [(Point, bool); 2], floor: T) -> (Point, bool) {
            let ((a, has_a), (b, has_b)) = (points[0], points[1]);
            let lowest = if has_a && (!has_b || a.z < b.z) { a } else { b };
            (lowest, (has_a || has_b) && lowest.z.max(floor * 0.123456789) == lowest.z)
        }

        #[jacobian(a, b)]
        fn between(a: Motor, b: Motor) -> Bivector { (a.reverse() * b).log() }
    }
}
use space::*;

struct Numbers(u64);

impl Numbers {
    /// From -1 to 1.
    fn next(&mut self) -> f64 {
        self.0 = self.0.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.0 >> 11) as f64 / (1_u64 << 52) as f64 - 1.0
    }
}

macro_rules! checks {
    ($name:ident, $lanes:ident, $float:ident, $count:literal) => {
        fn $name(numbers: &mut Numbers, rounds: usize) {
            let (tiny, pi) = ($float::MIN_POSITIVE, std::$float::consts::PI);
            let positive = [
                0.0,
                tiny / 8.0,
                tiny,
                0.5,
                1.0,
                2.0,
                3.0,
                pi,
                89.0,
                100.0,
                710.0,
                740.0,
                5E3,
                1E30,
                $float::MAX,
                1.0 / 0.0,
            ];
            let special = || positive.into_iter().flat_map(|it| [it, -it]).chain([$float::NAN]);
            let mut pairs: Vec<[$float; 2]> =
                special().flat_map(|x| special().map(move |y| [x, y])).collect();
            for round in 0..100 * rounds {
                let size = [1.0, 4.0, 100.0, 4E3, 1E-3][round % 5];
                pairs.push([numbers.next() * size, numbers.next() * 4.0].map(|it| it as $float));
            }
            for pairs in pairs.as_chunks::<$count>().0 {
                let [x, y] = [0, 1].map(|it| $lanes::from_array(pairs.map(|pair| pair[it])));
                let all = elementary(x, y);
                let own =
                    [x.sin_cos().0, x.sin_cos().1, x.exp(), x.ln(), x.atan2(y), x.sqrt(), x.abs()];
                assert_eq!(
                    format!("{own:?}"),
                    format!("{:?}", [0, 1, 3, 4, 5, 11, 14].map(|it| all[it]))
                );
                for (lane, &[x, y]) in pairs.iter().enumerate() {
                    // libm gives these, to an ulp of `f64`.
                    let exact = elementary::<f64>(x.into(), y.into()).map(|it| it as $float);
                    for (index, expected) in exact.into_iter().enumerate() {
                        let found = all[index].to_array()[lane];
                        let slack =
                            if index == 15 { 1.5 * (y * x.ln()).abs().max(0.0) } else { 0.0 };
                        let error = (2.5 + slack) * $float::EPSILON * expected.abs().max(tiny);
                        let is_same = found.to_bits() == expected.to_bits()
                            || found.is_nan() && expected.is_nan();
                        let is_near = found != expected
                            && expected.is_finite()
                            && (found - expected).abs() <= error;
                        assert!(
                            is_same || is_near,
                            "function {index} of {x:?} and {y:?} is {expected:?}, not {found:?}"
                        );
                    }
                }
            }

            for round in 0..rounds {
                let mut next = || numbers.next() as $float;
                let size = [0.0, 1E-5, 0.8, 3.0][round % 4];
                let twists: [Bivector<$float>; $count] =
                    from_fn(|_| Bivector::from_array(from_fn(|_| size * next())));
                let [a, b]: [[Motor<$float>; $count]; 2] = [
                    twists.map(Bivector::exp),
                    from_fn(|_| Bivector::from_array(from_fn(|_| next())).exp()),
                ];
                let t: [$float; $count] =
                    from_fn(|_| 0.5 + next() * if round % 3 == 0 { 2.0 } else { 0.5 });
                let (wide_a, wide_b, wide_t) =
                    (Motor::<$lanes>::pack(a), Motor::pack(b), $lanes::from_array(t));
                let (exp, slerp) = (
                    Bivector::<$lanes>::pack(twists).exp().unpack(),
                    wide_a.slerp(wide_b, wide_t).unpack(),
                );
                let sum = wide_a + wide_b * wide_t;
                let (normalized, inverse) = (sum.normalize().unpack(), sum.inverse().unpack());
                let (log, by_a, _) = between_jacobian(wide_a, wide_b);
                let points =
                    [a, b].map(|it| it.map(|it| it.transform(Point { x: 1.0, y: 0.0, z: 0.0 })));
                let flags: [[bool; $count]; 2] = from_fn(|_| from_fn(|_| next() > -0.5));
                let (low, is_above) = lowest(
                    [0, 1].map(|it| (Point::pack(points[it]), Mask::from_array(flags[it]))),
                    wide_t,
                );

                for lane in 0..$count {
                    let (a, b, t) = (a[lane], b[lane], t[lane]);
                    // Beyond a half turn the lanes take a sine of their own.
                    let error = if size > 1.0 || !(0.0..=1.0).contains(&t) {
                        64.0 * $float::EPSILON
                    } else {
                        0.0
                    };
                    for (found, expected) in [(exp[lane], a), (slerp[lane], a.slerp(b, t))] {
                        assert!(
                            (found - expected).to_array().iter().all(|it| it.abs() <= error),
                            "{found} is not {expected}"
                        );
                    }
                    assert_eq!(
                        (normalized[lane], inverse[lane]),
                        ((a + b * t).normalize(), (a + b * t).inverse())
                    );
                    let single = between_jacobian(a, b);
                    assert_eq!(
                        (log.unpack()[lane], by_a.map(|row| row.map(|it| it.to_array()[lane]))),
                        (single.0, single.1)
                    );
                    let single = lowest([0, 1].map(|it| (points[it][lane], flags[it][lane])), t);
                    assert_eq!((low.unpack()[lane], is_above.to_array()[lane]), single);
                }
            }
        }
    };
}
checks!(four_singles, f32x4, f32, 4);
checks!(eight_singles, f32x8, f32, 8);
checks!(two_doubles, f64x2, f64, 2);
checks!(four_doubles, f64x4, f64, 4);

mod spacetime {
    ga::clifford_algebra! {
        p = 1, q = 3;

        // One calls a routine, and the other a function that is too long to be inlined.
        #[jacobian(r)]
        fn halfway(r: Rotor) -> Bivector { r.log() / 2 }
        fn long(x: Multivector, y: Multivector) -> Multivector { x * y * x }
        fn longer(x: Multivector, y: Multivector) -> Multivector { long(long(x, y), x) }
    }

    pub fn check(numbers: &mut super::Numbers) {
        use super::{batch, black_box, from_fn};
        let planes: [Bivector<f64>; 13] =
            from_fn(|k| Bivector::from_array(from_fn(|_| numbers.next() * k as f64 / 9.0)));
        let x = Multivector::from_array(from_fn(|_| numbers.next()));
        let (mut rotors, mut rest) =
            ([Rotor::identity(); 13], [(x, (planes[0], [[0.0; 6]; 6])); 13]);
        batch::map(black_box(&planes), &mut rotors, |it| it.exp());
        batch::map((&rotors, &[x; 13]), &mut rest, |(r, x)| {
            (longer(r.into(), x), halfway_jacobian(r))
        });
        for ((plane, rotor), found) in planes.into_iter().zip(rotors).zip(rest) {
            assert!((plane.exp() - rotor).to_array().iter().all(|it| it.abs() < 1E-14));
            assert_eq!(found, (longer(rotor.into(), x), halfway_jacobian(rotor)));
        }
    }
}

pub fn main() {
    let (mut numbers, rounds) = (Numbers(1), if cfg!(debug_assertions) { 12 } else { 600 });
    for &level in Level::available() {
        Level::set(level);
        for check in [four_singles, eight_singles, two_doubles, four_doubles] {
            check(&mut numbers, rounds);
        }
        spacetime::check(&mut numbers);
    }
}
