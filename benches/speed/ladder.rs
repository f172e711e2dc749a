//! The recorded cases.

use std::time::{Duration, Instant};

use freefold::{Method, Question};

use crate::baseline;
use crate::common::{Case, LADDER, SMALL, cases};
use crate::measure::{Run, largest, median, millis, run};

const LIMIT: Duration = Duration::from_secs(10);

fn checked_run(case: &Case, method: Method) -> Run {
    let run = run(&case.problem(), Question::Mono, method, LIMIT);
    assert!(
        run.is_yes.zip(case.is_yes()).is_none_or(|(found, expected)| found == expected),
        "{case:?}"
    );
    run
}

pub fn ladder() {
    let runs: Vec<(Case, Run)> = cases(LADDER)
        .into_iter()
        .map(|case| {
            let run = checked_run(&case, Method::Fast);
            (case, run)
        })
        .collect();
    let group = |case: &Case| match case.family.as_str() {
        "periodic" | "long u" => case.family.clone(),
        _ => format!("rank {}", case.rank),
    };
    println!(
        "| rows | tier | longest word | within 1 s | median ms | slowest ms |\n| --- | --- | --: | --: | --: | --: |"
    );
    for same in runs.chunk_by(|a, b| (group(&a.0), &a.0.tier) == (group(&b.0), &b.0.tier)) {
        let times: Vec<f64> = same.iter().map(|row| row.1.millis).collect();
        let longest = same.iter().map(|row| row.0.v_len().max(row.0.u[0].len())).max().unwrap_or(0);
        let quick =
            same.iter().filter(|row| row.1.is_yes.is_some() && row.1.millis < 1000.0).count();
        let (name, tier, rows) = (group(&same[0].0), &same[0].0.tier, same.len());
        println!(
            "| {name} | {tier} | {longest} | {quick} of {rows} | {:.1} | {:.1} |",
            median(times.clone()),
            largest(times)
        );
    }
    let (slice, memory) = (
        largest(runs.iter().map(|row| row.1.slice_millis)),
        largest(runs.iter().map(|row| row.1.megabytes)),
    );
    println!("\nLongest slice: {slice:.0} ms. Most memory: {memory:.0} MB.");
}

/// The baseline shares Part II with `fast`, so the rows with a long u are left out.
pub fn against_baseline() {
    let (mut logs, mut unfinished) = (Vec::new(), 0);
    for case in cases(LADDER).iter().filter(|case| case.tier == "must" && case.family != "long u") {
        let (problem, start) = (case.problem(), Instant::now());
        let answer = baseline::decide(&problem, start + LIMIT);
        let (slow, fast) = (millis(start.elapsed().min(LIMIT)), checked_run(case, Method::Fast));
        assert!(answer.is_none() || answer == fast.is_yes, "{case:?}");
        unfinished += usize::from(answer.is_none());
        logs.extend((slow >= 50.0).then(|| (slow / fast.millis).ln()));
    }
    let mean = (logs.iter().sum::<f64>() / logs.len() as f64).exp();
    println!(
        "{} rows take the baseline 50 ms or more; {unfinished} of them were cut off at 10 s.",
        logs.len()
    );
    println!(
        "Geometric mean of the speed-up: {mean:.0}. Least: {:.1}.",
        logs.iter().copied().fold(f64::INFINITY, f64::min).exp()
    );
}

pub fn small() {
    println!("| method | rows | median µs | slowest ms |\n| --- | --: | --: | --: |");
    for (method, longest) in
        [(Method::Fast, None), (Method::TestSubgroups, Some(8)), (Method::Exhaustive, Some(4))]
    {
        let is_wanted =
            |case: &&Case| longest.is_none_or(|longest| case.rank == 2 && case.v_len() <= longest);
        let times: Vec<f64> = cases(SMALL)
            .iter()
            .filter(is_wanted)
            .map(|case| checked_run(case, method).millis)
            .collect();
        println!(
            "| {method:?} | {} | {:.0} | {:.1} |",
            times.len(),
            1000.0 * median(times.clone()),
            largest(times)
        );
    }
}
