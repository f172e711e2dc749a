//! The figures between two figures, for animations.

use super::curve::Curve;
use super::{Figure, Rect};

fn between(a: Rect, b: Rect, t: f64) -> Rect {
    Rect { min: a.min.towards(b.min, t), max: a.max.towards(b.max, t) }
}

impl Figure {
    /// On the way to `target`, in which edge i of this figure is edge `onto[i]`. Edges that go onto
    /// the same one are drawn together.
    pub fn sliding(&self, target: &Self, onto: &[usize], t: f64) -> Self {
        let mut figure = self.clone();
        for (edge, goal) in
            figure.edges.iter_mut().zip(onto.iter().filter_map(|&i| target.edges.get(i)))
        {
            edge.curve = Curve::sampled(24, |s| edge.curve.at(s).towards(goal.curve.at(s), t));
            figure.vertices[edge.from].at = edge.curve.at(0.0);
            figure.vertices[edge.to].at = edge.curve.at(1.0);
            if let (Some(label), Some(goal)) = (&mut edge.label, &goal.label) {
                label.centre = label.centre.towards(goal.centre, t);
            }
        }
        Self { bounds: between(self.bounds, target.bounds, t), ..figure }
    }

    /// On the way from a core graph to its topological graph: the letters of each arc gather into
    /// its word, and the vertices of degree 2 fade.
    pub fn gathering(&self, arcs: &Self, t: f64) -> Self {
        let mut figure = self.clone();
        figure
            .vertices
            .iter_mut()
            .skip(arcs.vertices.len())
            .for_each(|bead| bead.opacity = 1.0 - t);
        for edge in &mut figure.edges {
            edge.opacity = 1.0 - t * t;
            let word = arcs
                .edges
                .iter()
                .find(|arc| arc.arc == edge.arc)
                .and_then(|arc| arc.label.as_ref());
            if let (Some(label), Some(word)) = (&mut edge.label, word) {
                label.centre = label.centre.towards(word.centre, t);
            }
        }
        let first = figure.edges.len();
        figure.edges.extend(arcs.edges.iter().cloned());
        figure.edges[first..].iter_mut().for_each(|arc| arc.opacity = t * t);
        Self { bounds: between(self.bounds, arcs.bounds, t), ..figure }
    }
}
