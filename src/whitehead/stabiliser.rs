//! Some automorphisms that fix short words. Composing with them turns one witness into others.

use super::canonical::{canonicalise, pattern};
use super::cuts::Flow;
use super::orbit::follow;
use super::{Automorphism, Minimiser, Move, WhiteheadGraph, is_cyclic};
use crate::word::{Word, strings};

/// The orbit can be huge; a corner of it serves the purpose.
const MOST_FORMS: usize = 4;
const MOVES_PER_MULTIPLIER: usize = 3;

/// The loops in the graph of shortest forms near that of `words`.
pub fn some_fixing(words: &[Word]) -> Vec<Automorphism> {
    let mut shortest = Minimiser::new(words.to_vec());
    while shortest.step() {}
    let (mut first, mut to_first) = (shortest.words().to_vec(), shortest.automorphism().clone());
    canonicalise(&mut first, &mut to_first);

    let (mut forms, mut loops) = (vec![(first, to_first)], Vec::new());
    for i in 0..MOST_FORMS {
        let Some((form, path)) = forms.get(i).cloned() else { break };
        for (next, edge) in edges(&form) {
            let path = path.clone().followed_by(edge);
            match forms.iter().find(|known| known.0 == next) {
                Some((_, known_path)) => loops.push(path.followed_by(known_path.inverse())),
                None => forms.push((next, path)),
            }
        }
    }
    loops.into_iter().flat_map(|path| [path.inverse(), path]).collect()
}

/// The rotations that give a renaming of `form`, and some moves that keep its length.
fn edges(form: &[Word]) -> Vec<(Vec<Word>, Automorphism)> {
    let mut edges = Vec::new();
    if is_cyclic(form) && !form[0].is_empty() {
        let period = strings::cyclic_period(&pattern(&form[0]));
        for start in (period..=form[0].len() / 2).step_by(period) {
            let (mut rotated, mut turn) = (form.to_vec(), Automorphism::default());
            turn.conjugate(&mut rotated, |word| word.rotation(start));
            canonicalise(&mut rotated, &mut turn);
            edges.push((rotated, turn));
        }
    }
    let graph = WhiteheadGraph::new(form);
    for m in graph.multipliers().iter() {
        let sides = Flow::maximum(&graph, m, Some(m.inverse())).all_sides();
        for side in sides.filter(|side| side.len() > 1).take(MOVES_PER_MULTIPLIER) {
            let (mut moved, mut twist) = (form.to_vec(), Automorphism::default());
            follow(Move::new(m, side), &mut moved, &mut twist);
            edges.push((moved, twist));
        }
    }
    edges
}
