//! `solve`.

use std::io::Write;

use super::progress::ProgressLine;
use super::{Failure, status};
use crate::formats::{Attempt, NamedProblem, Options, Record};
use crate::notation::Note;

pub fn solve(
    out: &mut impl Write,
    u: &str,
    v: &str,
    json: bool,
    options: &Options,
) -> Result<u8, Failure> {
    let pair = match NamedProblem::read(&[u], &[v], options.rank, &options.conventions) {
        Err(error) if json => {
            writeln!(out, "{}", Record::error(&error, None).json())?;
            return Err(error.into());
        }
        pair => pair?,
    };
    let record =
        ProgressLine::new().finish(Attempt::new(pair.clone(), options), || "searching".into());
    if json {
        writeln!(out, "{}", record.json())?;
        return Ok(status(record.answer));
    }
    let NamedProblem { alphabet, notes, .. } = pair;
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
