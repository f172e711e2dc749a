//! Short-hand and seeded random objects for the unit tests.

use fastrand::Rng;

use crate::graph::Subgroup;
use crate::word::{Letter, Morphism, Word};

/// A word in a–z, with capitals as inverses and `1` for the identity.
pub fn word(text: &str) -> Word {
    let letter =
        |c: u8| Letter::new(usize::from(c.to_ascii_lowercase() - b'a'), c.is_ascii_uppercase());
    text.bytes().filter(u8::is_ascii_alphabetic).map(letter).collect()
}

/// Words with commas between them.
pub fn words(text: &str) -> Vec<Word> {
    text.split(',').map(word).collect()
}

/// A reduced word of exactly `len` letters.
pub fn random_word(rng: &mut Rng, rank: usize, len: usize) -> Word {
    let mut word = Word::default();
    while word.len() < len {
        let x = Letter::from_index(rng.usize(..2 * rank));
        if word.last() != Some(x.inverse()) {
            word.push(x);
        }
    }
    word
}

/// A product of `moves` Nielsen moves.
pub fn random_automorphism(rng: &mut Rng, rank: usize, moves: usize) -> Morphism {
    let mut images = Morphism::identity(rank).into_images();
    for _ in 0..moves {
        let (i, j) = (rng.usize(..rank), rng.usize(..rank));
        if rng.bool() {
            images[i] = images[i].inverse();
        }
        if i != j {
            images[i] = &images[i] * &images[j];
        }
    }
    rng.shuffle(&mut images);
    Morphism::new(images)
}

/// An injective map from rank `from` to rank `to`, with images of at most `longest` letters.
pub fn random_monomorphism(rng: &mut Rng, from: usize, to: usize, longest: usize) -> Morphism {
    loop {
        let mut image = |_| {
            let len = rng.usize(1..=longest);
            random_word(rng, to, len)
        };
        let images: Vec<Word> = (0..from).map(&mut image).collect();
        if Subgroup::new(&images).is_free_on_generators() {
            return Morphism::new(images);
        }
    }
}

/// `FREEFOLD_ROUNDS=100` makes the seeded tests a hundred times as long.
pub fn rounds(usual: usize) -> usize {
    usual * std::env::var("FREEFOLD_ROUNDS").map_or(1, |factor| factor.parse().unwrap())
}
