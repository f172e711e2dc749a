use crate::task::{CHUNK, pause};

/// A budget counted in operations and not in time, so that one pair always gets one answer.
pub struct Effort {
    left: usize,
    unpaused: usize,
}

impl Effort {
    pub fn new(operations: usize) -> Self {
        Self { left: operations, unpaused: 0 }
    }

    /// Notes work done, and pauses now and then. `None` once the budget is used up.
    pub async fn spend(&mut self, operations: usize) -> Option<()> {
        self.unpaused += operations;
        if self.unpaused > CHUNK {
            self.unpaused = 0;
            pause().await;
        }
        self.left = self.left.saturating_sub(operations);
        (self.left > 0).then_some(())
    }
}
