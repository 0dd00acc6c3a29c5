//! The programs that shaders get for the real functions.

use super::machine::{Machine, Scalar};
use chevalley_generator::catalog::Primitive;
use chevalley_generator::model::Model;
use chevalley_generator::optimize::Optimized;

/// Arguments on both sides of each choice between a series and a closed form.
fn arguments(primitive: Primitive, t: f64) -> Vec<f64> {
    let (square, angle) = (t * t.abs(), t.abs() / 3.0);
    let with_slopes = |of: Primitive, slopes: &[f64]| [&arguments(of, t), slopes].concat();
    match primitive {
        Primitive::InverseRootOfPairSlopes => {
            with_slopes(Primitive::InverseRootOfPair, &[t, square])
        }
        Primitive::ExpScrewSlopes => with_slopes(Primitive::ExpScrew, &[0.7]),
        Primitive::ExpTwoScrewsSlopes => with_slopes(Primitive::ExpTwoScrews, &[0.7, -0.4]),
        Primitive::ExpTwoPlanesSlopes => with_slopes(Primitive::ExpTwoPlanes, &[0.7, -0.4]),
        // The logarithm is defined only where r² - b² = 1, so its slopes keep to that.
        Primitive::LogScrewSlopes => with_slopes(
            Primitive::LogScrew,
            &[square, 2.0 * square * arguments(Primitive::LogScrew, t)[0]],
        ),
        // Along the same direction again, and for the logarithm along r² - b² = 1.
        _ if primitive.row().name.ends_with("_second_slopes") => {
            let first = arguments(primitive.of_slopes().unwrap(), t);
            let slopes = &first[first.len() / 2..];
            let mut bends = vec![0.0; slopes.len()];
            if primitive == Primitive::LogScrewSecondSlopes {
                bends[1] = 2.0 * slopes[0] * slopes[0];
            }
            [&first, slopes, &bends].concat()
        }
        Primitive::InverseRootOfPair => vec![t, 0.3 * square],
        Primitive::ExpTwoScrews => vec![square, -0.4 * square],
        Primitive::ExpTwoPlanes => vec![square, 0.1 * square * t],
        Primitive::LogPlane | Primitive::LogScrew if t < 0.0 => {
            vec![angle.cos(), -angle.sin().powi(2)]
        }
        Primitive::LogPlane | Primitive::LogScrew => vec![angle.cosh(), angle.sinh().powi(2)],
        _ => vec![square],
    }
}

#[test]
fn each_recorded_definition_is_the_function_that_it_is_named_for() {
    let Ok(model) = Model::new(super::description("p = 1")) else { panic!() };
    let (optimized, mut count) = (Optimized::of(&model), 0);
    for &primitive in Primitive::ALL {
        let Some(program) = primitive.definition() else { continue };
        for t in [0.01, 0.2, 0.7, 1.4, 2.5, 4.0].into_iter().flat_map(|it| [it, -it]) {
            let inputs = arguments(primitive, t);
            let operands: Vec<Vec<f64>> = inputs.iter().map(|&it| vec![it]).collect();
            let found = Machine(&model, &optimized).run_program(&program, &operands);
            let expected = f64::primitive(primitive, &inputs);
            assert_eq!(found.len(), expected.len());
            // The series are cut to the precision of a shader's `f32`, and each slope loses a digit.
            let tolerance = [2E-7, 5E-6, 1E-4]
                [std::iter::successors(primitive.of_slopes(), |it| it.of_slopes()).count()];
            let is_near = |(a, b): (&f64, &f64)| (a - b).abs() <= tolerance * b.abs().max(1.0);
            assert!(
                found.iter().zip(&expected).all(is_near),
                "{primitive:?} of {inputs:?}: {found:?}"
            );
            count += 1;
        }
    }
    assert!(count > 0);
}
