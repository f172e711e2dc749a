//! The graph whose cycles are the vertices that a gluing of a polygon could have.

use crate::genus::Factors;
use crate::genus::gluing::{End, Gluing, Polygon};

/// A step from one corner to the next, across a pair of sides.
#[derive(Clone, Copy)]
pub struct Arrow {
    pub from: u16,
    pub to: u16,
    /// The numbers of the corner that it leaves and of the pair, among the prices.
    pub corner: u16,
    pub pair: u16,
    /// 1 at one end of the pair, and −1 at the other.
    pub sign: i16,
}

/// Its nodes are the corners, each in every direction in which a vertex may pass it.
pub struct CornerGraph {
    /// For each node, the arrows that leave it.
    pub arrows: Vec<Vec<Arrow>>,
    /// The first prices are those of the corners, and then each pair has one.
    pub corners: usize,
    /// For each price of a pair, its two sides and the arrows across it.
    pub pairs: Vec<([usize; 2], Vec<Arrow>)>,
    /// The number of the price for each two sides, or 0 if they cannot be paired.
    numbers: Vec<u16>,
}

impl CornerGraph {
    /// Without twists every vertex can be passed so that each corner is entered where a side starts.
    pub fn nodes(polygon: &Polygon) -> usize {
        polygon.sides() * if polygon.factors == Factors::Squares { 2 } else { 1 }
    }

    pub fn new(polygon: &Polygon) -> Self {
        let (bare, corners) = (Gluing::new(polygon), polygon.sides());
        let ends_per_node = 2 * corners / Self::nodes(polygon);
        let numbers = vec![0; corners * corners];
        let mut graph = Self { arrows: Vec::new(), corners, pairs: Vec::new(), numbers };
        for entry in (0..2 * corners).step_by(ends_per_node) {
            let exit = bare.next(entry ^ 1);
            let mut arrows = Vec::new();
            for next in bare.partners(polygon, exit) {
                let arrow = Arrow {
                    from: (entry / ends_per_node) as u16,
                    to: (next / ends_per_node) as u16,
                    corner: (entry.div_ceil(2) % corners) as u16,
                    pair: graph.number(exit / 2, next / 2),
                    sign: if polygon.labels[exit].is_multiple_of(2) { 1 } else { -1 },
                };
                graph.pairs[usize::from(arrow.pair) - corners].1.push(arrow);
                arrows.push(arrow);
            }
            graph.arrows.push(arrows);
        }
        graph
    }

    fn number(&mut self, i: usize, j: usize) -> u16 {
        if self.numbers[i * self.corners + j] == 0 {
            for place in [i * self.corners + j, j * self.corners + i] {
                self.numbers[place] = self.prices() as u16;
            }
            self.pairs.push(([i, j], Vec::new()));
        }
        self.numbers[i * self.corners + j]
    }

    pub fn prices(&self) -> usize {
        self.corners + self.pairs.len()
    }

    /// The number of the price of the pair that glues `e` to `f`.
    pub fn pair(&self, e: End, f: End) -> usize {
        self.numbers[e / 2 * self.corners + f / 2].into()
    }

    /// The cycles of two and of three arrows, each once: from its least corner, in one direction.
    pub fn short_cycles(&self, mut visit: impl FnMut(&[Arrow])) {
        for start in (0..self.arrows.len()).step_by(self.arrows.len() / self.corners) {
            let home =
                |arrows: &Vec<Arrow>| arrows.iter().find(|a| usize::from(a.to) == start).copied();
            let homeward: Vec<Option<Arrow>> = self.arrows.iter().map(home).collect();
            for &first in &self.arrows[start] {
                let is_later = |arrow: &Arrow| arrow.corner > first.corner;
                if let Some(last) = homeward[usize::from(first.to)].filter(is_later) {
                    visit(&[first, last]);
                }
                for &second in self.arrows[usize::from(first.to)].iter().filter(|a| is_later(a)) {
                    if let Some(last) = homeward[usize::from(second.to)].filter(is_later) {
                        visit(&[first, second, last]);
                    }
                }
            }
        }
    }
}
