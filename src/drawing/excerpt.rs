//! Of a graph too large to draw, the part near the base point.

use crate::graph::{Arc, ArcGraph};

/// A graph with more arcs is cut down to a quarter of this.
const MOST_ARCS: usize = 130;

/// The part of `whole` that is drawn, with the numbers that its arcs and vertices have in `whole`.
pub fn near_base(whole: &ArcGraph) -> (ArcGraph, Vec<usize>, Vec<(usize, bool)>) {
    if whole.arcs.len() <= MOST_ARCS {
        return (
            whole.clone(),
            (0..whole.arcs.len()).collect(),
            (0..whole.vertices).map(|v| (v, true)).collect(),
        );
    }
    let (stars, mut vertices, mut arcs) = (whole.stars(), vec![0], Vec::new());
    for i in 0.. {
        let Some(&vertex) = vertices.get(i).filter(|_| arcs.len() < MOST_ARCS / 4) else { break };
        for &crossing in &stars[vertex] {
            if !arcs.contains(&crossing.arc) && arcs.len() < MOST_ARCS / 4 {
                arcs.push(crossing.arc);
                vertices.extend(Some(whole.end(crossing)).filter(|end| !vertices.contains(end)));
            }
        }
    }
    let number = |vertex: usize| vertices.iter().position(|&kept| kept == vertex).unwrap_or(0);
    let renumbered =
        |arc: &Arc| Arc { from: number(arc.from), to: number(arc.to), label: arc.label.clone() };
    let graph = ArcGraph {
        vertices: vertices.len(),
        arcs: arcs.iter().map(|&arc| renumbered(&whole.arcs[arc])).collect(),
    };
    let is_complete =
        |vertex: usize| stars[vertex].iter().all(|crossing| arcs.contains(&crossing.arc));
    let vertices = vertices.iter().map(|&vertex| (vertex, is_complete(vertex))).collect();
    (graph, arcs, vertices)
}
