//! The shortcut "anchors": a long arc starts and ends only where long repeats of v part ways.
//!
//! At each end of an arc, either two of its crossings go on with different letters, or it meets a
//! longer arc or itself. So its label, read from that end, is *anchored*: its occurrences do not
//! all follow one letter, or one of them adjoins a longer anchored factor, or its square occurs.
//! For a long label the weaker rule asks only for an anchored factor of the same length. A prefix
//! of an anchored factor is anchored, so one number for each suffix says it all: its level.

use std::collections::BinaryHeap;

use super::suffixes::Suffixes;
use super::text::separator;
use crate::solver::task::{CHUNK, paced, pause};
use crate::word::Letter;

const BLOCK: usize = 64;
/// Squares are looked for up to this half-length, and above it the weaker rule is used.
const SHORT: u32 = 12;

/// Gives the suffixes of the highest level first. Nearly all levels are low, and get a plain list.
struct Queue {
    low: Vec<Vec<u32>>,
    high: BinaryHeap<(u32, u32)>,
}

impl Queue {
    fn new() -> Self {
        Self { low: vec![Vec::new(); 32], high: BinaryHeap::new() }
    }

    /// After a pop, no higher level may be pushed.
    fn push(&mut self, level: u32, suffix: usize) {
        match self.low.get_mut(level as usize) {
            _ if level == 0 => {}
            Some(list) => list.push(suffix as u32),
            None => self.high.push((level, suffix as u32)),
        }
    }

    fn pop(&mut self) -> Option<(u32, usize)> {
        if let Some((level, suffix)) = self.high.pop() {
            return Some((level, suffix as usize));
        }
        while self.low.pop_if(|list| list.is_empty()).is_some() {}
        Some((self.low.len().checked_sub(1)? as u32, self.low.last_mut()?.pop()? as usize))
    }
}

#[derive(Debug)]
pub struct Anchors {
    /// For each gap, the longest arc that may start there, and the longest that may end there.
    starting: Vec<u32>,
    ending: Vec<u32>,
    /// For each block of gaps, the earliest start of an arc that may end in it.
    earliest: Vec<u32>,
}

impl Anchors {
    /// Allows arcs of any length at each of `gaps` gaps.
    pub fn everywhere(gaps: usize) -> Self {
        Self::with_levels(vec![u32::MAX; 2 * gaps])
    }

    /// `letters` is the text that `suffixes` sorts, and no arc from a position is longer than its
    /// entry in `longest`.
    pub async fn new(letters: &[Letter], suffixes: &Suffixes, longest: &[u32]) -> Self {
        let (n, Suffixes { order, place, shared }) = (letters.len(), suffixes);
        let before = |start: usize| start.checked_sub(1).map_or(separator(), |i| letters[i]);
        // Work is in the sorted order, where a suffix's links lie beside it in memory.
        let links = |i: usize| {
            [(i.wrapping_sub(1), shared[i]), (i + 1, shared[i + 1])]
                .into_iter()
                .filter(|link| link.1 > 0)
        };
        let (mut preceding, mut caps) = (Vec::with_capacity(n), Vec::with_capacity(n));
        paced(0..n, |i| {
            preceding.push(before(order[i] as usize));
            caps.push(longest[order[i] as usize]);
        })
        .await;
        let (mut levels, mut queue) = (vec![0; n], Queue::new());
        paced(0..n, |i| {
            let parting =
                links(i).filter(|link| preceding[link.0] != preceding[i]).map(|link| link.1);
            levels[i] = caps[i].min(if preceding[i] == separator() {
                u32::MAX
            } else {
                parting.max().unwrap_or(0)
            });
        })
        .await;
        paced(0..n, |start| {
            let is_square = |&k: &usize| {
                letters[start - k] == letters[start]
                    && letters[start - k..start] == letters[start..start + k]
            };
            if let Some(k) =
                (1..=(SHORT.min(longest[start]) as usize).min(start)).rev().find(is_square)
            {
                let level = &mut levels[place[start] as usize];
                *level = (k as u32).max(*level);
            }
        })
        .await;

        // Widest paths from those, as in Dijkstra's algorithm.
        paced(0..n, |i| queue.push(levels[i], i)).await;
        let mut work = 0_usize;
        while let Some((level, from)) = queue.pop() {
            if level == levels[from] {
                let across = (
                    place[n - 1 - order[from] as usize] as usize,
                    if level > SHORT { level } else { level - 1 },
                );
                for (to, most) in links(from).chain([across]) {
                    let level = level.min(most).min(caps[to]);
                    if level > levels[to] {
                        levels[to] = level;
                        queue.push(level, to);
                    }
                }
            }
            work += 1;
            if work.is_multiple_of(CHUNK) {
                pause().await;
            }
        }
        let mut by_position = caps;
        paced(0..n, |i| by_position[order[i] as usize] = levels[i]).await;
        Self::with_levels(by_position)
    }

    fn with_levels(mut starting: Vec<u32>) -> Self {
        let mut ending = starting.split_off(starting.len() / 2);
        ending.reverse();
        let earliest = |(block, levels): (usize, &[u32])| {
            let starts = levels
                .iter()
                .zip(block * BLOCK..)
                .map(|(&level, end)| (end as u32).saturating_sub(level));
            starts.min().unwrap_or(0)
        };
        Self {
            earliest: ending.chunks(BLOCK).enumerate().map(earliest).collect(),
            starting,
            ending,
        }
    }

    /// The longest arc that may start at this gap.
    pub fn longest_from(&self, gap: usize) -> usize {
        self.starting[gap] as usize
    }

    /// The last gap up to `end` at which an arc from `start` may end; `start` if there is none.
    pub fn last_end(&self, start: usize, mut end: usize) -> usize {
        while (self.ending[end] as usize) < end - start {
            let block = end / BLOCK;
            end = if self.earliest[block] as usize > start { block * BLOCK } else { end } - 1;
        }
        end
    }
}
