//! Lemma 2.4, made constructive.

use std::collections::VecDeque;

use rustc_hash::FxHashSet;

use super::Folding;
use crate::word::{Letter, LetterSet, Word};

/// Words that extend a subgroup freely to the rank of the free group; none if its rank is that or
/// more. `folded` is the folding of `generators`.
pub fn extend_to_rank(generators: &[Word], folded: &Folding, rank: usize) -> Vec<Word> {
    let wanted = rank.saturating_sub(folded.rank());
    let used = LetterSet::used_by(generators);
    // A generator that the subgroup never uses is a free loop at the base point.
    let unused = (0..rank).filter(|&generator| !used.contains(Letter::new(generator, false)));
    let mut new: Vec<Word> = unused.take(wanted).map(Word::generator).collect();
    // If that is not enough, the rank is below the number of generators used, so the index among
    // them is infinite and a half-edge is missing. Behind it runs a ray of x's with a loop y at
    // each vertex. Nothing folds, so each loop adds one to the rank.
    if new.len() < wanted
        && let Some((mut ray, x)) = nearest_gap(folded, used)
    {
        let y = Word::generator((x.generator() + 1) % rank);
        while new.len() < wanted {
            ray.push(x);
            new.push(y.conjugated(&ray));
        }
    }
    new
}

/// A shortest path to a vertex that one of `letters` does not leave, and that letter.
fn nearest_gap(folded: &Folding, letters: LetterSet) -> Option<(Word, Letter)> {
    let base = folded.representative(0);
    let mut seen = FxHashSet::from_iter([base]);
    let mut queue = VecDeque::from([(base, Word::default())]);
    while let Some((vertex, path)) = queue.pop_front() {
        let leaving: LetterSet = folded.neighbours(vertex).map(|edge| edge.0).collect();
        if let Some(x) = (letters - leaving).first() {
            return Some((path, x));
        }
        let unseen = folded.neighbours(vertex).filter(|edge| seen.insert(edge.1));
        queue.extend(unseen.map(|(x, next)| (next, &path * &x.into())));
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::Subgroup;
    use crate::testing::{random_monomorphism, words};

    #[test]
    fn extensions_are_free_and_of_full_rank() {
        let mut rng = fastrand::Rng::with_seed(2);
        for round in 0..600 {
            let rank = 2 + round % 4;
            let (from, to) = (rng.usize(..rank), rng.usize(2..=rank));
            let mut all = random_monomorphism(&mut rng, from, to, 5).into_images();
            all.extend(extend_to_rank(&all, Subgroup::new(&all).folded(), rank));
            assert_eq!((all.len(), Subgroup::new(&all).rank()), (rank, rank));
        }
    }

    #[test]
    fn unused_generators_come_first() {
        let basis = words("aa,cac");
        assert_eq!(extend_to_rank(&basis, Subgroup::new(&basis).folded(), 3), words("b"));
    }
}
