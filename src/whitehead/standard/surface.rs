//! The classification of surfaces, carried out on paths.
//!
//! A path that crosses some edges twice is the boundary word of a polygon whose sides are glued in
//! pairs. Cutting and pasting brings it to the classical form: squares or commutators, then
//! conjugates of *curves* in the pieces, then for a tuple a rest in the marker's piece. Each cut
//! and paste is an identity between words, which takes a factor off the front.
//!
//! The path d aa E b d A E b crosses d twice the same way. That gives the square (daaEb)², and
//! leaves Be AAA Eb, which is the curve AAA with the approach Be.
//!
//! Invariant: the product of the squares, commutators, curves and rest is always the entry's path,
//! and each new loop or approach takes the place of one edge in a basis.
//!
//! Proof: "The standard form" in `docs/proofs/surfaces.md`.

use super::doors::Paths;
use crate::word::{Letter, Word};

/// `approach · cycle · approach⁻¹`, where `cycle` runs in one piece.
#[derive(Clone, Debug)]
pub struct BoundaryCurve {
    pub approach: Word,
    pub cycle: Word,
}

impl BoundaryCurve {
    fn whole(&self) -> Word {
        self.cycle.conjugated(&self.approach)
    }
}

/// An entry, as the product of these factors in this order.
#[derive(Debug, Default)]
pub struct Surface {
    /// There are squares or commutators, not both.
    pub squares: Vec<Word>,
    pub commutators: Vec<[Word; 2]>,
    pub curves: Vec<BoundaryCurve>,
    pub rest: Word,
}

/// How one of the curves is to be read.
#[derive(Clone, Copy, Debug)]
pub struct CurveReading {
    pub entry: usize,
    pub curve: usize,
    pub is_reversed: bool,
    pub start: usize,
}

fn product<const N: usize>(factors: [&Word; N]) -> Word {
    factors.into_iter().fold(Word::default(), |product, factor| &product * factor)
}

/// One surface for each entry. Entries that share edges are all on that of the first of them, and
/// the others become generators.
pub fn surfaces(paths: &Paths) -> Vec<Surface> {
    let mut entries = paths.entries.clone();
    let mut surfaces = Vec::new();
    for i in 0..entries.len() {
        let mut path = std::mem::take(&mut entries[i]);
        while let Some((at, _)) = pairs(&path, paths).into_iter().find(|pair| pair.1.is_none()) {
            // The other crossing of x is in a later entry, which reads t = before · x^±1 · after.
            // Solve that for x, and put t in the basis in its place.
            let x = path.letters()[at];
            let place = |other: &Word| other.iter().position(|y| y.generator() == x.generator());
            let Some((j, there)) = (i..entries.len()).find_map(|j| Some((j, place(&entries[j])?)))
            else {
                break;
            };
            let other = std::mem::replace(&mut entries[j], paths.entry(j).into());
            let (before, after) = (other.subword(0..there), other.subword(there + 1..other.len()));
            let y = product([&before.inverse(), &entries[j], &after.inverse()]);
            let y = if other.letters()[there] == x { y } else { y.inverse() };
            path = product([&path.subword(0..at), &y, &path.subword(at + 1..path.len())]);
        }
        let mut surface = Surface { rest: path, ..Surface::default() };
        while surface.split_off_factor(paths) {}
        surfaces.push(surface);
    }
    surfaces
}

/// The places at which `path` crosses each edge that is no loop, in order of the first.
fn pairs(path: &Word, paths: &Paths) -> Vec<(usize, Option<usize>)> {
    let mut pairs: Vec<(usize, Option<usize>)> = Vec::new();
    let edge = |x: Letter| x.generator();
    for (at, x) in path.iter().enumerate().filter(|&(_, x)| paths.piece(x).is_none()) {
        match pairs.iter_mut().find(|pair| edge(path.letters()[pair.0]) == edge(x)) {
            Some(pair) => pair.1 = Some(at),
            None => pairs.push((at, None)),
        }
    }
    pairs
}

impl Surface {
    /// Takes one or two edges out of the rest, and puts loops in their place in the basis.
    fn split_off_factor(&mut self, paths: &Paths) -> bool {
        let path = self.rest.clone();
        let pairs: Vec<(usize, usize)> =
            pairs(&path, paths).into_iter().filter_map(|(i, j)| Some((i, j?))).collect();
        let part = |from: usize, to: usize| path.subword(from..to);
        let (letters, end) = (path.letters(), path.len());
        let linked = |&(i, k): &(usize, usize)| {
            pairs.iter().find(|&&(j, l)| i < j && j < k && k < l).map(|&(j, l)| [i, j, k, l])
        };
        if let Some(&(i, j)) = pairs.iter().find(|&&(i, j)| letters[i] == letters[j]) {
            // P x A x Q = (P x A P⁻¹)² · P A⁻¹ Q
            self.squares.push(part(i, j).conjugated(&part(0, i)));
            self.rest = product([&part(0, i), &part(i + 1, j).inverse(), &part(j + 1, end)]);
        } else if let Some([i, j, k, l]) = pairs.iter().find_map(linked) {
            // P x A y B x⁻¹ C y⁻¹ Q = [P x A E⁻¹, E y B A E⁻¹] · E Q, where E = P C B A
            let a = part(i + 1, j);
            let e = product([&part(0, i), &part(k + 1, l), &part(j + 1, k), &a]);
            self.add_commutator(&part(0, j) * &e.inverse(), (&part(j, k) * &a).conjugated(&e));
            self.rest = &e * &part(l + 1, end);
        } else if let Some(&(i, j)) = pairs.last() {
            // No two pairs are linked, so the last to open holds only loops of one piece:
            // P x A x⁻¹ Q = (P x) A (P x)⁻¹ · P Q
            self.curves.push(BoundaryCurve { approach: part(0, i + 1), cycle: part(i + 1, j) });
            self.rest = &part(0, i) * &part(j + 1, end);
        }
        !pairs.is_empty()
    }

    /// After a square a commutator is two more squares (Dyck).
    fn add_commutator(&mut self, y: Word, z: Word) {
        let Some(x) = self.squares.pop() else { return self.commutators.push([y, z]) };
        // x² [y, z] = (x t z t⁻¹)² · (t z⁻¹ t⁻²)² · t², where t = x y
        let t = &x * &y;
        self.squares.extend([
            &x * &z.conjugated(&t),
            &z.inverse().conjugated(&t) * &t.inverse(),
            t,
        ]);
    }

    pub fn is_orientable(&self) -> bool {
        self.squares.is_empty()
    }

    /// Puts the curves in the order of `readings`, and reads them so. The product stays the same.
    pub fn arrange(&mut self, readings: &[CurveReading]) {
        // The curves not yet placed. A curve that passes some of them is conjugated by their
        // product.
        let mut waiting: Vec<Word> = self.curves.iter().map(BoundaryCurve::whole).collect();
        let all = |curves: &[Word]| curves.iter().fold(Word::default(), |all, next| &all * next);
        let mut arranged = Vec::new();
        for reading in readings.iter().rev() {
            // The curve goes to the front, through the last square to be reversed, and to the back.
            let mut curve = self.curves[reading.curve].clone();
            waiting[reading.curve] = Word::default();
            curve.approach = &all(&waiting[..reading.curve]) * &curve.approach;
            if let Some(x) = self.squares.last_mut().filter(|_| reading.is_reversed) {
                // x² C = y² · y⁻¹ C⁻¹ y, where y = x C
                *x = &*x * &curve.whole();
                (curve.approach, curve.cycle) =
                    (&x.inverse() * &curve.approach, curve.cycle.inverse());
            }
            let (turn, cycle) = curve.cycle.rotation(reading.start);
            let approach = product([&all(&waiting).inverse(), &curve.approach, &turn]);
            arranged.push(BoundaryCurve { approach, cycle });
        }
        arranged.reverse();
        self.curves = arranged;
    }
}
