//! From a layout to a figure: the edges, beads, labels and marks along its curves.

use super::curve::Curve;
use super::figure::{DrawnEdge, DrawnVertex, Figure, Label, Ring, Shape};
use super::labels::{Clashes, place_labels};
use super::text::{Run, Typeset};
use super::{Detail, Drawing, Mark, Spot};
use crate::word::Word;

const MARGIN: f64 = 40.0;

impl Drawing {
    pub fn figure(&self, detail: Detail) -> Figure {
        let mut figure = self.draw(detail).0;
        figure.enclose(MARGIN);
        figure.edges.iter_mut().for_each(|edge| edge.description = self.describe_arc(edge.arc));
        figure.description = self.describe(detail);
        figure
    }

    pub(super) fn draw(&self, detail: Detail) -> (Figure, Clashes) {
        let shape = |v: usize| match self.vertices[v] {
            (0, _) => Shape::Base,
            (_, true) => Shape::Branch,
            _ => Shape::Hollow,
        };
        let vertices =
            self.points.iter().enumerate().map(|(v, &at)| DrawnVertex::new(at, shape(v))).collect();
        let mut figure = Figure { vertices, ..Figure::default() };
        for (i, curve) in self.curves.iter().enumerate() {
            match (detail, self.graph.arcs[i].label.len()) {
                (Detail::Letters, 1..) if self.is_spelt[i] => self.spell_arc(i, curve, &mut figure),
                _ => figure.edges.push(self.whole_arc(i, curve, detail)),
            }
        }
        figure.ring = self.style.spot.as_ref().and_then(|spot| self.ring(spot));
        let clashes = place_labels(&mut figure);
        (figure, clashes)
    }

    fn label(&self, word: &Word) -> Option<Label> {
        (!word.is_empty()).then(|| Label::new(Typeset::word(word, &self.alphabet)))
    }

    fn whole_arc(&self, i: usize, curve: &Curve, detail: Detail) -> DrawnEdge {
        let (arc, style) = (&self.graph.arcs[i], &self.style.arcs[self.arcs[i]]);
        let is_collapsed = detail == Detail::Letters && !arc.is_blank();
        DrawnEdge {
            is_directed: !arc.is_blank(),
            stroke: style.stroke,
            width: if is_collapsed { 4.0 } else { 2.0 },
            mark: style.edge_marks.first().map(|marked| marked.1).or(style.mark),
            label: self.label(&arc.label),
            ..DrawnEdge::new(self.arcs[i], [arc.from, arc.to], curve.clone())
        }
    }

    fn spell_arc(&self, i: usize, curve: &Curve, figure: &mut Figure) {
        let (arc, style) = (&self.graph.arcs[i], &self.style.arcs[self.arcs[i]]);
        let len = arc.label.len();
        let mut last = (0.0, arc.from);
        for (place, letter) in arc.label.iter().enumerate() {
            let mut next = (1.0, arc.to);
            if place + 1 < len {
                // Where two arcs cross, a bead steps aside.
                let tries = [0.0, 0.25, -0.25, 0.4, -0.4]
                    .map(|shift| (place as f64 + 1.0 + shift) / len as f64);
                let is_clear = |t: &f64| {
                    figure.vertices.iter().all(|vertex| (vertex.at - curve.at(*t)).len() > 19.0)
                };
                next =
                    (tries.into_iter().find(is_clear).unwrap_or(tries[0]), figure.vertices.len());
                figure.vertices.push(DrawnVertex::new(curve.at(next.0), Shape::Bead));
            }
            let (from, to) = if letter.is_inverse() { (next, last) } else { (last, next) };
            let own_mark =
                style.edge_marks.iter().find(|marked| marked.0 == place).map(|marked| marked.1);
            figure.edges.push(DrawnEdge {
                place: Some(place),
                is_directed: true,
                ink: Some(letter.generator()),
                stroke: style.stroke,
                // Generators' colours speak here, so tints are left to the topological graph.
                mark: own_mark.or(style.mark.filter(|mark| !matches!(mark, Mark::Tint(_)))),
                label: self.label(&Word::generator(letter.generator())),
                ..DrawnEdge::new(self.arcs[i], [from.1, to.1], curve.part(from.0, to.0))
            });
            last = next;
        }
    }

    fn ring(&self, spot: &Spot) -> Option<Ring> {
        let at = match spot.inside {
            Some((crossing, letters)) => {
                let i = self.arcs.iter().position(|&arc| arc == crossing.arc)?;
                let t = letters as f64 / self.graph.arcs[i].label.len().max(1) as f64;
                self.curves[i].at(if crossing.forward { t } else { 1.0 - t })
            }
            None => self.points[self.vertices.iter().position(|vertex| vertex.0 == spot.vertex)?],
        };
        let mut label = spot.wanted.as_ref().and_then(|letter| self.label(letter));
        label.iter_mut().for_each(|label| label.text.0.insert(0, Run::Plain("no\u{A0}".into())));
        Some(Ring { at, mark: spot.mark, label })
    }
}

impl Figure {
    /// Writes a name beside each vertex that has one, and moves the other labels aside.
    pub fn name_vertices(&mut self, name: impl Fn(usize) -> Option<String>) {
        for (i, vertex) in self.vertices.iter_mut().enumerate() {
            vertex.label = name(i).map(|name| Label::new(Typeset::plain(name)));
        }
        place_labels(self);
        self.enclose(MARGIN);
    }
}
