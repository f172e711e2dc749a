//! The pairing of a word's own letters that a product gives.
//!
//! The search pairs the letters of a shortest form, which the reader has not seen. But a product,
//! written out, is a paired word too. When two of its letters cancel, their partners are paired with
//! each other, and that never raises the genus.

use serde::{Deserialize, Serialize};

use crate::genus::Product;
use crate::word::{Letter, Word};

/// A polygon with more sides could not be read.
const MOST_SIDES: usize = 120;

/// A cyclically reduced word with its letters in pairs.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PairedPolygon {
    pub word: Word,
    pub partners: Vec<usize>,
}

impl PairedPolygon {
    /// For a `product` that multiplies to `word`.
    pub(super) fn of(word: &Word, product: &Product) -> Option<Self> {
        let (conjugator, word) = word.cyclic_reduction();
        if !(1..=MOST_SIDES).contains(&word.len()) {
            return None;
        }
        let mut written = PairedLetters::default();
        let outer = written.write(&conjugator.inverse());
        match product {
            Product::Commutators(pairs) => pairs.iter().for_each(|(x, y)| {
                let (x, y) = (written.write(x), written.write(y));
                written.repeat(x, true);
                written.repeat(y, true);
            }),
            Product::Squares(roots) => roots.iter().for_each(|x| {
                let x = written.write(x);
                written.repeat(x, false);
            }),
        }
        written.repeat(outer, true);
        Some(Self { word, partners: written.reduced() })
    }

    pub fn is_orientable(&self) -> bool {
        let letters = self.word.letters();
        self.partners.iter().enumerate().all(|(i, &j)| letters[i] != letters[j])
    }

    /// How many points the corners become.
    pub fn vertices(&self) -> usize {
        let (letters, n) = (self.word.letters(), self.word.len());
        let mut vertex: Vec<usize> = (0..n).collect();
        // Corner i is where side i starts. Each pair is met from both its sides.
        for (i, &j) in self.partners.iter().enumerate() {
            let twist = usize::from(letters[i] == letters[j]);
            for (p, q) in [(i, j + 1 - twist), (i + 1, j + twist)] {
                let (from, to) = (vertex[p % n], vertex[q % n]);
                vertex.iter_mut().filter(|v| **v == from).for_each(|v| *v = to);
            }
        }
        (0..n).filter(|&i| vertex[i] == i).count()
    }

    /// 2 − χ: the number of crosscaps, or twice the number of handles.
    pub fn crosscaps(&self) -> usize {
        1 + self.word.len() / 2 - self.vertices()
    }
}

/// An unreduced word, and the place of each letter's partner.
#[derive(Default)]
struct PairedLetters {
    letters: Vec<Letter>,
    partners: Vec<usize>,
}

impl PairedLetters {
    fn write(&mut self, word: &Word) -> std::ops::Range<usize> {
        let start = self.letters.len();
        self.letters.extend(word.iter());
        self.partners.resize(self.letters.len(), 0);
        start..self.letters.len()
    }

    /// Writes the letters at `places` again, or their inverse, and pairs the two copies.
    fn repeat(&mut self, places: std::ops::Range<usize>, is_inverted: bool) {
        for k in 0..places.len() {
            let i = if is_inverted { places.end - 1 - k } else { places.start + k };
            self.partners[i] = self.letters.len();
            self.partners.push(i);
            self.letters.push(if is_inverted {
                self.letters[i].inverse()
            } else {
                self.letters[i]
            });
        }
    }

    /// The partners in the reduced word.
    fn reduced(mut self) -> Vec<usize> {
        let mut kept: Vec<usize> = Vec::new();
        for (j, letter) in self.letters.iter().enumerate() {
            match kept.pop_if(|i| self.letters[*i] == letter.inverse()) {
                Some(i) => {
                    let (p, q) = (self.partners[i], self.partners[j]);
                    (self.partners[p], self.partners[q]) = (q, p);
                }
                None => kept.push(j),
            }
        }
        kept.iter().map(|&i| kept.partition_point(|&k| k < self.partners[i])).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::genus::{Length, LengthSearch};
    use crate::testing::random_word;

    #[test]
    fn the_polygon_of_a_best_product_has_its_genus() {
        let mut rng = fastrand::Rng::with_seed(1);
        for round in 0..100 {
            let mut piece = || random_word(&mut rng, 3, 1 + round % 3);
            let v =
                Product::Commutators(vec![(piece(), piece()), (piece(), piece())]).multiplied_out();
            for (mut search, weight) in
                [(LengthSearch::commutators(&v), 2), (LengthSearch::squares(&v), 1)]
            {
                let Length::Exactly(length @ 1..) = search.run() else { continue };
                let polygon = PairedPolygon::of(&v, &search.product().unwrap()).unwrap();
                let letters = polygon.word.letters();
                for (i, &j) in polygon.partners.iter().enumerate() {
                    assert!(i != j && polygon.partners[j] == i);
                    assert_eq!(letters[i].generator(), letters[j].generator());
                }
                let lacks_crosscap = weight == 1 && polygon.is_orientable();
                assert_eq!(
                    polygon.crosscaps() + usize::from(lacks_crosscap),
                    weight * length,
                    "{v:?}"
                );
            }
        }
    }
}
