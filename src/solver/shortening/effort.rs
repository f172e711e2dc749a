//! Work is counted in steps and never in time, so that one pair always gets one witness.

use crate::solver::witness::Substitution;
use crate::task::{CHUNK, pause};
use crate::whitehead::{Automorphism, Factor};
use crate::word::{LetterSet, MAX_WITNESS_LETTERS, Morphism, Word, total_len};

/// The steps that a search may still take. A step is about as much work as copying a few letters.
pub struct Effort {
    left: u64,
    since_pause: u64,
}

impl Effort {
    pub fn new(steps: u64) -> Self {
        Self { left: steps, since_pause: 0 }
    }

    /// For work that is done once, and is long only for long words.
    pub fn for_preparing() -> Self {
        Self::new(20_000_000)
    }

    /// For a search that must reach its end.
    pub fn unlimited() -> Self {
        Self::new(u64::MAX)
    }

    /// Counts `steps`, pauses if that is due, and says whether any are left.
    pub async fn spend(&mut self, steps: usize) -> bool {
        self.left = self.left.saturating_sub(steps as u64);
        self.since_pause += steps as u64;
        if self.since_pause >= CHUNK as u64 {
            self.since_pause = 0;
            pause().await;
        }
        !self.is_spent()
    }

    pub fn is_spent(&self) -> bool {
        self.left == 0
    }

    /// `f ∘ first`, unless it is too long or too much work.
    pub async fn compose(&mut self, f: &Morphism, first: &Morphism) -> Option<Morphism> {
        let (mut images, mut room) = (Vec::new(), MAX_WITNESS_LETTERS);
        for word in first.images() {
            let mut image = Word::default();
            for letters in word.letters().chunks(8) {
                let mut work = 8;
                for x in letters {
                    let piece = &f.images()[x.generator()];
                    image.append(piece, x.is_inverse());
                    work += 4 + piece.len() / 4;
                }
                (self.spend(work).await && image.len() <= room).then_some(())?;
            }
            room -= image.len();
            images.push(image);
        }
        Some(Morphism::new(images))
    }

    /// `f` with the images of the generators `of` conjugated, unless that is too long or too much work.
    pub async fn conjugate(&mut self, f: &Morphism, by: &Word, of: LetterSet) -> Option<Morphism> {
        let (mut images, mut len) = (f.images().to_vec(), total_len(f.images()));
        for x in of.generators() {
            let image = images[x].conjugated(by);
            len = len + image.len() - images[x].len();
            let goes_on = self.spend(8 + (images[x].len() + 2 * by.len()) / 2).await;
            (goes_on && len <= MAX_WITNESS_LETTERS).then_some(())?;
            images[x] = image;
        }
        Some(Morphism::new(images))
    }

    /// `f ∘ alpha`, unless it is too long or too much work.
    pub async fn compose_factors(
        &mut self,
        mut f: Morphism,
        alpha: &Automorphism,
    ) -> Option<Morphism> {
        for factor in alpha.factors().iter().rev() {
            f = match factor {
                // Both can be long, and plain substitution would multiply their lengths.
                Factor::Conjugation { by, of } => {
                    self.spend(8 * by.len() + total_len(f.images())).await.then_some(())?;
                    let image = Substitution::new(&f).apply(by, MAX_WITNESS_LETTERS).await?;
                    self.conjugate(&f, &image, *of).await?
                }
                _ => factor.then(f, MAX_WITNESS_LETTERS)?,
            };
            self.spend(total_len(f.images()) / 4 + 32).await.then_some(())?;
        }
        Some(f)
    }
}
