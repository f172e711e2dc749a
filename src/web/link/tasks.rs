//! The exercise that is open.

use super::{Keys, Unread};

pub const LESSONS: usize = 6;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct TaskKeys {}

impl Keys for TaskKeys {
    fn set(&mut self, _key: &str, _value: &str) -> Result<(), Unread> {
        Err(Unread::Key)
    }

    fn written(&self) -> Vec<(&'static str, Option<String>)> {
        Vec::new()
    }
}
