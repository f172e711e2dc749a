//! `batch`.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Write};
use std::path::{Path, PathBuf};

use super::arguments::Solving;
use super::progress::ProgressLine;
use super::{BAD_INPUT, Failure, status};
use crate::formats::{Options, lists};

#[derive(Debug, clap::Args)]
pub struct BatchFlags {
    /// The list, or - for standard input
    file: PathBuf,
    /// Accepted as for solve; the records are always JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    options: Solving,
}

/// The status is that of the worst row: bad input, then undecided.
pub fn batch(out: &mut impl Write, flags: BatchFlags) -> Result<u8, Failure> {
    let (path, options) = (flags.file.as_path(), &Options::from(flags.options));
    let is_stdin = path == Path::new("-");
    let name = if is_stdin { "standard input".into() } else { path.display().to_string() };
    let unreadable = |cause: &dyn std::fmt::Display| Failure::Input(format!("{name}: {cause}"));
    let input: Box<dyn BufRead> = match is_stdin {
        true => Box::new(io::stdin().lock()),
        false => Box::new(BufReader::new(File::open(path).map_err(|error| unreadable(&error))?)),
    };
    let mut rows = lists::rows(input).map_err(|error| unreadable(&error))?.peekable();
    if rows.peek().is_none() {
        writeln!(io::stderr(), "{name} holds no pairs")?;
    }
    let (mut progress, mut worst) = (ProgressLine::new(), 0);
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
