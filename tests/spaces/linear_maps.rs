//! `Outermorphism`, by its laws and against the determinants of nalgebra.

use crate::{Random, cga2, pga4};
use chevalley::{Outermorphism, pga3};
use core::array::from_fn;
use num_rational::Rational64;

mod tilted {
    chevalley::clifford_algebra!(form = [[1, 2], [5, 3]], scalar = i64);
}

mod large {
    chevalley::clifford_algebra! {
        p = 6, q = 2, scalar = f64;

        struct Vector { e1, e2, e3, e4, e5, e6, e7, e8 }
        type Bivector = Vector ^ Vector;
        type Hyperplane = Vector.dual();
    }
}

fn matrix<const N: usize>(columns: &[[f64; N]; N]) -> nalgebra::DMatrix<f64> {
    nalgebra::DMatrix::from_column_slice(N, N, columns.as_flattened())
}

macro_rules! laws {
    ($name:ident, $module:ident) => {
        #[test]
        fn $name() {
            use $module::{Multivector, Vector};
            for mut random in Random::rounds(5) {
                let [f, g] = [(); 2].map(|()| {
                    Outermorphism::from_images(from_fn(|_| Vector::from_array(random.numbers())))
                });
                let [a, b] = [(); 2].map(|()| Multivector::from_array(random.numbers()));
                near!(f.transform(a ^ b), f.transform(a) ^ f.transform(b), 1E-9);
                near!((f * g).transform(a), f.transform(g.transform(a)), 1E-8);
                near!(f.inverse().transform(f.transform(a)), a, 1E-7);
                let matrix = matrix(&f.images().map(Vector::to_array));
                near!(f.determinant(), matrix.determinant());
                assert_eq!(Outermorphism::from_fn(|v: Vector<f64>| f.transform(v)), f);
            }
        }
    };
}

laws!(it_keeps_outer_products_in_projective_space, pga3);
laws!(it_keeps_outer_products_in_four_dimensions, pga4);
laws!(it_keeps_outer_products_in_the_conformal_plane, cga2);

#[test]
fn that_of_a_motor_is_its_sandwich() {
    let mut random = Random::rounds(1).next().unwrap();
    let (motor, point): (pga3::Motor<f64>, pga3::Point<f64>) = (random.motor(), random.any());
    let map = Outermorphism::from_fn(|plane: pga3::Plane<f64>| motor.transform(plane));
    near!(map.transform(point), pga3::Trivector::from(motor.transform(point)));
}

#[test]
fn the_adjoint_moves_to_the_other_side_of_the_scalar_product() {
    for mut random in Random::rounds(5) {
        let f = Outermorphism::from_images(from_fn(|_| cga2::Vector::from_array(random.numbers())));
        let [a, b] = [(); 2].map(|()| cga2::Multivector::from_array(random.numbers()));
        near!(f.transform(a).scalar_product(b), a.scalar_product(f.adjoint().transform(b)));
    }
}

#[test]
fn exact_numbers_stay_exact() {
    use tilted::{E1, E2, E12, Vector};
    let map = Outermorphism::from_images([2 * E1 + E2, E1 + 3 * E2]);
    assert_eq!((map.transform(E12), map.determinant()), (5 * E12, 5));
    let exact = |v: Vector| Vector::from_array(v.to_array().map(Rational64::from));
    let map = Outermorphism::from_images(map.images().map(exact));
    assert_eq!(map.inverse() * map, Outermorphism::identity());
    assert_eq!(Outermorphism::from_images([E1 + E2, 2 * (E1 + E2)].map(exact)).try_inverse(), None);
}

#[test]
fn a_large_algebra_has_them_too() {
    use large::{Hyperplane, Vector};
    for mut random in Random::rounds(5) {
        let whole: [[i64; 8]; 8] = from_fn(|_| from_fn(|_| random.0.i64(-4..=4)));
        let numbers = whole.map(|it| it.map(|it| it as f64));
        let (exact, f) = (
            Outermorphism::from_images(whole.map(Vector::from_array)),
            Outermorphism::from_images(numbers.map(Vector::from_array)),
        );
        let determinant = matrix(&numbers).determinant();
        near!([exact.determinant() as f64, f.determinant()], [determinant; 2], 1E-6);
        let [a, b] = [(); 2].map(|()| Vector::from_array(random.numbers()));
        near!(f.transform(a ^ b).to_array(), (f.transform(a) ^ f.transform(b)).to_array());
        near!(f.transform(a).scalar_product(b), a.scalar_product(f.adjoint().transform(b)));
        let wall = Hyperplane::from_array(random.numbers());
        near!(
            f.transform(wall)
                .undual()
                .to_array()
                .iter()
                .zip(f.transform(a).to_array())
                .map(|(a, b)| a * b)
                .sum::<f64>(),
            determinant * crate::dot(&wall.undual().to_array(), &a.to_array()),
            1E-6
        );
    }
}
