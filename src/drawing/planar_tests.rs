//! Planar graphs have no crossing, as judged on the Bézier curves that are written out.

use fastrand::Rng;

use super::geometry::segments_cross;
use super::tests::{assert_legible, drawing};
use super::*;
use crate::graph::{Arc, ArcGraph, Subgroup};
use crate::notation::Alphabet;
use crate::testing::{random_word, rounds, words};

pub fn has_crossing(figure: &Figure) -> bool {
    let mut segments: Vec<(Rect, [Point; 2])> = Vec::new();
    for edge in &figure.edges {
        let mut points = vec![edge.curve.at(0.0)];
        for [b, c, d] in edge.curve.beziers() {
            let a = points[points.len() - 1];
            points.extend((1..=9).map(|i| f64::from(i) / 9.0).map(|t| {
                let [ab, bc, cd] = [a.towards(b, t), b.towards(c, t), c.towards(d, t)];
                ab.towards(bc, t).towards(bc.towards(cd, t), t)
            }));
        }
        let pieces = points.windows(2).map(|pair| [pair[0], pair[1]]);
        segments.extend(pieces.map(|piece| (Rect::spanning(piece).grown(0.1), piece)));
    }
    segments.sort_by(|a, b| a.0.min.x.total_cmp(&b.0.min.x));
    segments.iter().enumerate().any(|(i, &(rect, a))| {
        let mut near = segments[i + 1..].iter().take_while(|other| other.0.min.x < rect.max.x);
        near.any(|&(_, b)| segments_cross(a, b))
    })
}

/// A random triangulation, thinned out, with loops and parallel arcs added.
fn planar_graph(rng: &mut Rng, vertices: usize) -> ArcGraph {
    let mut triangles = vec![[0, 1, 2], [0, 2, 1]];
    for v in 3..vertices {
        let [a, b, c] = triangles.swap_remove(rng.usize(..triangles.len()));
        triangles.extend([[a, b, v], [b, c, v], [c, a, v]]);
    }
    let with_side = |triangles: &[[usize; 3]], u, v| {
        let corners = (0..triangles.len()).flat_map(|i| (0..3).map(move |k| (i, k)));
        let mut found =
            corners.filter(|&(i, k)| [triangles[i][k], triangles[i][(k + 1) % 3]] == [u, v]);
        found.next().map(|(i, k)| (i, triangles[i][(k + 2) % 3]))
    };
    for _ in 0..rng.usize(..4 * vertices) {
        let i = rng.usize(..triangles.len());
        triangles[i].rotate_left(rng.usize(..3));
        let [a, b, c] = triangles[i];
        let (j, d) = with_side(&triangles, b, a).unwrap();
        if c != d && with_side(&triangles, c, d).is_none() {
            (triangles[i], triangles[j]) = ([a, d, c], [d, b, c]);
        }
    }
    let sides = triangles.iter().flat_map(|&[a, b, c]| [[a, b], [b, c], [c, a]]);
    let mut edges: Vec<[usize; 2]> = sides.filter(|[u, v]| u < v).collect();
    rng.shuffle(&mut edges);
    let (mut parts, kept) =
        ((0..vertices).collect::<Vec<_>>(), [0.2, 0.35, 0.6, 1.0][rng.usize(..4)]);
    edges.retain(|&[u, v]| {
        let (old, new) = (parts[u], parts[v]);
        parts.iter_mut().filter(|part| **part == old).for_each(|part| *part = new);
        old != new || rng.f64() < kept
    });
    for _ in 0..rng.usize(..=2 + vertices / 2) {
        let [u, v] = edges[rng.usize(..edges.len())];
        edges.push(if rng.bool() { [u, u] } else { [v, u] });
    }
    let arc = |[from, to]: [usize; 2]| {
        let len = [1, 1, 1, 2, 3, 7][rng.usize(..6)];
        Arc { from, to, label: random_word(rng, 3, len) }
    };
    ArcGraph { vertices, arcs: edges.into_iter().map(arc).collect() }
}

/// The cube, which is the Cayley graph of D₄, and random graphs of 3 to 21 vertices.
pub fn planar_graphs(count: usize) -> Vec<ArcGraph> {
    let cube = "aaaa,bb,abab,abbA,aabbAA,Abba,aabaBA,aaabaBAA,baaaaB,baBa,Ababaa";
    let mut rng = Rng::with_seed(19);
    let random = (0..count).map(|round| planar_graph(&mut rng, 3 + round * 7 % 19));
    [Subgroup::new(&words(cube)).core().arcs()].into_iter().chain(random).collect()
}

#[test]
fn a_planar_graph_has_no_crossing() {
    let graphs = planar_graphs(rounds(57));
    assert_eq!((graphs[0].vertices, graphs[0].arcs.len()), (8, 16));
    for (i, graph) in graphs.iter().enumerate() {
        let drawing = drawing(graph, Room::ByLetters(12));
        for figure in [Detail::Arcs, Detail::Letters].map(|detail| drawing.figure(detail)) {
            assert!(!has_crossing(&figure), "graph {i}: {graph:?}");
            assert_legible(&figure);
        }
    }
}

#[test]
fn a_crossing_in_the_wished_placement_is_undone() {
    let mut rng = Rng::with_seed(20);
    for graph in planar_graphs(rounds(19)).iter().filter(|graph| graph.vertices <= 12) {
        let mut anywhere = || Point::new(rng.f64(), rng.f64()) * 500.0;
        let points = (0..graph.vertices).map(|_| anywhere()).collect();
        let hints = graph.arcs.iter().map(|_| [anywhere(), anywhere()]).collect();
        for placement in [Placement::Polygon(graph.vertices + 1), Placement::Near(points, hints)] {
            let (style, alphabet) = (Style::plain(graph), Alphabet::standard(3));
            let drawing = Drawing::new(graph, style, &alphabet, Room::Even, placement);
            assert!(!has_crossing(&drawing.figure(Detail::Arcs)), "{graph:?}");
        }
    }
}

#[test]
fn a_graph_that_is_not_planar_is_seen_to_cross() {
    let arc = |i: usize| Arc { from: i / 3, to: 3 + i % 3, label: words("a").remove(0) };
    let utilities = ArcGraph { vertices: 6, arcs: (0..9).map(arc).collect() };
    assert!(has_crossing(&drawing(&utilities, Room::Even).figure(Detail::Arcs)));
}

/// Four letters make a planar graph whatever their edges, and so do the words of surfaces.
#[test]
fn a_planar_whitehead_graph_has_no_crossing() {
    let mut rng = Rng::with_seed(22);
    let random = (0..rounds(40)).map(|round| random_word(&mut rng, 2, 1 + round % 20));
    for word in random.chain(words("aabbcc,abABcdCD,abcABC,acbcd,abcdABCD")) {
        let figure = whitehead_figure(std::slice::from_ref(&word), None, &Alphabet::standard(4));
        assert!(!has_crossing(&figure), "{word:?}");
        assert_legible(&figure);
    }
}
