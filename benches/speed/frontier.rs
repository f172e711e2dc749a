//! Short pairs that are hard, and the rungs above the ladder.

use std::time::Duration;

use freefold::{Method, Question};

use crate::common::{Case, FRONTIER, TYPED, cases};
use crate::measure::{Run, largest, median, run};

const LIMIT: Duration = Duration::from_secs(10);

fn group(case: &Case) -> String {
    match (case.tier.as_str(), case.rank) {
        ("", _) => "typed | ".into(),
        (tier, 2) => format!("periodic | {tier}"),
        (tier, rank) => format!("rank {rank} | {tier}"),
    }
}

fn measured(case: Case) -> (Case, Run) {
    let run = run(&case.problem(), Question::Mono, Method::Fast, LIMIT);
    let answers = run.is_yes.zip(case.is_yes());
    assert!(answers.is_none_or(|(found, expected)| found == expected), "{case:?}");
    (case, run)
}

pub fn tables() {
    let runs: Vec<_> = [TYPED, FRONTIER].into_iter().flat_map(cases).map(measured).collect();
    println!("| rows | tier | longest v | within 1 s | median ms | slowest ms |");
    println!("| --- | --- | --: | --: | --: | --: |");
    for same in runs.chunk_by(|a, b| group(&a.0) == group(&b.0)) {
        let times: Vec<f64> = same.iter().map(|(_, run)| run.millis).collect();
        let longest = same.iter().map(|(case, _)| case.v_len()).max().unwrap_or(0);
        let quick = times.iter().filter(|&&millis| millis < 1000.0).count();
        let slowest = match same.iter().all(|(_, run)| run.is_yes.is_some()) {
            true => format!("{:.1}", largest(times.clone())),
            false => "cut off".into(),
        };
        let (name, rows, median) = (group(&same[0].0), same.len(), median(times));
        println!("| {name} | {longest} | {quick} of {rows} | {median:.1} | {slowest} |");
    }
    let slice = largest(runs.iter().map(|(_, run)| run.slice_millis));
    let memory = largest(runs.iter().map(|(_, run)| run.megabytes));
    println!("\nLongest slice: {slice:.0} ms. Most memory: {memory:.0} MB.");
}
