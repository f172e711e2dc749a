//! Branch and bound: is there a gluing that gives at most so many factors?
//!
//! Take a free side and try each partner for it. What cancels is glued at once, so a surface of
//! genus g takes only about 2g choices. A branch ends when [`Breaks`] shows that it cannot reach
//! enough vertices.

use super::bound::Breaks;
use super::gluing::{End, Gluing, Polygon};

/// Longer bands count as this long when a side is chosen.
const LONG_BAND: usize = 12;
/// How many sides are compared for a choice.
const SIDES_COMPARED: usize = 128;

/// The partners that are still to be tried for one end.
pub struct Choice {
    pub end: End,
    /// The one with the longest band is last.
    pub partners: Vec<End>,
}

impl Choice {
    /// Chooses the side with the least promise: few partners, and short bands, which end a branch soon.
    pub fn new(polygon: &Polygon, gluing: &Gluing) -> Self {
        let promise = |&end: &End| -> usize {
            let bands =
                gluing.partners(polygon, end).map(|f| gluing.band(polygon, end, f, LONG_BAND));
            bands.map(|band| 1 << band).sum()
        };
        let sides = gluing.free_starts().step_by(gluing.free_sides.div_ceil(SIDES_COMPARED));
        let end = sides.min_by_key(promise).unwrap_or_default();
        let mut partners: Vec<End> = gluing.partners(polygon, end).collect();
        partners.sort_by_cached_key(|&f| gluing.band(polygon, end, f, LONG_BAND));
        Self { end, partners }
    }
}

/// What a step of a [`Branching`] came to.
pub enum Branch {
    /// The search goes on, after about so many operations.
    Open(usize),
    Found(Gluing),
    /// No gluing gives so few factors.
    Exhausted,
}

/// The depth-first search for one length.
pub struct Branching {
    length: usize,
    path: Vec<(Gluing, Choice)>,
    child: Gluing,
    breaks: Breaks,
}

impl Branching {
    pub fn new(polygon: &Polygon, length: usize) -> Self {
        let bare = Gluing::new(polygon);
        let choice = Choice::new(polygon, &bare);
        Self {
            length,
            path: vec![(bare, choice)],
            child: Gluing::default(),
            breaks: Breaks::default(),
        }
    }

    /// Tries one partner.
    pub fn step(&mut self, polygon: &Polygon) -> Branch {
        let Some((parent, choice)) = self.path.last_mut() else { return Branch::Exhausted };
        let Some(partner) = choice.partners.pop() else {
            self.path.pop();
            return Branch::Open(1);
        };
        self.child.set_to_child(polygon, parent, choice.end, partner);
        let cost = Breaks::cost(polygon, &self.child);
        let enough = 6 * polygon.vertices_for(self.length);
        if self.child.free_sides == 0 {
            if self.child.length(polygon) <= self.length {
                return Branch::Found(self.child.clone());
            }
        } else if self.breaks.sixths(polygon, &self.child, enough) >= enough {
            let choice = Choice::new(polygon, &self.child);
            self.path.push((self.child.clone(), choice));
        }
        Branch::Open(cost)
    }
}
