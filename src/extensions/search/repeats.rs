//! The shortcut "repeats": the label of an arc occurs in v or v⁻¹ once for each crossing.

use super::suffixes::Suffixes;
use super::text::gap;
use crate::task::paced;

/// Asking for more occurrences than this prunes little more, and costs time in proportion.
const MOST_OCCURRENCES: usize = 16;

/// For each suffix, its longest prefix that occurs `times` times, at least twice.
pub async fn longest_repeats(suffixes: &Suffixes, times: usize) -> Vec<u32> {
    let (order, times) = (&suffixes.order[..], times.min(MOST_OCCURRENCES));
    let n = order.len();
    // Each pass widens a window by one: first to what a run of `times` neighbours shares, and then
    // to the best of the runs that hold a suffix.
    let common = &mut [&[0; MOST_OCCURRENCES][..times - 2], &suffixes.shared].concat()[..];
    for _ in 2..times {
        paced(1..common.len(), |i| common[i - 1] = common[i - 1].min(common[i])).await;
    }
    for _ in 2..times {
        paced(1..common.len(), |i| common[i - 1] = common[i - 1].max(common[i])).await;
    }
    let mut longest = vec![0; n];
    let by_start = &mut longest[..];
    paced(0..n, |i| by_start[order[i] as usize] = common[i].max(common[i + 1])).await;
    longest
}

/// For each position, the longest factor from there that occurs again further on, either way round.
///
/// That is shared with the nearest suffix from a later gap, on one side in the order or the other
/// (Crochemore and Ilie). The two suffixes from one gap share nothing, as v is reduced.
pub async fn longest_recurring(suffixes: &Suffixes) -> Vec<u32> {
    let (order, shared) = (&suffixes.order[..], &suffixes.shared[..]);
    let n = order.len();
    let mut longest = vec![0; n];
    let by_start = &mut longest[..];
    // Suffixes from ever earlier gaps, each with the prefix that it shares with the one below.
    let mut stack: Vec<(u32, u32, u32)> = Vec::new();
    paced(0..n + 1, move |place| {
        let (start, here) =
            order.get(place).map_or((0, u32::MAX), |&start| (start, gap(start as usize, n) as u32));
        let mut common = shared[place];
        while let Some(&(gap, start, below)) = stack.last()
            && gap <= here
        {
            by_start[start as usize] = common.max(below);
            common = common.min(below);
            stack.pop();
        }
        stack.push((here, start, common));
    })
    .await;
    longest.truncate(n / 2);
    longest
}
