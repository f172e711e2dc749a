//! The shortcut "repeats": the label of an arc occurs in v or v⁻¹ once for each crossing.

use super::suffixes::Suffixes;
use super::text::gap;
use crate::solver::task::paced;

/// Asking for more occurrences than this prunes little more, and costs time in proportion.
const MOST_OCCURRENCES: usize = 16;

/// For each suffix, its longest prefix that occurs `times` times, at least twice.
pub async fn longest_repeats(suffixes: &Suffixes, times: usize) -> Vec<u32> {
    let (n, times) = (suffixes.order.len(), times.min(MOST_OCCURRENCES));
    let mut longest = vec![0; n];
    paced(0..(n + 1).saturating_sub(times), |first| {
        let common = suffixes.shared[first + 1..first + times].iter().copied().min().unwrap_or(0);
        for &start in &suffixes.order[first..first + times] {
            longest[start as usize] = common.max(longest[start as usize]);
        }
    })
    .await;
    longest
}

/// For each position, the longest factor from there that occurs again further on, either way round.
pub async fn longest_recurring(suffixes: &Suffixes) -> Vec<u32> {
    let n = suffixes.order.len();
    let mut longest = vec![0; n / 2];
    for upwards in [true, false] {
        // Suffixes from ever earlier gaps, each with the prefix that it shares with the one below.
        let mut stack: Vec<(usize, u32)> = Vec::new();
        paced(0..n, |k| {
            let place = if upwards { k } else { n - 1 - k };
            let start = suffixes.order[place] as usize;
            let mut common = suffixes.shared[place + usize::from(!upwards)];
            while let Some((_, below)) = stack.pop_if(|top| top.0 <= gap(start, n)) {
                common = common.min(below);
            }
            stack.push((gap(start, n), common));
            if let Some(best) = longest.get_mut(start) {
                *best = common.max(*best);
            }
        })
        .await;
    }
    longest
}
