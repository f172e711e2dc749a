//! How many vertices a partial gluing can still gain.
//!
//! No neighbours cancel, so each vertex to come takes at least two of the m open corners. It takes
//! just two only inside a band, where a stretch of a circle is glued to a copy of itself. So a
//! stretch that has no copy holds a *break*: a corner whose vertex takes three or more. With B
//! breaks there are at most (m − B)/2 + B/3 vertices to come.
//!
//! In `aabAAB` the stretches `ab`, `bA`, `AB` and `Ba` have no inverse elsewhere. So B ≥ 4, and
//! there are at most 2 vertices.

use rustc_hash::FxHashSet;

use super::Factors;
use super::gluing::{Gluing, Polygon};

/// A part of a set of places in the text.
type Limb = u128;
const BITS: usize = Limb::BITS as usize;

/// Counts breaks. It looks for all copies of a stretch at once, with a bit for each place.
#[derive(Default)]
pub struct Breaks {
    /// The labels round each circle in turn.
    text: Vec<u16>,
    /// Where each circle starts and stops in the text.
    circles: Vec<(usize, usize)>,
    is_read: Vec<bool>,
    /// For each limb and each label, its places in the text.
    places: Vec<Limb>,
    /// Where the copies of the current stretch have got to: those read backwards, and forwards.
    backward: Vec<Limb>,
    forward: Vec<Limb>,
}

impl Breaks {
    /// Six times a bound on the vertices of any completion of `gluing`. The count may stop short
    /// once that is below `enough`.
    pub fn sixths(&mut self, polygon: &Polygon, gluing: &Gluing, enough: usize) -> usize {
        let mut sixths = 6 * gluing.vertices + 3 * gluing.free_sides;
        if sixths < enough {
            return sixths;
        }
        self.read(polygon, gluing);
        for circle in 0..self.circles.len() {
            // Two laps meet each break twice, and lose less at the place where they start.
            sixths -= self.stretches_in_two_laps(polygon, circle).div_ceil(2);
            if sixths < enough {
                break;
            }
        }
        sixths
    }

    /// About how many operations a count takes.
    pub fn cost(polygon: &Polygon, gluing: &Gluing) -> usize {
        polygon.sides() / 4 + gluing.free_sides * gluing.free_sides.div_ceil(BITS)
    }

    fn read(&mut self, polygon: &Polygon, gluing: &Gluing) {
        let (limbs, labels) = (gluing.free_sides.div_ceil(BITS), polygon.ends_by_label.len());
        self.text.clear();
        self.circles.clear();
        refill(&mut self.is_read, polygon.sides());
        refill(&mut self.places, limbs * labels);
        refill(&mut self.backward, limbs);
        refill(&mut self.forward, limbs);
        for mut end in gluing.free_starts() {
            let start = self.text.len();
            while !std::mem::replace(&mut self.is_read[end / 2], true) {
                let (place, label) = (self.text.len(), polygon.labels[end]);
                self.places[place / BITS * labels + usize::from(label)] |= 1 << (place % BITS);
                self.text.push(label);
                end = gluing.next(end);
            }
            if self.text.len() > start {
                self.circles.push((start, self.text.len()));
            }
        }
    }

    /// How many stretches without a copy follow each other, each from the last side of the one before.
    fn stretches_in_two_laps(&mut self, polygon: &Polygon, circle: usize) -> usize {
        let (start, stop) = self.circles[circle];
        let mut count = 0;
        self.begin(polygon, start);
        for _ in 0..2 {
            for place in (start + 1..stop).chain([start]) {
                if !self.extend(polygon, place) {
                    count += 1;
                    self.begin(polygon, place);
                }
            }
        }
        count
    }

    /// Starts a stretch with the side at `place`.
    fn begin(&mut self, polygon: &Polygon, place: usize) {
        let (label, labels) = (usize::from(self.text[place]), polygon.ends_by_label.len());
        for limb in 0..self.backward.len() {
            self.backward[limb] = self.places[limb * labels + (label ^ 1)];
            self.forward[limb] = self.places[limb * labels + label];
        }
        self.forward[place / BITS] ^= 1 << (place % BITS);
    }

    /// Adds the side at `place` to the stretch. Gives whether it still has a copy.
    fn extend(&mut self, polygon: &Polygon, place: usize) -> bool {
        let (label, labels) = (usize::from(self.text[place]), polygon.ends_by_label.len());
        let keep = |copies: &mut [Limb], label: usize| {
            let mut any = 0;
            for (limb, copies) in copies.iter_mut().enumerate() {
                *copies &= self.places[limb * labels + label];
                any |= *copies;
            }
            any != 0
        };
        step_back(&mut self.backward, &self.circles);
        let mut has_copy = keep(&mut self.backward, label ^ 1);
        if polygon.factors == Factors::Squares {
            step_on(&mut self.forward, &self.circles);
            has_copy |= keep(&mut self.forward, label);
        }
        has_copy
    }
}

fn refill<T: Clone + Default>(items: &mut Vec<T>, len: usize) {
    items.clear();
    items.resize(len, T::default());
}

fn swap_bit(set: &mut [Limb], place: usize, bit: Limb) -> Limb {
    let (limb, shift) = (&mut set[place / BITS], place % BITS);
    let old = *limb >> shift & 1;
    *limb ^= (old ^ bit) << shift;
    old
}

/// Moves each place to the one before it on its circle.
fn step_back(set: &mut [Limb], circles: &[(usize, usize)]) {
    let mut carry = 0;
    for limb in set.iter_mut().rev() {
        (*limb, carry) = (*limb >> 1 | carry << (BITS - 1), *limb & 1);
    }
    for &(_, stop) in circles {
        carry = swap_bit(set, stop - 1, carry);
    }
}

/// Moves each place to the one after it on its circle.
fn step_on(set: &mut [Limb], circles: &[(usize, usize)]) {
    let mut carry = 0;
    for &(_, stop) in circles.iter().rev() {
        carry = swap_bit(set, stop - 1, carry);
    }
    for limb in set {
        (*limb, carry) = (*limb << 1 | carry, *limb >> (BITS - 1));
    }
}

/// A bound on the vertices of any gluing, from short cycles in the Whitehead graph. The corners at
/// a vertex form a closed walk there, so a corner on no walk of two or three is a quarter of a
/// vertex at most. This is exact for the powers of a commutator of two letters.
pub fn most_vertices(polygon: &Polygon) -> usize {
    let bare = Gluing::new(polygon);
    let corner = |end| (polygon.labels[end ^ 1], polygon.labels[bare.next(end)]);
    let corners: Vec<(u16, u16)> = bare.free_starts().map(corner).collect();
    let arrows: FxHashSet<(u16, u16)> = corners.iter().copied().collect();
    let may_twist = polygon.factors == Factors::Squares;
    let leads = |x, y| arrows.contains(&(x, y)) || may_twist && arrows.contains(&(y, x));
    let labels = 0..polygon.ends_by_label.len() as u16;
    let twelfths = |&(x, y): &(u16, u16)| {
        if leads(y, x) {
            6
        } else if labels.clone().any(|z| leads(y, z) && leads(z, x)) {
            4
        } else {
            3
        }
    };
    corners.iter().map(twelfths).sum::<usize>() / 12
}
