//! `solve` and `batch`.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Write};
use std::path::Path;

use super::progress::Progress;
use super::{BAD_INPUT, Failure, status};
use crate::notation::{Note, Pair};
use crate::record::{Attempt, Options, Record};
use crate::table;

pub fn solve(
    out: &mut impl Write,
    u: &str,
    v: &str,
    json: bool,
    options: &Options,
) -> Result<u8, Failure> {
    let pair = match Pair::read(&[u], &[v], options.rank, &options.conventions) {
        Err(error) if json => {
            writeln!(out, "{}", Record::error(&error, None).json())?;
            return Err(error.into());
        }
        pair => pair?,
    };
    let record = Progress::new().finish(Attempt::new(pair.clone(), options), || "searching".into());
    if json {
        writeln!(out, "{}", record.json())?;
        return Ok(status(record.answer));
    }
    let Pair { alphabet, notes, .. } = pair;
    writeln!(out, "{}", record.answer.name())?;
    for (name, image) in record.generators.iter().zip(record.images.iter().flatten()) {
        writeln!(out, "  {name} -> {}", alphabet.plain(image))?;
    }
    writeln!(out, "{}", record.reason)?;
    let (u, v) = (alphabet.pretty_tuple(&record.u), alphabet.pretty_tuple(&record.v));
    writeln!(out, "Read as u = {u} and v = {v}, in rank {}.", alphabet.rank())?;
    for note in notes {
        write!(out, "{}", note.sentence())?;
        if let Note::Offer(convention) = note {
            write!(out, " For {}, add --read {}.", convention.readings()[2], convention.name())?;
        }
        writeln!(out)?;
    }
    Ok(status(record.answer))
}

/// The status is that of the worst row: bad input, then undecided.
pub fn batch(out: &mut impl Write, path: &Path, options: &Options) -> Result<u8, Failure> {
    let is_stdin = path == Path::new("-");
    let name = if is_stdin { "standard input".into() } else { path.display().to_string() };
    let unreadable = |cause: &dyn std::fmt::Display| Failure::Input(format!("{name}: {cause}"));
    let input: Box<dyn BufRead> = match is_stdin {
        true => Box::new(io::stdin().lock()),
        false => Box::new(BufReader::new(File::open(path).map_err(|error| unreadable(&error))?)),
    };
    let mut rows = table::rows(input).map_err(|error| unreadable(&error))?.peekable();
    if rows.peek().is_none() {
        writeln!(io::stderr(), "{name} holds no pairs")?;
    }
    let (mut progress, mut worst) = (Progress::new(), 0);
    for (done, row) in rows.enumerate() {
        let row = row.map_err(|error| unreadable(&error))?;
        let record = match row.attempt(options) {
            Ok(attempt) => {
                progress.finish(attempt, || format!("{done} rows done; line {}", row.line))
            }
            Err(record) => *record,
        };
        progress.make_room();
        writeln!(out, "{}", record.json())?;
        if worst != BAD_INPUT && status(record.answer) != 0 {
            worst = status(record.answer);
        }
    }
    Ok(worst)
}
