//! How long witnesses are beside planted maps, and what they cost.

use std::time::Instant;

use fastrand::Rng;
use freefold::{Method, Morphism, Problem, Question, Solver, Subgroup, Word};

use crate::common::{cases, random_word, word};
use crate::measure::{largest, median, millis};

const RECORDED: &str = include_str!("../../tests/cases/witnesses.jsonl");

/// A pair, and the length of a map that is known to solve it.
type Planted = (Problem, usize);

pub fn tables() {
    println!(
        "| pairs | how many | no longer | at most 1.5 times | worst ratio | median ms | slowest ms |"
    );
    println!("| --- | --: | --: | --: | --: | --: | --: |");
    let length =
        |line| serde_json::from_str::<serde_json::Value>(line).unwrap()["planted"].as_u64();
    let problems = cases(RECORDED).into_iter().map(|case| case.problem());
    let lengths = RECORDED.lines().map(|line| length(line).unwrap() as usize);
    row("`witnesses.jsonl`", Question::Mono, problems.zip(lengths));

    let rng = &mut Rng::with_seed(1);
    let fresh = (0..3000).map(|round| {
        let (rank, u) = short_u(rng, round);
        planted(u, &monomorphism(rng, rank))
    });
    row("fresh pairs of the same shapes", Question::Mono, fresh);
    for moves in [2, 4] {
        let fresh = (0..600).map(|round| {
            let (rank, u) = short_u(rng, round);
            planted(u, &automorphism(rng, rank, moves * rank).0)
        });
        row(&format!("automorphisms of {moves}n Nielsen moves"), Question::Auto, fresh);
    }
    let fresh = (0..300).map(|round| {
        let (u, back) = long_u(rng, round, 100);
        planted(u, &monomorphism(rng, back.images().len()))
    });
    row("u of over 100 letters, a short map", Question::Mono, fresh);
    let fresh = (0..60).map(|round| {
        let (u, back) = long_u(rng, round, 2000);
        planted(u, &back)
    });
    row("u of over 2,000 letters, back to a short word", Question::Auto, fresh);
}

fn row(name: &str, question: Question, pairs: impl Iterator<Item = Planted>) {
    let measure = |(problem, planted): Planted| {
        let start = Instant::now();
        let verdict = Solver::new(&problem, question, Method::Fast).run();
        (len(verdict.witness().unwrap().map()) as f64 / planted as f64, millis(start.elapsed()))
    };
    let (ratios, times): (Vec<f64>, Vec<f64>) = pairs.map(measure).unzip();
    let count = ratios.len();
    let [no_longer, near] = [1.0, 1.5].map(|most| {
        100.0 * ratios.iter().filter(|&&ratio| ratio <= most).count() as f64 / count as f64
    });
    let (worst, slowest, median) = (largest(ratios), largest(times.clone()), median(times));
    println!(
        "| {name} | {count} | {no_longer:.1}% | {near:.1}% | {worst:.2} | {median:.2} | {slowest:.0} |"
    );
}

fn len(f: &Morphism) -> usize {
    f.images().iter().map(Word::len).sum()
}

fn planted(u: Vec<Word>, f: &Morphism) -> Planted {
    let v = f.apply_all(&u);
    (Problem::new(u, v, f.images().len()).unwrap(), len(f))
}

/// A rank and a u: random words and surface words in turn, and every fifth with a second entry.
fn short_u(rng: &mut Rng, round: usize) -> (usize, Vec<Word>) {
    let (rank, letters) = [(2, 8), (3, 10), (4, 12), (5, 20), (4, 0), (5, 0)][round % 6];
    let mut u = match letters {
        0 => vec![word(["abABcdCD", "aabbccddee"][rank - 4])],
        _ => vec![random_word(rng, rank as i32, letters)],
    };
    u.extend(round.is_multiple_of(5).then(|| random_word(rng, rank as i32, 5)));
    (rank, u)
}

/// A long image of a short word with a large stabiliser, and the automorphism that takes it back.
fn long_u(rng: &mut Rng, round: usize, letters: usize) -> (Vec<Word>, Morphism) {
    let shapes = [(2, "aabAAB"), (3, "a"), (3, "aabbcc"), (4, "abABcdCD"), (5, "aabAAB")];
    let (rank, short) = shapes[round % shapes.len()];
    let (mut u, mut back) = (word(short), identity(rank));
    while u.len() <= letters {
        let (there, undo) = automorphism(rng, rank, 1);
        (u, back) = (there.apply(&u), back.after(&undo));
    }
    (vec![u], back)
}

fn identity(rank: usize) -> Morphism {
    Morphism::new((1..=rank as i32).map(|x| Word::from_tietze(&[x]).unwrap()).collect())
}

/// With images of 1 to 4 letters.
fn monomorphism(rng: &mut Rng, rank: usize) -> Morphism {
    loop {
        let image = |_| {
            let letters = rng.usize(1..=4);
            random_word(rng, rank as i32, letters)
        };
        let images: Vec<Word> = (0..rank).map(image).collect();
        if Subgroup::new(&images).rank() == rank {
            return Morphism::new(images);
        }
    }
}

/// A product of Nielsen moves, and its inverse.
fn automorphism(rng: &mut Rng, rank: usize, moves: usize) -> (Morphism, Morphism) {
    let (mut there, mut back) = (identity(rank), identity(rank));
    for _ in 0..moves {
        let x = rng.usize(..rank);
        let (m, is_left) = ((x + rng.usize(1..rank)) % rank, rng.bool());
        let nielsen = |power: i64| {
            let mut images = identity(rank).images().to_vec();
            let m = images[m].pow(power);
            images[x] = if is_left { &m * &images[x] } else { &images[x] * &m };
            Morphism::new(images)
        };
        let power = if rng.bool() { 1 } else { -1 };
        (there, back) = (there.after(&nielsen(power)), nielsen(-power).after(&back));
    }
    (there, back)
}
