//! `batch`.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Write};
use std::path::{Path, PathBuf};

use super::arguments::Solving;
use super::progress::ProgressLine;
use super::{BAD_INPUT, Failure, status};
use crate::formats::Options;
use crate::formats::lists::encoding::ListError;
use crate::formats::lists::stream::for_each_entry;
use crate::formats::lists::{Entry, RowShape};
use crate::notation::{Field, ParsedFields};

#[derive(Debug, clap::Args)]
pub struct BatchFlags {
    /// The list, or - for standard input
    file: PathBuf,
    /// The u of every row; each line of the list is then a v
    #[arg(long, value_name = "U")]
    u: Option<String>,
    /// Accepted as for solve; the records are always JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    options: Solving,
}

/// Why a batch ended early.
#[derive(Debug, thiserror::Error)]
enum Interruption {
    #[error(transparent)]
    List(#[from] ListError),
    #[error(transparent)]
    Output(#[from] io::Error),
}

/// The status is that of the worst row: bad input, then undecided.
pub fn batch(out: &mut impl Write, flags: BatchFlags) -> Result<u8, Failure> {
    let (path, u, options) = (&flags.file, flags.u.as_deref(), &Options::from(flags.options));
    if let Some(u) = u {
        // A mistake in u is told once, not for every row.
        ParsedFields::new(&[Field { name: "u", texts: &[u] }], None, &options.conventions)?;
    }
    let is_stdin = path == Path::new("-");
    let name = if is_stdin { "standard input".into() } else { path.display().to_string() };
    let unreadable = |cause: &dyn std::fmt::Display| Failure::Input(format!("{name}: {cause}"));
    let input: Box<dyn BufRead> = match is_stdin {
        true => Box::new(io::stdin().lock()),
        false => Box::new(BufReader::new(File::open(path).map_err(|error| unreadable(&error))?)),
    };
    let (mut progress, mut done, mut worst) = (ProgressLine::new(), 0, 0);
    let outcome = for_each_entry(input, RowShape::against(u), |entry: Entry| {
        for remark in &entry.remarks {
            progress.clear();
            // The records matter more: they go on if nobody reads the remarks.
            let _ = writeln!(io::stderr(), "note: {}: {remark}", entry.place());
        }
        let Some(row) = entry.row.map(|row| row.against(u)) else { return Ok(()) };
        let record = match row.attempt(options) {
            Ok(attempt) => {
                progress.finish(attempt, || format!("{done} rows done; line {}", row.line))
            }
            Err(record) => *record,
        };
        progress.make_room();
        writeln!(out, "{}", record.json())?;
        done += 1;
        if worst != BAD_INPUT && status(record.answer) != 0 {
            worst = status(record.answer);
        }
        Ok(())
    });
    match outcome {
        Err(Interruption::List(error)) => return Err(unreadable(&error)),
        Err(Interruption::Output(error)) => return Err(error.into()),
        Ok(()) if done == 0 => writeln!(io::stderr(), "{name} holds no pairs")?,
        Ok(()) => {}
    }
    Ok(worst)
}
