//! The endomorphism problem, as far as the monomorphism problem and maps with cyclic image go.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::assembly::checked;
use super::verdict::power;
use super::{Grounds, MAX_WITNESS_LETTERS, Problem, Question, Verdict};
use crate::task::pause;
use crate::whitehead::Minimiser;
use crate::word::{Morphism, Word, total_len};

/// A yes by a map with cyclic image: if v is 1, or is a d-th power for d the gcd of u's exponent
/// sums. Undecided if there is such a map but it is too long.
pub(super) async fn by_cyclic_image(problem: Problem) -> Option<Verdict> {
    let rank = problem.rank();
    let images = match (problem.u(), problem.v()) {
        (u, v) if u == v => Some(Morphism::identity(rank).into_images()),
        _ if problem.longest_v() == 0 => Some(vec![Word::default(); rank]),
        ([u], [v]) => {
            let (d, coefficients) = bezout(&u.exponent_sums(rank));
            let (root, exponent) = v.root();
            if exponent as i64 % std::num::NonZero::new(d)?.get() != 0 {
                return None;
            }
            let mut images = Vec::new();
            coefficients
                .iter()
                .try_for_each(|&k| {
                    let room = MAX_WITNESS_LETTERS - total_len(&images);
                    images.push(root.pow_within(k.checked_mul(exponent as i64 / d)?, room)?);
                    Some(())
                })
                .map(|()| images)
        }
        _ => return None,
    };
    Some(match images {
        Some(images) => checked(Morphism::new(images), &problem, Question::Endo).await,
        None => Verdict::undecided(Grounds::WitnessTooLong),
    })
}

/// The gcd d ≥ 0 of `numbers`, and coefficients that combine them to d.
fn bezout(numbers: &[i64]) -> (i64, Vec<i64>) {
    let unit =
        |i: usize, sign: i64| (0..numbers.len()).map(|j| if i == j { sign } else { 0 }).collect();
    let mut rows: Vec<(i64, Vec<i64>)> =
        numbers.iter().enumerate().map(|(i, n)| (n.abs(), unit(i, n.signum()))).collect();
    // Euclid's algorithm on the two largest numbers keeps the coefficients small.
    loop {
        rows.sort_by(|a, b| b.0.cmp(&a.0));
        match rows.as_mut_slice() {
            [largest, next, ..] if next.0 != 0 => {
                let quotient = largest.0 / next.0;
                largest.0 -= quotient * next.0;
                let pairs = largest.1.iter_mut().zip(&next.1);
                pairs.for_each(|(k, l)| *k = k.saturating_sub(quotient.saturating_mul(*l)));
            }
            _ => return rows.swap_remove(0),
        }
    }
}

/// The verdict, given that of the monomorphism problem and that no map with cyclic image was found.
pub(super) async fn conclude(problem: Problem, mono: Verdict) -> Verdict {
    match (&mono, problem.u()) {
        (Verdict::No(_), [u]) if u.is_empty() => mono,
        (Verdict::No(_), [u]) => {
            let mut shortest = Minimiser::new(vec![u.clone()]);
            while shortest.step() {
                pause().await;
            }
            match shortest.rank() {
                0..=2 => {
                    Verdict::no(Grounds::NoEndomorphism(Refutation::CyclicImage(u.divisibility())))
                }
                _ => Verdict::undecided(Grounds::EndomorphismOpen(Tried {})),
            }
        }
        (Verdict::No(_), _) => Verdict::undecided(Grounds::EndomorphismOpen(Tried {})),
        _ => mono,
    }
}

/// Why no endomorphism sends u to v.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Refutation {
    /// u needs two generators at most, and its exponent sums have this gcd.
    CyclicImage(u64),
}

impl fmt::Display for Refutation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self::CyclicImage(d) = *self;
        let cyclic = if d == 0 {
            "sends u to 1".into()
        } else {
            format!("sends u to a {}, which v is not", power(d))
        };
        write!(
            f,
            "u needs at most two generators, so a map is injective on them or has cyclic image. No injective map works, and a map with cyclic image {cyclic}."
        )
    }
}

/// What was tried on an endomorphism problem that stays undecided.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Tried {}

impl fmt::Display for Tried {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("No injective map works, and no simple map with cyclic image was found. For tuples, and for words that need three or more generators, other endomorphisms exist, and Freefold does not search them.")
    }
}
