use std::io::{self, IsTerminal, Write};
use std::time::{Duration, Instant};

use crate::formats::{Attempt, Record};
use crate::notation::grouped;

const INTERVAL: Duration = Duration::from_millis(200);

/// A line on a terminal's standard error that says how far the work has come.
pub struct ProgressLine {
    is_wanted: bool,
    is_shown: bool,
    shown_at: Instant,
}

impl ProgressLine {
    pub fn new() -> Self {
        Self { is_wanted: io::stderr().is_terminal(), is_shown: false, shown_at: Instant::now() }
    }

    /// Runs `attempt` to its end. `what` starts the line.
    pub fn finish(&mut self, mut attempt: Attempt, what: impl Fn() -> String) -> Record {
        loop {
            let record = attempt.run_for(INTERVAL);
            if self.is_wanted && self.shown_at.elapsed() >= INTERVAL {
                let (steps, seconds) =
                    (grouped(attempt.solver().steps()), attempt.spent().as_secs_f64());
                let _ = write!(io::stderr(), "\r\x1b[K{}: {steps} steps in {seconds:.1} s", what());
                (self.is_shown, self.shown_at) = (true, Instant::now());
            }
            if let Some(record) = record {
                return record;
            }
        }
    }

    /// Makes room for output that goes to the same terminal.
    pub fn make_room(&mut self) {
        if self.is_shown && io::stdout().is_terminal() {
            self.clear();
        }
    }

    fn clear(&mut self) {
        if std::mem::take(&mut self.is_shown) {
            let _ = write!(io::stderr(), "\r\x1b[K");
        }
    }
}

impl Drop for ProgressLine {
    fn drop(&mut self) {
        self.clear();
    }
}
