//! A robot's functions for `#[chevalley::fused]`, in the form that `macros/expander/src/syntax/portable.rs` describes.
//!
//! Each has a macro of its name. That only calls this crate again, so nobody waits for the description of a function that no fused one
//! calls.

use crate::folded::Folded;
use chevalley::pga3::{Bivector, Motor, Twist};
use chevalley_generator::catalog::Primitive;
use chevalley_generator::ir::{Id, Op, Program};
use chevalley_robot_model::Solver;
use num_traits::Zero;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use std::fmt::Write;
use std::hash::{DefaultHasher, Hasher};
use std::sync::{Mutex, PoisonError};

/// In place of the number of an algebra.
const ANY_ALGEBRA: u64 = 0;
const OF_A_ROBOT: u64 = 1;

/// Writes the macros of one robot.
pub struct Macros {
    /// What each calls, and the input of `robot!` with the whole path of its file.
    callee: TokenStream,
    robot: TokenStream,
    is_exported: bool,
    /// No other robot of the crate has it, since exported macros share one scope.
    number: u64,
}

fn hash(text: &str) -> u64 {
    let mut hasher = DefaultHasher::new();
    hasher.write(text.as_bytes());
    hasher.finish()
}

impl Macros {
    pub fn new(callee: TokenStream, robot: TokenStream, is_exported: bool) -> Self {
        static COUNT: Mutex<u64> = Mutex::new(0);
        let mut count = COUNT.lock().unwrap_or_else(PoisonError::into_inner);
        *count += 1;
        Self { callee, robot, is_exported, number: *count }
    }

    /// Those of some items of the robot, or of one `link`.
    pub fn of(&self, link: Option<usize>, names: &[String]) -> TokenStream {
        let Self { callee, robot, number, .. } = self;
        let (export, visibility) = match self.is_exported {
            true => (
                quote!(#[doc(hidden)] #[allow(non_local_definitions)] #[macro_export]),
                quote!(pub),
            ),
            false => (quote!(), quote!(pub(crate))),
        };
        let macros = names.iter().map(|name| {
            let (own, name) = (format_ident!("__robot{number}_{}_{name}", link.unwrap_or(0)), format_ident!("{name}"));
            quote! {
                #export macro_rules! #own { ($($chain:tt)*) => { #callee! { (#robot) (#link) #name $($chain)* } }; }
                #[doc(hidden)] #visibility use #own as #name;
            }
        });
        quote!(#(#macros)*)
    }
}

/// The item of this `source`, which is one of a kind by its `name`.
pub fn description(name: &str, source: &str) -> Option<TokenStream> {
    let algebra = if source.starts_with("const") { ANY_ALGEBRA } else { OF_A_ROBOT };
    let (head, source) = (format!("{} {algebra}", hash(name)), source.parse::<TokenStream>().ok()?);
    Some(quote!(#head { #source }))
}

/// The fields of a link's `pose`, which vary by its twists. That takes fewer operations than the chain rule through its products.
pub fn with_slopes(
    pose: Motor<Folded>,
    solver: Solver<'_, Folded>,
    position: &[Folded],
    link: usize,
) -> [Folded; 8] {
    let mut columns = vec![Twist::zero(); position.len()];
    Solver { sin_cos: Folded::sin_cos_by_halves, ..solver }.jacobian(position, link, &mut columns);
    let held = |number: Folded| number.with_slope(Folded::zero());
    let mut step = Twist::zero();
    for (column, &coordinate) in columns.iter().zip(position) {
        step += Twist::from_array(column.to_array().map(held)) * coordinate;
    }
    // Of pose * step.exp(), only the part that is linear in the step has a slope at zero.
    let linear = Motor::from_array_unchecked(pose.to_array().map(held))
        * (Bivector::from_array(step.to_array()) * Folded::Constant(-0.5));
    let (fields, linear) = (pose.to_array(), Motor::new_unchecked(linear).to_array());
    std::array::from_fn(|index| fields[index].with_slope(linear[index]))
}

/// A float in the language of fused functions, whose literals have a size from 1E-30 to 1E30.
pub fn literal(value: f64) -> String {
    if !value.is_finite() {
        return "undefined(0)".to_owned();
    }
    let digits = format!("{value:E}");
    let (mantissa, exponent) = digits.split_once('E').unwrap_or((&digits, "0"));
    let exponent: i32 = exponent.parse().unwrap_or(0);
    let (steps, step) =
        (exponent.unsigned_abs() / 29, if exponent < 0 { " * 1E-29" } else { " * 1E29" });
    format!("({mantissa}E{}{})", exponent % 29, step.repeat(steps as usize))
}

/// The statements of a `program` that reads these `inputs`, and the names of its results. Arithmetic on plain numbers keeps its bits in
/// a fused function, so that gives what the robot's own does.
pub fn statements(program: &Program, inputs: &[String]) -> (String, Vec<String>) {
    let (mut text, mut names) = (String::new(), Vec::<String>::new());
    for (index, op) in program.ops.iter().enumerate() {
        let name = |id: &Id| names[id.0].as_str();
        let value = match op {
            Op::Parameter(_) | Op::Array(_) => {
                names.push(String::new());
                continue;
            }
            Op::Element(array, element) if matches!(program[*array], Op::Parameter(_)) => {
                inputs[*element].clone()
            }
            Op::Element(array, element) => format!("{}[{element}]", name(array)),
            Op::Constant(value) => literal(value.to_f64()),
            Op::Negate(a) => format!("-{}", name(a)),
            Op::Add(a, b) => format!("{} + {}", name(a), name(b)),
            Op::Subtract(a, b) => format!("{} - {}", name(a), name(b)),
            Op::Multiply(a, b) => format!("{} * {}", name(a), name(b)),
            Op::Primitive(Primitive::Quotient, x) => format!("{} / {}", name(&x[0]), name(&x[1])),
            Op::Primitive(primitive, x) => {
                format!(
                    "{}({})",
                    primitive.row().name,
                    x.iter().map(name).collect::<Vec<&str>>().join(", ")
                )
            }
            _ => unreachable!("a robot's program has only numbers"),
        };
        let _ = write!(text, "let t{index} = {value};");
        names.push(format!("t{index}"));
    }
    let mut results = Vec::new();
    program[program.result()].for_each_input(&mut |id| results.push(names[id.0].clone()));
    (text, results)
}
