//! What Fold is asked beyond one subgroup and one word.

use super::{Keys, Unread};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct SubgroupKeys {}

impl Keys for SubgroupKeys {
    fn set(&mut self, _key: &str, _value: &str) -> Result<(), Unread> {
        Err(Unread::Key)
    }

    fn written(&self) -> Vec<(&'static str, Option<String>)> {
        Vec::new()
    }
}

/// A field whose text these keys hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SubgroupField {}

impl SubgroupKeys {
    pub fn type_into(&mut self, field: SubgroupField, _value: String) {
        match field {}
    }
}
