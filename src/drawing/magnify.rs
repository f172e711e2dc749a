//! Labels that stay legible in a small picture. The lines shrink with the picture, but the type does
//! not: as on a map, it is set afresh for the scale, and a label that then has no room is left out.

use super::labels::place_labels_again;
use super::text::FONT_SIZE;
use super::{Figure, Point, Rect};

/// Lines thicken with the type up to this factor. Beyond it they would blot a dense graph.
const BOLDEST: f64 = 1.6;

impl Figure {
    /// The figure for a screen that has `scale` pixels to its unit, with type of at least `least`
    /// pixels. `None` if it will do as it is.
    pub fn legible_at(&self, scale: f64, least: f64) -> Option<Self> {
        let factor = least / (FONT_SIZE * scale);
        (factor > 1.0 && factor.is_finite() && self.labels().next().is_some()).then(|| {
            let mut figure = self.clone();
            figure.edges.iter_mut().for_each(|edge| edge.width *= factor.min(BOLDEST));
            place_labels_again(&mut figure, factor);
            figure
        })
    }

    /// The same for the whole figure in a box of `size` pixels. Its bounds grow to hold the larger
    /// labels, which lowers the scale again, so this takes a few rounds.
    pub fn legible_in(&self, size: Point, least: f64) -> Option<Self> {
        let (mut bounds, mut rounds) = (self.bounds, 0);
        loop {
            let scale = bounds.scale_in(size);
            let figure = self.legible_at(scale, least)?;
            let needed = figure.labels().map(|label| label.rect()).fold(bounds, Rect::union);
            match (needed.scale_in(size) >= scale, rounds) {
                (true, _) => return Some(Self { bounds: needed, ..figure }),
                // A label is about as wide as the box.
                (false, 5) => return Some(Self { bounds, ..figure }),
                _ => (bounds, rounds) = (needed.grown(3.0 / scale), rounds + 1),
            }
        }
    }
}
