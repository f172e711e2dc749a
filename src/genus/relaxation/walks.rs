//! What a list of prices proves, in whole numbers.

use super::corners::{Arrow, CornerGraph};

/// Prices are rounded to multiples of 1/UNIT.
pub const UNIT: i32 = 1 << 11;
/// Longer cycles are priced, but not listed.
const LONGEST_CYCLE: usize = 16;

/// The cheapest walks between all nodes, across the pairs that are still possible (Floyd and Warshall).
pub struct CheapestWalks<'a> {
    graph: &'a CornerGraph,
    is_possible: Vec<bool>,
    prices: Vec<i16>,
    /// At most the cost of any walk of one arrow or more, unless it has hit `i16::MIN`.
    costs: Vec<i16>,
}

impl<'a> CheapestWalks<'a> {
    /// `is_possible` has an entry for each price.
    pub fn new(graph: &'a CornerGraph, prices: &[f32], is_possible: Vec<bool>) -> Self {
        let prices =
            prices.iter().map(|price| (price.clamp(-7.0, 7.0) * UNIT as f32) as i16).collect();
        let n = graph.arrows.len();
        let mut walks = Self { graph, is_possible, prices, costs: vec![i16::MAX; n * n] };
        for arrow in
            graph.arrows.iter().flatten().filter(|a| walks.is_possible[usize::from(a.pair)])
        {
            walks.costs[usize::from(arrow.from) * n + usize::from(arrow.to)] =
                walks.cost(arrow) as i16;
        }
        for via in 0..n {
            let onward = walks.costs[via * n..][..n].to_vec();
            for row in walks.costs.chunks_mut(n).filter(|row| row[via] < i16::MAX) {
                let there = row[via];
                for (cost, onward) in row.iter_mut().zip(&onward) {
                    *cost = there.saturating_add(*onward).min(*cost);
                }
            }
        }
        walks
    }

    fn cost(&self, arrow: &Arrow) -> i32 {
        let price = |number: u16| i32::from(self.prices[usize::from(number)]);
        price(arrow.corner) + i32::from(arrow.sign) * price(arrow.pair)
    }

    /// The cost of `arrow` and of going on from it to `node`.
    fn cost_to(&self, arrow: &Arrow, node: u16) -> i32 {
        let onward =
            self.costs[usize::from(arrow.to) * self.graph.arrows.len() + usize::from(node)];
        self.cost(arrow) + if arrow.to == node { 0 } else { onward.into() }
    }

    /// How far the cheapest cycle through `node` is below 1.
    pub fn shortfall(&self, node: usize) -> i32 {
        (UNIT - i32::from(self.costs[node * (self.graph.arrows.len() + 1)])).max(0)
    }

    /// UNIT times a bound on the vertices. Each corner's price is raised by half its shortfall,
    /// after which every cycle costs 1 or more.
    pub fn bound(&self) -> Option<i32> {
        // A cycle and its reverse cost the same, so one node of each corner tells.
        let nodes =
            (0..self.graph.arrows.len()).step_by(self.graph.arrows.len() / self.graph.corners);
        let raised = nodes
            .zip(&self.prices)
            .map(|(node, &price)| (self.shortfall(node) + 1) / 2 + i32::from(price));
        (!self.costs.contains(&i16::MIN)).then(|| raised.sum())
    }

    /// How far below the bound any gluing stays that uses the pair with these arrows: what the
    /// vertices at its two ends cost beyond 1. They may be one vertex.
    pub fn loss(&self, arrows: &[Arrow]) -> i32 {
        let at_end = |sign| arrows.iter().filter(move |arrow| arrow.sign == sign);
        let beyond = |cost: i32| (cost - UNIT).max(0);
        let losses = at_end(1).flat_map(|a| at_end(-1).map(move |b| (a, b))).map(|(a, b)| {
            let apart = beyond(self.cost_to(a, a.from)) + beyond(self.cost_to(b, b.from));
            apart.min(beyond(self.cost_to(a, b.from) + self.cost_to(b, a.from)))
        });
        losses.min().unwrap_or(0)
    }

    /// A cheapest cycle through `start`, unless it is long or not simple.
    pub fn cycle(&self, start: usize) -> Option<Vec<Arrow>> {
        let (mut cycle, mut node): (Vec<Arrow>, _) = (Vec::new(), start);
        while cycle.len() < LONGEST_CYCLE {
            let arrows =
                self.graph.arrows[node].iter().filter(|a| self.is_possible[usize::from(a.pair)]);
            let arrow = *arrows.min_by_key(|arrow| self.cost_to(arrow, start as u16))?;
            cycle.iter().all(|earlier| earlier.from != arrow.from).then_some(())?;
            cycle.push(arrow);
            node = arrow.to.into();
            if node == start {
                return Some(cycle);
            }
        }
        None
    }
}
