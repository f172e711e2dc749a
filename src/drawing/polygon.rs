//! A cyclic word round a polygon, with a chord between each two sides that are glued.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use super::curve::Curve;
use super::figure::{DrawnEdge, DrawnVertex, Figure, Label, Shape};
use super::labels::place_labels;
use super::text::Typeset;
use super::{Point, Stroke};
use crate::notation::{Alphabet, count};
use crate::word::{Letter, Word};

/// The length of a side, once there are many.
const SIDE: f64 = 34.0;
/// From a side to the end of its chord, which leaves the arrowhead free.
const GAP: f64 = 12.0;
/// The most pairs that the description lists.
const LISTED: usize = 12;

/// The word runs clockwise from the base point at the top, and side i is glued to `partners[i]`.
/// The chord is dashed where the letters are equal, so that the gluing has a twist. A chord and its
/// two sides are one arc.
pub fn polygon_figure(word: &Word, partners: &[usize], alphabet: &Alphabet) -> Figure {
    let (letters, n) = (word.letters(), word.len());
    let radius = (SIDE * n as f64 / TAU).max(105.0);
    let angle = |place: f64| TAU * place / n as f64 - FRAC_PI_2;
    let name = |i: usize| format!("side {}, {}", i + 1, alphabet.pretty(&letters[i].into()));
    let mut figure = Figure::default();
    for i in 0..n {
        let shape = if i == 0 { Shape::Base } else { Shape::Bead };
        figure.vertices.push(DrawnVertex::new(Point::polar(radius, angle(i as f64)), shape));
    }
    let mut inner_ends = Vec::new();
    for (i, &x) in letters.iter().enumerate() {
        let mut ends = [i, (i + 1) % n];
        let [from, to] = ends.map(|corner| figure.vertices[corner].at);
        // Two straight sides would coincide.
        let mut curve = Curve::bow(from, to, if n == 2 { FRAC_PI_2 } else { 0.0 });
        inner_ends.push(curve.at(0.5) * (1.0 - GAP / curve.at(0.5).len()));
        if x.is_inverse() {
            (ends, curve) = ([ends[1], ends[0]], curve.reversed());
        }
        let generator = Letter::new(x.generator(), false).into();
        figure.edges.push(DrawnEdge {
            is_directed: true,
            ink: Some(x.generator()),
            label: Some(Label::new(Typeset::word(&generator, alphabet))),
            description: format!("{}, glued to side {}", name(i), partners[i] + 1),
            ..DrawnEdge::new(i.min(partners[i]), ends, curve)
        });
    }
    let mut pairs = Vec::new();
    for (i, &j) in partners.iter().enumerate().filter(|&(i, &j)| i < j) {
        let (from, to) = (inner_ends[i], inner_ends[j]);
        // It meets both sides at right angles, as a line of the hyperbolic disc does.
        let bend = FRAC_PI_2 - PI * (j - i) as f64 / n as f64;
        let is_twisted = letters[i] == letters[j];
        let ends = [from, to].map(|at| {
            figure.vertices.push(DrawnVertex::new(at, Shape::Bead));
            figure.vertices.len() - 1
        });
        pairs.push(format!("{} with {}", name(i), name(j)));
        figure.edges.push(DrawnEdge {
            ink: Some(letters[i].generator()),
            width: 1.2,
            stroke: if is_twisted { Stroke::Invisible } else { Stroke::Visible },
            description: format!("chord from side {} to side {}", i + 1, j + 1),
            ..DrawnEdge::new(i, ends, Curve::bow(from, to, bend))
        });
    }
    place_labels(&mut figure);
    figure.enclose(30.0);
    let more = if pairs.len() > LISTED { "; and more" } else { "" };
    pairs.truncate(LISTED);
    figure.description =
        format!("A polygon of {}, glued in pairs: {}{more}.", count(n, "side"), pairs.join("; "));
    figure
}
