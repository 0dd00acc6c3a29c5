//! The classification and the spinors, against section 2 of Abłamowicz and Fauser, "Mathematics of CLIFFORD".

use crate::{assert_close, dense, lopsided, signature};
use chevalley_runtime::DivisionRing::{self, Complex, Quaternion, Real};
use chevalley_runtime::{
    Algebra, BigRational, Error, Matrix, Multivector, PrimeField, Spinors, Structure,
};

fn text(list: Result<Vec<Multivector<f64>>, Error>) -> String {
    list.unwrap().iter().map(ToString::to_string).collect::<Vec<_>>().join(" ")
}

fn check_data(
    spinors: Spinors<f64>,
    ring: DivisionRing,
    data: [&str; 4],
    matrices: &[[[&str; 2]; 2]],
) {
    let (structure, f) = (spinors.structure(), spinors.idempotent().unwrap());
    assert_eq!(
        (structure.division_ring(), structure.matrix_size(), structure.is_simple()),
        (ring, 2, true)
    );
    assert_eq!(
        [
            f.to_string(),
            text(spinors.real_basis()),
            text(spinors.ring_basis()),
            text(spinors.basis())
        ],
        data
    );
    let generators = f.algebra().generators();
    let found: Vec<_> =
        generators.iter().map(|it| spinors.matrix(it).unwrap().map(ToString::to_string)).collect();
    let expected =
        matrices.iter().map(|&rows| Matrix::from_rows(rows).unwrap().map(ToString::to_string));
    assert_eq!(found, expected.collect::<Vec<_>>());
}

#[test]
fn the_data_of_the_paper() {
    let (diagonal, swap) = ([["1", "0"], ["0", "-1"]], [["0", "1"], ["1", "0"]]);
    check_data(
        signature([2, 0, 0]).spinors().unwrap(),
        Real,
        ["0.5 + 0.5*e1", "1 e2", "1", "1 e2"],
        &[diagonal, swap],
    );
    check_data(
        signature([3, 0, 0]).spinors().unwrap(),
        Complex,
        ["0.5 + 0.5*e1", "1 e2 e3 e23", "1 e23", "1 e2"],
        &[diagonal, swap, [["0", "-e23"], ["e23", "0"]]],
    );
    check_data(
        signature([1, 3, 0]).spinors_with(&[0b1001]).unwrap(),
        Quaternion,
        ["0.5 + 0.5*e14", "1 e1 e2 e3 e12 e13 e23 e123", "1 e2 e3 e23", "1 e1"],
        &[
            swap,
            [["e2", "0"], ["0", "-e2"]],
            [["e3", "0"], ["0", "-e3"]],
            [["0", "-1"], ["1", "0"]],
        ],
    );
}

#[test]
fn the_table_of_cartan() {
    let names = |of: fn(usize) -> (usize, usize)| {
        (0..=8)
            .map(of)
            .map(|(p, q)| Structure::of(p, q).unwrap().to_string())
            .collect::<Vec<_>>()
            .join(" ")
    };
    assert_eq!(
        names(|n| (n, 0)),
        "Mat(1, R) Mat(1, R + R) Mat(2, R) Mat(2, C) Mat(2, H) Mat(2, H + H) Mat(4, H) Mat(8, C) Mat(16, R)"
    );
    assert_eq!(
        names(|n| (0, n)),
        "Mat(1, R) Mat(1, C) Mat(1, H) Mat(1, H + H) Mat(2, H) Mat(4, C) Mat(8, R) Mat(8, R + R) Mat(16, R)"
    );
    assert_eq!(
        [-8, -1, 0, 1, 2, 3, 4, 7, 8, 9].map(Structure::radon_hurwitz),
        [-4, -1, 0, 1, 2, 2, 3, 3, 4, 5]
    );
    let semisimple =
        Structure::all().filter(|it| !it.is_simple() && it.division_ring() == Quaternion);
    assert_eq!(
        semisimple.map(Structure::signature).take(3).collect::<Vec<_>>(),
        [(0, 3), (5, 0), (1, 4)]
    );
    assert_eq!(Structure::of(60, 5), Err(Error::TooManyGenerators));
}

#[test]
fn the_search_agrees_with_the_classification_in_any_dimension() {
    for structure in
        Structure::all().filter(|it| it.signature().0 % 8 < 2 || it.signature().0 < 10).step_by(3)
    {
        let (p, q) = structure.signature();
        let spinors = signature([p, q, 0]).spinors().unwrap();
        assert_eq!(spinors.factors().len() as u32, structure.idempotent_factors(), "{structure:?}");
        let ring = spinors.ring_basis().unwrap().len();
        assert_eq!(ring, 1 << structure.division_ring() as usize);
        let copies = if structure.is_simple() { 1 } else { 2 };
        assert_eq!(
            copies * ring as u128 * u128::from(structure.matrix_size()).pow(2),
            1 << (p + q)
        );
    }
}

#[test]
fn spinor_matrices_are_a_faithful_action() {
    let signatures = (0..=7).flat_map(|n| (0..=n).map(move |p| signature([p, n - p, 0])));
    for algebra in signatures.chain([Algebra::from_diagonal([-1.0, 1.0, 1.0, -1.0, 1.0]).unwrap()])
    {
        let spinors = algebra.spinors().unwrap();
        let (f, basis) = (spinors.idempotent().unwrap(), spinors.basis().unwrap());
        assert_eq!(&f * &f, f);
        assert_eq!(basis.len() as u64, spinors.structure().matrix_size());
        let (a, b) = (algebra.random(1, 9).unwrap(), algebra.random(2, 9).unwrap());
        let [left, right] = [&a, &b].map(|it| spinors.matrix(it).unwrap());
        assert_eq!(spinors.matrix(&(&a * &b)).unwrap(), &left * &right);
        assert_eq!(spinors.matrix(&(&a + &b)).unwrap(), &left + &right);

        let row = Matrix::from_rows([basis]).unwrap();
        assert_eq!((&row * &left).map(|it| it * &f), row.map(|u| &a * u * &f));
        // Of the two halves of a semisimple algebra, each acts.
        for half in [1.0 + algebra.pseudoscalar(), 1.0 - algebra.pseudoscalar()] {
            assert!(
                half.is_zero()
                    || spinors.matrix(&half).unwrap().rows().flatten().any(|it| !it.is_zero())
            );
        }
    }
}

#[test]
fn errors_name_their_cause() {
    assert_eq!(signature([3, 0, 1]).spinors().unwrap_err(), Error::NotOrthonormal);
    let algebra = signature([4, 0, 0]);
    for (factors, reason) in [
        (&[3][..], "squares to -1"),
        (&[1, 2], "do not commute"),
        (&[15, 15], "product of the others"),
    ] {
        assert!(algebra.spinors_with(factors).unwrap_err().to_string().contains(reason));
    }
    let huge = signature([32, 32, 0]).spinors().unwrap();
    assert!(matches!(huge.idempotent(), Err(Error::TooLarge { .. })));
    assert!(matches!(huge.basis(), Err(Error::TooLarge { .. })));
    assert!(matches!(huge.matrix(&signature([32, 32, 0]).one()), Err(Error::TooLarge { .. })));
}

#[test]
fn two_null_vectors_have_exact_matrices() {
    let form = Algebra::from_form([[0, 1], [1, 0]]).unwrap();
    assert_eq!(form.spinors().unwrap_err(), Error::NotOrthonormal);
    let algebra = form.map(|&it| BigRational::from_integer(it.into())).unwrap();
    let spinors = algebra.spinors().unwrap();
    let matrix = |text: &str| spinors.matrix(&algebra.parse(text).unwrap()).unwrap();
    let (a, b) = (matrix("e1"), matrix("e2"));
    assert_eq!((a.shape(), spinors.structure().division_ring()), ((2, 2), Real));
    assert!(a.rows().chain(b.rows()).flatten().all(|it| it.is_homogeneous(0)));
    assert_eq!([&a * &a, &b * &b, &a * &b + &b * &a], ["0", "0", "2"].map(matrix));
    assert_eq!(matrix("2")[(1, 1)], algebra.parse("2").unwrap());
}

#[test]
fn any_invertible_form_has_spinors_in_floats() {
    let symmetric = (1..=5).map(|n| lopsided(n, n as u64).split().unwrap().0);
    for algebra in
        symmetric.chain([lopsided(4, 9), Algebra::from_diagonal([2.0, -0.5, 3.0]).unwrap()])
    {
        let spinors = algebra.spinors().unwrap();
        assert_eq!(Ok(spinors.structure()), algebra.structure());
        let (f, frame) = (spinors.idempotent().unwrap(), spinors.frame());
        assert_close(&(&f * &f), &f, 1E-12);
        let negative = frame.iter().filter(|it| (*it * *it).coefficient(0) < 0.0).count();
        assert_eq!((frame.len() - negative, negative), spinors.structure().signature());
        assert!(frame.iter().all(|it| ((it * it).coefficient(0).abs() - 1.0).abs() < 1E-12));

        let (x, basis) =
            (dense(&algebra, 1), Matrix::from_rows([spinors.basis().unwrap()]).unwrap());
        let images = &basis * spinors.matrix(&x).unwrap();
        for (found, u) in images.rows().flatten().zip(basis.rows().flatten()) {
            assert_close(&(found * &f), &(&x * u * &f), 1E-10);
        }
    }
}

#[test]
fn classification_needs_no_root() {
    let form = |rows: [[i32; 2]; 2]| {
        Algebra::from_form(rows.map(|row| row.map(|it| BigRational::from_integer(it.into()))))
            .unwrap()
    };
    assert_eq!(form([[-2, 1], [1, -3]]).structure(), Structure::of(0, 2));
    assert_eq!(form([[2, 3], [3, 1]]).structure(), Structure::of(1, 1));
    assert_eq!(form([[1, 1], [1, 1]]).structure(), Err(Error::Degenerate));
    assert_eq!(form([[1, 1], [1, 1]]).spinors().unwrap_err(), Error::NotOrthonormal);
    assert!(matches!(form([[2, 0], [0, 3]]).spinors(), Err(Error::NoRoot(_))));
    let two = PrimeField::new(2).unwrap();
    assert_eq!(
        Algebra::from_diagonal([two.element(1)]).unwrap().spinors().unwrap_err(),
        Error::NoHalf
    );
}
