//! A shortest form as paths that cross each edge twice, but for the letters of the pieces.
//!
//! Pull each piece out of the rose to a vertex of its own, where its letters are loops. The path of
//! an entry then enters and leaves the piece through *doors*: edges with no letter, one for each
//! part of the Whitehead graph beyond the piece. Just two turns lead to each part, so each door is
//! crossed twice, like a thin generator. Gluing all these edges in pairs gives the surface.
//!
//! In aabAb, the piece {a, A} has a door d from the part {B}, and a door e from the part {b}. The
//! path is d aa E b d A E b.
//!
//! Paths are kept as words. After the true generators comes one for each entry, here c, and then
//! one for each door.
//!
//! Invariant: deleting the doors gives back the entries, and the paths together cross each door and
//! each thin generator exactly twice.
//!
//! Proof: Lemma A and "The paths" in `docs/proofs/surfaces.md`.

use super::pieces::{Pieces, WhiteheadVertex};
use crate::whitehead::{WhiteheadGraph, is_cyclic};
use crate::word::{Letter, Morphism, Word, least_rank};

pub struct Paths<'a> {
    words: &'a [Word],
    pieces: &'a Pieces,
    rank: usize,
    /// The piece that each door leads into, and the part of the graph that it leads from.
    doors: Vec<(usize, WhiteheadVertex)>,
    pub entries: Vec<Word>,
}

impl<'a> Paths<'a> {
    pub fn new(words: &'a [Word], graph: &WhiteheadGraph, pieces: &'a Pieces) -> Self {
        let (rank, doors, entries) = (least_rank(words), Vec::new(), Vec::new());
        let mut paths = Self { words, pieces, rank, doors, entries };
        for word in words {
            let (first, last) = match is_cyclic(words) {
                true => (word.first(), word.last()),
                false => (None, None),
            };
            let mut path = Word::default();
            // Each turn, as the letters before and after it. `None` is the marker.
            let befores = [last].into_iter().chain(word.iter().map(Some));
            for (i, (before, next)) in befores.zip(word.iter().map(Some).chain([first])).enumerate()
            {
                // A cyclic word starts and ends outside all pieces, halfway through a turn.
                let is_start = i == 0 && first.is_some();
                let is_end = i == word.len() && first.is_some();
                let from = before.map(Letter::inverse);
                if is_start || is_end || pieces.of(from) != pieces.of(next) {
                    let leaving = paths.door(graph, from, next).filter(|_| !is_start);
                    let entering = paths.door(graph, next, from).filter(|_| !is_end);
                    leaving
                        .map(Letter::inverse)
                        .into_iter()
                        .chain(entering)
                        .for_each(|door| path.push(door));
                }
                word.letters().get(i).into_iter().for_each(|&x| path.push(x));
            }
            paths.entries.push(path);
        }
        paths
    }

    /// The door into the piece of `inside`, on the turn from `outside`. A thin letter has none.
    fn door(
        &mut self,
        graph: &WhiteheadGraph,
        inside: WhiteheadVertex,
        outside: WhiteheadVertex,
    ) -> Option<Letter> {
        let piece = self.pieces.of(inside)?;
        // One word may start at a turn within a piece. That turn gets a door of its own, named like
        // the marker, which one word does not have.
        let is_within = self.pieces.of(outside) == Some(piece);
        let door = (piece, self.pieces.part_beyond(graph, piece, outside.filter(|_| !is_within)));
        let number = self.doors.iter().position(|&known| known == door).unwrap_or_else(|| {
            self.doors.push(door);
            self.doors.len() - 1
        });
        Some(Letter::new(self.rank + self.words.len() + number, false))
    }

    /// The generator that stands for a whole entry. It belongs to the marker's piece.
    pub fn entry(&self, i: usize) -> Letter {
        Letter::new(self.rank + i, false)
    }

    /// The piece at which `x` is a loop. `None` for an edge that is crossed twice.
    pub fn piece(&self, x: Letter) -> Option<usize> {
        match x.generator().checked_sub(self.rank) {
            None => self.pieces.of(Some(x)),
            Some(i) => (i < self.words.len()).then_some(0),
        }
    }

    /// Sends a path to the word that it reads.
    pub fn labels(&self) -> Morphism {
        let mut labels = Morphism::identity(self.rank).into_images();
        labels.extend_from_slice(self.words);
        labels.resize(labels.len() + self.doors.len(), Word::default());
        Morphism::new(labels)
    }
}
