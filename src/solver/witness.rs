use rustc_hash::FxHashMap;

use super::{Problem, Question};
use crate::graph::Folding;
use crate::task::{self, CHUNK};
use crate::word::strings::common_prefix;
use crate::word::{Letter, Morphism, Word, least_rank};

/// The most letters in all the images of a witness together.
pub const MAX_WITNESS_LETTERS: usize = 4_000_000;

/// A map that has been checked to send u to v and to be of the kind asked for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Witness {
    map: Morphism,
    question: Question,
}

impl Witness {
    /// The only way to make a witness: by substitution, and by folding the images.
    pub(super) async fn check(
        map: Morphism,
        problem: &Problem,
        question: Question,
    ) -> Option<Self> {
        let rank = problem.rank();
        if map.images().len() != rank || least_rank(map.images()) > rank {
            return None;
        }
        let mut substitution = Substitution::new(&map);
        for (u, v) in problem.u().iter().zip(problem.v()) {
            if !substitution.sends(u, v).await {
                return None;
            }
        }
        drop(substitution);
        let is_of_its_kind = match question {
            Question::Endo => true,
            Question::Mono => Folding::paced(map.images()).await.rank() == rank,
            Question::Auto => {
                let folded = Folding::paced(map.images()).await;
                folded.rank() == rank && folded.vertex_count() == 1
            }
        };
        is_of_its_kind.then_some(Self { map, question })
    }

    /// The map, given on every generator.
    pub fn map(&self) -> &Morphism {
        &self.map
    }

    pub(super) fn question(&self) -> Question {
        self.question
    }
}

/// What is left of the image of `letter` after cancelling: the letters `start..end`.
#[derive(Clone, Copy)]
struct Remnant {
    letter: Letter,
    start: usize,
    end: usize,
}

/// Substitution that copies no letters. A long u and long images cancel nearly everything, in the
/// same few ways over and over, so each long cancellation is measured once.
pub struct Substitution {
    /// The image of each letter.
    images: Vec<Word>,
    measured: FxHashMap<(Letter, usize, Letter, usize), usize>,
    work: usize,
}

impl Substitution {
    pub fn new(map: &Morphism) -> Self {
        let images = map.images().iter().flat_map(|image| [image.clone(), image.inverse()]);
        Self { images: images.collect(), measured: FxHashMap::default(), work: 0 }
    }

    fn image(&self, letter: Letter) -> &[Letter] {
        self.images[letter.index()].letters()
    }

    /// How many letters cancel between the end of `left` and the start of `right`.
    fn cancelling(&mut self, left: Remnant, right: Remnant) -> usize {
        let key = (left.letter, left.end, right.letter, right.start);
        let whole = self.measured.get(&key).copied().unwrap_or_else(|| {
            let backwards = self.image(left.letter.inverse());
            let backwards = &backwards[backwards.len() - left.end..];
            let whole = common_prefix(backwards, &self.image(right.letter)[right.start..]);
            if whole > 256 {
                self.measured.insert(key, whole);
                self.work += whole / 64;
            }
            whole
        });
        whole.min(left.end - left.start).min(right.end - right.start)
    }

    /// Whether the map sends `u` to `v`.
    pub async fn sends(&mut self, u: &Word, v: &Word) -> bool {
        let mut pieces: Vec<Remnant> = Vec::new();
        for letter in u.iter() {
            let mut right = Remnant { letter, start: 0, end: self.image(letter).len() };
            while let Some(mut left) = pieces.pop() {
                let cancelled = self.cancelling(left, right);
                (left.end, right.start) = (left.end - cancelled, right.start + cancelled);
                if left.start < left.end {
                    pieces.push(left);
                    break;
                }
            }
            pieces.extend((right.start < right.end).then_some(right));
            self.work += 1;
            if self.work > CHUNK {
                self.work = 0;
                task::pause().await;
            }
        }
        let letters =
            pieces.iter().flat_map(|piece| &self.image(piece.letter)[piece.start..piece.end]);
        letters.eq(v.letters())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::task::finish;
    use crate::testing::{random_automorphism, random_word, words};

    #[test]
    fn substitution_by_pieces_agrees_with_plain_substitution() {
        let mut rng = fastrand::Rng::with_seed(5);
        for round in 0..300 {
            let mut images = random_automorphism(&mut rng, 3, round % 35).into_images();
            if round % 7 == 0 {
                images[0] = Word::default();
            }
            let map = Morphism::new(images);
            let u = random_word(&mut rng, 3, 30);
            let v = map.apply(&u);
            assert!(finish(Substitution::new(&map).sends(&u, &v)));
            assert!(!finish(Substitution::new(&map).sends(&u, &(&v * &Word::generator(0)))));
        }
    }

    #[test]
    fn a_map_of_the_wrong_kind_is_no_witness() {
        let passes = |images, v| {
            let problem = Problem::new(words("ab"), words(v), 2).unwrap();
            let check =
                |question| finish(Witness::check(Morphism::new(words(images)), &problem, question));
            [Question::Endo, Question::Mono, Question::Auto]
                .map(|question| check(question).is_some())
        };
        assert_eq!(passes("b,a", "ba"), [true, true, true]);
        assert_eq!(passes("aa,b", "aab"), [true, true, false]);
        assert_eq!(passes("aa,a", "aaa"), [true, false, false]);
        assert_eq!(passes("a,b", "ba"), [false, false, false]);
        assert_eq!(passes("a", "ab"), [false, false, false]);
    }
}
