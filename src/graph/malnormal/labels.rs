//! Reads the label of an arc from any point of the same graph, in one step for each arc passed.

use super::super::modular::{add, negative, times};
use super::super::{ArcGraph, Crossing};
use crate::word::Letter;

/// The point at which the polynomial of a string is evaluated.
const BASE: u64 = 0x0123_4567_89ab_cdef;

/// A vertex of the core graph.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Site {
    /// A vertex of the graph of arcs.
    End(u32),
    /// So many letters along an arc.
    Inside { arc: u32, letters: u32 },
}

/// The labels of all crossings, one after another, with a fingerprint of each prefix.
pub struct Labels<'a> {
    graph: &'a ArcGraph,
    pub stars: Vec<Vec<Crossing>>,
    starts: Vec<usize>,
    text: Vec<Letter>,
    prefixes: Vec<u64>,
    powers: Vec<u64>,
}

impl<'a> Labels<'a> {
    pub fn new(graph: &'a ArcGraph) -> Self {
        let (mut starts, mut text) = (vec![0], Vec::new());
        for crossing in graph.crossings() {
            text.extend(graph.letters(crossing));
            starts.push(text.len());
        }
        let mut prefixes = vec![0];
        for (i, letter) in text.iter().enumerate() {
            prefixes.push(add(times(prefixes[i], BASE), letter.index() as u64));
        }
        let longest = graph.arcs.iter().map(|arc| arc.label.len()).max().unwrap_or(0);
        let powers = std::iter::successors(Some(1), |&power| Some(times(power, BASE)));
        let powers = powers.take(longest + 1).collect();
        Self { graph, stars: graph.stars(), starts, text, prefixes, powers }
    }

    pub fn of(&self, crossing: Crossing) -> &[Letter] {
        &self.text[self.starts[crossing.number()]..self.starts[crossing.number() + 1]]
    }

    pub fn sites(&self) -> impl Iterator<Item = Site> + use<'a> {
        let inside = self.graph.arcs.iter().zip(0..).flat_map(|(whole, arc)| {
            (1..whole.label.len() as u32).map(move |letters| Site::Inside { arc, letters })
        });
        (0..self.graph.vertices as u32).map(Site::End).chain(inside)
    }

    /// The ways out of `site`: each a crossing, and how many of its letters lie behind.
    pub fn exits(&self, site: Site) -> impl Iterator<Item = (Crossing, usize)> {
        let (star, inside): (&[Crossing], _) = match site {
            Site::End(vertex) => (&self.stars[vertex as usize], None),
            Site::Inside { arc, letters } => {
                let (on, behind) =
                    (Crossing { arc: arc as usize, forward: true }, letters as usize);
                (&[], Some([(on, behind), (on.reversed(), self.of(on).len() - behind)]))
            }
        };
        star.iter().map(|&crossing| (crossing, 0)).chain(inside.into_iter().flatten())
    }

    /// The site that lies so many letters, one or more, along a crossing.
    pub fn site(&self, crossing: Crossing, letters: usize) -> Site {
        let len = self.of(crossing).len();
        if letters == len {
            return Site::End(self.graph.end(crossing) as u32);
        }
        let letters = if crossing.forward { letters } else { len - letters };
        Site::Inside { arc: crossing.arc as u32, letters: letters as u32 }
    }

    fn fingerprint(&self, crossing: Crossing, skipped: usize, len: usize) -> u64 {
        let start = self.starts[crossing.number()] + skipped;
        add(self.prefixes[start + len], negative(times(self.prefixes[start], self.powers[len])))
    }

    /// Where the label of `crossing` leads from `site`. A label that can be read is always read
    /// rightly. One that cannot might, by a clash of fingerprints, be taken for one that can.
    pub fn read(&self, crossing: Crossing, mut site: Site) -> Option<Site> {
        let (label, mut read) = (self.of(crossing), 0);
        while let Some(&letter) = label.get(read) {
            let (along, behind) =
                self.exits(site).find(|&(along, behind)| self.of(along)[behind] == letter)?;
            let len = (label.len() - read).min(self.of(along).len() - behind);
            if self.fingerprint(crossing, read, len) != self.fingerprint(along, behind, len) {
                return None;
            }
            (site, read) = (self.site(along, behind + len), read + len);
        }
        Some(site)
    }
}
