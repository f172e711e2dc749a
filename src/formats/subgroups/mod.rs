//! Subgroups and maps, from text to a record.
