use crate::formats::{Options, lists};

/// Rows come in order, and no exported cell starts a formula.
pub fn table(bytes: &[u8]) {
    let Ok(rows) = lists::rows(bytes) else { return };
    let rows: Vec<lists::Row> = rows.flatten().take(20).collect();
    assert!(rows.is_sorted_by_key(|row| row.line));
    let errors: Vec<_> = rows
        .iter()
        .filter_map(|row| Some((row, row.attempt(&Options::default()).err()?)))
        .collect();
    let exported = lists::csv(errors.iter().map(|(row, record)| (*row, &**record)));
    let is_outside_quotes = |end: usize| exported[..end].matches('"').count().is_multiple_of(2);
    for (end, _) in exported.match_indices([',', '\n']).filter(|found| is_outside_quotes(found.0)) {
        assert!(
            !exported[end + 1..].trim_start_matches(['"', ' ']).starts_with(['=', '+', '-', '@'])
        );
    }
}

#[test]
fn damaged_texts_keep_the_promise() {
    super::damage(table, "Pairs\r\nu;v;rank\n\"[a,b]\";=a²;2\n{\"u\":[\"a\"],\"v\":\"@\"}\n");
}
