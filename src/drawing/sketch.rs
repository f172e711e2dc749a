//! A labelled topological graph, laid out once and drawn at either level of detail.

use std::f64::consts::{PI, TAU};

use super::curve::Curve;
use super::excerpt::near_base;
use super::placement::Skeleton;
use super::routing::bundles;
use super::trimming::route_apart;
use super::{Point, Style};
use crate::graph::{Arc, ArcGraph};
use crate::notation::Alphabet;

/// Long arcs collapse to one stroke, so that about this many letters at most are drawn.
const MOST_LETTERS: usize = 170;
const EDGE: f64 = 52.0;
const CHORD: f64 = 165.0;
const LOOP: f64 = 290.0;
const EVEN_LOOP: f64 = 340.0;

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
    /// A planar graph leaves the corners rather than cross itself.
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
    pub(super) vertices: Vec<(usize, bool)>,
    omitted: usize,
    /// For each arc, whether it is drawn letter by letter.
    pub(super) is_spelt: Vec<bool>,
    pub(super) points: Vec<Point>,
    lengths: Vec<f64>,
    hints: Option<Vec<[Point; 2]>>,
    pub(super) curves: Vec<Curve>,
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
                let corner = |i| Point::polar(radius, PI + TAU * i as f64 / corners as f64);
                (skeleton.uncrossed((0..graph.vertices).map(corner).collect()), None)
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
            curves: Vec::new(),
        };
        drawing.spread_out(room);
        drawing
    }

    /// Enlarges the layout until the labels fit. In a small graph they must clear the lines too.
    fn spread_out(&mut self, room: Room) {
        let patience = if room == Room::Even || self.graph.arcs.len() > 14 { 0 } else { 4 };
        let mut has_cramped_loop = self.route();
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
            if !has_cramped_loop {
                self.lengths.iter_mut().for_each(|length| *length *= factor);
            }
            has_cramped_loop = self.route();
        }
    }

    /// Lays the curves afresh. Returns whether some loop lacks room.
    fn route(&mut self) -> bool {
        let (curves, has_cramped_loop) =
            route_apart(&self.graph, &self.points, &self.lengths, self.hints.as_deref());
        self.curves = curves;
        has_cramped_loop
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
            self.route();
        }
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
