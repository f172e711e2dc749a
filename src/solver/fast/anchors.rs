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
        let n = letters.len();
        let before = |start: usize| start.checked_sub(1).map_or(separator(), |i| letters[i]);
        let links = |start: usize| {
            let place = suffixes.place[start] as usize;
            let neighbours = [(place.wrapping_sub(1), place), (place + 1, place + 1)].into_iter();
            neighbours.filter_map(|(other, i)| {
                Some((*suffixes.order.get(other)? as usize, suffixes.shared[i]))
            })
        };
        let mut levels = vec![0; n];
        paced(0..n, |start| {
            let parting =
                links(start).filter(|link| before(link.0) != before(start)).map(|link| link.1);
            let level =
                if before(start) == separator() { u32::MAX } else { parting.max().unwrap_or(0) };
            let level = level.min(longest[start]);
            let is_square = |&k: &usize| {
                letters[start - k] == letters[start]
                    && letters[start - k..start] == letters[start..start + k]
            };
            let longer = level as usize + 1..=(SHORT.min(longest[start]) as usize).min(start);
            levels[start] = longer.rev().find(is_square).map_or(level, |k| k as u32);
        })
        .await;

        // Widest paths from those, as in Dijkstra's algorithm.
        let mut queue = BinaryHeap::new();
        let spread = |from: usize, levels: &mut [u32], queue: &mut BinaryHeap<(u32, u32)>| {
            let level = levels[from];
            let across = if level > SHORT { level } else { level.saturating_sub(1) };
            for (to, most) in links(from).chain([(n - 1 - from, across)]) {
                let level = level.min(most).min(longest[to]);
                if level > levels[to] {
                    levels[to] = level;
                    queue.push((level, to as u32));
                }
            }
        };
        paced(0..n, |from| spread(from, &mut levels, &mut queue)).await;
        let mut work = 0;
        while let Some((level, from)) = queue.pop() {
            if level == levels[from as usize] {
                spread(from as usize, &mut levels, &mut queue);
            }
            work += 1;
            if work % (CHUNK / 4) == 0 {
                pause().await;
            }
        }
        Self::with_levels(levels)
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
