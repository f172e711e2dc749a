//! Random choices that are the same on every platform and in every release.
//!
//! This is SplitMix64 (Steele, Lea and Flood, 2014). It is written out because homework links depend
//! on every throw, and a library may change its stream, or draw a `usize` differently in a browser.

use std::ops::RangeInclusive;

use crate::graph::Subgroup;
use crate::word::{Letter, Morphism, Word};

pub struct Dice(u64);

impl Dice {
    pub fn new(name: &str, seed: u32) -> Self {
        let absorb = |state: u64, byte: u8| Self(state ^ u64::from(byte)).throw();
        Self(name.bytes().chain(seed.to_le_bytes()).fold(0, absorb))
    }

    fn throw(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let z = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let z = (z ^ (z >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
        z ^ (z >> 31)
    }

    pub fn below(&mut self, bound: usize) -> usize {
        (self.throw() % bound as u64) as usize
    }

    pub fn within(&mut self, range: RangeInclusive<usize>) -> usize {
        range.start() + self.below(range.end() + 1 - range.start())
    }

    /// Rolls until something comes of it. A choice that was made before stays as likely as it was,
    /// however seldom it succeeds.
    pub fn until<T>(&mut self, mut roll: impl FnMut(&mut Self) -> Option<T>) -> T {
        loop {
            if let Some(rolled) = roll(self) {
                return rolled;
            }
        }
    }

    /// A reduced word with one of these lengths.
    pub fn word(&mut self, rank: usize, lengths: RangeInclusive<usize>) -> Word {
        let (len, mut word) = (self.within(lengths), Word::default());
        while word.len() < len {
            let letter = Letter::from_index(self.below(2 * rank));
            if word.last() != Some(letter.inverse()) {
                word.push(letter);
            }
        }
        word
    }

    /// So many words in a and b.
    pub fn words(&mut self, count: usize, lengths: RangeInclusive<usize>) -> Vec<Word> {
        (0..count).map(|_| self.word(2, lengths.clone())).collect()
    }

    /// An injective map from this rank into F(a, b) that is not onto, with images of these lengths.
    pub fn embedding(&mut self, rank: usize, lengths: RangeInclusive<usize>) -> Morphism {
        self.until(|dice| {
            let images = dice.words(rank, lengths.clone());
            let image = Subgroup::new(&images);
            (image.rank() == rank && image.index(2) != Some(1)).then(|| Morphism::new(images))
        })
    }
}
