//! Whitehead's algorithm and folding, each alone.

use std::process::Command;
use std::time::Duration;

use fastrand::Rng;
use freefold::{Letter, Method, Morphism, Problem, Question, Subgroup, Word};

use crate::common::{random_word, word};
use crate::measure::{largest, median, run, time};

fn random_automorphism(rng: &mut Rng, rank: usize) -> Morphism {
    let mut images: Vec<Word> =
        (1..=rank as i32).filter_map(Letter::from_tietze).map(Word::from).collect();
    for _ in 0..4 * rank {
        let i = rng.usize(..rank);
        let other = &images[(i + rng.usize(1..rank)) % rank];
        images[i] = if rng.bool() { &images[i] * other } else { &other.inverse() * &images[i] };
    }
    Morphism::new(images)
}

pub fn whitehead() {
    let mut rng = Rng::with_seed(1);
    println!("| pairs (100 of each) | median ms | slowest ms |\n| --- | --: | --: |");
    let names = [
        "20 letters in rank 5, and an automorphic image",
        "20 letters in rank 5, and two of them swapped",
        "20 letters in rank 5, and their inverse",
        "a²b²c²d²e²f², and an automorphic image",
    ];
    for (kind, name) in names.into_iter().enumerate() {
        let measure = |_| {
            let (rank, u) = if kind == 3 {
                (6, word("aabbccddeeff"))
            } else {
                (5, random_word(&mut rng, 5, 20))
            };
            let (mut swapped, i) = (u.letters().to_vec(), rng.usize(1..u.len()));
            swapped.swap(i - 1, i);
            let v = match kind {
                1 => swapped.into(),
                2 => u.inverse(),
                _ => random_automorphism(&mut rng, rank).apply(&u),
            };
            let run = run(
                &Problem::new(vec![u], vec![v], rank).unwrap(),
                Question::Auto,
                Method::Fast,
                Duration::from_secs(10),
            );
            assert!(run.is_yes.is_some_and(|is_yes| is_yes || matches!(kind, 1 | 2)));
            run.millis
        };
        let times: Vec<f64> = (0..100).map(measure).collect();
        println!("| {name} | {:.2} | {:.1} |", median(times.clone()), largest(times));
    }
}

/// Ten generators that share the first nine tenths of their letters.
pub fn with_shared_prefixes(letters: usize) -> Vec<Word> {
    let mut rng = Rng::with_seed(2);
    let prefix = random_word(&mut rng, 2, letters / 100 * 9);
    (0..10).map(|_| &prefix * &random_word(&mut rng, 2, letters / 100)).collect()
}

/// GAP's own milliseconds for the rank, if GAP and FGA are installed.
fn fga(generators: &[Word]) -> Option<f64> {
    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/folding.g");
    let lists = serde_json::to_string(generators).ok()?.replace(",-", ",\n-");
    let script = format!(
        "LoadPackage(\"fga\");; F := FreeGroup(2);; gens := List({lists}, l -> AssocWordByLetterRep(FamilyObj(One(F)), l));;\n\
         t := Runtime();; r := Rank(Subgroup(F, gens));; Print(r, \" \", Runtime() - t, \"\\n\");\nQUIT;\n"
    );
    std::fs::write(path, script).ok()?;
    let output = String::from_utf8(
        Command::new("gap").args(["-q", "--quitonbreak", path]).output().ok()?.stdout,
    )
    .ok()?;
    let (rank, millis) = output.trim().split_once(' ')?;
    assert_eq!(rank.parse(), Ok(Subgroup::new(generators).rank()));
    millis.parse().ok()
}

pub fn folding() {
    println!("| letters | Freefold ms | GAP's FGA ms |\n| --: | --: | --: |");
    for letters in [60_000, 200_000, 1_000_000] {
        let generators = with_shared_prefixes(letters);
        let theirs = (letters < 1_000_000)
            .then(|| fga(&generators))
            .flatten()
            .map_or("not run".into(), |millis| millis.to_string());
        println!("| {letters} | {:.1} | {theirs} |", time(|| Subgroup::new(&generators)));
    }
}
