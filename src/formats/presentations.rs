//! Two presentations, from text to a record.
