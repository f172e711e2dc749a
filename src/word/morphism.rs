use serde::{Deserialize, Serialize};

use super::{Letter, Word};

/// A homomorphism of free groups, given by the images of the first generators.
/// It fixes any later generator.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Morphism {
    images: Vec<Word>,
}

impl Morphism {
    /// The map that sends the i-th generator to `images[i]`.
    pub fn new(images: Vec<Word>) -> Self {
        Self { images }
    }

    /// f(x₁), …, f(xₙ).
    pub fn images(&self) -> &[Word] {
        &self.images
    }

    /// f(`word`), by substituting and cancelling.
    pub fn apply(&self, word: &Word) -> Word {
        self.apply_within(word, usize::MAX).unwrap_or_default()
    }

    /// f(`word`), or `None` if the image of a prefix has more than `limit` letters.
    pub(crate) fn apply_within(&self, word: &Word, limit: usize) -> Option<Word> {
        word.iter().try_fold(Word::default(), |mut image, x| {
            match self.images.get(x.generator()) {
                Some(piece) => image.append(piece, x.is_inverse()),
                None => image.push(x),
            }
            (image.len() <= limit).then_some(image)
        })
    }

    /// For each letter of `word`, the letters of its image, each with whether it cancels.
    pub(crate) fn written_out(&self, word: &Word) -> Vec<Vec<(Letter, bool)>> {
        let mut blocks: Vec<Vec<(Letter, bool)>> = Vec::new();
        let mut standing: Vec<(usize, usize)> = Vec::new();
        for (i, x) in word.iter().enumerate() {
            blocks.push(self.apply(&x.into()).iter().map(|y| (y, false)).collect());
            for j in 0..blocks[i].len() {
                match standing.pop_if(|&mut (k, l)| blocks[k][l].0 == blocks[i][j].0.inverse()) {
                    Some((k, l)) => (blocks[k][l].1, blocks[i][j].1) = (true, true),
                    None => standing.push((i, j)),
                }
            }
        }
        blocks
    }

    /// How many letters f(`word`) has before any cancel.
    pub(crate) fn unreduced_len(&self, word: &Word) -> u64 {
        word.iter().map(|x| self.images.get(x.generator()).map_or(1, Word::len) as u64).sum()
    }

    pub(crate) fn identity(rank: usize) -> Self {
        Self::new((0..rank).map(Word::generator).collect())
    }

    #[cfg(test)]
    pub(crate) fn apply_all(&self, words: &[Word]) -> Vec<Word> {
        words.iter().map(|word| self.apply(word)).collect()
    }

    /// `self ∘ first`, on the generators that `first` lists.
    #[cfg(test)]
    pub(crate) fn after(&self, first: &Self) -> Self {
        Self::new(self.apply_all(&first.images))
    }

    pub(crate) fn into_images(self) -> Vec<Word> {
        self.images
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{word, words};

    #[test]
    fn the_letters_that_do_not_cancel_spell_the_image() {
        let (f, u) = (Morphism::new(words("ab,BAc")), word("abaB"));
        let blocks = f.written_out(&u).concat();
        let standing: Vec<Letter> =
            blocks.iter().filter(|letter| !letter.1).map(|letter| letter.0).collect();
        assert_eq!(
            (standing.as_slice(), blocks.len() as u64),
            (f.apply(&u).letters(), f.unreduced_len(&u))
        );
    }
}
