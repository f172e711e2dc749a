//! What a picture says about a graph beyond its shape and labels.

use crate::graph::{ArcGraph, Crossing};
use crate::word::Word;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Stroke {
    /// Solid.
    #[default]
    Visible,
    /// Dashed and paler.
    Invisible,
    /// Dotted.
    Blank,
}

/// A highlight.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    /// Pairs an arc with the pieces of a word that cross it.
    Tint(usize),
    Lit,
    Fault,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct ArcStyle {
    pub stroke: Stroke,
    pub mark: Option<Mark>,
    /// Single edges, by their place in the arc, that have a mark of their own.
    pub edge_marks: Vec<(usize, Mark)>,
}

/// A ring around a point: a vertex, or so many letters along an arc from it.
#[derive(Clone, Debug, PartialEq)]
pub struct Spot {
    pub vertex: usize,
    pub inside: Option<(Crossing, usize)>,
    pub mark: Mark,
    /// The letter that cannot be read from here.
    pub wanted: Option<Word>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Style {
    pub arcs: Vec<ArcStyle>,
    pub spot: Option<Spot>,
}

impl Style {
    /// All labelled arcs solid.
    pub fn plain(graph: &ArcGraph) -> Self {
        let stroke = |is_blank| if is_blank { Stroke::Blank } else { Stroke::Visible };
        let arcs = graph
            .arcs
            .iter()
            .map(|arc| ArcStyle { stroke: stroke(arc.is_blank()), ..Default::default() });
        Self { arcs: arcs.collect(), spot: None }
    }

    /// The arcs that `paths` cross solid and tinted, and the other labelled arcs dashed.
    pub fn reading(graph: &ArcGraph, paths: &[Vec<Crossing>]) -> Self {
        let mut style = Self::plain(graph);
        for (i, (arc, is_visible)) in style.arcs.iter_mut().zip(graph.visible(paths)).enumerate() {
            if is_visible {
                arc.mark = Some(Mark::Tint(i));
            } else if arc.stroke == Stroke::Visible {
                arc.stroke = Stroke::Invisible;
            }
        }
        style
    }

    /// Marks the edge that lies `offset` letters into a crossing.
    pub fn mark_edge(&mut self, graph: &ArcGraph, crossing: Crossing, offset: usize, mark: Mark) {
        let len = graph.arcs[crossing.arc].label.len();
        let place = if crossing.forward { offset } else { len.saturating_sub(offset + 1) };
        self.arcs[crossing.arc].edge_marks.push((place, mark));
    }
}
