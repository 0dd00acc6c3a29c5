//! Finds the products that can run four coefficients at a time.
//!
//! Four outputs qualify if they are a sum of *rows*: one field of an operand, times four adjacent
//! fields of the other, where lane j reads field j ^ k, with any signs. That is read off the
//! formula, so it works for any form and for any declared order of fields.
//!
//! Each lane may add its terms in an order of its own. A good one gives many rows the same signs,
//! which are then flipped once, on their sum.
//!
//! Up to three orders are tried, and the one with the fewest shuffles and flips is kept. Rows that a chain of products does
//! not wait for are added first. `types/layout.rs` orders the built-in fields so that products have such rows.
//!
//! Lanes are used only where they measure faster: in optimized builds, for `f32` or, in a program that is compiled for
//! AVX2, for `f64` too, and for whole products of operands whose size is a power of two. The scalar formula sums in the
//! same order, so the two agree in every bit but the sign of a zero.

use super::signed::{Lowering, Signed};
use crate::ir::{Id, LaneOp, Op, Polynomial, Program, ProgramBuilder, Source, Variable};
use crate::ordered::{Both, IntoVec, Map, sort_by_key};
use chevalley_core::Sign;

/// With fewer rows in four outputs, the scalar formula is as fast.
const FEWEST_ROWS: usize = 4;
const ALL_LANES: u8 = 0xf;

/// Four outputs.
enum Sum {
    /// From the left operand and the right.
    Row([Pick; 2]),
    Add(Box<Sum>, Sign, Box<Sum>),
    /// Negates the lanes whose bits are set.
    Flip(u8, Box<Sum>),
}

/// A group of four adjacent fields, and which of them each lane reads.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Pick {
    group: usize,
    order: [usize; 4],
}

#[derive(Clone, Copy)]
struct LaneTerm {
    /// Within the group of each operand.
    fields: [usize; 2],
    is_negated: bool,
}

/// For each pair of groups, the terms of each lane.
type Blocks = Map<[usize; 2], [Vec<LaneTerm>; 4]>;

/// Each gives the place of a term among those of its lane.
const ORDERS: [fn(&LaneTerm, usize) -> usize; 3] = [
    |term, _| term.fields[0],
    |term, _| term.fields[1],
    // As in a cross product, the last three lanes follow each other in a cycle.
    |term, lane| match term.fields[0] {
        field if field == 0 || lane == 0 => field,
        field => 1 + (field + 3 - lane) % 3,
    },
];

/// A formula as scalars and in lanes, with its sums in the same order. It is all outputs or none, as moving
/// between lanes and scalars costs what lanes save. `sizes` are the operands' numbers of fields.
pub fn in_lanes(formula: &Program, sizes: &[usize]) -> Option<[Program; 2]> {
    let (Op::Build(result, fields), steps) = formula.ops.split_last()? else { return None };
    let outputs = steps.iter().map(|op| match op {
        Op::Polynomial(output) if steps.len() == fields.len() => Some(output),
        _ => None,
    });
    let sums = sums(&outputs.collect::<Option<Vec<&Polynomial>>>()?, sizes)?;

    let (mut scalars, mut lanes) = (Lowering::default(), ProgramBuilder::default());
    let (mut scalar_fields, mut lane_fields) = (Vec::new(), Vec::new());
    for sum in &sums {
        let register = sum.register(&mut lanes);
        let stored = lanes.push(Op::Lanes(LaneOp::Store, vec![register]));
        for lane in 0..4 {
            let output = sum.lane(&mut scalars, lane);
            scalar_fields.push(scalars.unsigned(output));
            lane_fields.push(lanes.push(Op::Element(stored, lane)));
        }
    }
    Some([(scalars.program, scalar_fields), (lanes, lane_fields)].both(|(mut program, fields)| {
        let value = program.push(Op::Build(*result, fields));
        program.finish(value)
    }))
}

fn sums(outputs: &[&Polynomial], sizes: &[usize]) -> Option<Vec<Sum>> {
    // LLVM leaves an operand of another size on the stack, and reads it back with a stall.
    if !sizes.iter().all(|&size| size.is_power_of_two() && size >= 4) {
        return None;
    }
    let (groups, rest) = outputs.as_chunks::<4>();
    if groups.is_empty() || !rest.is_empty() {
        return None;
    }
    let rows: usize = groups.iter().map(|outputs| outputs[0].terms().len()).sum();
    if rows < FEWEST_ROWS * groups.len() {
        return None;
    }
    let groups = groups.iter().map(blocks).collect::<Option<Vec<Blocks>>>()?;
    // The cycle needs more registers than the shuffles of a larger operand leave.
    let orders = &ORDERS[..if sizes.iter().all(|&size| size <= 8) { 3 } else { 2 }];
    let candidates =
        orders.iter().map(|&order| groups.iter().map(|it| rows_in(order, it)).into_vec());
    let best = candidates.min_by_key(|it: &Vec<Rows>| shuffles_and_flips(it))?;
    // In a chain such as `pose = pose * step`, a group of the pose is late for these outputs if it
    // waits for them in turn. With null generators, the others run ahead.
    let reads = |output: usize, left: usize| {
        groups.get(output).is_none_or(|it| it.iter().any(|(pair, _)| pair[0] == left))
    };
    let sums = best.iter().enumerate().map(|(own, rows)| total(rows, |left| reads(left, own)));
    Some(sums.into_vec())
}

impl Sum {
    fn register(&self, program: &mut ProgramBuilder) -> Id {
        let (op, inputs) = match self {
            Self::Row(picks) => {
                let [left, right] = picks.both(|pick| {
                    pick.order.iter().rfold(0, |bits, &field| bits << 2 | field as u8)
                });
                (
                    LaneOp::Row(left, right),
                    vec![load(program, 0, picks[0]), load(program, 1, picks[1])],
                )
            }
            Self::Add(front, sign, back) => {
                let op = if *sign == Sign::Plus { LaneOp::Add } else { LaneOp::Subtract };
                (op, vec![front.register(program), back.register(program)])
            }
            Self::Flip(lanes, sum) => (LaneOp::Flip(*lanes), vec![sum.register(program)]),
        };
        program.push(Op::Lanes(op, inputs))
    }

    fn lane(&self, scalars: &mut Lowering, lane: usize) -> Signed {
        match self {
            Self::Row(picks) => {
                let [left, right] = [0, 1].both(|operand| {
                    let field = 4 * picks[operand].group + picks[operand].order[lane];
                    scalars.variable(Variable::new(Source::Field { operand, field }))
                });
                scalars.multiply(left, right)
            }
            Self::Add(front, sign, back) => {
                let (front, Signed(own, back)) =
                    (front.lane(scalars, lane), back.lane(scalars, lane));
                scalars.add(front, Signed(own * *sign, back))
            }
            Self::Flip(lanes, sum) => {
                let Signed(own, id) = sum.lane(scalars, lane);
                Signed(own * Sign::of_swaps((lanes >> lane & 1).into()), id)
            }
        }
    }
}

fn load(program: &mut ProgramBuilder, operand: usize, pick: Pick) -> Id {
    let value = program.push(Op::Parameter(operand));
    let fields =
        (0..4).map(|lane| program.push(Op::Field(value, 4 * pick.group + lane))).into_vec();
    program.push(Op::Lanes(LaneOp::Load, fields))
}

/// The terms of four outputs, if they are rows and nothing else.
fn blocks(outputs: &[&Polynomial; 4]) -> Option<Blocks> {
    let mut blocks = Blocks::default();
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
            let term =
                LaneTerm { fields: [left % 4, right % 4], is_negated: coefficient.is_negative() };
            blocks.or_insert([left / 4, right / 4], Default::default())[lane].push(term);
        }
    }
    let are_rows_on = |lanes: &[Vec<LaneTerm>; 4], operand: usize| {
        let row = |it: &LaneTerm, lane: usize| {
            1_u16 << (4 * it.fields[1 - operand] + (it.fields[operand] ^ lane))
        };
        let rows = |lane: usize| lanes[lane].iter().map(|it| row(it, lane)).sum::<u16>();
        (1..4).all(|lane| rows(lane) == rows(0))
    };
    let are_rows = blocks.iter().all(|(_, lanes)| are_rows_on(lanes, 0) || are_rows_on(lanes, 1));
    (are_rows && blocks.iter().len() > 0).then_some(blocks)
}

/// The rows that flip the same lanes, each with a sign of its own.
type Rows = Map<u8, Vec<(Sign, [Pick; 2])>>;

fn rows_in(order: fn(&LaneTerm, usize) -> usize, blocks: &Blocks) -> Rows {
    let mut rows = Rows::default();
    for (groups, lanes) in blocks.iter() {
        let mut lanes = lanes.clone();
        for (lane, terms) in lanes.iter_mut().enumerate() {
            sort_by_key(terms, |term| order(term, lane));
        }
        for row in 0..lanes[0].len() {
            let (mut picks, mut flips) = (groups.both(|group| Pick { group, order: [0; 4] }), 0);
            for (lane, terms) in lanes.iter().enumerate() {
                [picks[0].order[lane], picks[1].order[lane]] = terms[row].fields;
                flips |= u8::from(terms[row].is_negated) << lane;
            }
            let (sign, flips) = if flips >> 3 == 1 {
                (Sign::Minus, flips ^ ALL_LANES)
            } else {
                (Sign::Plus, flips)
            };
            rows.or_insert(flips, Vec::new()).push((sign, picks));
        }
    }
    rows
}

fn shuffles_and_flips(groups: &[Rows]) -> usize {
    let (mut shuffles, mut count) = (Map::default(), 0);
    for (flips, rows) in groups.iter().flat_map(Rows::iter) {
        count += usize::from(*flips != 0);
        for (operand, pick) in rows.iter().flat_map(|(_, picks)| picks.iter().enumerate()) {
            count +=
                usize::from(pick.order != [0, 1, 2, 3] && shuffles.insert((operand, *pick), ()));
        }
    }
    count
}

fn total(rows: &Rows, is_late: impl Fn(usize) -> bool) -> Sum {
    let weight = |picks: &[Pick; 2]| if is_late(picks[0].group) { 4 } else { 1 };
    let flipped = |flips: u8, (sign, sum): (Sign, Sum)| {
        Sum::Flip(if sign == Sign::Minus { flips ^ ALL_LANES } else { flips }, Box::new(sum))
    };
    let parts = rows.iter().map(|&(flips, ref rows)| {
        let sum =
            shallowest(rows.iter().map(|&(sign, picks)| (weight(&picks), (sign, Sum::Row(picks)))));
        let weight = rows.iter().map(|(_, picks)| weight(picks)).sum();
        (weight, if flips == 0 { sum } else { (Sign::Plus, flipped(flips, sum)) })
    });
    match shallowest(parts) {
        (Sign::Plus, sum) => sum,
        negated => flipped(0, negated),
    }
}

/// Adds the two lightest parts until one is left, which keeps a chain of products short.
fn shallowest(parts: impl Iterator<Item = (usize, (Sign, Sum))>) -> (Sign, Sum) {
    let mut parts: Vec<(usize, (Sign, Sum))> = parts.into_vec();
    while parts.len() > 1 {
        sort_by_key(&mut parts, |part| part.0);
        let ((m, (s, a)), (n, (t, b))) = (parts.remove(0), parts.remove(0));
        let (sign, front, back) =
            if s == t && m < n || s == Sign::Minus { (t, b, a) } else { (s, a, b) };
        parts.push((m + n, (sign, Sum::Add(Box::new(front), s * t, Box::new(back)))));
    }
    parts.remove(0).1
}
