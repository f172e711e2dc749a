//! The tracing and the search beside it, in turns. Turns are counted in steps and not in time, so
//! that every run is the same.

use std::sync::Arc;

use super::beside::{self, Beside, STEPS_BETWEEN_TURNS, Turn};
use super::plan::Plan;
use super::tracing::Tracing;
use crate::solver::{Event, Scene};

#[derive(Clone, Debug)]
pub struct Race {
    plan: Arc<Plan>,
    tracing: Tracing,
    /// The steps of the tracing until the second search has its turn.
    wait: u64,
    is_due_known: bool,
    beside: Option<Beside>,
    /// What the second search found in its latest turn.
    found: Option<Scene>,
}

impl Race {
    pub fn new(plan: Arc<Plan>) -> Self {
        let (tracing, wait) = (Tracing::new(plan.clone()), STEPS_BETWEEN_TURNS);
        Self { plan, tracing, wait, is_due_known: false, beside: None, found: None }
    }

    pub fn step(&mut self) -> Event {
        if self.wait == 0 {
            return self.take_turn();
        }
        self.wait -= 1;
        self.tracing.step()
    }

    #[cold]
    fn take_turn(&mut self) -> Event {
        self.found = None;
        self.wait = STEPS_BETWEEN_TURNS;
        let Some(beside) = &mut self.beside else { return self.start_beside() };
        match beside.take_turn(&self.plan) {
            Turn::Unfinished => Event::Busy,
            Turn::Exhausted => Event::Exhausted,
            Turn::Found(pairs) => {
                self.found = beside::scene(&self.plan, &pairs);
                if self.found.is_some() { Event::Candidate } else { Event::Busy }
            }
        }
    }

    fn start_beside(&mut self) -> Event {
        if !std::mem::replace(&mut self.is_due_known, true) {
            self.wait = Beside::due(&self.plan).unwrap_or(u64::MAX);
            return Event::Busy;
        }
        let beside = self.beside.insert(Beside::new(&self.plan));
        Event::Beside { is_surgery: matches!(beside, Beside::Surgery(_)) }
    }

    /// This round of the tracing and the last one.
    pub fn round(&self) -> (usize, usize) {
        self.tracing.round()
    }

    pub fn is_found_beside(&self) -> bool {
        self.found.is_some() && self.wait == STEPS_BETWEEN_TURNS
    }

    pub fn scene(&self) -> Scene {
        let found = self.found.as_ref().filter(|_| self.is_found_beside());
        found.cloned().unwrap_or_else(|| self.tracing.scene())
    }
}
