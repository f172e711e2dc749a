//! Lists of pairs: reading them, and writing their records.
