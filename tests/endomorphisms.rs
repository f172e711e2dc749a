//! The recorded cases of the endomorphism problem, and of commutator length and square length.

mod common;

use common::{cases, word};
use freefold::genus::{Length, LengthSearch};
use freefold::{Grounds, Method, Question, Solver, Verdict};

#[test]
fn the_recorded_pairs_get_their_answers() {
    let all = cases(include_str!("cases/endomorphisms.jsonl"));
    for case in all.iter().filter(|case| case.expect.is_some()) {
        let problem = case.problem();
        let verdict = Solver::new(&problem, Question::Endo, Method::Fast).run();
        assert_eq!(Some(verdict.name()), case.expect.as_deref(), "{case:?}");
        if let Some(witness) = verdict.witness() {
            assert_eq!(witness.map().apply_all(problem.u()), problem.v());
        }
    }
}

#[test]
fn an_open_pair_ends_by_itself_and_says_what_was_tried() {
    let all = cases(include_str!("cases/endomorphisms.jsonl"));
    let open = all.iter().find(|case| case.u == ["bAc", "cBA"]).unwrap();
    let Verdict::Undecided(reason) =
        Solver::new(&open.problem(), Question::Endo, Method::Fast).run()
    else {
        panic!("this pair is now decided, so the test needs another")
    };
    let Grounds::EndomorphismOpen(tried) = reason.grounds() else { panic!("{reason}") };
    assert!(tried.extensions == 1 && tried.has_all_extensions && tried.groups > 20);
    assert!(reason.to_string().contains("1 algebraic extension of v of rank 2"));
}

#[test]
fn the_recorded_words_have_their_lengths() {
    for line in include_str!("cases/lengths.jsonl").lines() {
        let case: serde_json::Value = serde_json::from_str(line).unwrap();
        let Some(expected) = case["expect"].as_u64() else { continue };
        let v = word(case["v"].as_str().unwrap());
        let mut search = match case["ask"].as_str() {
            Some("commutator_length") => LengthSearch::commutators(&v),
            _ => LengthSearch::squares(&v),
        };
        assert_eq!(search.run(), Length::Exactly(expected as usize), "{line}");
        assert_eq!(search.product().unwrap().multiplied_out(), v);
    }
}
