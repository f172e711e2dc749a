//! Lemma 2.4, made constructive.

use super::{CoreGraph, Subgroup};
use crate::word::{Letter, Word};

/// Words that extend the free generators `basis` to `rank` free elements of the free group of that
/// rank. `None` if the subgroup has finite index, which a subgroup of lower rank never has.
pub fn extend_to_rank(basis: &[Word], rank: usize) -> Option<Vec<Word>> {
    let mut all = basis.to_vec();
    // A generator that the subgroup never uses is a free loop at the base point.
    let mut used = vec![false; rank];
    basis.iter().flat_map(Word::iter).for_each(|x| used[x.generator()] = true);
    let unused = (0..rank).filter(|&generator| !used[generator]);
    all.extend(unused.take(rank.saturating_sub(basis.len())).map(Word::generator));
    if all.len() < rank {
        let core = Subgroup::new(&all);
        all.extend(new_loops(core.core(), rank, rank - all.len())?);
    }
    Some(all.split_off(basis.len()))
}

/// Hangs `count` loops behind the missing half-edge nearest to the base point: along a ray of x's,
/// each vertex gets a loop y. No fold arises, so the rank grows by `count`.
fn new_loops(core: &CoreGraph, rank: usize, count: usize) -> Option<Vec<Word>> {
    let (vertex, x) = (0..core.vertex_count())
        .flat_map(|vertex| Letter::all(rank).map(move |x| (vertex, x)))
        .find(|&(vertex, x)| core.step(vertex, x).is_none())?;
    let y = Word::generator((x.generator() + 1) % rank);
    let mut ray = core.path_to(vertex);
    let next = |_| {
        ray.push(x);
        y.conjugated(&ray)
    };
    Some((0..count).map(next).collect())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{random_monomorphism, words};

    #[test]
    fn extensions_are_free_and_of_full_rank() {
        let mut rng = fastrand::Rng::with_seed(2);
        for round in 0..600 {
            let rank = 2 + round % 4;
            let (from, to) = (rng.usize(..rank), rng.usize(2..=rank));
            let mut all = random_monomorphism(&mut rng, from, to, 5).into_images();
            all.extend(extend_to_rank(&all, rank).unwrap());
            assert_eq!((all.len(), Subgroup::new(&all).rank()), (rank, rank));
        }
    }

    #[test]
    fn unused_generators_come_first() {
        assert_eq!(extend_to_rank(&words("aa,cac"), 3), Some(words("b")));
    }
}
