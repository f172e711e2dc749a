//! Long commutators against Wicks' theorem, which shares no code and no idea with the search.
//!
//! A cyclically reduced word is a commutator exactly when some rotation of it is ABCA⁻¹B⁻¹C⁻¹
//! without cancellation. If [x, y] ≠ 1 then x and y are free, so [a,b] ↦ v is a yes just then.

#![cfg(not(target_arch = "wasm32"))]

mod common;

use common::{LADDER, cases, decide, random_word, word};
use freefold::{Method, Morphism, Problem, Question, Word};

fn is_commutator(mut v: &[i32]) -> bool {
    while let [first, inner @ .., last] = v
        && *first == -last
    {
        v = inner;
    }
    let (half, twice) = (v.len() / 2, v.repeat(2));
    v.len().is_multiple_of(2)
        && (0..half).any(|start| {
            let (left, right) = (&twice[start..][..half], &twice[start + half..][..half]);
            let is_piece =
                |from: usize, to: usize| (from..to).all(|i| left[i] == -right[from + to - 1 - i]);
            let last_cuts: Vec<usize> = (0..=half).filter(|&j| is_piece(j, half)).collect();
            (0..=half)
                .filter(|&i| is_piece(0, i))
                .any(|i| last_cuts.iter().any(|&j| i <= j && is_piece(i, j)))
        })
}

fn assert_agrees(v: &Word) -> bool {
    let expected = is_commutator(&v.letters().iter().map(|x| x.tietze()).collect::<Vec<_>>());
    let problem = Problem::new(vec![word("abAB")], vec![v.clone()], 2).unwrap();
    assert_eq!(decide(&problem, Question::Mono, Method::Fast), expected, "{v:?}");
    expected
}

#[test]
fn seeded_commutators_and_their_near_misses() {
    let (mut rng, mut yes) = (fastrand::Rng::with_seed(1), 0);
    for round in 0..240 {
        let mut image = || {
            let len = rng.usize(1..150);
            let period = random_word(&mut rng, 2, if round % 3 == 0 { 1 + len % 3 } else { len });
            let periodic: Word = period.letters().iter().copied().cycle().take(len).collect();
            &periodic * &random_word(&mut rng, 2, len % 2)
        };
        let mut letters =
            Morphism::new(vec![image(), image()]).apply(&word("abAB")).letters().to_vec();
        if round % 2 == 1 && !letters.is_empty() {
            let i = rng.usize(1..letters.len());
            letters.swap(i - 1, i);
        }
        yes += usize::from(assert_agrees(&letters.into()));
    }
    assert!((100..220).contains(&yes), "{yes}");
}

#[test]
fn the_ladder_s_commutators() {
    let rows = cases(LADDER).into_iter().filter(|case| case.u == ["abAB"] && case.v_len() < 2_100);
    for case in rows {
        assert_eq!(Some(assert_agrees(&word(&case.v[0]))), case.is_yes());
    }
}
