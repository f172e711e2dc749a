//! Some automorphisms that fix short words. Composing with them turns one witness into others.

use super::canonical::{canonicalise, pattern};
use super::cuts::Flow;
use super::orbit::follow;
use super::{Automorphism, Minimiser, Move, WhiteheadGraph, is_cyclic};
use crate::word::{Word, strings};

/// There can be exponentially many moves; a few for each multiplier serve the purpose.
const MOVES_PER_MULTIPLIER: usize = 4;

/// The rotations of a shortest form that are renamings of it, and the moves that lead back to it.
pub fn some_fixing(words: &[Word]) -> Vec<Automorphism> {
    let mut shortest = Minimiser::new(words.to_vec());
    while shortest.step() {}
    let (mut form, mut to_form) = (shortest.words().to_vec(), shortest.automorphism().clone());
    canonicalise(&mut form, &mut to_form);

    let mut loops = Vec::new();
    if is_cyclic(&form) && !form[0].is_empty() {
        let period = strings::cyclic_period(&pattern(&form[0]));
        for start in (period..form[0].len()).step_by(period) {
            let (mut rotated, mut turn) = (form.clone(), Automorphism::default());
            turn.conjugate(&mut rotated, |word| word.rotation(start));
            canonicalise(&mut rotated, &mut turn);
            loops.push((rotated, turn));
        }
    }
    let graph = WhiteheadGraph::new(&form);
    for m in graph.multipliers().iter() {
        let sides = Flow::maximum(&graph, m, Some(m.inverse())).all_sides();
        for side in sides.filter(|side| side.len() > 1).take(MOVES_PER_MULTIPLIER) {
            let (mut moved, mut twist) = (form.clone(), Automorphism::default());
            follow(Move::new(m, side), &mut moved, &mut twist);
            loops.push((moved, twist));
        }
    }
    let closed = loops.into_iter().filter(|(end, _)| *end == form);
    closed
        .flat_map(|(_, path)| [path.inverse(), path])
        .map(|path| to_form.clone().followed_by(path).followed_by(to_form.inverse()))
        .collect()
}
