//! Replaces a pair by a simpler one that exactly the same injective maps solve.

use super::Shortcuts;
use crate::graph::{Basis, CoreGraph, Folding, SPELLING_BUDGET};
use crate::solver::witness::Substitution;
use crate::solver::{Grounds, Problem};
use crate::task::pause;
use crate::word::{MAX_TUPLE_LETTERS, Morphism, Word};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SimplerPair {
    pub u: Vec<Word>,
    pub v: Vec<Word>,
}

/// The identity may stand only opposite the identity in `problem`.
pub async fn simplify(problem: Problem, shortcuts: Shortcuts) -> Result<SimplerPair, Grounds> {
    let entries = problem.u().iter().cloned().zip(problem.v().iter().cloned());
    let (u, v) = entries.filter(|(u, _)| !u.is_empty()).unzip();
    let mut pair = SimplerPair { u, v };
    if shortcuts.relations && pair.u.len() > 1 {
        pair = without_relations(&pair).await?.unwrap_or(pair);
    }
    for (u, v) in pair.u.iter_mut().zip(&mut pair.v).filter(|_| shortcuts.roots) {
        take_roots(u, v)?;
        pause().await;
    }
    // On the words as given, of which the reason speaks. Their roots would give the same answer.
    for (u, v) in problem.u().iter().zip(problem.v()).filter(|_| shortcuts.exponent_sums) {
        let (of_u, of_v) = (u.divisibility(), v.divisibility());
        if !of_v.is_multiple_of(of_u) {
            return Err(Grounds::Divisibility(of_u));
        }
    }
    Ok(pair)
}

/// Roots are unique, so pᵏ goes to v exactly when p goes to the k-th root of v.
fn take_roots(u: &mut Word, v: &mut Word) -> Result<(), Grounds> {
    let (p, k) = u.root();
    if k > 1 {
        let (q, m) = v.root();
        if m % k != 0 {
            return Err(Grounds::Power(k));
        }
        (*u, *v) = (p, q.pow((m / k) as i64));
    }
    Ok(())
}

/// If u's entries are not free, a basis of their subgroup and where it has to go.
/// `None` if they are free, or if the rewriting is too long to be worth it.
async fn without_relations(pair: &SimplerPair) -> Result<Option<SimplerPair>, Grounds> {
    let v_rank = Folding::paced(&pair.v).await.rank();
    let folded = Folding::paced(&pair.u).await;
    if folded.rank() != v_rank {
        return Err(Grounds::Ranks(folded.rank(), v_rank));
    }
    if folded.rank() == pair.u.len() {
        return Ok(None);
    }
    let graph = CoreGraph::from_folded(&folded).arcs();
    pause().await;
    let basis = Basis::new(&graph);
    let (u, mut v, to_v) = (basis.words(&graph), Vec::new(), Morphism::new(pair.v.clone()));
    for element in &u {
        pause().await;
        let spelling = folded.spell(element, SPELLING_BUDGET);
        let is_cheap = |w: &Word| to_v.unreduced_len(w) <= SPELLING_BUDGET as u64;
        match spelling
            .filter(is_cheap)
            .and_then(|w| to_v.apply_within(&w, MAX_TUPLE_LETTERS / u.len()))
        {
            Some(image) => v.push(image),
            None => return Ok(None),
        }
    }
    let mut forced = Substitution::new(&Morphism::new(v.clone()));
    for (entry, image) in pair.u.iter().zip(&pair.v) {
        if !forced.sends(&basis.spell(&graph.read(entry).0), image).await {
            return Err(Grounds::Relation);
        }
    }
    Ok(Some(SimplerPair { u, v }))
}
