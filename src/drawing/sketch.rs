//! A labelled topological graph, laid out once and drawn at either level of detail.

use std::f64::consts::{PI, TAU};

use super::curve::Curve;
use super::excerpt::near_base;
use super::figure::{DrawnEdge, DrawnVertex, Figure, Label, Ring, Shape};
use super::labels::{Clashes, place_labels};
use super::placement::Skeleton;
use super::routing::{bundles, route};
use super::text::{Run, Typeset};
use super::{Mark, Point, Spot, Style};
use crate::graph::{Arc, ArcGraph};
use crate::notation::Alphabet;
use crate::word::Word;

/// Long arcs collapse to one stroke, so that about this many letters at most are drawn.
const MOST_LETTERS: usize = 170;
const EDGE: f64 = 52.0;
const CHORD: f64 = 165.0;
const LOOP: f64 = 290.0;
const EVEN_LOOP: f64 = 340.0;
const MARGIN: f64 = 40.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Detail {
    /// An edge for each letter: the core graph.
    Letters,
    /// An edge for each arc: the topological graph.
    Arcs,
}

/// How much of the page an arc gets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Room {
    /// As much as its letters need. Arcs of more than this many letters collapse.
    ByLetters(usize),
    /// The same whatever its label, so that a changing label moves nothing.
    Even,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Placement {
    Free,
    /// Near these vertices, and with each arc near two points, as in an earlier picture.
    Near(Vec<Point>, Vec<[Point; 2]>),
    /// On the corners of a regular polygon with this many, so that a graph can grow in place.
    Polygon(usize),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Drawing {
    pub(super) graph: ArcGraph,
    pub(super) alphabet: Alphabet,
    pub style: Style,
    /// The number in the whole graph of each arc that is drawn.
    pub(super) arcs: Vec<usize>,
    /// For each vertex drawn, its number in the whole graph and whether all its arcs are drawn.
    vertices: Vec<(usize, bool)>,
    omitted: usize,
    /// For each arc, whether it is drawn letter by letter.
    is_spelt: Vec<bool>,
    points: Vec<Point>,
    lengths: Vec<f64>,
    hints: Option<Vec<[Point; 2]>>,
}

impl Drawing {
    pub fn new(
        whole: &ArcGraph,
        style: Style,
        alphabet: &Alphabet,
        room: Room,
        placement: Placement,
    ) -> Self {
        let (graph, arcs, vertices) = near_base(whole);
        let is_spelt = spelt(&graph, room);
        let wanted = |(arc, &is_spelt): (&Arc, &bool)| match (room, arc.from == arc.to) {
            (Room::Even, is_loop) => {
                if is_loop {
                    EVEN_LOOP
                } else {
                    CHORD
                }
            }
            (Room::ByLetters(_), is_loop) => {
                // Many letters stand closer together.
                let letters = if is_spelt { arc.label.len() } else { 4 };
                (EDGE * (letters as f64).powf(0.93)).max(if is_loop { LOOP } else { CHORD })
            }
        };
        let lengths: Vec<f64> = graph.arcs.iter().zip(&is_spelt).map(wanted).collect();
        let chord = |arcs: &[usize]| {
            arcs.iter()
                .map(|&arc| lengths[arc])
                .fold(0.0, f64::max)
                .max(CHORD + 20.0 * (arcs.len() - 1) as f64)
        };
        let bundles = bundles(&graph);
        let skeleton = Skeleton::new(
            graph.vertices,
            bundles.iter().filter(|([u, v], _)| u != v).map(|(ends, arcs)| (*ends, chord(arcs))),
        );
        let (points, hints) = match placement {
            _ if arcs.len() < whole.arcs.len() => (skeleton.place_roughly(), None),
            Placement::Near(points, hints) => (skeleton.place_near(&points), Some(hints)),
            Placement::Polygon(corners) => {
                let radius = 2.1 * EDGE / (PI / corners.max(2) as f64).sin();
                (
                    (0..graph.vertices)
                        .map(|i| Point::polar(radius, PI + TAU * i as f64 / corners as f64))
                        .collect(),
                    None,
                )
            }
            _ => (skeleton.place(), None),
        };
        let (alphabet, omitted) = (alphabet.clone(), whole.arcs.len() - arcs.len());
        let mut drawing = Self {
            graph,
            alphabet,
            style,
            arcs,
            vertices,
            omitted,
            is_spelt,
            points,
            lengths,
            hints,
        };
        drawing.spread_out(room);
        drawing
    }

    /// Enlarges the layout until the labels fit. In a small graph they must clear the lines too.
    fn spread_out(&mut self, room: Room) {
        let patience = if room == Room::Even || self.graph.arcs.len() > 14 { 0 } else { 4 };
        for round in 0..if self.omitted > 0 { 0 } else { 14 } {
            let is_clear = |detail| {
                let clashes = self.draw(detail).1;
                clashes.solid == 0 && (clashes.lines == 0 || round >= patience)
            };
            if is_clear(Detail::Letters) && is_clear(Detail::Arcs) {
                return;
            }
            let factor = if self.graph.arcs.len() > 14 { 1.3 } else { 1.14 };
            let hints = self.hints.iter_mut().flatten().flatten();
            self.points.iter_mut().chain(hints).for_each(|point| *point = *point * factor);
            self.lengths.iter_mut().for_each(|length| *length *= factor);
        }
    }

    /// How many arcs are left out because the graph is too large.
    pub fn omitted(&self) -> usize {
        self.omitted
    }

    /// Whether the picture with letters shows some arc as one thick stroke.
    pub fn has_collapsed_arcs(&self) -> bool {
        self.is_spelt.contains(&false)
    }

    /// Drags a vertex of the topological graph.
    pub fn move_vertex(&mut self, vertex: usize, to: Point) {
        if let Some(point) = self.points.get_mut(vertex) {
            *point = to;
        }
    }

    pub fn figure(&self, detail: Detail) -> Figure {
        let mut figure = self.draw(detail).0;
        figure.enclose(MARGIN);
        figure.edges.iter_mut().for_each(|edge| edge.description = self.describe_arc(edge.arc));
        figure.description = self.describe(detail);
        figure
    }

    fn draw(&self, detail: Detail) -> (Figure, Clashes) {
        let curves = route(&self.graph, &self.points, &self.lengths, self.hints.as_deref());
        let shape = |v: usize| match self.vertices[v] {
            (0, _) => Shape::Base,
            (_, true) => Shape::Branch,
            _ => Shape::Hollow,
        };
        let vertices =
            self.points.iter().enumerate().map(|(v, &at)| DrawnVertex::new(at, shape(v))).collect();
        let mut figure = Figure { vertices, ..Figure::default() };
        for (i, curve) in curves.iter().enumerate() {
            match (detail, self.graph.arcs[i].label.len()) {
                (Detail::Letters, 1..) if self.is_spelt[i] => self.spell_arc(i, curve, &mut figure),
                _ => figure.edges.push(self.whole_arc(i, curve, detail)),
            }
        }
        figure.ring = self.style.spot.as_ref().and_then(|spot| self.ring(spot, &curves));
        let clashes = place_labels(&mut figure);
        (figure, clashes)
    }

    fn label(&self, word: &Word) -> Option<Label> {
        (!word.is_empty())
            .then(|| Label { centre: Point::default(), text: Typeset::word(word, &self.alphabet) })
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

    fn ring(&self, spot: &Spot, curves: &[Curve]) -> Option<Ring> {
        let at = match spot.inside {
            Some((crossing, letters)) => {
                let i = self.arcs.iter().position(|&arc| arc == crossing.arc)?;
                let t = letters as f64 / self.graph.arcs[i].label.len().max(1) as f64;
                curves[i].at(if crossing.forward { t } else { 1.0 - t })
            }
            None => self.points[self.vertices.iter().position(|vertex| vertex.0 == spot.vertex)?],
        };
        let mut label = spot.wanted.as_ref().and_then(|letter| self.label(letter));
        label.iter_mut().for_each(|label| label.text.0.insert(0, Run::Plain("no\u{A0}".into())));
        Some(Ring { at, mark: spot.mark, label })
    }
}

/// For each arc, whether there is room for its letters.
fn spelt(graph: &ArcGraph, room: Room) -> Vec<bool> {
    let lens = || graph.arcs.iter().map(|arc| arc.label.len());
    match room {
        Room::Even => graph
            .arcs
            .iter()
            .map(|arc| arc.label.len() <= if arc.from == arc.to { 10 } else { 5 })
            .collect(),
        Room::ByLetters(most) => {
            let fits = |&longest: &usize| {
                lens().filter(|&len| len <= longest).sum::<usize>() <= MOST_LETTERS
            };
            let longest = (1..=most).rev().find(fits).unwrap_or(1);
            lens().map(|len| len <= longest).collect()
        }
    }
}
