//! Random fused functions against their steps, modulo a prime. No compiler runs, so there can be many.

use super::machine::{Differentiable, Machine};
use chevalley_generator::algebra::{Number, Residue};
use chevalley_generator::ir::{Body, Function, Program};
use chevalley_generator::model::Model;
use chevalley_generator::optimize::Optimized;
use chevalley_generator::types::Type;
use fastrand::Rng;

pub const ALGEBRAS: [&str; 6] = [
    "p = 3; struct Point { e1, e2, e3 = 1 }",
    "p = 3, r = 1; struct Point { x: e032, y: e013, z: e021, e123 = 1 }",
    "p = 1, q = 3; struct Point { e21, e3 = 1/2 }",
    "p = 1, q = 1, r = 2; struct Point { e1, e2, e03 = -2 }",
    "form = [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]; struct Point { e1, e2, e3 = 1, e4 }",
    "form = [[2, 1/2, 0], [0.5, -3, 1], [0, 1, 0.25]]; struct Point { e1, e2, e3 = 1 }",
];

pub const LEAVES: [&str; 13] =
    ["a", "b", "a", "p", "q", "plane", "r", "r", "E1", "E12", "(a * t)", "(p - q)", "(b / 2)"];

pub fn expression(rng: &mut Rng, leaves: &[&str], depth: u32) -> String {
    if depth == 0 {
        return leaves[rng.usize(..leaves.len())].to_owned();
    }
    let (shallower, x) = (rng.u32(..depth), expression(rng, leaves, depth - 1));
    let y = expression(rng, leaves, shallower);
    match rng.u32(..16) {
        choice @ 0..8 => {
            format!("({x} {} {y})", ["*", "*", "*", "+", "-", "^", "|", "&"][choice as usize])
        }
        8 => format!("({y} / ({} + 3))", leaves[rng.usize(..leaves.len())]),
        9 => format!("{x}.commutator({y})"),
        10 => format!("({y} * {x} * {y}.reverse())"),
        11 => format!("r.transform({x})"),
        12 => format!("{x}.grade::<{}>()", rng.u32(..4)),
        13 => format!("(r * {x} * r.reverse())"),
        14 => format!("({y} * {x}.norm_squared())"),
        _ => format!("(!{x})"),
    }
}

/// The first function makes a unit versor of two vectors.
pub fn any(machine: &Machine<'_>, of: &Type, rng: &mut Rng) -> Vec<Residue> {
    let mut fields = |count| (0..count).map(|_| Residue::generic(rng.u64(..1 << 60))).collect();
    if !of.is_unit {
        return fields(of.fields.len());
    }
    let vectors = [(); 2].map(|()| fields(machine.0.algebra.dimension()));
    machine.run(machine.0.fused[0].function, &vectors)
}

#[test]
#[ignore = "it takes seconds, so `.ci/run` runs it"]
fn fused_equals_step_by_step() {
    let count = super::rounds_per_invocation() as u32;
    let (mut rng, mut fused) = (Rng::with_seed(9), 0);
    for algebra in super::in_turn(&ALGEBRAS) {
        let mut input = format!(
            "{algebra} fn unit(a: Vector, b: Vector) -> Rotor {{ a * b * a * b / ((a | a) * (b | b)).s }}"
        );
        for index in 0..count {
            let body = expression(&mut rng, &LEAVES, 2 + index % 3);
            input += &format!(
                "fn f{index}(a: Vector, b: Vector, p: Point, q: Point, plane: Bivector, r: Rotor, t: T) -> Multivector {{ {body} }}\n"
            );
        }
        let description = super::description(&input);
        let model =
            Model::new(description).unwrap_or_else(|faults| panic!("{}", faults[0].message));
        let optimized = Optimized::of(&model);
        let machine = Machine(&model, &optimized);
        for (function, text) in model.fused[1..].iter().map(|it| it.function).zip(input.lines()) {
            let Body::Fused { steps, .. } = &model.functions[function].body else { panic!() };
            if steps.callees().iter().any(|&it| optimized[it].cost.routines > 0) {
                continue;
            }
            let parameters = model.functions[function].parameters.iter();
            let operands: Vec<_> =
                parameters.map(|&of| any(&machine, &model.types[of], &mut rng)).collect();
            assert_eq!(
                machine.run(function, &operands),
                machine.run_program(steps, &operands),
                "{text}"
            );
            fused += u32::from(optimized[function].is_one_formula);
        }
    }
    assert!(fused > 3 * count, "only {fused} functions are fused");
}

/// The columns of the Jacobian by `index`, from the steps on dual numbers. A unit r varies by r d, for each of its
/// bivector fields d, which the second function multiplies out.
pub fn columns<T: Differentiable>(
    machine: &Machine<'_>,
    steps: &Program,
    operands: &[Vec<T>],
    index: usize,
    of: &Type,
) -> Vec<Vec<T>> {
    let fields =
        of.fields.iter().enumerate().filter(|(_, it)| !of.is_unit || it.blade.grade() == 2);
    let column = |(field, _)| {
        let zero = T::constant(Number::ZERO);
        let mut slopes = vec![zero; of.fields.len()];
        slopes[field] = T::constant(Number::ONE);
        if of.is_unit {
            slopes = machine.run(machine.0.fused[1].function, &[operands[index].clone(), slopes]);
        }
        let fixed = |it: &Vec<T>| it.iter().map(|it| it.with_slope(zero)).collect();
        let mut duals: Vec<Vec<T::Dual>> = operands.iter().map(fixed).collect();
        duals[index] =
            operands[index].iter().zip(slopes).map(|(it, slope)| it.with_slope(slope)).collect();
        machine.run_program(steps, &duals).into_iter().map(T::slope).collect()
    };
    fields.map(column).collect()
}

#[test]
fn jacobians_equal_the_steps_on_dual_numbers() {
    let count = super::rounds_per_invocation() as u32 / 15;
    let (mut rng, mut compared) = (Rng::with_seed(10), 0);
    for algebra in super::in_turn(&ALGEBRAS) {
        let mut input = format!(
            "{algebra} fn unit(a: Vector, b: Vector) -> Rotor {{ a * b * a * b / ((a | a) * (b | b)).s }}
            fn times(a: Even, b: Even) -> Even {{ a * b }}"
        );
        let mut bodies = Vec::new();
        for index in 0..count {
            // With one row, reverse accumulation is the cheaper.
            let (result, end) = [("Multivector", ""), ("T", ".norm_squared()")][index as usize % 2];
            bodies.push(expression(&mut rng, &LEAVES, 1 + index % 3) + end);
            input += &format!(
                "#[jacobian(r, a, p, t)]
                fn f{index}(a: Vector, b: Vector, p: Point, q: Point, plane: Bivector, r: Rotor, t: T) -> {result} {{ {} }}",
                bodies[index as usize]
            );
        }
        let model = Model::new(super::description(&input))
            .unwrap_or_else(|faults| panic!("{}", faults[0].message));
        let optimized = Optimized::of(&model);
        let (machine, (functions, jacobians)) =
            (Machine(&model, &optimized), model.fused[2..].split_at(bodies.len()));
        for ((function, jacobian), text) in functions.iter().zip(jacobians).zip(bodies) {
            let Function { body: Body::Fused { steps, .. }, parameters, .. } =
                &model.functions[function.function]
            else {
                panic!()
            };
            if steps.callees().iter().any(|&it| optimized[it].cost.routines > 0) {
                continue;
            }
            let operands: Vec<_> =
                parameters.iter().map(|&of| any(&machine, &model.types[of], &mut rng)).collect();
            let mut expected = machine.run_program(steps, &operands);
            let rows = expected.len();
            for index in [5, 0, 2, 6] {
                let columns =
                    columns(&machine, steps, &operands, index, &model.types[parameters[index]]);
                expected.extend((0..rows).flat_map(|row| columns.iter().map(move |it| it[row])));
            }
            assert_eq!(machine.run(jacobian.function, &operands), expected, "{algebra}: {text}");
            compared += 1;
        }
    }
    assert!(compared >= 5 * count, "only {compared} Jacobians are compared");
}
