//! Algebraic extensions and primitivity ranks.

use std::time::{Duration, Instant};

use freefold::extensions::{ExtensionSearch, PrimitivitySearch};

use crate::common::extensions::{ExtensionCase, LONG, PRIMITIVITY, SHORT, cases};
use crate::measure::{largest, median, millis, weighed};

const LIMIT: Duration = Duration::from_secs(5);

/// Whether the search ended in time. Its result is then checked.
fn list(case: &ExtensionCase) -> bool {
    let mut search = ExtensionSearch::new(&case.v(), case.max_rank);
    search.run_for(LIMIT).then(|| case.check_list(&search)).is_some()
}

fn primitivity(case: &ExtensionCase) -> bool {
    let mut search = PrimitivitySearch::new(&case.v()[0]);
    search.run_for(LIMIT).then(|| case.check_primitivity(&search)).is_some()
}

pub fn tables() {
    println!("| rows | tier | longest word | within 1 s | median ms | slowest ms | most MB |");
    println!("| --- | --- | --: | --: | --: | --: | --: |");
    for (name, lines, search) in [
        ("`extensions.jsonl`", SHORT, list as fn(&ExtensionCase) -> bool),
        ("`long-extensions.jsonl`", LONG, list),
        ("`primitivity.jsonl`", PRIMITIVITY, primitivity),
    ] {
        for rows in ["", "must", "aim"].map(|tier| {
            cases(lines).into_iter().filter(|case| case.tier == tier).collect::<Vec<_>>()
        }) {
            let Some(first) = rows.first() else { continue };
            let run = |case: &ExtensionCase| {
                let start = Instant::now();
                let (has_ended, held) = weighed(|| search(case));
                (if has_ended { millis(start.elapsed()) } else { f64::INFINITY }, held)
            };
            let (times, memory): (Vec<f64>, Vec<f64>) = rows.iter().map(run).unzip();
            let longest =
                rows.iter().flat_map(ExtensionCase::v).map(|word| word.len()).max().unwrap_or(0);
            let within = times.iter().filter(|&&time| time < 1000.0).count();
            println!(
                "| {name} | {} | {longest} | {within} of {} | {:.2} | {:.1} | {:.1} |",
                if first.tier.is_empty() { "all" } else { &first.tier },
                rows.len(),
                median(times.clone()),
                largest(times),
                largest(memory)
            );
        }
    }
}
