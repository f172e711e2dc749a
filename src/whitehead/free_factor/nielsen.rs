//! An automorphism as a product of Nielsen moves.

use std::collections::VecDeque;

use serde::{Deserialize, Serialize};

use super::Untangled;
use crate::graph::{Unanswered, allow_letters, checked};
use crate::notation::syllables;
use crate::task::{CHUNK, pause};
use crate::word::{Letter, Word};

/// A move on a tuple of words, whose entries are counted from 1. A list of moves that turns the
/// generators into the images of an automorphism writes it as a product of elementary ones.
///
/// ```
/// use freefold::formats::subgroups::{NielsenMove, map};
///
/// let record = map("a*b^3, b", &freefold::Options::default())?;
/// let moves = record.moves.known().unwrap();
/// assert_eq!(moves[..], [NielsenMove::Right { entry: 1, by: 2, power: 3 }]);
/// # Ok::<(), freefold::ReadError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum NielsenMove {
    /// Multiplies an entry on the left by a power of another.
    Left {
        /// The entry that changes.
        entry: usize,
        /// The other entry.
        by: usize,
        /// The power of the other entry.
        power: i64,
    },
    /// Multiplies an entry on the right by a power of another.
    Right {
        /// The entry that changes.
        entry: usize,
        /// The other entry.
        by: usize,
        /// The power of the other entry.
        power: i64,
    },
    /// Inverts an entry.
    Invert(usize),
    /// Exchanges two entries.
    Swap(usize, usize),
}

impl NielsenMove {
    /// As an automorphism: the generators that it changes, counted from 0, with their images.
    #[cfg(any(feature = "cli", feature = "web"))]
    pub(crate) fn changes(self) -> Vec<(usize, Word)> {
        let x = |entry: usize| Word::generator(entry - 1);
        match self {
            Self::Left { entry, by, power } => vec![(entry - 1, &x(by).pow(power) * &x(entry))],
            Self::Right { entry, by, power } => vec![(entry - 1, &x(entry) * &x(by).pow(power))],
            Self::Invert(entry) => vec![(entry - 1, x(entry).inverse())],
            Self::Swap(entry, other) => vec![(entry - 1, x(other)), (other - 1, x(entry))],
        }
    }
}

/// A tuple of reduced words that can grow at both ends, so that a move costs only what it adds.
pub(super) struct NielsenTuple(Vec<VecDeque<Letter>>);

impl NielsenTuple {
    pub fn generators(rank: usize) -> Self {
        Self((0..rank).map(|i| [Letter::new(i, false)].into()).collect())
    }

    pub fn words(&self) -> Vec<Word> {
        self.0.iter().map(|entry| entry.iter().copied().collect()).collect()
    }

    /// Makes a move, and says how many letters it wrote.
    pub fn make(&mut self, next: NielsenMove) -> usize {
        let word = |entry: usize| self.0[entry - 1].iter().copied().collect::<Word>();
        match next {
            NielsenMove::Swap(entry, other) => self.0.swap(entry - 1, other - 1),
            NielsenMove::Invert(entry) => {
                self.0[entry - 1] = word(entry).inverse_letters().collect()
            }
            NielsenMove::Left { entry, by, power } => {
                let (factor, entry) = (word(by).pow(power), &mut self.0[entry - 1]);
                for x in factor.iter().rev() {
                    if entry.pop_front_if(|first| *first == x.inverse()).is_none() {
                        entry.push_front(x);
                    }
                }
                return factor.len();
            }
            NielsenMove::Right { entry, by, power } => {
                let (factor, entry) = (word(by).pow(power), &mut self.0[entry - 1]);
                for x in factor.iter() {
                    if entry.pop_back_if(|last| *last == x.inverse()).is_none() {
                        entry.push_back(x);
                    }
                }
                return factor.len();
            }
        }
        0
    }
}

/// A move counts for this many letters against the limit.
const LETTERS_PER_MOVE: u64 = 10;

impl Untangled {
    /// For the images of an automorphism, moves that turn the generators into them.
    pub async fn nielsen_moves(&self) -> Result<Vec<NielsenMove>, Unanswered> {
        let mut moves = self.undoing_moves()?;
        moves.extend(arranging(self.letters()));
        let (mut tuple, mut written) = (NielsenTuple::generators(self.words.len()), 0);
        for &next in &moves {
            written += 1 + tuple.make(next);
            if written >= CHUNK {
                written = 0;
                pause().await;
            }
        }
        checked(tuple.words() == self.given, moves)
    }

    /// The inverse of each slide, one syllable of its multiplier and one letter at a time.
    fn undoing_moves(&self) -> Result<Vec<NielsenMove>, Unanswered> {
        let mut moves = Vec::new();
        for slide in &self.slides {
            // With the conjugation, it is the other side that slides, and the other way.
            let is_slid = |z: &Letter| slide.side.contains(z) != slide.moves_marker;
            let slid: Vec<Letter> = Letter::all(self.words.len()).filter(is_slid).collect();
            for m in syllables(slide.along.letters()) {
                let power = if slide.moves_marker { m.exponent } else { -m.exponent };
                for z in slid.iter().filter(|z| z.generator() != m.generator) {
                    let (entry, by) = (z.generator() + 1, m.generator + 1);
                    moves.push(match z.is_inverse() {
                        false => NielsenMove::Left { entry, by, power },
                        true => NielsenMove::Right { entry, by, power: -power },
                    });
                }
                allow_letters(LETTERS_PER_MOVE * moves.len() as u64)?;
            }
        }
        Ok(moves)
    }
}

/// Swaps and inversions that turn the generators into `letters`.
fn arranging(letters: Vec<Letter>) -> Vec<NielsenMove> {
    let (mut moves, mut held) = (Vec::new(), Vec::from_iter(0..letters.len()));
    for (i, x) in letters.iter().enumerate() {
        if let Some(j) = (i + 1..held.len()).find(|&j| held[j] == x.generator()) {
            held.swap(i, j);
            moves.push(NielsenMove::Swap(i + 1, j + 1));
        }
        moves.extend(x.is_inverse().then_some(NielsenMove::Invert(i + 1)));
    }
    moves
}
