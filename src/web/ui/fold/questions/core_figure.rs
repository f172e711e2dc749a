//! A core graph drawn letter by letter, on which vertices can be numbered and paths lit.

use std::rc::Rc;

use rustc_hash::FxHashSet;
use yew::prelude::*;

use crate::drawing::{Detail, Drawing, Figure, Mark, Placement, Room, Spot, Style};
use crate::graph::{CoreGraph, Halt};
use crate::notation::{Alphabet, count};
use crate::web::ui::parts::{Picture, caption};
use crate::word::{Letter, Word};

/// A graph with more edges is not drawn.
pub const MOST_EDGES: usize = 60;

#[derive(Clone, PartialEq)]
pub struct CoreFigure {
    core: CoreGraph,
    figure: Figure,
    /// For each vertex of the figure, its number in the core graph.
    vertices: Vec<usize>,
}

impl CoreFigure {
    /// `None` if the graph is too large.
    pub fn new(core: &CoreGraph, alphabet: &Alphabet) -> Option<Self> {
        Self::with_ring(core, alphabet, None)
    }

    /// With a ring where the reading of `way` stops. A fault names the letter that is missing there.
    pub fn ringed(core: &CoreGraph, alphabet: &Alphabet, way: &Word, mark: Mark) -> Option<Self> {
        Self::with_ring(core, alphabet, Some((way, mark)))
    }

    fn with_ring(
        core: &CoreGraph,
        alphabet: &Alphabet,
        ring: Option<(&Word, Mark)>,
    ) -> Option<Self> {
        let graph = (core.edge_count() <= MOST_EDGES).then(|| core.arcs())?;
        let spot = ring.map(|(way, mark)| {
            let home = Halt { vertex: 0, inside: None, read: way.len() };
            let Halt { vertex, inside, read } = graph.read(way).1.unwrap_or(home);
            let wanted = way.letters().get(read).filter(|_| mark == Mark::Fault);
            Spot { vertex, inside, mark, wanted: wanted.map(|&letter| letter.into()) }
        });
        let (style, room) = (Style { spot, ..Style::plain(&graph) }, Room::ByLetters(MOST_EDGES));
        let figure =
            Drawing::new(&graph, style, alphabet, room, Placement::Free).figure(Detail::Letters);
        let vertices = located(&figure, core).into_iter().collect::<Option<_>>()?;
        Some(Self { core: core.clone(), figure, vertices })
    }

    /// Numbers the vertices from 1.
    pub fn numbered(mut self) -> Self {
        self.figure.name_vertices(|vertex| Some((self.vertices[vertex] + 1).to_string()));
        self
    }

    /// Lights as much of `word` as can be read from the vertex `at`.
    pub fn lit(mut self, mut at: usize, word: &Word) -> Self {
        let mut crossed = FxHashSet::default();
        for x in word.iter() {
            let Some(next) = self.core.step(at, x) else { break };
            crossed.insert((if x.is_inverse() { next } else { at }, Some(x.generator())));
            at = next;
        }
        for edge in &mut self.figure.edges {
            if crossed.contains(&(self.vertices[edge.from], edge.ink)) {
                edge.mark = Some(Mark::Lit);
            }
        }
        self
    }

    /// Lights the edges that are not in `part`, a subgraph that has all the vertices.
    pub fn lit_outside(mut self, part: &CoreGraph) -> Self {
        let in_part = located(&self.figure, part);
        for edge in &mut self.figure.edges {
            let start = in_part[edge.from].zip(edge.ink);
            if start.and_then(|(from, x)| part.step(from, Letter::new(x, false))).is_none() {
                edge.mark = Some(Mark::Lit);
            }
        }
        self
    }

    pub fn picture(self, kind: &'static str, caption: &str) -> Html {
        html! { <Picture figure={Rc::new(self.figure)} {kind} caption={caption.to_string()} /> }
    }
}

/// For each vertex of `figure`, the vertex of `core` to which the same words lead.
fn located(figure: &Figure, core: &CoreGraph) -> Vec<Option<usize>> {
    let mut places = vec![None; figure.vertices.len()];
    let mut pending = vec![(0, 0)];
    while let Some((drawn, vertex)) = pending.pop() {
        if places[drawn].replace(vertex).is_some() {
            continue;
        }
        for edge in &figure.edges {
            for (from, to, is_inverse) in [(edge.from, edge.to, false), (edge.to, edge.from, true)]
            {
                let letter = edge.ink.filter(|_| from == drawn).map(|x| Letter::new(x, is_inverse));
                pending.extend(letter.and_then(|x| Some((to, core.step(vertex, x)?))));
            }
        }
    }
    places
}

/// The picture, or why there is none.
pub fn picture(figure: Option<CoreFigure>, kind: &'static str, caption: &str) -> Html {
    figure.map_or_else(too_large, |figure| figure.picture(kind, caption))
}

pub fn too_large() -> Html {
    caption(&format!("A graph of more than {} is not drawn here.", count(MOST_EDGES, "edge")))
}

/// The core graph, with `word` lit as far as it can be read and a ring where it fails.
pub fn falling_off(core: &CoreGraph, alphabet: &Alphabet, word: &Word) -> Option<CoreFigure> {
    Some(CoreFigure::ringed(core, alphabet, word, Mark::Fault)?.lit(0, word))
}

/// The core graph, with a ring at the end of `way`, which is lit.
pub fn led_along(core: &CoreGraph, alphabet: &Alphabet, way: &Word) -> Option<CoreFigure> {
    Some(CoreFigure::ringed(core, alphabet, way, Mark::Lit)?.lit(0, way))
}
