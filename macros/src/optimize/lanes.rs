//! Finds the products that can run four coefficients at a time.
//!
//! Four outputs qualify if they are a sum of *rows*: one field of an operand, times four adjacent
//! fields of the other, where lane j reads field j ^ k, with any signs. That is read off the
//! formula, so it works for any form and for any declared order of fields.

use super::graph::{Graph, Node, NodeId};
use crate::model::{Polynomial, Source, Variable};
use std::collections::BTreeMap;

// A row's byte, as `lanes` in the `chevalley` crate reads it. The low four bits negate lanes.
const PERMUTATION_SHIFT: u8 = 4;
const SUBTRACTED: u8 = 0x40;
const ABSENT: u8 = 0x80;

/// With fewer rows to a block, the shuffles cost what the lanes save.
const ROWS_PER_BLOCK: usize = 3;

#[derive(Clone, Copy)]
struct Row {
    factor: Variable,
    permutation: u8,
    negated_lanes: u8,
}

/// Up to four rows on the same group of four fields.
struct Block {
    operand: usize,
    first_field: usize,
    rows: Vec<Row>,
}

impl Graph {
    /// `sizes` are the operands' numbers of fields.
    pub fn in_lanes(&mut self, outputs: &[Polynomial], sizes: &[usize]) -> Option<[NodeId; 4]> {
        let outputs: &[Polynomial; 4] = outputs.try_into().ok()?;
        let rows = outputs[0].terms().len();
        if sizes.len() != 2
            || rows < ROWS_PER_BLOCK
            || outputs.iter().any(|it| it.terms().len() != rows)
        {
            return None;
        }
        let choices = [1, 0].into_iter().filter_map(|operand| blocks(outputs, operand));
        let blocks = choices.min_by_key(Vec::len).filter(|it| it.len() * ROWS_PER_BLOCK <= rows)?;
        let blocks: Vec<NodeId> = blocks.iter().map(|block| self.block(block)).collect();
        let sum = self.add_lanes(&blocks);
        Some(std::array::from_fn(|lane| self.node(Node::Element(sum, lane))))
    }

    fn block(&mut self, block: &Block) -> NodeId {
        let mut bytes = [ABSENT; 4];
        for (index, row) in block.rows.iter().enumerate() {
            // Rows of opposite signs get the same flips, which the compiler then shares.
            let is_subtracted = index > 0 && row.negated_lanes & 1 == 1;
            let signs = row.negated_lanes ^ if is_subtracted { SUBTRACTED | 0xf } else { 0 };
            bytes[index] = row.permutation << PERMUTATION_SHIFT | signs;
        }
        let factors = (0..4).map(|index| block.rows[index.min(block.rows.len() - 1)].factor);
        let group = (block.first_field..block.first_field + 4)
            .map(|field| Variable::new(Source::Field { operand: block.operand, field }));
        let inputs = factors.chain(group).map(|variable| self.variable(variable).1).collect();
        self.node(Node::Block(bytes, inputs))
    }

    fn add_lanes(&mut self, blocks: &[NodeId]) -> NodeId {
        if let [only] = blocks {
            return *only;
        }
        let (front, back) = blocks.split_at(blocks.len() / 2);
        let sum = Node::AddLanes(self.add_lanes(front), self.add_lanes(back));
        self.node(sum)
    }
}

/// The outputs as rows on groups of `operand`, if they are nothing else.
fn blocks(outputs: &[Polynomial; 4], operand: usize) -> Option<Vec<Block>> {
    // For each group, factor and permutation: the lanes that it has, and those that are negated.
    let mut rows: BTreeMap<(usize, Variable, u8), (u8, u8)> = BTreeMap::new();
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
            let field = [left, right][operand];
            let key = (field / 4, pair[1 - operand], ((field % 4) ^ lane) as u8);
            let (lanes, negated) = rows.entry(key).or_default();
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
    Some(blocks)
}
