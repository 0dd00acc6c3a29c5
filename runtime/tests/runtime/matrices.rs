//! The matrix representations, against their definition and the naive method.

use crate::{assert_close, dense, lopsided, signature};
use chevalley_runtime::{
    Algebra, BigRational, Coefficient, Complex, Error, Matrix, Multivector, PrimeField, Route,
    Symbolic,
};

/// Definition 4.2 of Leopardi, "A generalized FFT for Clifford algebras".
fn degree(p: usize, q: usize) -> usize {
    let is_quaternionic = matches!((q as i64 - p as i64).rem_euclid(8), 2..=4);
    1 << ((p + q).div_ceil(2) + usize::from(is_quaternionic))
}

fn multiple_of_identity<T: Coefficient>(size: usize, factor: T) -> Matrix<T> {
    let row =
        |i| (0..size).map(|j| if i == j { factor.clone() } else { T::zero() }).collect::<Vec<T>>();
    Matrix::from_rows((0..size).map(row)).unwrap()
}

fn check_generators<T: Coefficient + std::fmt::Debug>(
    matrices: &[Matrix<T>],
    entry: impl Fn(usize, usize) -> T,
) {
    for (i, a) in matrices.iter().enumerate() {
        for (j, b) in matrices.iter().enumerate().take(i + 1) {
            assert!(
                a * b + b * a == multiple_of_identity(a.shape().0, entry(i, j) + entry(j, i)),
                "{i}, {j}"
            );
        }
    }
}

/// Small whole numbers make every step exact.
fn check_exactly(algebra: &Algebra<f64>, degree: usize) {
    let algebra = algebra.with_route(Route::Sparse);
    let (form, generators) = (algebra.form(), algebra.generators());
    check_generators(
        &generators.iter().map(|it| it.to_matrix().unwrap()).collect::<Vec<_>>(),
        |i, j| form[i][j],
    );

    let (a, b) = (algebra.random(1, usize::MAX).unwrap(), algebra.random(2, 6).unwrap());
    let [left, right] = [&a, &b].map(|it| it.to_matrix().unwrap());
    assert_eq!(left.shape(), (degree, degree));
    assert_eq!(algebra.from_matrix(&left).as_ref(), Ok(&a));
    let product = &a * &b;
    assert!(product.to_matrix().unwrap() == left * right);

    let [left, right] = [&a, &b].map(|it| it.to_complex_matrix().unwrap());
    assert_eq!(algebra.from_complex_matrix(&left).as_ref(), Ok(&a));
    assert!(product.to_complex_matrix().unwrap() == left * right);
}

fn check_dimensions(dimensions: std::ops::RangeInclusive<usize>) {
    for (p, q) in dimensions.flat_map(|n| (0..=n).map(move |p| (p, n - p))) {
        check_exactly(&signature([p, q, 0]), degree(p, q));
    }
}

#[test]
fn every_signature_up_to_11_generators() {
    check_dimensions(0..=11);
}

#[test]
fn every_signature_of_12_generators() {
    check_dimensions(12..=12);
}

#[test]
fn null_generators_stay_faithful_in_any_order() {
    for [p, q, r] in
        [[0, 0, 1], [0, 0, 4], [2, 0, 1], [3, 0, 1], [0, 3, 1], [1, 1, 2], [4, 1, 3], [2, 5, 1]]
    {
        check_exactly(&signature([p, q, r]), degree(p + r, q + r));
    }
    check_exactly(&Algebra::from_diagonal([-1.0, 1.0, 0.0, 1.0]).unwrap(), degree(3, 2));
    check_exactly(&Algebra::from_diagonal([-1.0, 0.0, 4.0, 0.0, -0.25]).unwrap(), degree(3, 4));
}

#[test]
fn the_neutral_generators_are_those_of_the_paper() {
    let rows = |algebra: &Algebra<f64>, text| algebra.parse(text).unwrap().to_matrix().unwrap();
    let (k, j) = ([[0.0, 1.0], [1.0, 0.0]], [[0.0, -1.0], [1.0, 0.0]]);
    let (identity, minus_jk) = ([[1.0, 0.0], [0.0, 1.0]], [[1.0, 0.0], [0.0, -1.0]]);
    let kronecker = |a: [[f64; 2]; 2], b: [[f64; 2]; 2]| {
        Matrix::from_rows((0..4).map(|i| (0..4).map(move |j| a[i / 2][j / 2] * b[i % 2][j % 2])))
            .unwrap()
    };
    let expected = [
        kronecker(minus_jk, k),
        kronecker(k, identity),
        kronecker(minus_jk, j),
        kronecker(j, identity),
    ];
    assert_eq!(["e1", "e2", "e3", "e4"].map(|it| rows(&signature([2, 2, 0]), it)), expected);
}

/// The paper's naive method: each blade's matrix is a product of generators', and each coefficient
/// an inner product with it. That is also the projection of its definition 6.1.
#[test]
fn the_fast_transforms_equal_the_naive_ones() {
    for [p, q, r] in
        [[1, 0, 0], [0, 1, 0], [3, 3, 0], [5, 0, 0], [0, 3, 0], [1, 5, 0], [3, 0, 1], [0, 1, 2]]
    {
        let (algebra, size) = (signature([p, q, r]), degree(p + r, q + r));
        let mut blades = vec![multiple_of_identity(size, 1.0)];
        for generator in algebra.generators() {
            let matrix = generator.to_matrix().unwrap();
            blades.extend(blades.clone().iter().map(|it| it * &matrix));
        }
        let x = algebra.random(1, usize::MAX).unwrap();
        let terms = x.terms().map(|(mask, factor)| blades[mask as usize].map(|it| it * factor));
        assert_eq!(x.to_matrix().ok(), terms.reduce(|a, b| a + b));

        let any = Matrix::from_rows(
            (0..size).map(|i| (0..size).map(move |j| ((i * i + 7 * j) % 11) as f64)),
        )
        .unwrap();
        let inner = |a: &Matrix<f64>, b: &Matrix<f64>| {
            a.rows().flatten().zip(b.rows().flatten()).map(|(a, b)| a * b).sum::<f64>()
        };
        let projected = blades.iter().map(|blade| inner(blade, &any) / inner(blade, blade));
        assert_eq!(algebra.from_matrix(&any), algebra.from_coefficients(projected.collect()));
    }
}

#[test]
fn any_float_form_has_matrices() {
    let rank_one =
        Algebra::from_form([0.1, 0.7, -0.3].map(|a| [0.1, 0.7, -0.3].map(|b| a * b))).unwrap();
    assert_eq!(rank_one.one().to_matrix().unwrap().shape().0, degree(3, 2));
    let antisymmetric = Algebra::from_form([[0.0, 2.0], [-2.0, 0.0]]).unwrap();
    for algebra in (1..=6).map(|n| lopsided(n, 3)).chain([rank_one, antisymmetric]) {
        let (a, b) = (dense(&algebra, 1), dense(&algebra, 2));
        let product = a.to_matrix().unwrap() * b.to_matrix().unwrap();
        assert_close(&algebra.from_matrix(&product).unwrap(), &(&a * &b), 1E-13);

        let [a, b] = [a, b].map(|x| x.map(|&it| Complex::new(it, it * it)).unwrap());
        let product = a.to_matrix().unwrap() * b.to_matrix().unwrap();
        assert_close(&a.algebra().from_matrix(&product).unwrap(), &(&a * &b), 1E-12);
    }
}

#[test]
fn exact_coefficients_stay_exact() {
    fn check<T: chevalley_runtime::Field + std::fmt::Debug>(a: Multivector<T>) {
        let (matrix, algebra) = (a.to_matrix().unwrap(), a.algebra());
        assert_eq!(algebra.from_matrix(&(&matrix * &matrix * &matrix)), a.pow(3));
    }
    let conformal = vec![vec![1, 0, 0], vec![0, 0, -1], vec![0, -1, 0]];
    for form in [
        conformal,
        vec![vec![1, 2], vec![0, 5]],
        vec![vec![3, 0], vec![0, -12]],
        vec![vec![0, 1], vec![0, 0]],
    ] {
        let x = Algebra::<i64>::from_form(form).unwrap().random(1, 8).unwrap();
        check(x.map(|&it| BigRational::from_integer(it.into())).unwrap());
    }
    let field = PrimeField::new(7).unwrap();
    check(
        Algebra::<i64>::signature(2, 1, 1)
            .unwrap()
            .random(1, 9)
            .unwrap()
            .map(|&it| field.element(it))
            .unwrap(),
    );
    check(Algebra::<Symbolic>::signature(3, 0, 0).unwrap().parse("a + b*e1 + c/d*e23").unwrap());
}

#[test]
fn errors_name_their_cause() {
    let irrational = Algebra::from_diagonal([BigRational::from_integer(2.into())]).unwrap();
    assert!(matches!(irrational.one().to_matrix(), Err(Error::NoRoot(_))));
    let binary = Algebra::from_diagonal([PrimeField::new(2).unwrap().element(1)]).unwrap();
    assert_eq!(binary.one().to_matrix(), Err(Error::NoHalf));
    for large in [[25, 0, 0], [64, 0, 0], [0, 0, 64], [2, 0, 12]] {
        assert!(
            matches!(signature(large).one().to_matrix(), Err(Error::TooLarge { .. })),
            "{large:?}"
        );
    }

    let wide = Matrix::from_rows([[1.0, 2.0, 3.0]; 2]).unwrap();
    assert_eq!(
        signature([2, 0, 0]).from_matrix(&wide).unwrap_err().to_string(),
        "expected 2 columns, found 3"
    );
    assert_eq!(wide.try_mul(&wide).unwrap_err().to_string(), "expected 3 rows, found 2");
    let ragged = Matrix::from_rows(vec![vec![1, 2], vec![3]]);
    assert_eq!(ragged.unwrap_err().to_string(), "expected 2 entries in each row, found 1");
    assert!(Matrix::from_rows([[0; 0]; 2]).is_err() && Matrix::from_rows([[0; 2]; 0]).is_err());
}

#[test]
fn rectangular_matrices_multiply_alike_with_any_entries() {
    let a = Matrix::from_rows([[1, 2, 3], [4, 5, 6]]).unwrap();
    let b = Matrix::from_rows([[1], [0], [-2]]).unwrap();
    let expected = Matrix::from_rows([[-5], [-8]]).unwrap();
    assert_eq!(&a * &b, expected);
    let float = |it: &i16| f32::from(*it);
    assert_eq!(a.map(float) * b.map(float), expected.map(float));
    assert_eq!((&a - &a + &a)[(1, 2)], 6);
}
