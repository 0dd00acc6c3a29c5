//! The branch of a product that runs in SIMD lanes.

use super::{Printer, construct};
use crate::model::{FunctionId, Type};
use crate::optimize::{Block, Lanes};

impl Printer<'_> {
    /// Unoptimized, every intrinsic is a call, and the scalar formula is twice as fast.
    pub(super) fn lanes(
        &self,
        out: &mut String,
        id: FunctionId,
        lanes: &Lanes,
        arguments: &[&str],
    ) {
        let (function, types) = (&self.model.functions[id], &self.model.types);
        let operands = [0, 1].map(|index| function.parameters[index]);
        let [left, right, result] =
            [operands[0], operands[1], function.result].map(|of| self.name_over(of, "f32"));
        put!(
            out,
            "#[cfg(not(debug_assertions))] {{ #[inline(always)] fn product(v0: {left}, v1: {right}) -> {result} {{"
        );
        for (group, blocks) in lanes.0.iter().enumerate() {
            out.push_str("let [");
            (0..4).for_each(|lane| put!(out, "t{},", 4 * group + lane));
            out.push_str("] = ");
            sum(out, blocks, operands.map(|of| &types[of]));
            out.push_str(".to_array();");
        }
        construct(out, &types[function.result], |out, field| put!(out, "t{field}"));
        let arguments = arguments.join(",");
        put!(
            out,
            "}} if let _c::Option::Some(v2) = _c::in_lanes({arguments}, product) {{ return v2; }} }}"
        );
    }
}

/// Splits as the scalar formula does.
fn sum(out: &mut String, blocks: &[Block], operands: [&Type; 2]) {
    let [block] = blocks else {
        let (front, back) = blocks.split_at(blocks.len().div_ceil(2));
        out.push('(');
        sum(out, front, operands);
        out.push('+');
        sum(out, back, operands);
        return out.push(')');
    };
    let read = |operand: usize, field: usize| {
        format!("v{operand}.{}", operands[operand].fields[field].name)
    };
    let factor = |index: usize| {
        block.rows.get(index).map_or("0.0".to_owned(), |row| read(1 - block.operand, row.factor))
    };
    let factors = [0, 1, 2, 3].map(factor).join(",");
    let group = [0, 1, 2, 3].map(|lane| read(block.operand, block.first_field + lane)).join(",");
    let [a, b, c, d] = block.bytes();
    put!(out, "_c::block::<{a}, {b}, {c}, {d}>([{factors}], [{group}])");
}
