//! The body of a robot's function, as the generator's back end for Rust prints it.

use chevalley_generator::catalog::Primitive;
use chevalley_generator::emit::Shape;
use chevalley_generator::emit::rust::Rust;
use chevalley_generator::ir::{Functions, Op, Program};
use chevalley_generator::types::Types;

/// Statements that read the array `*x` of this many `inputs`, and write the array `y`. `_c` is `chevalley::__private`.
pub fn statements(program: &Program, inputs: usize) -> String {
    let (types, functions) = (Types::none(), Functions::default());
    let rust = Rust { types: &types, functions: &functions, is_outside: true };
    let mut text = "let __x = *x;".to_owned();
    rust.statements(&mut text, program, &[("__x", Shape::Array(inputs))], &|out, statements| {
        statements.write_into(out, "y");
        String::new()
    });
    text
}

/// What it takes beside its sines. The check of a pivot counts as one.
pub fn operations(program: &Program) -> usize {
    let counts = |op: &&Op| {
        matches!(
            op,
            Op::Add(..)
                | Op::Subtract(..)
                | Op::Multiply(..)
                | Op::Primitive(Primitive::Quotient, _)
        )
    };
    program.ops.iter().filter(counts).count()
}
