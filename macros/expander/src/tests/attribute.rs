//! Random functions by the attribute against the same inside an invocation, and their Hessians against dual numbers.

use super::machine::Machine;
use super::random_functions::{ALGEBRAS, LEAVES, any, columns, expression};
use crate::syntax::{self, Export, Plan, Step};
use chevalley_generator::algebra::{Number, Residue};
use chevalley_generator::model::Model;
use chevalley_generator::optimize::Optimized;
use fastrand::Rng;
use proc_macro2::TokenStream;
use quote::quote;

const PARAMETERS: &str =
    "a: Vector, b: Vector, p: Point, q: Point, plane: Bivector, r: Rotor, t: T";

fn invocation(input: &str) -> (Model, Vec<Export>) {
    let Ok((Plan::Unrolled(description), tokens)) =
        syntax::parse(format!("c; {input}").parse().unwrap())
    else {
        panic!("{input}")
    };
    (
        Model::new(*description).unwrap_or_else(|faults| panic!("{}", faults[0].message)),
        tokens.exports,
    )
}

/// Plays the compiler's part in the chain of macros. The first of the `exports` is the algebra's.
fn attribute(exports: &[Export], item: &str) -> Model {
    let (algebra, item): (_, TokenStream) = (&exports[0].description, item.parse().unwrap());
    let mut request = syntax::request(quote!(c; { #algebra } [m] [m] () [] { #item })).unwrap();
    if let Ok(Step::Ask(paths)) = request.step() {
        let find = |name| exports.iter().find(|it| it.name == name).unwrap().description.clone();
        request.descriptions = paths.iter().map(|path| find(path.last().clone())).collect();
    }
    let Step::Generate(fusion) = request.step().unwrap() else { panic!("{item}") };
    Model::new(fusion.resolve().unwrap().0).unwrap_or_else(|faults| panic!("{}", faults[0].message))
}

/// `None` if it has a numerical routine, which only a compiler can run.
fn bits(model: &Model, optimized: &Optimized, name: &str, seed: u64) -> Option<Vec<u32>> {
    let function = model.fused.iter().find(|it| it.definition.name == name).unwrap().function;
    let mut rng = Rng::with_seed(seed);
    let mut number = |_| (rng.f32() - 0.5) * [1.0, 1.0, 1E-6, 1E6][rng.usize(..4)];
    let parameters = model.functions[function].parameters.iter();
    let operands: Vec<Vec<f32>> =
        parameters.map(|&of| model.types[of].fields.iter().map(&mut number).collect()).collect();
    let run = || {
        Machine(model, optimized).run(function, &operands).iter().map(|it| it.to_bits()).collect()
    };
    (optimized[function].cost.routines == 0).then(run)
}

#[test]
fn a_function_has_the_bits_that_it_has_inside_its_invocation() {
    const GEOMETRY: &str = "p = 3, r = 1, geometry = projective";
    const METHODS: [&str; 5] = [
        "p.join(q)",
        "(a * p.distance(b))",
        "p.project_onto(a)",
        "Motor::from_translation(p - q)",
        "(p + (q - p).normalize())",
    ];
    let count = super::rounds_per_invocation() / 50;
    let (mut rng, mut compared) = (Rng::with_seed(11), 0);
    for algebra in super::in_turn(&[&ALGEBRAS[..], &[GEOMETRY]].concat()) {
        let (settings, types) = algebra.split_once(';').unwrap_or((algebra, ""));
        let mut leaves = [&LEAVES[..], &["callee(a, t)", "(b * HALF)"]].concat();
        leaves.extend(METHODS.iter().filter(|_| algebra == GEOMETRY));
        let parameters =
            PARAMETERS.replace("Rotor", if algebra == GEOMETRY { "Motor" } else { "Rotor" });
        let function = |index: usize| {
            let body = expression(&mut rng, &leaves, 1 + index as u32 % 3);
            format!("#[jacobian(r, t)] fn f{index}({parameters}) -> Multivector {{ {body} }}")
        };
        let functions: Vec<String> = (0..count).map(function).collect();
        let (inside, exports) = invocation(&format!(
            "{settings}, export = true; {types} const HALF: T = 1/2;
            pub(crate) fn hidden(x: Vector) -> Vector {{ x * HALF + E1 }}
            fn callee(x: Vector, t: T) -> Vector {{ hidden(x) * t.tanh() }} {}",
            functions.concat()
        ));
        let optimized = Optimized::of(&inside);
        for (index, text) in functions.iter().enumerate() {
            let outside = attribute(&exports, text);
            let own = Optimized::of(&outside);
            for name in [format!("f{index}"), format!("f{index}_jacobian")] {
                let seed = rng.u64(..);
                let expected = bits(&inside, &optimized, &name, seed);
                assert_eq!(
                    bits(&outside, &own, &name, seed),
                    expected,
                    "{algebra}: {name} of {text}"
                );
                compared += usize::from(expected.is_some());
            }
        }
    }
    assert!(compared >= 10 * count, "only {compared} functions are compared");
}

/// The Jacobians have been checked against the steps. The slopes of a unit's gradient are symmetric only in their mean.
#[test]
fn a_hessian_is_the_gradient_on_dual_numbers() {
    let count = super::rounds_per_invocation() / 75;
    let (mut rng, mut compared) = (Rng::with_seed(12), 0);
    for algebra in super::in_turn(&ALGEBRAS) {
        let (inside, exports) = invocation(&format!(
            "{algebra} fn unit(a: Vector, b: Vector) -> Rotor {{ a * b * a * b / ((a | a) * (b | b)).s }}
            fn times(a: Even, b: Even) -> Even {{ a * b }}"
        ));
        let optimized = Optimized::of(&inside);
        for index in 0..count {
            let body = expression(&mut rng, &LEAVES, 1 + index as u32 % 2);
            let text = format!(
                "#[jacobian(r, p, t)] #[hessian(r, p, t)] fn f({PARAMETERS}) -> T {{ ({body} + r * a * t + p).norm_squared() * t }}"
            );
            let model = attribute(&exports, &text);
            let (own, [.., jacobian, hessian]) = (Optimized::of(&model), &model.fused[..]) else {
                panic!()
            };
            if own[hessian.function].cost.routines > 0 {
                continue;
            }
            let (of_units, machine) = (Machine(&inside, &optimized), Machine(&model, &own));
            let parameters = &model.functions[hessian.function].parameters;
            let operands: Vec<_> =
                parameters.iter().map(|&of| any(&of_units, &model.types[of], &mut rng)).collect();
            let along = |index: usize| {
                columns(
                    &of_units,
                    &own[jacobian.function].program,
                    &operands,
                    index,
                    &model.types[parameters[index]],
                )
            };
            let slopes = [5, 2, 6].map(along).concat();
            let mut expected: Vec<Residue> = machine.run(jacobian.function, &operands);
            for (i, j) in (0..slopes.len()).flat_map(|i| (0..slopes.len()).map(move |j| (i, j))) {
                expected.push((slopes[i][1 + j] + slopes[j][1 + i]) * Number::HALF.residue());
            }
            assert_eq!(machine.run(hessian.function, &operands), expected, "{algebra}: {text}");
            compared += 1;
        }
    }
    assert!(compared >= 4 * count, "only {compared} Hessians are compared");
}
