//! The suffix array by induced sorting (Nong, Zhang and Chan), and common prefixes of neighbours
//! (Kasai et al., in the permuted form). Both take linear time. They are written here, not taken from
//! a library, because they have to pause.

use std::pin::Pin;

use crate::task::paced;

/// Marks an entry of the order whose suffix follows a rising one. Looking that up instead would
/// make each branch wait for memory.
const AFTER_RISE: u32 = 1 << 31;

pub struct Suffixes {
    /// The starts of the suffixes, in sorted order.
    pub order: Vec<u32>,
    /// At each place, the prefix shared with the suffix before, up to a separator. One 0 follows.
    pub shared: Vec<u32>,
}

impl Suffixes {
    /// `text` ends with `separator`, its greatest symbol.
    pub async fn new(text: Vec<u32>, separator: u32) -> Self {
        let n = text.len();
        let order = sort(&text, separator as usize + 1).await;
        // Each start holds the start before it in the order, and then what the two share. The
        // least suffix is set against the last separator, with which it shares nothing.
        let (mut by_start, mut len) = (vec![n.saturating_sub(1) as u32; n], 0);
        paced(1..n, |i| by_start[order[i] as usize] = order[i - 1]).await;
        paced(0..n, |start| {
            let before = by_start[start] as usize;
            while text[start + len] == text[before + len] && text[start + len] != separator {
                len += 1;
            }
            by_start[start] = len as u32;
            len = len.saturating_sub(1);
        })
        .await;
        let mut shared = vec![0; n + 1];
        paced(0..n, |i| shared[i] = by_start[order[i] as usize]).await;
        Self { order, shared }
    }
}

/// A text with what induced sorting needs to know about it.
struct Classified<'a> {
    text: &'a [u32],
    /// Whether each suffix is less than the next one.
    rises: Vec<bool>,
    /// Where the suffixes with each first symbol start in the order, and where the last ones end.
    buckets: Vec<u32>,
}

impl<'a> Classified<'a> {
    async fn new(text: &'a [u32], symbols: usize) -> Self {
        let n = text.len();
        let (mut rises, mut buckets) = (vec![false; n], vec![0; symbols + 1]);
        paced(1..n, |k| {
            let i = n - 1 - k;
            rises[i] = text[i] < text[i + 1] || text[i] == text[i + 1] && rises[i + 1];
        })
        .await;
        paced(0..n, |i| buckets[text[i] as usize + 1] += 1).await;
        (0..symbols).for_each(|symbol| buckets[symbol + 1] += buckets[symbol]);
        Self { text, rises, buckets }
    }

    #[inline(always)]
    fn is_valley(&self, i: usize) -> bool {
        i > 0 && self.rises[i] && !self.rises[i - 1]
    }

    /// Whether the text from valley `i` to the next valley equals that from valley `j`.
    fn same_hill(&self, i: usize, j: usize) -> bool {
        let mut pairs = (i..self.text.len()).zip(j..self.text.len());
        let same =
            |(p, q): (usize, usize)| self.text[p] == self.text[q] && self.rises[p] == self.rises[q];
        pairs.find(|&(p, q)| !same((p, q)) || p > i && self.is_valley(p)).is_some_and(same)
    }

    /// Sorts all suffixes from an order of those that start in valleys.
    async fn induce(&self, valleys: &[u32]) -> Vec<u32> {
        let n = self.text.len();
        // A free place holds 0, like that of the whole text: neither has a suffix before it.
        let mut order = vec![0; n];
        let entry = |start: usize, rises: bool| {
            let is_after_rise =
                start > 0 && self.text[start - 1] < self.text[start] + u32::from(rises);
            start as u32 | (AFTER_RISE * u32::from(is_after_rise))
        };
        let put_last = |order: &mut [u32], ends: &mut [u32], start: usize| {
            let end = &mut ends[self.text[start] as usize + 1];
            *end -= 1;
            order[*end as usize] = entry(start, true);
        };
        let mut ends = self.buckets.clone();
        let count = valleys.len();
        paced(0..count, |k| put_last(&mut order, &mut ends, valleys[count - 1 - k] as usize)).await;

        let mut starts = self.buckets.clone();
        let mut put_first = |order: &mut [u32], start: usize| {
            let free = &mut starts[self.text[start] as usize];
            order[*free as usize] = entry(start, false);
            *free += 1;
        };
        put_first(&mut order, n - 1);
        paced(0..n, |i| {
            if let start @ 1..AFTER_RISE = order[i] {
                put_first(&mut order, start as usize - 1);
            }
        })
        .await;

        ends.copy_from_slice(&self.buckets);
        paced(0..n, |k| {
            if let Some(start) = order[n - 1 - k].checked_sub(AFTER_RISE) {
                order[n - 1 - k] = start;
                put_last(&mut order, &mut ends, start as usize - 1);
            }
        })
        .await;
        order
    }
}

fn sort(text: &[u32], symbols: usize) -> Pin<Box<dyn Future<Output = Vec<u32>> + Send + '_>> {
    Box::pin(async move {
        let n = text.len();
        if n < 2 {
            return vec![0; n];
        }
        let classified = Classified::new(text, symbols).await;
        let mut valleys = Vec::new();
        paced(0..n, |i| valleys.extend(classified.is_valley(i).then_some(i as u32))).await;

        // One round sorts the hills. Their names spell a shorter text, which sorts the valleys.
        let by_hill = classified.induce(&valleys).await;
        let (mut names, mut distinct, mut previous) = (vec![0; n / 2 + 1], 0, None);
        paced(0..n, |i| {
            let start = by_hill[i] as usize;
            if classified.is_valley(start) {
                distinct += u32::from(
                    previous.replace(start).is_none_or(|p| !classified.same_hill(p, start)),
                );
                names[start / 2] = distinct - 1;
            }
        })
        .await;
        drop(by_hill);
        let shorter: Vec<u32> = valleys.iter().map(|&start| names[start as usize / 2]).collect();
        let mut sorted = sort(&shorter, distinct as usize).await;
        paced(0..sorted.len(), |i| sorted[i] = valleys[sorted[i] as usize]).await;
        classified.induce(&sorted).await
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::task::finish;

    #[test]
    fn suffixes_are_sorted_and_their_prefixes_measured() {
        let mut rng = fastrand::Rng::with_seed(6);
        for round in 0..2000 {
            let separator = 1 + round % 4;
            let block: Vec<u32> = (0..rng.usize(..15)).map(|_| rng.u32(..=separator)).collect();
            let text = [block.repeat(rng.usize(1..5)), vec![separator]].concat();
            let suffixes = finish(Suffixes::new(text.clone(), separator));
            assert_eq!(suffixes.order.len(), text.len());
            for (i, pair) in suffixes.order.windows(2).enumerate() {
                let (a, b) = (&text[pair[0] as usize..], &text[pair[1] as usize..]);
                let shared =
                    a.iter().zip(b).take_while(|(x, y)| x == y && **x != separator).count();
                assert!(a < b);
                assert_eq!(suffixes.shared[i + 1] as usize, shared);
            }
        }
    }
}
