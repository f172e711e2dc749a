//! Top(g): the topological graphs of rank g, up to isomorphism fixing the base point.
//!
//! This is orderly generation. A graph's code is the upper triangle of its adjacency matrix, read
//! by columns, and a numbering is canonical when no other gives a greater code. Removing the last
//! edge of a canonical graph leaves a canonical graph, so a depth-first search that adds edges in
//! order and keeps only canonical graphs meets each graph once, and remembers none.

use std::cmp::Ordering;

use super::{Arc, ArcGraph};
use crate::word::Word;

/// A lazy, cloneable list of Top(g), with blank arcs. The rose comes first.
#[derive(Clone, Debug)]
pub struct TopologicalGraphs {
    rank: usize,
    /// Edges (j, i) with i ≤ j, in increasing order.
    edges: Vec<(usize, usize)>,
    /// The next edge to try adding; `None` when the list has ended.
    next: Option<(usize, usize)>,
}

impl TopologicalGraphs {
    pub fn new(rank: usize) -> Self {
        Self { rank, edges: Vec::new(), next: (rank > 0).then_some((0, 0)) }
    }

    fn vertices(&self) -> usize {
        self.edges.last().map_or(1, |edge| edge.0 + 1)
    }

    fn missing_rank(&self) -> Option<usize> {
        self.rank.checked_sub(self.edges.len() + 1 - self.vertices())
    }

    /// Whether enough edges are left to bring every vertex but the base point up to degree 3.
    fn can_be_completed(&self) -> bool {
        let mut degrees = vec![0; self.vertices()];
        for &(j, i) in &self.edges {
            degrees[j] += 1;
            degrees[i] += 1;
        }
        let lack: usize = degrees[1..].iter().map(|&degree| 3_usize.saturating_sub(degree)).sum();
        self.vertices() <= 2 * self.rank && self.missing_rank().is_some_and(|left| lack <= 2 * left)
    }

    fn is_canonical(&self) -> bool {
        let mut matrix = vec![vec![0_u8; self.vertices()]; self.vertices()];
        for &(j, i) in &self.edges {
            matrix[j][i] += 1;
            matrix[i][j] = matrix[j][i];
        }
        !has_greater_code(&matrix, &mut vec![0])
    }
}

/// Whether `order`, whose columns equal the matrix's so far, continues to a greater code.
fn has_greater_code(matrix: &[Vec<u8>], order: &mut Vec<usize>) -> bool {
    let j = order.len();
    (1..matrix.len()).any(|vertex| {
        if order.contains(&vertex) {
            return false;
        }
        order.push(vertex);
        let column = order.iter().map(|&earlier| &matrix[vertex][earlier]);
        let greater = match column.cmp(&matrix[j][..=j]) {
            Ordering::Equal => has_greater_code(matrix, order),
            other => other.is_gt(),
        };
        order.pop();
        greater
    })
}

impl Iterator for TopologicalGraphs {
    type Item = ArcGraph;

    fn next(&mut self) -> Option<ArcGraph> {
        let successor = |(j, i)| if i < j { (j, i + 1) } else { (j + 1, 0) };
        loop {
            let edge = self.next?;
            // A new vertex must be joined to an old one before it gets a loop.
            if edge >= (self.vertices(), self.vertices()) {
                self.next = self.edges.pop().map(successor);
                continue;
            }
            self.edges.push(edge);
            if !self.can_be_completed() || !self.is_canonical() {
                self.next = self.edges.pop().map(successor);
            } else if self.missing_rank() == Some(0) {
                let blank = |&(to, from)| Arc { from, to, label: Word::default() };
                let arcs = self.edges.iter().map(blank).collect();
                return Some(ArcGraph { vertices: self.vertices(), arcs });
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_counts_are_those_known() {
        let counts = [1, 2, 3, 4].map(|g| TopologicalGraphs::new(g).count());
        assert_eq!(counts, [2, 14, 128, 1542]);
    }

    #[test]
    fn every_graph_is_topological() {
        for graph in TopologicalGraphs::new(3) {
            assert_eq!(graph.rank(), 3);
            assert!(graph.stars()[1..].iter().all(|star| star.len() >= 3));
        }
    }

    #[test]
    fn the_first_graph_of_any_rank_is_the_rose() {
        let rose = TopologicalGraphs::new(64).next().unwrap();
        assert_eq!((rose.vertices, rose.arcs.len()), (1, 64));
    }
}
