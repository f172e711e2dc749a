//! The shortest forms that moves of equal length reach from one of them, explored lazily.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::canonical::canonicalise;
use super::cuts::{Flow, Sides};
use super::{Automorphism, Factor, Move, WhiteheadGraph};
use crate::word::{Letter, LetterSet, Word, total_len};

pub type Form = Arc<[Word]>;

/// Roughly what a form costs besides its letters, in bytes.
const OVERHEAD: usize = 280;

#[derive(Clone, Debug)]
pub struct Orbit {
    start: Vec<Word>,
    /// Each form, with the form and the move that led to it.
    reached: FxHashMap<Form, Option<(Form, Move)>>,
    /// Least form first, by the lengths of the entries and then the letters: two searches in one
    /// orbit then run down towards the same forms and meet early. Any order would be complete.
    waiting: BinaryHeap<Reverse<(Vec<usize>, Form)>>,
    current: Form,
    graph: WhiteheadGraph,
    multipliers: LetterSet,
    multiplier: Letter,
    sides: Sides,
}

impl Orbit {
    /// `shortest` must be a shortest form.
    pub fn new(shortest: &[Word]) -> Self {
        let mut words = shortest.to_vec();
        canonicalise(&mut words, &mut Automorphism::default());
        let form: Form = words.into();
        let graph = WhiteheadGraph::new(&form);
        Self {
            start: shortest.to_vec(),
            reached: FxHashMap::from_iter([(form.clone(), None)]),
            waiting: BinaryHeap::new(),
            current: form,
            multipliers: graph.multipliers(),
            graph,
            multiplier: Letter::from_index(0),
            sides: Sides::default(),
        }
    }

    pub fn len(&self) -> usize {
        self.reached.len()
    }

    /// An estimate of the memory held.
    pub fn bytes(&self) -> usize {
        let form = OVERHEAD + size_of::<Letter>() * total_len(&self.start) + 40 * self.start.len();
        self.len().saturating_mul(form)
    }

    pub fn is_complete(&self) -> bool {
        self.waiting.is_empty() && self.multipliers.is_empty() && self.sides.is_empty()
    }

    pub fn contains(&self, form: &Form) -> bool {
        self.reached.contains_key(form)
    }

    /// The form whose moves are being tried; at first, that of the start.
    pub fn current(&self) -> &Form {
        &self.current
    }

    /// Tries one more move. `None` when the orbit is complete; else the form found, if it is new.
    pub fn step(&mut self) -> Option<Option<(Form, Move)>> {
        let Some(side) = self.sides.next() else {
            self.next_multiplier()?;
            return Some(None);
        };
        if side.len() == 1 {
            return Some(None);
        }
        let mv = Move::new(self.multiplier, side);
        let mut words = self.current.to_vec();
        follow(mv, &mut words, &mut Automorphism::default());
        if self.reached.contains_key(words.as_slice()) {
            return Some(None);
        }
        let form: Form = words.into();
        self.reached.insert(form.clone(), Some((self.current.clone(), mv)));
        self.waiting.push(Reverse((form.iter().map(Word::len).collect(), form.clone())));
        Some(Some((form, mv)))
    }

    fn next_multiplier(&mut self) -> Option<()> {
        if self.multipliers.is_empty() {
            self.current = self.waiting.pop()?.0.1;
            self.graph = WhiteheadGraph::new(&self.current);
            self.multipliers = self.graph.multipliers();
        }
        self.multiplier = self.multipliers.first()?;
        self.multipliers = self.multipliers - LetterSet::of(self.multiplier);
        // In a shortest form no cut is below the degree, so the minimum cuts keep the length.
        let sink = Some(self.multiplier.inverse());
        self.sides = Flow::maximum(&self.graph, self.multiplier, sink).all_sides();
        Some(())
    }

    /// An automorphism that sends the start to a form that has been reached.
    pub fn path_to(&self, form: &Form) -> Automorphism {
        let step_into = |form: &Form| self.reached.get(form)?.as_ref();
        let steps: Vec<_> =
            std::iter::successors(step_into(form), |step| step_into(&step.0)).collect();
        let (mut words, mut path) = (self.start.clone(), Automorphism::default());
        canonicalise(&mut words, &mut path);
        steps.iter().rev().for_each(|step| follow(step.1, &mut words, &mut path));
        path
    }
}

pub fn follow(mv: Move, words: &mut [Word], record: &mut Automorphism) {
    record.act(Factor::Move(mv), words);
    record.tighten(words);
    canonicalise(words, record);
}
