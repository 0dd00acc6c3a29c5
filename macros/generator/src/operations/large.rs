//! What the types of a large algebra offer: each operation whose result a declared type holds.
//!
//! Nobody says which of those they want, and most of the long ones are never used. So the short ones come first, and
//! the long ones follow for as long as there is room.
//!
//! No operation here calls a routine that needs a `Multivector`. In a fused function such a routine only marks the place
//! where the trace must find a closed form.

use super::deriver::{Deriver, Role};
use super::members::Member;
use super::pairs::{Outcome, Pair};
use crate::catalog::{Method, Operation, Rule};
use crate::ir::{Body, FunctionId, Op};
use crate::ordered::{Both, IntoVec, sort_by_key};
use crate::types::{Kind, Type, TypeId};

/// How many terms the formula of one operator or method may have, and those of all together. rustc takes about a second
/// for 15,000.
const MOST_IN_ONE: usize = 20_000;
const MOST_IN_ALL: usize = 60_000;
/// How many terms the derivation may look at: of a short formula, of a long one, and of all. A million take most of a second.
const SHORT_LOOK: usize = 1_000;
pub const LONG_LOOK: usize = 120_000;
const ALL_LOOKS: usize = 900_000;

#[derive(Default)]
pub struct Offer {
    pub members: Vec<Member>,
    pub pairs: Vec<Pair>,
    pub missing: Vec<Missing>,
}

/// A method that a type of a small algebra would have.
pub struct Missing {
    pub owner: TypeId,
    pub method: Method,
    pub lack: Lack,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Lack {
    Type,
    ClosedForm,
    Room,
    /// The blade that no type holds comes from a product that was cut short, so the whole product may not have it.
    Certainty,
}

/// One thing that the type of its left operand may offer.
#[derive(Clone, Copy)]
enum Task {
    Member(Role),
    /// With the place of its pair.
    Operator(Operation, usize),
}

struct Planner<'p, 'a> {
    deriver: &'p mut Deriver<'a>,
    offer: Offer,
    /// Of the formulas so far.
    terms: usize,
}

impl Deriver<'_> {
    /// An error is a declared type and a message.
    pub fn offer(&mut self) -> Result<Offer, (TypeId, String)> {
        let (types, budget) = (self.types, &self.algebra.budget);
        let (mut offer, mut tasks) = (Offer::default(), Vec::new());
        for (left, _) in types.iter() {
            tasks.extend(self.roles().into_iter().map(|role| (left, Task::Member(role))));
            offer.members.extend(self.widenings(left));
            budget.renew(LONG_LOOK);
            let operations = self.operations_of(left);
            budget.renew(usize::MAX);
            for (right, _) in types.iter() {
                tasks.extend(
                    operations.iter().map(|&it| (left, Task::Operator(it, offer.pairs.len()))),
                );
                offer.pairs.push(Pair { operands: [left, right], outcomes: Vec::new() });
            }
        }

        let mut planner = Planner { deriver: self, offer, terms: 0 };
        let (mut long, mut uncertain) = (Vec::new(), Vec::new());
        for (left, task) in tasks {
            // No unit type can do without that.
            let is_needed = matches!(task, Task::Member(Role::Agreement));
            match planner.attempt(left, task, if is_needed { LONG_LOOK } else { SHORT_LOOK }) {
                Err(Lack::Room) if is_needed => {
                    return Err((
                        left,
                        format!(
                            "the norm of `{}` has too many terms: give it fewer blades",
                            types[left].name
                        ),
                    ));
                }
                Err(Lack::Room) => long.push((left, task)),
                Err(Lack::Certainty) => uncertain.push((left, task)),
                result => planner.note(left, task, result),
            }
            if planner.terms > MOST_IN_ALL || budget.total() > ALL_LOOKS {
                return Err((left, planner.refusal(left, task)));
            }
        }
        // Motions are what a large algebra is for.
        sort_by_key(&mut long, |&(left, task)| {
            let [left, right] = [left, planner.right(left, task)].both(|it| &types[it]);
            let is_motion = match task {
                Task::Operator(Operation::Geometric, _) => left.is_unit && right.is_unit,
                Task::Operator(Operation::Transform, _) => left.is_unit && !right.is_unit,
                _ => false,
            };
            (!is_motion, left.fields.len() * right.fields.len())
        });
        // Most of the uncertain ones have no type after all, so they come last and share one more long look.
        for (tasks, most) in [(long, ALL_LOOKS), (uncertain, ALL_LOOKS + LONG_LOOK)] {
            for (left, task) in tasks {
                let looks = LONG_LOOK.min(most.saturating_sub(budget.total()));
                let result = planner.attempt(left, task, looks);
                planner.note(left, task, result);
            }
        }
        Ok(planner.offer)
    }
}

impl Planner<'_, '_> {
    fn right(&self, left: TypeId, task: Task) -> TypeId {
        if let Task::Operator(_, pair) = task { self.offer.pairs[pair].operands[1] } else { left }
    }

    fn refusal(&self, left: TypeId, task: Task) -> String {
        let [left, right] = [left, self.right(left, task)].both(|it| &self.deriver.types[it].name);
        let what = match task {
            Task::Member(_) => format!("the methods of `{left}`"),
            Task::Operator(operation, _) => format!("`{}`", operation.written(left, right)),
        };
        format!(
            "with {what}, even the short operations on these types pass the limit of {MOST_IN_ALL} terms, or take too long to derive: \
             declare fewer or smaller types. Inside a `fn`, a value needs none"
        )
    }

    fn note(&mut self, owner: TypeId, task: Task, result: Result<Option<Outcome>, Lack>) {
        let Offer { members, pairs, missing } = &mut self.offer;
        match (task, result) {
            (Task::Member(role), Ok(Some(Outcome::Function(function)))) => {
                members.push(Member { owner, role, function })
            }
            (Task::Member(Role::Method(method)), Err(lack)) => {
                missing.push(Missing { owner, method, lack })
            }
            (Task::Member(Role::Defect), Err(lack)) => {
                missing.push(Missing { owner, method: Method::TryNew, lack })
            }
            (Task::Operator(operation, pair), Ok(Some(outcome))) => {
                pairs[pair].outcomes.push((operation, outcome))
            }
            _ => {}
        }
    }

    /// `None` if no type of this kind has it.
    fn attempt(&mut self, left: TypeId, task: Task, looks: usize) -> Result<Option<Outcome>, Lack> {
        let (right, it) = (self.right(left, task), &mut *self.deriver);
        it.algebra.budget.renew(looks);
        let outcome = match task {
            Task::Member(role) => it.member(left, role).map(Outcome::Function),
            Task::Operator(operation, _) => Some(it.declared_outcome(operation, [left, right])?),
        };
        if it.algebra.budget.is_spent() {
            return Err(Lack::Room);
        }
        if let Some(Outcome::Function(id)) = outcome {
            let (terms, room) = (it.terms_of(id), MOST_IN_ALL.saturating_sub(self.terms));
            let lacks_type = it.types[it.result_of(id)].kind == Kind::Unnamed;
            // The routine that checks a result needs its type, too.
            if !(it.has_closed_form(id) || (lacks_type && it.functions[id].can_fail)) {
                return Err(Lack::ClosedForm);
            } else if lacks_type {
                return Err(Lack::Type);
            } else if terms > MOST_IN_ONE.min(room) && looks > SHORT_LOOK {
                return Err(Lack::Room);
            }
            self.terms += terms;
        }
        Ok(outcome)
    }
}

impl Deriver<'_> {
    /// Those of its own formula, without the functions that it calls.
    fn terms_of(&self, id: FunctionId) -> usize {
        let Body::Candidates(ways) = &self.functions[id].body else { return 0 };
        ways[0]
            .ops
            .iter()
            .map(|op| if let Op::Polynomial(it) = op { it.terms().len() } else { 0 })
            .sum()
    }

    /// Most results fit no type, and their blades show that long before their formula is known.
    fn declared_outcome(
        &mut self,
        operation: Operation,
        operands @ [left, right]: [TypeId; 2],
    ) -> Result<Outcome, Lack> {
        let (algebra, types) = (self.algebra, self.types);
        let mut candidates: Vec<&Type> = types.iter().map(|of| of.1).into_vec();
        // Only the terms of constants can cancel.
        let [lefts, rights] =
            operands.both(|of| types[of].fields.iter().map(|field| field.blade).into_vec());
        let mut lack = Lack::Type;
        match operation.rule() {
            Rule::Sandwich if types[right].kind == Kind::Nil => return Ok(Outcome::Zero(right)),
            Rule::Sandwich => {
                let result = types.result(
                    &self.transformed_shape(left, right),
                    types[right].is_unit,
                    &operands,
                );
                return match types[result].kind {
                    _ if algebra.budget.is_spent() => Err(Lack::Room),
                    Kind::Declared => Ok(Outcome::Function(self.transform_to(result, operands))),
                    _ => Err(Lack::Type),
                };
            }
            Rule::ScalarPart => {}
            Rule::Sum(_) => candidates
                .retain(|it| lefts.iter().chain(&rights).all(|&blade| it.blades.contains(blade))),
            _ => algebra.for_each_term((operation, None), [&lefts, &rights], &mut |_, _, entry| {
                if !candidates.is_empty() && algebra.budget.is_spent() {
                    lack = Lack::Certainty;
                }
                candidates.retain(|it| it.blades.contains(entry.blade));
                if candidates.is_empty() {
                    algebra.budget.give_up();
                }
            }),
        }
        if candidates.is_empty() { Err(lack) } else { Ok(self.own_outcome(operation, operands)) }
    }
}
