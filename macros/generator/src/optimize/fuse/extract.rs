//! Finds sums of two monomials that divide several pairs of terms, and names them. Repeated, that
//! recovers products of sums, minors and dot products, within one polynomial and across many.

use crate::algebra::Number;
use crate::ir::{MOST_TEMPORARIES, Monomial, Polynomial, Source, Term, Variable};
use crate::ordered::{Both, IntoVec, sort_by_key};
use std::cmp::Reverse;

const MOST_ROUNDS: usize = 12;
const MOST_PAIRS: usize = 6_000;

/// The first monomial, plus or minus the second.
type Binomial = (Monomial, Monomial, bool);

/// Two terms of a polynomial that are a binomial times `cofactor`.
struct TermPair {
    binomial: Binomial,
    polynomial: usize,
    terms: [usize; 2],
    cofactor: Term,
}

/// Appends to `shared` the temporaries from `first` on. Returns how many pairs it looked at.
pub fn name_binomials(
    polynomials: &mut [Polynomial],
    shared: &mut Vec<Polynomial>,
    first: usize,
) -> usize {
    let mut looks = 0;
    for _ in 0..MOST_ROUNDS {
        let count: usize =
            polynomials.iter().map(|polynomial| polynomial.terms().len().pow(2) / 2).sum();
        if count > MOST_PAIRS || first + shared.len() + count > MOST_TEMPORARIES {
            break;
        }
        looks += count / 2;
        if !round(polynomials, shared, first) {
            break;
        }
    }
    looks
}

fn round(polynomials: &mut [Polynomial], shared: &mut Vec<Polynomial>, first: usize) -> bool {
    let mut pairs = pairs(polynomials);
    sort_by_key(&mut pairs, |pair| pair.binomial);
    let groups = pairs.chunk_by(|a, b| a.binomial == b.binomial).filter(|group| group.len() > 1);
    let mut groups: Vec<Vec<&TermPair>> = groups.map(|group| group.iter().into_vec()).into_vec();
    sort_by_key(&mut groups, |group| Reverse(saving(group)));
    let Some(best) = groups.first().map(|group| saving(group)) else { return false };

    let mut old: Vec<Vec<Option<Term>>> = polynomials
        .iter()
        .map(|polynomial| polynomial.terms().iter().copied().map(Some).into_vec())
        .into_vec();
    let mut new: Vec<Vec<Term>> = vec![Vec::new(); polynomials.len()];
    let named = shared.len();
    for mut group in groups {
        let mut taken: Vec<(usize, usize)> = Vec::new();
        group.retain(|pair| {
            let indices = pair.terms.both(|term| (pair.polynomial, term));
            let is_free = indices
                .iter()
                .all(|index| old[index.0][index.1].is_some() && !taken.contains(index));
            taken.extend(indices.into_iter().filter(|_| is_free));
            is_free
        });
        // A small saving now could spoil a large one in the next round.
        if group.len() < 2 || (shared.len() > named && 2 * saving(&group) <= best) {
            continue;
        }
        let name = Monomial::of(Variable::new(Source::Temporary(first + shared.len())));
        let (a, b, is_difference) = group[0].binomial;
        let sign = if is_difference { -Number::ONE } else { Number::ONE };
        shared.push(Polynomial::sum(vec![(a, Number::ONE), (b, sign)]));
        taken.into_iter().for_each(|(polynomial, term)| old[polynomial][term] = None);
        for pair in group {
            new[pair.polynomial].push((pair.cofactor.0.times(name), pair.cofactor.1));
        }
    }
    for ((polynomial, old), new) in polynomials.iter_mut().zip(old).zip(new) {
        *polynomial = Polynomial::sum(old.into_iter().flatten().chain(new).into_vec());
    }
    shared.len() > named
}

fn pairs(polynomials: &[Polynomial]) -> Vec<TermPair> {
    let mut pairs = Vec::new();
    for (polynomial, terms) in polynomials.iter().map(Polynomial::terms).enumerate() {
        for (i, &(a, x)) in terms.iter().enumerate() {
            for (j, &(b, y)) in
                terms[..i].iter().enumerate().filter(|(_, it)| it.1 == x || it.1 == -x)
            {
                // Dividing keeps the order of monomials, so a binomial has one spelling.
                let [a, b, common] = a.coprime(b);
                pairs.push(TermPair {
                    binomial: (a, b, x != y),
                    polynomial,
                    terms: [i, j],
                    cofactor: (common, x),
                });
            }
        }
    }
    pairs
}

/// About how many operations a name for the binomial of these pairs saves.
fn saving(group: &[&TermPair]) -> u32 {
    let (a, b, _) = group[0].binomial;
    let own = 1 + a.degree().saturating_sub(1) + b.degree().saturating_sub(1);
    group.iter().map(|pair| own + pair.cofactor.0.degree()).sum::<u32>() - own
}
