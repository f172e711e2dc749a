//! The shortcut "repeats": the label of an arc occurs in v or v⁻¹ once for each crossing.

use super::suffixes::Suffixes;
use super::text::gap;
use crate::task::paced;

/// Asking for more occurrences than this prunes little more, and costs time in proportion.
const MOST_OCCURRENCES: usize = 16;

/// For each suffix, its longest prefix that occurs `times` times, at least twice.
pub async fn longest_repeats(suffixes: &Suffixes, times: usize) -> Vec<u32> {
    let (n, times) = (suffixes.order.len(), times.min(MOST_OCCURRENCES));
    // What each run of `times` neighbours shares, filed under the last of them.
    let (mut common, mut longest) = (vec![0; n + times], vec![0; n]);
    paced(times - 1..n, |last| {
        common[last] = suffixes.shared[last + 2 - times..=last].iter().copied().min().unwrap_or(0);
    })
    .await;
    paced(0..n, |i| {
        longest[suffixes.order[i] as usize] =
            common[i..i + times].iter().copied().max().unwrap_or(0);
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
