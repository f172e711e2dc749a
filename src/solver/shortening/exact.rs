//! In rank 2, every map of up to 8 letters is tried, the shortest first.
//!
//! There are some 114,000 of them, but few get far. Most fail on their exponent sums. For the others,
//! f(u) is written out letter by letter, as a walk in the Cayley tree that must end at v. It is left
//! when too much has cancelled, or when it is further from v than f has letters, which an injective
//! map never is (*bounded cancellation*). So a long u is seldom read to its end.

use std::sync::LazyLock;

use super::shortest::Shortest;
use crate::solver::Problem;
use crate::solver::effort::Effort;
use crate::word::{Letter, Morphism, Word, total_len};

/// No map of up to this many letters is missed.
pub const EXACT_LETTERS: usize = 8;
/// How many letters of u are read between two looks at the effort.
const STRIDE: usize = 256;

struct Image {
    /// The word and its inverse.
    words: [Word; 2],
    sums: Vec<i64>,
}

/// The words that can be images, by length.
static IMAGES: [LazyLock<Vec<Image>>; EXACT_LETTERS] = [
    LazyLock::new(|| images(0)),
    LazyLock::new(|| images(1)),
    LazyLock::new(|| images(2)),
    LazyLock::new(|| images(3)),
    LazyLock::new(|| images(4)),
    LazyLock::new(|| images(5)),
    LazyLock::new(|| images(6)),
    LazyLock::new(|| images(7)),
];

fn images(len: usize) -> Vec<Image> {
    let first = Word::generator(0).pow(len as i64);
    let words = std::iter::successors(Some(first), |word| Some(word.successor(2)));
    let image =
        |word: Word| Image { sums: word.exponent_sums(2), words: [word.clone(), word.inverse()] };
    words.take_while(|word| word.len() == len).map(image).collect()
}

/// Offers a shortest injective map or automorphism, if one has at most [`EXACT_LETTERS`] letters.
pub async fn try_all(shortest: &mut Shortest<'_>) {
    let (problem, mut effort) = (shortest.problem, Effort::unlimited());
    let letters = || problem.u().iter().flat_map(Word::iter);
    // The image of the generator that u begins with is chosen first.
    let early = letters().next().map_or(0, Letter::generator);
    let late = 1 - early;
    let count = |generator| letters().filter(|x| x.generator() == generator).count() as u64;
    let counts = [count(early), count(late)];
    let sums = |words: &[Word]| words.iter().map(|word| word.exponent_sums(2)).collect::<Vec<_>>();
    let (u_sums, v_sums) = (sums(problem.u()), sums(problem.v()));
    let have_right_sums = |x: &Image, y: &Image| {
        let fits =
            |u: &[i64], v: &[i64], i: usize| u[early] * x.sums[i] + u[late] * y.sums[i] == v[i];
        u_sums.iter().zip(&v_sums).all(|(u, v)| fits(u, v, 0) && fits(u, v, 1))
    };
    for (total, x_len) in (2..=EXACT_LETTERS).flat_map(|total| (1..total).map(move |i| (total, i)))
    {
        if total >= shortest.len() {
            return;
        }
        let written = counts[0] * x_len as u64 + counts[1] * (total - x_len) as u64;
        let Some(slack) = written.checked_sub(total_len(problem.v()) as u64) else { continue };
        for x in IMAGES[x_len].iter() {
            let (mut start, mut images) = (PrefixImage::new(slack, total), [None; 2]);
            images[early] = Some(x);
            if !start.finish(problem, images, &mut effort).await {
                continue;
            }
            effort.spend(IMAGES[total - x_len].len()).await;
            for y in IMAGES[total - x_len].iter().filter(|y| have_right_sums(x, y)) {
                images[late] = Some(y);
                if { start }.finish(problem, images, &mut effort).await {
                    let f = images.iter().flatten().map(|image| image.words[0].clone());
                    shortest.offer_of_any_kind(Morphism::new(f.collect()), &mut effort).await;
                }
                if total >= shortest.len() {
                    return;
                }
            }
        }
    }
}

/// The image of a prefix of u.
#[derive(Clone, Copy)]
struct PrefixImage {
    /// How far u has been read.
    entry: usize,
    in_u: usize,
    /// The image is so many letters of v's entry, and then the first `distance` of `strays`.
    in_v: usize,
    strays: [Letter; EXACT_LETTERS],
    distance: usize,
    farthest: usize,
    /// How many more letters may cancel.
    slack: u64,
}

impl PrefixImage {
    fn new(slack: u64, farthest: usize) -> Self {
        let strays = [Letter::new(0, false); EXACT_LETTERS];
        Self { entry: 0, in_u: 0, in_v: 0, strays, distance: 0, farthest, slack }
    }

    /// Reads to the end of u, or up to a generator with no image. Returns whether all is well.
    async fn finish(
        &mut self,
        problem: &Problem,
        images: [Option<&Image>; 2],
        effort: &mut Effort,
    ) -> bool {
        loop {
            let mut steps = 0;
            let outcome = (0..STRIDE).find_map(|_| self.read(problem, images, &mut steps));
            effort.spend(8 + steps).await;
            match (outcome, images) {
                (Some(is_well), _) => return is_well,
                // Images that commute can keep near v for ever, and are no use.
                (_, [Some(x), Some(y)]) if x.words[0].commutator(&y.words[0]).is_empty() => {
                    return false;
                }
                _ => {}
            }
        }
    }

    /// Reads a letter of u or the end of an entry, and gives the outcome if there is one.
    fn read(
        &mut self,
        problem: &Problem,
        images: [Option<&Image>; 2],
        steps: &mut usize,
    ) -> Option<bool> {
        let Some((u, v)) = problem.u().get(self.entry).zip(problem.v().get(self.entry)) else {
            return Some(true);
        };
        let Some(x) = u.letters().get(self.in_u) else {
            let has_arrived = (self.in_v, self.distance) == (v.len(), 0);
            (self.entry, self.in_u, self.in_v) = (self.entry + 1, 0, 0);
            return (!has_arrived).then_some(false);
        };
        let Some(image) = images[x.generator()] else { return Some(true) };
        let image = &image.words[usize::from(x.is_inverse())];
        (self.in_u, *steps) = (self.in_u + 1, *steps + image.len());
        image.iter().any(|y| self.step(y, v.letters()).is_none()).then_some(false)
    }

    fn step(&mut self, y: Letter, v: &[Letter]) -> Option<()> {
        if self.strays[..self.distance].last() == Some(&y.inverse()) {
            self.distance -= 1;
        } else if self.distance == 0 && v.get(self.in_v) == Some(&y) {
            self.in_v += 1;
        } else {
            // A step away from v must be undone by another.
            self.slack = self.slack.checked_sub(2)?;
            if self.distance == 0 && v[..self.in_v].last() == Some(&y.inverse()) {
                self.in_v -= 1;
            } else {
                *self.strays[..self.farthest].get_mut(self.distance)? = y;
                self.distance += 1;
            }
        }
        Some(())
    }
}
