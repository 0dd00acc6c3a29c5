//! Finds the products that can run four coefficients at a time.
//!
//! Four outputs qualify if they are a sum of *rows*: one field of an operand, times four adjacent
//! fields of the other, where lane j reads field j ^ k, with any signs. That is read off the
//! formula, so it works for any form and for any declared order of fields.

use super::graph::{Graph, NodeId, Signed};
use crate::model::{Formula, Polynomial, Source, Variable};
use chevalley_core::Sign;
use std::collections::BTreeMap;

// A row's byte, as `lanes` in the `chevalley` crate reads it. The low four bits negate lanes.
const PERMUTATION_SHIFT: u8 = 4;
const SUBTRACTED: u8 = 0x40;
const ABSENT: u8 = 0x80;

/// With fewer rows in four outputs, the scalar formula is as fast.
const FEWEST_ROWS: usize = 4;

/// For each four outputs, the blocks that sum to them.
pub struct Lanes(pub Vec<Vec<Block>>);

/// Up to four rows on the same group of four fields.
pub struct Block {
    /// The operand of the group. The factors come from the other.
    pub operand: usize,
    pub first_field: usize,
    pub rows: Vec<Row>,
}

#[derive(Clone, Copy)]
pub struct Row {
    /// A field.
    pub factor: usize,
    permutation: u8,
    negated_lanes: u8,
}

impl Lanes {
    /// It is all outputs or none, as moving between lanes and scalars costs what lanes save.
    /// `sizes` are the operands' numbers of fields.
    pub fn of(formula: &Formula, sizes: &[usize]) -> Option<Self> {
        // LLVM leaves an operand of another size on the stack, and reads it back with a stall.
        if !sizes.iter().all(|size| size.is_power_of_two()) {
            return None;
        }
        let (groups, rest) = formula.outputs.as_chunks::<4>();
        if groups.is_empty() || !rest.is_empty() || !formula.steps.is_empty() {
            return None;
        }
        let rows: usize = groups.iter().map(|outputs| outputs[0].terms().len()).sum();
        if rows < FEWEST_ROWS * groups.len() {
            return None;
        }
        let group = |outputs| {
            [1, 0].into_iter().filter_map(|side| blocks(outputs, side)).min_by_key(Vec::len)
        };
        groups.iter().map(group).collect::<Option<Vec<Vec<Block>>>>().map(Self)
    }

    /// The same sums, one output at a time.
    pub fn as_scalars(&self, graph: &mut Graph) -> Vec<NodeId> {
        let outputs = self.0.iter().flat_map(|blocks| (0..4).map(move |lane| (blocks, lane)));
        let output = |(blocks, lane): (&Vec<Block>, usize)| {
            let sums: Vec<Signed> = blocks.iter().map(|block| block.lane(graph, lane)).collect();
            let sum = graph.sum(&sums);
            graph.unsigned(sum)
        };
        outputs.map(output).collect()
    }
}

impl Block {
    pub fn bytes(&self) -> [u8; 4] {
        let mut bytes = [ABSENT; 4];
        for (index, row) in self.rows.iter().enumerate() {
            // Rows of opposite signs get the same flips, which the compiler then shares.
            let is_subtracted = index > 0 && row.negated_lanes & 1 == 1;
            let signs = row.negated_lanes ^ if is_subtracted { SUBTRACTED | 0xf } else { 0 };
            bytes[index] = row.permutation << PERMUTATION_SHIFT | signs;
        }
        bytes
    }

    fn lane(&self, graph: &mut Graph, lane: usize) -> Signed {
        let term = |row: &Row| {
            let mut read =
                |operand, field| graph.variable(Variable::new(Source::Field { operand, field }));
            let factor = read(1 - self.operand, row.factor);
            let other =
                read(self.operand, self.first_field + (lane ^ usize::from(row.permutation)));
            let sign = Sign::of_swaps((row.negated_lanes >> lane & 1).into());
            Signed(sign, graph.multiply(factor, other).1)
        };
        let terms: Vec<Signed> = self.rows.iter().map(term).collect();
        graph.sum(&terms)
    }
}

/// The outputs as rows on groups of `operand`, if they are nothing else.
fn blocks(outputs: &[Polynomial; 4], operand: usize) -> Option<Vec<Block>> {
    // For each group, factor and permutation: the lanes that it has, and those that are negated.
    let mut rows: BTreeMap<(usize, usize, u8), (u8, u8)> = BTreeMap::new();
    for (lane, output) in outputs.iter().enumerate() {
        for &(monomial, coefficient) in output.terms() {
            let pair = monomial.pair().filter(|_| coefficient.is_sign())?;
            let [
                Source::Field { operand: 0, field: left },
                Source::Field { operand: 1, field: right },
            ] = pair.map(Variable::source)
            else {
                return None;
            };
            let (field, factor) = if operand == 0 { (left, right) } else { (right, left) };
            let (lanes, negated) =
                rows.entry((field / 4, factor, ((field % 4) ^ lane) as u8)).or_default();
            *lanes |= 1 << lane;
            *negated |= u8::from(coefficient.is_negative()) << lane;
        }
    }

    let mut blocks: Vec<Block> = Vec::new();
    for ((group, factor, permutation), (lanes, negated_lanes)) in rows {
        if lanes != 0xf {
            return None;
        }
        let (row, first_field) = (Row { factor, permutation, negated_lanes }, 4 * group);
        match blocks.last_mut() {
            Some(open) if open.first_field == first_field && open.rows.len() < 4 => {
                open.rows.push(row)
            }
            _ => blocks.push(Block { operand, first_field, rows: vec![row] }),
        }
    }
    (!blocks.is_empty()).then_some(blocks)
}
