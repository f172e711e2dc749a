//! Whether two presentations give the same group.
