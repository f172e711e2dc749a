use serde::{Deserialize, Serialize};

use super::Shortcuts;

/// A numbering of the steps. A link names a step by its number, so a shortcut that changes the
/// steps starts a new edition, and the older ones go on without it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Edition {
    First,
    #[default]
    Second,
}

impl Edition {
    pub const ALL: [Self; 2] = [Self::First, Self::Second];

    pub fn name(self) -> &'static str {
        ["1", "2"][self as usize]
    }

    pub const fn shortcuts(self) -> Shortcuts {
        match self {
            Self::First => {
                Shortcuts { surgery: false, quotients: false, surfaces: false, ..Shortcuts::ALL }
            }
            Self::Second => Shortcuts::ALL,
        }
    }
}
