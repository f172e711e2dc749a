//! What a step of the solver did. Events are a few bytes; the pictures that go with them are made
//! from the solver's state, and only when somebody asks.

use serde::{Deserialize, Serialize};

use crate::graph::{ArcGraph, Basis, Crossing, Halt};
use crate::whitehead::ComparisonStep;
use crate::word::Word;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Event {
    /// Nothing has happened yet.
    Start,
    /// Work with nothing to show. The stepper does not count it.
    Busy,

    /// `exhaustive` takes its next set of words and folds it.
    Set,
    /// The set has a lower rank than it has words.
    NotFree,
    NotMember,

    /// `test-subgroups` takes its next topological graph.
    Graph,
    /// An arc got a subword of v, and reading went on to another blank arc.
    Labelled,
    /// These two ends of arcs leave one vertex with one letter.
    Folds(Crossing, Crossing),
    /// v cannot be read as a loop.
    Stuck,
    /// v has been read as a loop, but arcs are still blank.
    Loop,
    /// An invisible arc got a short word, and arcs are still blank.
    Filled,
    /// No arc is blank and v is a loop: a test subgroup.
    Subgroup,
    /// The basis element with this number is longer than v.
    TooLong(usize),
    /// The other ways to fill these invisible arcs are passed over.
    FillingsSkipped,

    /// `fast` took roots or dropped redundant entries.
    Simplified,
    /// `fast` made a move that shortens u.
    ShortenedU,
    /// `fast` knows the rank and how often each arc must be crossed.
    Planned,
    /// `fast` turns to graphs with one more vertex.
    Round,
    /// v goes along an arc that is there already.
    Crossed,
    /// A new arc leads to a new vertex.
    Laid,
    /// A new arc leads to an old vertex.
    Closed,
    /// v can go on neither by an old arc nor by a new one.
    DeadEnd,
    /// With the new arc, folding would lower the rank.
    Collapses,
    /// The rest of v cannot cross each arc as often as it must.
    Miscounted,
    /// The second search starts: by surgery, or else of folded quotients.
    SecondSearch {
        is_surgery: bool,
    },
    /// The images of u's primitive entries are not free from the subgroup found.
    NotIndependent,

    /// Part I hands a subgroup and w to Part II.
    Candidate,
    PartTwo(ComparisonStep),
    /// Part I has listed everything.
    Exhausted,
    /// The verdict is there.
    Answer,
}

impl Event {
    pub fn is_new_graph(self) -> bool {
        matches!(self, Self::Set | Self::Graph | Self::Round)
    }

    /// Whether an arc has just got a label.
    pub fn is_labelling(self) -> bool {
        use Event::*;
        matches!(self, Labelled | Folds(..) | Stuck | Loop | Filled | Subgroup | Laid | Closed)
    }
}

/// How much work has been done.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Counters {
    pub steps: u64,
    /// Graphs of Top(g), sets of words, or rounds of `fast`.
    pub graphs: u64,
    /// Labels tried on arcs.
    pub labellings: u64,
    pub subgroups: u64,
    pub whitehead_runs: u64,
}

impl Counters {
    pub(super) fn note(&mut self, event: Event) {
        self.steps += u64::from(event != Event::Busy);
        self.graphs += u64::from(event.is_new_graph());
        self.labellings += u64::from(event.is_labelling());
        self.subgroups += u64::from(matches!(event, Event::Candidate | Event::TooLong(_)));
        self.whitehead_runs += u64::from(event == Event::Candidate);
    }
}

/// A subgroup that contains v: a basis, and v spelt in it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Candidate {
    pub basis: Vec<Word>,
    pub w: Vec<Word>,
}

impl Candidate {
    /// The subgroup of a graph in which v's entries are the loops `paths`.
    pub(super) fn of(graph: &ArcGraph, paths: &[Vec<Crossing>]) -> Self {
        let basis = Basis::new(graph);
        Self { basis: basis.words(graph), w: paths.iter().map(|path| basis.spell(path)).collect() }
    }
}

/// Part I as it stands.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Scene {
    pub graph: ArcGraph,
    /// For each entry of v that reading has reached, the arcs crossed in full.
    pub paths: Vec<Vec<Crossing>>,
    /// Where reading stands, unless all of v is a loop.
    pub halt: Option<Halt>,
    /// The arc that was labelled last.
    pub newest: Option<usize>,
}

impl Scene {
    /// The base point alone, before there is a graph.
    pub fn base_point() -> Self {
        Self::reading(ArcGraph { vertices: 1, arcs: Vec::new() }, &[])
    }

    /// Reads `v` in a folded graph, as far as it goes.
    pub fn reading(graph: ArcGraph, v: &[Word]) -> Self {
        let mut scene = Self { graph, paths: Vec::new(), halt: None, newest: None };
        scene.read(v);
        scene
    }

    pub(super) fn read(&mut self, v: &[Word]) {
        self.paths.clear();
        self.halt = v.iter().find_map(|word| {
            let (path, halt) = self.graph.read(word);
            self.paths.push(path);
            halt
        });
    }
}
