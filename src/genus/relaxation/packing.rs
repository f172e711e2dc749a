//! Finds good prices. Nothing here needs to be exact, since any prices give a true bound.
//!
//! They are the multipliers of this linear programme: pack as much of the listed cycles as can be,
//! so that each corner is covered once, and each pair is used alike at both its ends. It is solved by
//! an augmented Lagrangian, one cycle at a time. A cycle that costs less than 1 is packed more, which
//! raises the prices along it.

use super::corners::{Arrow, CornerGraph};

/// How strongly the price of a corner, and of a pair, answers to an excess.
const CORNER_STIFFNESS: f32 = 0.02;
const PAIR_STIFFNESS: f32 = 0.2;
const FIRST_CORNER_PRICE: f32 = 0.45;
const SWEEPS: usize = 12;
/// After the first sweep, a cycle is passed over if it cost more than 1 by this much.
const NEARLY: f32 = 0.05;

#[derive(Clone)]
struct Cycle {
    /// Its place among the arrows.
    start: u32,
    len: u32,
    amount: f32,
}

#[derive(Clone)]
pub struct Packing {
    arrows: Vec<Arrow>,
    cycles: Vec<Cycle>,
    pub prices: Vec<f32>,
    /// How far each constraint is from holding, times its stiffness.
    excess: Vec<f32>,
}

impl Packing {
    /// The short cycles, with nothing packed.
    pub fn new(graph: &CornerGraph) -> Self {
        let zeros = vec![0.0; graph.prices()];
        let mut packing =
            Self { arrows: Vec::new(), cycles: Vec::new(), prices: zeros.clone(), excess: zeros };
        packing.prices[..graph.corners].fill(FIRST_CORNER_PRICE);
        packing.excess[..graph.corners].fill(-CORNER_STIFFNESS);
        graph.short_cycles(|cycle| packing.list(cycle, 0.0));
        packing
    }

    /// The same with only the cycles whose pairs are all possible.
    pub fn restricted(&self, is_possible: impl Fn(usize) -> bool) -> Self {
        let (prices, excess) = (self.prices.clone(), self.excess.clone());
        let mut packing = Self { arrows: Vec::new(), cycles: Vec::new(), prices, excess };
        for cycle in &self.cycles {
            let arrows = cycle.arrows(&self.arrows);
            if arrows.iter().all(|arrow| is_possible(arrow.pair.into())) {
                packing.list(arrows, cycle.amount);
            } else if cycle.amount > 0.0 {
                shift(&mut packing.excess, arrows, -cycle.amount);
            }
        }
        packing
    }

    pub fn list(&mut self, cycle: &[Arrow], amount: f32) {
        self.cycles.push(Cycle {
            start: self.arrows.len() as u32,
            len: cycle.len() as u32,
            amount,
        });
        self.arrows.extend(cycle);
    }

    /// An estimate of the best bound that any prices give.
    pub fn total(&self) -> f32 {
        self.cycles.iter().map(|cycle| cycle.amount).sum()
    }

    /// Goes through the cycles a number of times. Gives about how many operations that took.
    pub fn improve(&mut self) -> usize {
        let mut listed: Vec<usize> = (0..self.cycles.len()).collect();
        for sweep in 0..SWEEPS {
            self.prices.iter_mut().zip(&self.excess).for_each(|(price, excess)| *price += excess);
            listed
                .retain(|&i| self.repack(i) > -NEARLY || sweep > 0 || self.cycles[i].amount > 0.0);
        }
        4 * (self.cycles.len() + SWEEPS * listed.len())
    }

    /// Packs the best amount of one cycle. Gives how much less than 1 it cost.
    fn repack(&mut self, i: usize) -> f32 {
        let cycle = &mut self.cycles[i];
        let arrows = cycle.arrows(&self.arrows);
        let price = |number: u16| self.prices[usize::from(number)];
        let gain = 1.0
            - arrows
                .iter()
                .map(|a| price(a.corner) + f32::from(a.sign) * price(a.pair))
                .sum::<f32>();
        if gain > 0.0 || cycle.amount > 0.0 {
            let stiffness = arrows.len() as f32 * (CORNER_STIFFNESS + PAIR_STIFFNESS);
            let change = (gain / stiffness).max(-cycle.amount);
            cycle.amount += change;
            shift(&mut self.prices, arrows, change);
            shift(&mut self.excess, arrows, change);
        }
        gain
    }
}

impl Cycle {
    fn arrows<'a>(&self, all: &'a [Arrow]) -> &'a [Arrow] {
        &all[self.start as usize..][..self.len as usize]
    }
}

/// Adds to `values` the effect of packing so much more of a cycle.
fn shift(values: &mut [f32], cycle: &[Arrow], change: f32) {
    for arrow in cycle {
        values[usize::from(arrow.corner)] += CORNER_STIFFNESS * change;
        values[usize::from(arrow.pair)] += PAIR_STIFFNESS * change * f32::from(arrow.sign);
    }
}
