//! How the time grows with the length.

use std::time::Duration;

use fastrand::Rng;
use freefold::{Method, Morphism, Options, Problem, Question, Subgroup, Word};

use crate::common::{random_word, word};
use crate::measure::{largest, median, run, time};
use crate::parts::with_shared_prefixes;
use crate::plot::plot;

type Images = fn(&mut Rng, i32, usize) -> Word;

/// A power of a word of up to three letters, between two letters.
fn periodic_word(rng: &mut Rng, rank: i32, len: usize) -> Word {
    let lens = [1, rng.usize(1..4), 1];
    let [before, period, after] = lens.map(|len| random_word(rng, rank, len));
    let period = period.letters().repeat(len / period.len());
    &(&before * &period.into()) * &after
}

/// An image of `u` with about `letters` letters and two of them swapped. Such a near miss needs the
/// whole search.
fn near_miss(rng: &mut Rng, u: &Word, rank: usize, letters: usize, image: Images) -> Problem {
    let images = (0..rank).map(|_| image(rng, rank as i32, letters.div_ceil(u.len())));
    let mut v = Morphism::new(images.collect()).apply(u).letters().to_vec();
    v.truncate(if letters < u.len() { letters } else { 1_000_000 });
    if let Some(i) = rng.choice((1..v.len()).filter(|&i| v[i - 1] != v[i]).collect::<Vec<_>>()) {
        v.swap(i - 1, i);
    }
    Problem::new(vec![u.clone()], vec![v.into()], rank).unwrap()
}

/// Near misses of the ladder's sizes that are not on the ladder.
pub fn near_misses() {
    let mut rng = Rng::with_seed(5);
    println!("| images | rank | letters | within 1 s | median ms | slowest ms |");
    println!("| --- | --: | --: | --: | --: | --: |");
    let mut row = |name: &str, image: Images, us: [Option<&str>; 2], rank: usize, letters| {
        let measure = |k: usize| {
            let u = us[k % 2].map_or_else(|| random_word(&mut rng, rank as i32, 20), word);
            let problem = std::iter::repeat_with(|| near_miss(&mut rng, &u, rank, letters, image))
                .take(100)
                .find(|problem| 2 * problem.v()[0].len() > letters)
                .unwrap();
            run(&problem, Question::Mono, Method::Fast, Duration::from_secs(10)).millis
        };
        let times: Vec<f64> = (0..40).map(measure).collect();
        let quick = times.iter().filter(|&&millis| millis < 1000.0).count();
        let (median, slowest) = (median(times.clone()), largest(times));
        println!("| {name} | {rank} | {letters} | {quick} of 40 | {median:.1} | {slowest:.1} |");
    };
    for (rank, sizes) in [(2, [10_000, 50_000]), (3, [500, 2_000]), (4, [80, 200]), (5, [50, 80])] {
        for letters in sizes {
            row("random", random_word, [Some(&"aabbccddee"[..2 * rank]), None], rank, letters);
        }
    }
    for letters in [2_000, 10_000] {
        row("periodic", periodic_word, [Some("aabbb"), Some("aabAb")], 2, letters);
    }
}

pub fn growth() {
    let mut rng = Rng::with_seed(3);
    println!("| work | 100,000 letters, ms | 1,000,000 letters, ms |\n| --- | --: | --: |");
    let sizes = [100_000, 1_000_000];
    let row = |name: &str, [short, long]: [f64; 2]| println!("| {name} | {short:.1} | {long:.1} |");
    row(
        "reading GAP's notation",
        sizes.map(|letters| {
            let text = "f1*f2^-1*".repeat(letters / 2 - 1) + "f1";
            time(|| freefold::solve(&text, "1", &Options::default()).unwrap())
        }),
    );
    row(
        "folding with shared prefixes",
        sizes.map(with_shared_prefixes).map(|generators| time(|| Subgroup::new(&generators))),
    );
    row(
        "folding one random word",
        sizes
            .map(|letters| [random_word(&mut rng, 2, letters)])
            .map(|word| time(|| Subgroup::new(&word))),
    );
    let problems =
        sizes.map(|letters| near_miss(&mut rng, &word("aabbb"), 2, letters, random_word));
    let runs = problems
        .map(|problem| run(&problem, Question::Mono, Method::Fast, Duration::from_secs(30)));
    row("a near miss of a²b³, nearly all of it preparing v", [runs[0].millis, runs[1].millis]);
    row("its longest slice", [runs[0].slice_millis, runs[1].slice_millis]);
    println!("\nMemory for the longer near miss: {:.0} MB.", runs[1].megabytes);
}

pub fn curves() {
    let curve = |u: &str, rank: usize, method: Method| {
        let (mut rng, mut points) = (Rng::with_seed(4), Vec::new());
        for letters in
            [1, 2, 3, 4, 6, 8, 12, 20, 32, 50, 100, 200, 500, 2_000, 10_000, 100_000, 1_000_000]
        {
            let problems: Vec<Problem> =
                (0..3).map(|_| near_miss(&mut rng, &word(u), rank, letters, random_word)).collect();
            let millis = median(
                problems
                    .iter()
                    .map(|problem| {
                        run(problem, Question::Mono, method, Duration::from_secs(3)).millis
                    })
                    .collect(),
            );
            let letters =
                median(problems.iter().map(|problem| problem.v()[0].len() as f64).collect())
                    as usize;
            if millis >= 3000.0 {
                break;
            }
            points.extend(
                (letters > points.last().map_or(0, |last: &(usize, f64)| last.0))
                    .then_some((letters, millis)),
            );
        }
        points
    };
    let methods = [
        ("fast", Method::Fast),
        ("test-subgroups", Method::TestSubgroups),
        ("exhaustive", Method::Exhaustive),
    ];
    let ranks = [(2, "aabbb"), (3, "aabbcc"), (4, "abABcdCD"), (5, "aabbccddee")];
    let ranks = ranks.map(|(rank, u)| {
        (rank, methods.map(|(name, method)| (name, curve(u, rank, method))).into())
    });
    std::fs::write(concat!(env!("CARGO_MANIFEST_DIR"), "/docs/time.svg"), plot(&ranks)).unwrap();
    println!("Wrote docs/time.svg.");
}
