//! Reading and printing words.
