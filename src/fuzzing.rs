//! What must hold of each reader on any input at all. `fuzz/` drives these, and the tests replay
//! what it has found.

use crate::link::Link;
use crate::notation::{Convention, Field, Reading};
use crate::record::Options;
use crate::table;

/// A text is refused with a message, or is read as words that print and read back as themselves.
/// The first byte chooses the conventions.
pub fn word(bytes: &[u8]) {
    let Some((&flags, text)) = bytes.split_first() else { return };
    let chosen = (0..Convention::ALL.len()).filter(|i| flags >= 0xC0 && flags >> i & 1 == 1);
    let mut conventions: Vec<Convention> = chosen.map(|i| Convention::ALL[i]).collect();
    let read = |text: &str, conventions: &[Convention]| {
        let reading = Reading::new(&[Field { name: "u", texts: &[text] }], None, conventions)?;
        Ok::<_, crate::ReadError>(reading.alphabet.plain_tuple(&reading.tuples[0]))
    };
    match read(&String::from_utf8_lossy(text), &conventions) {
        Err(error) => assert!(error.to_string().starts_with('u')),
        Ok(printed) if printed.len() > 10_000 => {}
        Ok(printed) => {
            conventions.retain(|convention| {
                matches!(convention, Convention::Capitals | Convention::Names)
            });
            assert_eq!(read(&printed, &conventions).as_ref(), Ok(&printed));
        }
    }
}

/// Any fragment gives a state, whose own link gives the same state with no complaint.
pub fn link(bytes: &[u8]) {
    let (link, _) = Link::read(&String::from_utf8_lossy(bytes));
    assert_eq!(Link::read(&link.write()), (link, Vec::new()));
}

/// Rows come in order, and no exported cell starts a formula.
pub fn table(bytes: &[u8]) {
    let Ok(rows) = table::rows(bytes) else { return };
    let rows: Vec<table::Row> = rows.flatten().take(20).collect();
    assert!(rows.is_sorted_by_key(|row| row.line));
    let errors: Vec<_> = rows
        .iter()
        .filter_map(|row| Some((row, row.attempt(&Options::default()).err()?)))
        .collect();
    let exported = table::csv(errors.iter().map(|(row, record)| (*row, &**record)));
    let is_outside_quotes = |end: usize| exported[..end].matches('"').count().is_multiple_of(2);
    for (end, _) in exported.match_indices([',', '\n']).filter(|found| is_outside_quotes(found.0)) {
        assert!(
            !exported[end + 1..].trim_start_matches(['"', ' ']).starts_with(['=', '+', '-', '@'])
        );
    }
}
