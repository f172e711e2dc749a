//! Keeps curves apart. Where straight edges would not cross, the fans of parallel arcs and the loops
//! still can. Those that do are narrowed until they fit, which they must in the end, since a fan
//! tends to its chord and a loop to its vertex.

use super::curve::Curve;
use super::geometry::segments_cross;
use super::routing::{Hints, bundles, route};
use super::{Point, Rect};
use crate::graph::ArcGraph;

const NARROWING: f64 = 0.8;
/// Curves that come this near are narrowed too, but only down to `COMFORTABLE` of their size.
const NEAR: f64 = 20.0;
const COMFORTABLE: f64 = 0.45;
/// Around a vertex that they share, curves cannot but be near.
const AROUND_VERTEX: f64 = 75.0;

/// A curve for each arc, and whether some loop had to be made smaller than `lengths` asks.
pub fn route_apart(
    graph: &ArcGraph,
    points: &[Point],
    lengths: &[f64],
    hints: Option<&Hints>,
) -> (Vec<Curve>, bool) {
    let (bundles, mut sizes) = (bundles(graph), vec![1.0; graph.arcs.len()]);
    let mut curves = route(graph, points, lengths, &sizes, hints);
    let pairs = || (0..bundles.len()).flat_map(|j| (0..j).map(move |i| [i, j]));
    let chord = |i: usize| bundles[i].0.map(|end| points[end]);
    if pairs().any(|[i, j]| segments_cross(chord(i), chord(j))) {
        return (curves, false);
    }
    for _ in 0..24 {
        let mut is_cramped = vec![false; graph.arcs.len()];
        for [(ends, arcs), (other_ends, others)] in pairs().map(|pair| pair.map(|i| &bundles[i])) {
            let shared = ends.iter().find(|end| other_ends.contains(end)).map(|&end| points[end]);
            for (&a, &b) in arcs.iter().flat_map(|a| others.iter().map(move |b| (a, b))) {
                let gap = gap(&curves[a], &curves[b], shared);
                for arc in [a, b].into_iter().filter(|&arc| !curves[arc].is_straight()) {
                    is_cramped[arc] |= gap == 0.0 || gap < NEAR && sizes[arc] > COMFORTABLE;
                }
            }
        }
        if !is_cramped.contains(&true) {
            break;
        }
        // A fan is narrowed as a whole, which keeps its arcs in order.
        for ([u, v], arcs) in &bundles {
            let is_fan_cramped = u != v && arcs.iter().any(|&arc| is_cramped[arc]);
            let narrowed = arcs.iter().filter(|&&arc| is_fan_cramped || is_cramped[arc]);
            narrowed.for_each(|&arc| sizes[arc] *= NARROWING);
        }
        curves = route(graph, points, lengths, &sizes, hints);
    }
    (curves, graph.arcs.iter().zip(sizes).any(|(arc, size)| arc.from == arc.to && size < 1.0))
}

pub fn curves_cross(a: &Curve, b: &Curve) -> bool {
    a.segments_near(b.bounds().grown(1.0))
        .any(|s| b.segments_near(Rect::spanning(s).grown(1.0)).any(|t| segments_cross(s, t)))
}

/// 0 if the curves cross. Otherwise how near they come away from `shared`, up to `NEAR`.
fn gap(a: &Curve, b: &Curve, shared: Option<Point>) -> f64 {
    let mut gap = NEAR;
    if a.is_straight() && b.is_straight() || !a.bounds().grown(NEAR).overlaps(b.bounds()) {
        return gap;
    }
    let is_away = |p: &Point| shared.is_none_or(|vertex| (*p - vertex).len() > AROUND_VERTEX);
    for s in a.segments_near(b.bounds().grown(NEAR)) {
        for t in b.segments_near(Rect::spanning(s).grown(NEAR)) {
            if segments_cross(s, t) {
                return 0.0;
            }
            let from_s = s.into_iter().filter(is_away).map(|p| p.distance_to_segment(t));
            let from_t = t.into_iter().filter(is_away).map(|p| p.distance_to_segment(s));
            gap = from_s.chain(from_t).fold(gap, f64::min);
        }
    }
    gap
}
