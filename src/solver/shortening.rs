//! If f is a witness and σ an automorphism that fixes u, then f ∘ σ is a witness too. This walks
//! downhill among those, so the witness is short, though not always the shortest.

use super::{MAX_WITNESS_LETTERS, Problem};
use crate::task::pause;
use crate::whitehead::{Automorphism, some_fixing};
use crate::word::{LetterSet, Morphism, Word, total_len};

/// For a longer u, only conjugation is tried.
const LONGEST_U: usize = 32;
/// Where no one step is downhill, two steps are tried, through this many of the lowest neighbours.
const UPHILL_TRIES: usize = 8;
/// Below this length that is not worth its time.
const SHORT_ENOUGH: usize = 12;
/// Bounds the walk, whose steps may each save only a letter.
const MOST_LETTERS_COPIED: usize = 50_000_000;

pub async fn shortened(mut f: Morphism, problem: &Problem) -> Morphism {
    let cancels =
        problem.u().iter().map(|u| f.unreduced_len(u)).sum::<u64>() > total_len(problem.v()) as u64;
    if !cancels || total_len(f.images()) <= 2 * problem.rank() {
        return f;
    }
    let mut fixing: Vec<Morphism> = Vec::new();
    if total_len(problem.u()) <= LONGEST_U {
        let written_out = |sigma: Automorphism| sigma.written_out(problem.rank(), 64 * LONGEST_U);
        for sigma in some_fixing(problem.u()).into_iter().filter_map(written_out) {
            if !fixing.contains(&sigma) {
                fixing.push(sigma);
            }
        }
    }
    let conjugators = conjugators(problem);
    let moved = LetterSet::used_by(problem.u());

    let neighbour = |f: &Morphism, i: usize| match conjugators.get(i) {
        Some(c) => {
            let mut images = f.images().to_vec();
            moved.generators().for_each(|g| images[g] = images[g].conjugated(c));
            Some(Morphism::new(images))
        }
        None => {
            let images = fixing[i - conjugators.len()].images().iter();
            let room = MAX_WITNESS_LETTERS / problem.rank();
            images.map(|w| f.apply_within(w, room)).collect::<Option<_>>().map(Morphism::new)
        }
    };
    let len = |f: &Morphism| total_len(f.images());
    let (ways, mut copied) = (conjugators.len() + fixing.len(), 0);
    loop {
        let before = len(&f);
        let mut best_uphill: Vec<Morphism> = Vec::new();
        for i in 0..ways {
            match neighbour(&f, i) {
                Some(next) if len(&next) < len(&f) => f = next,
                next => best_uphill.extend(next),
            }
            best_uphill.sort_by(|f, g| len(f).cmp(&len(g)));
            best_uphill.truncate(UPHILL_TRIES);
            pause().await;
        }
        if len(&f) == before && before >= SHORT_ENOUGH {
            for (ridge, i) in
                best_uphill.iter().flat_map(|ridge| (0..ways).map(move |i| (ridge, i)))
            {
                if let Some(next) = neighbour(ridge, i).filter(|next| len(next) < len(&f)) {
                    f = next;
                }
                pause().await;
            }
        }
        copied += before.saturating_mul(ways).min(MOST_LETTERS_COPIED);
        if len(&f) == before || copied >= MOST_LETTERS_COPIED {
            return f;
        }
    }
}

/// Conjugation by a single word's root fixes it. This is that root's image, and the inverse.
fn conjugators(problem: &Problem) -> Vec<Word> {
    let ([u], [v]) = (problem.u(), problem.v()) else { return Vec::new() };
    let (root, exponent) = v.root();
    let image = root.pow(exponent.checked_div(u.root().1).unwrap_or(0) as i64);
    vec![image.inverse(), image]
}
