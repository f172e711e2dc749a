//! The pieces into which cuts of two edges divide the Whitehead graph of a shortest form.
//!
//! A generator that occurs twice is *thin*, and in no piece. Two of the other letters, or one and
//! the marker, are in the same *piece* if no cut of two edges separates them. Taking a piece away
//! leaves *parts*, each joined to it by exactly two edges.
//!
//! In aaabbbcc the pieces are {a, A} and {b, B}, and c is thin. Without the first piece there is
//! one part, which holds all the other letters. In aabAb the only piece is {a, A}, and b and B are
//! a part each.
//!
//! Invariant: a piece holds x⁻¹ with x, and a move that keeps the length keeps every piece.
//!
//! Proof: Lemmas A and D in `docs/proofs/surfaces.md`.

use crate::whitehead::WhiteheadGraph;
use crate::whitehead::cuts::Flow;
use crate::word::{Letter, LetterSet};

/// A vertex of the Whitehead graph. `None` is the marker.
pub type WhiteheadVertex = Option<Letter>;

/// The letters of each piece, with their inverses. The first piece holds the marker, if there is
/// one. A generator that occurs twice is in none.
#[derive(Clone, Debug)]
pub struct Pieces(Vec<LetterSet>);

impl Pieces {
    pub fn new(graph: &WhiteheadGraph) -> Self {
        let thick = || graph.letters().iter().filter(|&x| !x.is_inverse() && graph.degree(x) != 2);
        let root = if graph.has_marker() { None } else { thick().next() };
        // Letters of one piece have the same nearest cut of two edges on their way to the root, and
        // the side of that cut names the piece. The empty side names the root's piece, which also
        // takes the generators that occur once.
        let mut pieces = vec![(LetterSet::default(), LetterSet::default())];
        for x in thick() {
            let flow = (Some(x) != root).then(|| Flow::maximum(graph, x, root));
            let side = flow.filter(|flow| flow.value == 2).map(|flow| flow.least_side());
            let (side, both) = (side.unwrap_or_default(), [x, x.inverse()].into_iter().collect());
            match pieces.iter_mut().find(|piece| piece.0 == side) {
                Some(piece) => piece.1 = piece.1 | both,
                None => pieces.push((side, both)),
            }
        }
        Self(pieces.into_iter().map(|piece| piece.1).collect())
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }

    pub fn of(&self, vertex: WhiteheadVertex) -> Option<usize> {
        vertex.map_or(Some(0), |x| self.0.iter().position(|piece| piece.contains(x)))
    }

    /// The letters that share a piece with `x`.
    pub fn around(&self, x: Letter) -> LetterSet {
        self.of(Some(x)).map(|piece| self.0[piece]).unwrap_or_default()
    }

    /// Names the part of the graph that holds `vertex` once `piece` is taken away: by the marker if
    /// it holds that, and else by its first letter.
    pub fn part_beyond(
        &self,
        graph: &WhiteheadGraph,
        piece: usize,
        vertex: WhiteheadVertex,
    ) -> WhiteheadVertex {
        let rest = graph.letters() - self.0[piece];
        let (mut part, mut done) = (LetterSet::of(vertex?), LetterSet::default());
        while let Some(x) = (part - done).first() {
            if piece > 0 && graph.edges_to_marker(x) > 0 {
                return None;
            }
            part = part | rest.iter().filter(|&y| graph.edges_between(x, y) > 0).collect();
            done = done | LetterSet::of(x);
        }
        part.first()
    }
}
