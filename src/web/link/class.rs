//! How the page is shown in class.

use super::{Keys, Unread};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ClassKeys {}

impl Keys for ClassKeys {
    fn set(&mut self, _key: &str, _value: &str) -> Result<(), Unread> {
        Err(Unread::Key)
    }

    fn written(&self) -> Vec<(&'static str, Option<String>)> {
        Vec::new()
    }
}
