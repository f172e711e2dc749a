//! A list from a file or a pipe.

use std::io::{BufRead, Read};

use super::encoding::{self, Encoding, ListError, MAX_BYTES};
use super::json::JsonReader;
use super::{Entry, RowShape, entries};

/// Hands each entry of `input` to `take`, until that fails. JSON lines in UTF-8 come as they
/// arrive. Anything else is read whole first, since its form shows only in several lines.
pub fn for_each_entry<E: From<ListError>>(
    mut input: impl BufRead,
    shape: RowShape,
    mut take: impl FnMut(Entry) -> Result<(), E>,
) -> Result<(), E> {
    let mut bytes = next_line(&mut input)?;
    if !starts_json_lines(&encoding::line(&bytes, convert)) {
        let room = MAX_BYTES + 1 - bytes.len();
        input.take(room as u64).read_to_end(&mut bytes).map_err(ListError::Io)?;
        let text = decode(&bytes)?;
        drop(bytes);
        return entries(&text, shape).try_for_each(take);
    }
    let (mut reader, mut number) = (JsonReader::new(shape), 1);
    while !bytes.is_empty() {
        reader
            .line(&encoding::line(&bytes, convert), number)
            .into_iter()
            .try_for_each(&mut take)?;
        (bytes, number) = (next_line(&mut input)?, number + 1);
    }
    Ok(())
}

/// The text of a whole file, with `\n` for every line end.
pub fn decode(bytes: &[u8]) -> Result<String, ListError> {
    encoding::text(bytes, convert)
}

fn starts_json_lines(line: &str) -> bool {
    let line = line.trim();
    super::json::opens_object(line) && line.ends_with('}') && !line.contains(['\r', '\0'])
}

fn next_line(input: &mut impl BufRead) -> Result<Vec<u8>, ListError> {
    let mut line = Vec::new();
    input.take(MAX_BYTES as u64 + 1).read_until(b'\n', &mut line)?;
    if line.len() > MAX_BYTES { Err(ListError::TooLarge) } else { Ok(line) }
}

fn convert(encoding: Encoding, bytes: &[u8]) -> String {
    let encoding = match encoding {
        Encoding::Utf16Le => encoding_rs::UTF_16LE,
        Encoding::Utf16Be => encoding_rs::UTF_16BE,
        Encoding::Windows1252 => encoding_rs::WINDOWS_1252,
    };
    encoding.decode_without_bom_handling(bytes).0.into_owned()
}
