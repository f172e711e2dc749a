use super::Row;
use crate::formats::Record;

/// Rows and their records as CSV that spreadsheets open as UTF-8, and that Freefold reads back.
pub fn csv<'a>(results: impl Iterator<Item = (&'a Row, &'a Record)>) -> String {
    let mut text = String::from("\u{FEFF}line,u,v,rank,answer,witness,reason,millis\r\n");
    for (row, record) in results {
        let (u, v) = row
            .cells
            .as_ref()
            .map(|cells| (cells.u.join(", "), cells.v.join(", ")))
            .unwrap_or_default();
        let alphabet = record.alphabet();
        let images = record.generators.iter().zip(record.images.iter().flatten());
        let witness: Vec<String> =
            images.map(|(name, image)| format!("{name} -> {}", alphabet.plain(image))).collect();
        let rank = if alphabet.rank() == 0 { String::new() } else { alphabet.rank().to_string() };
        let (line, answer, millis) =
            (row.line.to_string(), record.answer.name().into(), record.millis.to_string());
        let cells = [line, u, v, rank, answer, witness.join(", "), record.reason.clone(), millis];
        text += &(cells.map(inert).map(quoted).join(",") + "\r\n");
    }
    text
}

/// The csv crate would do this, but it brings a parser of numbers into the page's download.
fn quoted(cell: String) -> String {
    if cell.contains([',', '"', '\r', '\n']) {
        format!("\"{}\"", cell.replace('"', "\"\""))
    } else {
        cell
    }
}

/// Keeps a spreadsheet from running a cell as a formula, even one that splits at another separator.
fn inert(cell: String) -> String {
    let mut safe = String::with_capacity(cell.len());
    let mut starts_cell = true;
    for c in cell.chars() {
        if starts_cell && matches!(c, '=' | '+' | '-' | '@' | '＝' | '＋' | '－' | '＠') {
            safe.push('\'');
        }
        starts_cell =
            matches!(c, ';' | '\t' | '\r' | '\n') || starts_cell && (c.is_whitespace() || c == '"');
        safe.push(c);
    }
    safe
}
