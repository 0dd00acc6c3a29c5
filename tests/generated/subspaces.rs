//! Projections and factors of generated types.

use chevalley::Subspaces;
use fastrand::Rng;

test_each!(projections_split_a_vector, [cl300, cl130, cl301, cl410, conformal, skewed], {
    type T = f64;
    let mut rng = Rng::with_seed(1);
    let [a, b, x, y]: [Vector<T>; 4] = [(); 4].map(|()| random!(rng, Vector));
    let plane = Bivector::from(a ^ b);
    let (along, across) = (x.projection(plane), x.rejection(plane));
    assert_near!(along + across - x, "0", 1E-11);
    assert_near!(along ^ plane, "0", 1E-9);
    assert_near!(across.left_contraction(plane), "0", 1E-9);
    assert_near!(x.reflection(plane), along - across, 1E-11);
    assert_near!(x.reflection(a), x.projection(a) - x.rejection(a), 1E-11);
    // Each is an outermorphism.
    let both = Multivector::from((x ^ y) + x + 1.0);
    assert_near!(both.projection(plane), (along ^ y.projection(plane)) + along + 1.0, 1E-9);
    assert_near!(both.rejection(plane), (across ^ y.rejection(plane)) + across + 1.0, 1E-9);
});

test_each!(blades_factor, [cl300, cl301, cl112, cl600, form4], {
    type T = f64;
    let mut rng = Rng::with_seed(2);
    let [a, b, c]: [Vector<T>; 3] = [(); 3].map(|()| random!(rng, Vector));
    let ([u, v], [x, y, z]) = ((a ^ b).factor().unwrap(), (a ^ b ^ c).factor().unwrap());
    assert_near!(u ^ v, a ^ b, 1E-12);
    assert_near!(x ^ y ^ z, a ^ b ^ c, 1E-11);
    assert_eq!(Bivector::<T>::zero().factor::<2>(), None);
});

#[test]
fn the_test_needs_no_metric_and_every_relation() {
    use crate::algebras::{cl301, cl600, space};
    assert_eq!(
        (cl301::E0.factor(), cl301::E01.factor()),
        (Some([cl301::E0]), Some([cl301::E0, cl301::E1]))
    );
    for other in [cl600::E456, cl600::E345] {
        assert_eq!((cl600::E123 + other).factor::<3>(), None);
    }
    let point = space::Point { x: 4.0, y: 2.0, z: 1.0 };
    let [a, b, c] = point.factor().unwrap();
    assert_eq!(a ^ b ^ c, point.into());
}
