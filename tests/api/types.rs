//! What the ready-made modules infer, and what they store.

use chevalley::ops::*;
use std::any::type_name;
use std::marker::PhantomData;

fn name<X>() -> &'static str {
    type_name::<X>().split('<').next().unwrap().rsplit(':').next().unwrap()
}

const COLUMNS: &str =
    "left right: + - * ^ & | left_contraction right_contraction commutator transform\n";

fn results<A, B>(transformed: &str) -> String
where
    A: Plus<B> + Minus<B> + Geometric<B> + Outer<B> + Regressive<B> + Inner<B>,
    A: LeftContraction<B> + RightContraction<B> + Commutator<B>,
{
    macro_rules! names {
        ($($operation:ident)*) => { [$(name::<<A as $operation<B>>::Output>()),*].join(" ") };
    }
    let names = names!(Plus Minus Geometric Outer Regressive Inner LeftContraction RightContraction Commutator);
    format!("{} {}: {names} {transformed}\n", name::<A>(), name::<B>())
}

/// Its own function is found before that of the trait, wherever it exists.
struct Action<A, B>(PhantomData<(A, B)>);

impl<A: Transform<B>, B> Action<A, B> {
    fn image() -> &'static str {
        name::<A::Output>()
    }
}

trait NoAction {
    fn image() -> &'static str {
        "-"
    }
}

impl<A, B> NoAction for Action<A, B> {}

/// The blades, and what serde makes of the bytes of 1, 2, 3 and so on. As floats those would be refused
/// for a unit type, so they are written as integers of the same size, and listed as floats.
fn layout<X: bytemuck::Pod + serde::Serialize>(blades: &[&str]) -> String {
    let numbers: Vec<i32> = (1..=blades.len()).map(|it| it as i32).collect();
    let value: X = bytemuck::pod_read_unaligned(bytemuck::cast_slice(&numbers));
    let json = serde_json::to_string(&value).unwrap();
    let json = if blades.is_empty() { json } else { json.replace(',', ".0,").replace('}', ".0}") };
    format!("{} {} {json}\n", name::<X>(), blades.join(" "))
}

/// Their names, a line for each first word.
fn functions(shader: &str) -> String {
    let names = shader.split("\nfn ").skip(1).map(|it| it.split('(').next().unwrap());
    let mut names: Vec<&str> = names.filter(|it| !it.starts_with("ga_")).collect();
    names.sort();
    let lines = names.chunk_by(|a, b| a.split('_').next() == b.split('_').next());
    lines.map(|it| it.join(" ") + "\n").collect()
}

macro_rules! modules {
    ($($module:ident $types:tt)*) => {
        #[test]
        fn result_types() {
            let mut listing = COLUMNS.to_owned();
            $(modules!(@rows listing $module $types $types);)*
            crate::check("result_types.txt", &listing);
        }

        #[test]
        fn shader_functions() {
            let mut listing = String::new();
            $(listing += &format!("# {}\n{}", stringify!($module), functions(chevalley::$module::WGSL));)*
            crate::check("shader_functions.txt", &listing);
        }

        #[test]
        fn layouts() {
            let mut listing = String::new();
            $(modules!(@layouts listing $module $types);)*
            crate::check("layouts.txt", &listing);
        }
    };
    (@rows $listing:ident $module:ident [$($left:ident)*] $types:tt) => {{
        use chevalley::$module::*;
        $listing += concat!("# ", stringify!($module), "\n");
        $(modules!(@row $listing $left $types);)*
    }};
    (@row $listing:ident $left:ident [$($right:ident)*]) => {
        $($listing += &results::<$left, $right>(Action::<$left, $right>::image());)*
    };
    (@layouts $listing:ident $module:ident [$($of:ident)*]) => {{
        use chevalley::$module::*;
        $listing += concat!("# ", stringify!($module), "\n");
        $($listing += &layout::<$of<i32>>(&$of::<f32>::BLADES);)*
    }};
}

modules! {
    cga3 [
        Nil Scalar Vector Bivector Trivector Quadvector Pentavector Even Odd Multivector Rotor
        Point FlatPoint Infinity Line Plane Rotation Translation Dilation Motor
    ]
    pga2 [Nil Scalar Vector Bivector Trivector Even Odd Multivector Point Direction Rotation Translation Motor Reflection]
    pga3 [
        Nil Scalar Vector Bivector Trivector Quadvector Even Odd Multivector
        Point Direction Rotation Translation Motor Reflection
    ]
    sta [Nil Scalar Vector Bivector Trivector Quadvector Even Odd Multivector Rotor]
    vga2 [Nil Scalar Vector Bivector Even Odd Multivector Rotor]
    vga3 [Nil Scalar Vector Bivector Trivector Even Odd Multivector Rotor]
}
