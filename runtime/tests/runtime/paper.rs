//! The computations of Abłamowicz and Fauser, "Mathematics of CLIFFORD", sections 2 to 4. Numbered
//! generators stand for its symbolic indices.

use crate::ALGORITHMS;
use chevalley_runtime::Basis::{Clifford, DottedWedge, Wedge};
use chevalley_runtime::{Algebra, Multivector, Symbolic};

type Cl = Algebra<Symbolic>;
type Element = Multivector<Symbolic>;

fn from_fn(dimension: usize, entry: impl Fn(usize, usize) -> String) -> Cl {
    let row = |i| (1..=dimension).map(|j| entry(i, j).parse().unwrap()).collect::<Vec<_>>();
    Algebra::from_form((1..=dimension).map(row)).unwrap()
}

fn antisymmetric(name: &str, i: usize, j: usize) -> String {
    format!("{}*{name}{}{}", j.cmp(&i) as i8, i.min(j), i.max(j))
}

/// B = g + F.
fn split_form(dimension: usize) -> Cl {
    from_fn(dimension, |i, j| format!("g{}{} + {}", i.min(j), i.max(j), antisymmetric("F", i, j)))
}

fn reader(algebra: &Cl) -> impl Fn(&str) -> Element {
    |text| algebra.parse(text).unwrap()
}

/// The element with the coefficients x0, x1 and so on.
fn general(algebra: &Cl, name: &str) -> Element {
    let terms = algebra.basis().unwrap().into_iter().enumerate();
    terms.fold(algebra.zero(), |sum, (k, blade)| {
        sum + blade * Symbolic::symbol(&format!("{name}{k}")).unwrap()
    })
}

/// The paper's u_F, and its way back.
fn dotted(u: &Element) -> Element {
    u.change_basis(DottedWedge, Wedge).unwrap()
}

fn undotted(u: &Element) -> Element {
    u.change_basis(Wedge, DottedWedge).unwrap()
}

fn assert_table(algebra: &Cl, table: Vec<Vec<Element>>, expected: [[&str; 4]; 4]) {
    assert_eq!(table, expected.map(|row| row.map(reader(algebra))));
}

#[test]
fn section_2_bases_reordering_and_wedges() {
    let cl = Algebra::generic("B", 5).unwrap();
    let e = reader(&cl);
    let basis: Vec<String> =
        Algebra::generic("B", 3).unwrap().basis().unwrap().iter().map(Element::to_string).collect();
    assert_eq!(basis, ["1", "e1", "e2", "e3", "e12", "e13", "e23", "e123"]);
    assert_eq!(["e21", "e132", "e231"].map(&e), ["-e12", "-e123", "e123"].map(&e));

    let p2 = e("-e321 - x0 + x12*e21 + a*e54");
    assert_eq!(p2.to_string(), "-x0 - x12*e12 - a*e45 + e123");
    assert_eq!(e("e1") ^ e("e2"), e("e12"));
    assert_eq!(e("e1") ^ e("e2") ^ e("e3"), e("e123"));
    // The paper's result has i = j = 1.
    let (p1, p2) = (e("1 + 4.5*e1 - alpha*e123"), e("-e321 - x0 + x12*e21"));
    assert_eq!(p1 ^ p2, e("e123 - x0 - 4.5*x0*e1 + alpha*x0*e123 - x12*e12"));
}

#[test]
fn sections_2_and_3_products_under_two_forms() {
    for algorithm in ALGORITHMS {
        let [b, k] =
            ["B", "K"].map(|name| Algebra::generic(name, 4).unwrap().with_algorithm(algorithm));
        let e = reader(&b);
        let in_k = |x: &Element, y: &str| x.product_in(&k, &e(y)).unwrap();
        assert_eq!(e("e1") * e("e2"), e("e12 + B12"));
        assert_eq!(e("e1") * e("e2") * e("e3"), e("e123 + B23*e1 - B13*e2 + B12*e3"));
        assert_eq!(in_k(&e("e1"), "e2"), e("e12 + K12"));
        assert_eq!(in_k(&in_k(&e("e1"), "e2"), "e3"), e("e123 + K23*e1 - K13*e2 + K12*e3"));

        let expected = "B23*B14 - B24*B13 + B23*e14 - B24*e13 - B13*e24 + B14*e23 + e1234";
        assert_eq!(e("e12") * e("e34"), e(expected));
        assert_eq!(in_k(&e("e12"), "e34"), e(&expected.replace('B', "K")));
        assert_eq!(in_k(&e("e1"), "e234"), e("e1234 + K12*e34 - K13*e24 + K14*e23"));
    }
}

#[test]
fn section_2_multiplication_tables() {
    for algorithm in ALGORITHMS {
        let cl =
            from_fn(2, |i, j| if i == j { "1" } else { "a" }.to_owned()).with_algorithm(algorithm);
        let clifford = [
            ["1", "e1", "e2", "e12"],
            ["e1", "1", "e12 + a", "e2 - a*e1"],
            ["e2", "-e12 + a", "1", "a*e2 - e1"],
            ["e12", "a*e1 - e2", "e1 - a*e2", "-1 + a^2"],
        ];
        assert_table(&cl, cl.multiplication_table(Multivector::try_mul).unwrap(), clifford);
        let wedge = [
            ["1", "e1", "e2", "e12"],
            ["e1", "0", "e12", "0"],
            ["e2", "-e12", "0", "0"],
            ["e12", "0", "0", "0"],
        ];
        assert_table(&cl, cl.multiplication_table(Multivector::try_outer).unwrap(), wedge);

        let cl = split_form(2).with_algorithm(algorithm);
        let general = [
            ["1", "e1", "e2", "e12"],
            ["e1", "g11", "e12 + g12 + F12", "g11*e2 - (g12 + F12)*e1"],
            ["e2", "g12 - F12 - e12", "g22", "(g12 - F12)*e2 - g22*e1"],
            [
                "e12",
                "(g12 - F12)*e1 - g11*e2",
                "g22*e1 - (g12 + F12)*e2",
                "g12^2 - F12^2 - g22*g11 - 2*F12*e12",
            ],
        ];
        assert_table(&cl, cl.multiplication_table(Multivector::try_mul).unwrap(), general);
    }
}

#[test]
fn section_2_generators_anticommute_to_the_symmetric_part() {
    let cl = split_form(2);
    let (e, (g, f)) = (reader(&cl), cl.split().unwrap());
    assert_eq!(
        format!("{:?} {:?}", g.form(), f.form()),
        "[[g11, g12], [g12, g22]] [[0, F12], [-F12, 0]]"
    );
    let (e1, e2) = (e("e1"), e("e2"));
    assert_eq!(e1.product_in(&g, &e2).unwrap() + e2.product_in(&g, &e1).unwrap(), e("2*g12"));
    assert_eq!(&e1 * &e2 + &e2 * &e1, e("2*g12"));

    let pauli = Algebra::<i64>::signature(3, 0, 0).unwrap();
    let [e1, e2, e3] = pauli.generators().try_into().unwrap();
    assert_eq!(&e1 * &e2 + &e2 * &e1, pauli.zero());
    assert_eq!([&e1 * &e1, &e2 * &e2, &e3 * &e3], [(); 3].map(|()| pauli.one()));
}

#[test]
fn section_3_the_clifford_map_and_the_rules_of_contraction() {
    let cl = Algebra::generic("B", 3).unwrap();
    let [u, v, w] = ["u", "v", "w"].map(|name| general(&cl, name));
    let (x, y) = (general(&cl, "x").grade(1), general(&cl, "y").grade(1));
    let form = x.left_contraction(&y);
    assert_eq!(
        form.coefficient(0).substitute(&[("x2", 0.into()), ("x3", 0.into())]),
        "x1*(B11*y1 + B12*y2 + B13*y3)".parse()
    );
    assert_eq!(&x * &u, x.left_contraction(&u) + (&x ^ &u));
    assert_eq!(&u * &x, u.right_contraction(&x) + (&u ^ &x));
    assert_eq!(&x * (&y * &u), (&x ^ &y) * &u + form * &u);
    assert_eq!(
        x.left_contraction(&(&u ^ &v)),
        (x.left_contraction(&u) ^ &v) + (u.involute() ^ x.left_contraction(&v))
    );
    assert_eq!((&u ^ &v).left_contraction(&w), u.left_contraction(&v.left_contraction(&w)));
}

#[test]
fn section_3_a_product_of_the_users_own() {
    let cl = Algebra::<i64>::signature(2, 0, 0).unwrap();
    let commutative = cl.with_product(|a, b| vec![(a ^ b, 1)]);
    let x = commutative.parse("e1 + e2").unwrap();
    assert_eq!((&x * &x).to_string(), "2 + 2*e12");
    assert_eq!(x.pow(3).unwrap().to_string(), "4*e1 + 4*e2");
    assert!(x.commutator(&commutative.pseudoscalar()).is_zero());
    assert_ne!(cl, commutative);
}

#[test]
fn section_4_1_the_dotted_wedge_takes_the_antisymmetric_part() {
    let cl = split_form(3);
    let ((g, f), u, x) = (cl.split().unwrap(), general(&cl, "u"), general(&cl, "x").grade(1));
    let [by_g, by_f] = [&g, &f].map(|form| x.left_contraction_in(form, &u).unwrap());
    assert_eq!(x.left_contraction(&u), &by_g + by_f);
    assert_eq!(&x * &u, by_g + x.dotted_wedge(&u).unwrap());
    let [by_g, by_f] = [&g, &f].map(|form| u.right_contraction_in(form, &x).unwrap());
    assert_eq!(u.right_contraction(&x), by_g + by_f);
}

#[test]
fn section_4_2_dotted_wedges() {
    let cl = split_form(4);
    let (e, k) = (reader(&cl), from_fn(4, |i, j| antisymmetric("K", i, j)));
    let expected =
        "K14 - 6*K23*K12 - 6*K12*e23 - 6*K23*e12 - 2*K24*e3 + 2*K34*e2 - 3*K12*e1 + e14 + 2*e234";
    assert_eq!(e("e1 + 2*e23").product_in(&k, &e("e4 + 3*e12")), Ok(e(expected)));
    let x = e("e1 + 2*e23");
    assert_eq!(x.dotted_wedge(&x), Ok(e("4*e123 - 4*F13*e2 + 4*F12*e3 - 8*F23*e23 - 4*F23^2")));

    let e12 = e("e1").dotted_wedge(&e("e2")).unwrap();
    assert_eq!([&e12, &dotted(&e("e12"))], [&e("e12 + F12"); 2]);
    let e123 = e12.dotted_wedge(&e("e3")).unwrap();
    assert_eq!([&e123, &dotted(&e("e123"))], [&e("e123 + F23*e1 - F13*e2 + F12*e3"); 2]);
}

#[test]
fn section_4_3_associativity_and_equation_9() {
    let cl = split_form(7);
    let (e, dot) = (reader(&cl), |a: &Element, b: &Element| a.dotted_wedge(b).unwrap());
    assert_eq!(dot(&dot(&e("e1"), &e("e2")), &e("e3")), dot(&e("e1"), &dot(&e("e2"), &e("e3"))));
    let [u, v, z] = ["2 + e1 - 3*e23", "3 - 4*e13 + e7", "4 - 2*e3 + e123"].map(&e);
    assert_eq!([&dot(&cl.one(), &u), &dot(&u, &cl.one())], [&u, &u]);
    assert_eq!(dot(&dot(&u, &v), &z), dot(&u, &dot(&v, &z)));

    assert_eq!(dotted(&u), e("e1 - 3*e23 - 3*F23 + 2"));
    assert_eq!(dotted(&v), e("3 - 4*e13 - 4*F13 + e7"));
    let expected = e("3*e1 - 9*e23 + 6 - 8*e13 + e17 - 3*e237 + 2*e7");
    assert_eq!(undotted(&dot(&dotted(&u), &dotted(&v))), expected);
    assert_eq!(u ^ v, expected);
}

#[test]
fn section_4_4_the_dotted_basis_and_back() {
    let cl = split_form(3);
    let expected = [
        "1",
        "e1",
        "e2",
        "e3",
        "e12 + F12",
        "e13 + F13",
        "e23 + F23",
        "e123 + F23*e1 - F13*e2 + F12*e3",
    ];
    let (basis, expected) = (cl.basis().unwrap(), expected.map(reader(&cl)));
    assert_eq!(basis.iter().map(dotted).collect::<Vec<_>>(), expected);
    assert_eq!(expected.iter().map(undotted).collect::<Vec<_>>(), basis);
    let product = cl.generators().iter().fold(cl.one(), |product, next| product * next);
    assert_eq!(product.change_basis(Wedge, Clifford), Ok(cl.pseudoscalar()));
}

#[test]
fn sections_4_5_and_4_6_equations_10_and_11() {
    let cl = split_form(3);
    let (u, v, (g, _)) = (general(&cl, "x"), general(&cl, "y"), cl.split().unwrap());
    for v in cl.basis().unwrap().iter().chain([&v]) {
        assert_eq!(v.left_contraction(&u), undotted(&v.left_contraction(&dotted(&u))));
    }
    assert_eq!(u.product_in(&g, &v), Ok(undotted(&(dotted(&u) * dotted(&v)))));
}

#[test]
fn section_4_7_reversion() {
    let cl = split_form(3);
    let (e, (g, f), basis) = (reader(&cl), cl.split().unwrap(), cl.basis().unwrap());
    let under =
        |form: &Cl| basis.iter().map(|blade| blade.reverse_in(form).unwrap()).collect::<Vec<_>>();
    let by_b = [
        "1",
        "e1",
        "e2",
        "e3",
        "-e12 - 2*F12",
        "-e13 - 2*F13",
        "-e23 - 2*F23",
        "-2*F23*e1 + 2*F13*e2 - 2*F12*e3 - e123",
    ];
    assert_eq!(under(&cl), by_b.map(&e));
    assert_eq!(under(&g), ["1", "e1", "e2", "e3", "-e12", "-e13", "-e23", "-e123"].map(&e));

    let plane = dotted(&e("e12"));
    let reversed = plane.reverse_in(&f).unwrap();
    assert_eq!(reversed, e("-e12 - F12"));
    assert!((&reversed + plane).is_zero());
    assert_eq!(undotted(&reversed), e("-e12"));

    // Diagrams 6 and 7.
    let (u, v) = (general(&cl, "x"), general(&cl, "y"));
    assert_eq!(u.reverse(), dotted(&dotted(&u.reverse_in(&g).unwrap())));
    for form in [&g, &f, &cl] {
        let reverse = |x: &Element| x.reverse_in(form).unwrap();
        assert_eq!(
            Ok(reverse(&u.product_in(form, &v).unwrap())),
            reverse(&v).product_in(form, &reverse(&u))
        );
    }
}
