//! How many more branch points the edges laid so far need, if every arc is to be a repeat.

use std::sync::Arc;

use crate::solver::fast::text::{IndexedText, Span, separator};

/// Ruling out overlaps takes quadratic time, which beyond this length would hold up a slice.
const MOST_LETTERS: usize = 1_000;

/// The stretches of v that have laid edges, cut at the branch points known.
#[derive(Clone, Debug)]
pub struct Segments {
    /// For each position, the longest arc that can be crossed there for the first time.
    longest: Arc<[u32]>,
    /// Gaps of v, in the order in which they were cut. One may stand here twice.
    pub cuts: Vec<u32>,
}

impl Segments {
    pub fn new(text: &IndexedText, crossings: usize) -> Self {
        let occurs_enough = |label: Span| {
            let (mut at, mut found) = (label.start + label.len, 1);
            while found < crossings && at + label.len <= text.end() {
                let is_there = text.occurs(label, at) || text.occurs(text.inverse(label), at);
                (at, found) = if is_there { (at + label.len, found + 1) } else { (at + 1, found) };
            }
            found == crossings
        };
        let mut len = 0_usize;
        let longest = |start| {
            if text.end() > MOST_LETTERS {
                return text.longest(start) as u32;
            }
            len = len.saturating_sub(1);
            while text.letter(start + len) != separator()
                && occurs_enough(Span { start, len: len + 1 })
            {
                len += 1;
            }
            len as u32
        };
        Self { longest: (0..=text.end()).map(longest).collect(), cuts: vec![text.end() as u32] }
    }

    pub fn longest(&self, position: usize) -> usize {
        self.longest[position] as usize
    }

    /// Cuts at `gap`. Returns whether that is one of the cuts that its segment still needed.
    pub fn cut(&mut self, gap: usize) -> bool {
        let (mut at, mut end) = (0, usize::MAX);
        for cut in self.cuts.iter().map(|&cut| cut as usize) {
            at = at.max(if cut <= gap { cut } else { 0 });
            end = end.min(if cut >= gap { cut } else { usize::MAX });
        }
        if at == gap {
            return false;
        }
        self.cuts.push(gap as u32);
        // Factors of repeats are repeats, so the longest arc first gives the fewest.
        while at < gap {
            at += self.longest(at);
        }
        let mut with_cut = gap;
        while at < end {
            (at, with_cut) = (at + self.longest(at), with_cut + self.longest(with_cut));
        }
        with_cut >= end
    }
}
