//! What must hold of each reader on any input at all. `fuzz/` drives these with a fuzzer, and
//! the test below with seeded damage to a few texts.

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

#[test]
fn damaged_texts_keep_the_readers_promises() {
    let mut rng = fastrand::Rng::with_seed(21);
    for (reader, text) in [
        (word as fn(&[u8]), "0[a^2, x_{1}^{-1}]'*Comm(F.1, b⁻¹), (ab)^c, [1,-2]"),
        (link, "#u=[a,b]&v=a%5E2&read=lists&view=fold&picked=0.1,2.3&lesson=2"),
        (table, "Pairs\r\nu;v;rank\n\"[a,b]\";=a²;2\n{\"u\":[\"a\"],\"v\":\"@\"}\n"),
    ] {
        for _ in 0..2000 {
            let mut bytes = text.as_bytes().to_vec();
            let (i, j) = (rng.usize(..bytes.len()), rng.usize(..bytes.len()));
            bytes.swap(i, j);
            bytes[j] = if rng.bool() { bytes[j] } else { rng.u8(..) };
            reader(&bytes[rng.usize(..3) * i / 2..]);
        }
    }
}
