//! What holds for every kind of task. `answers` and `reasons` go through the kinds one by one.

mod answers;
mod reasons;

use std::collections::BTreeSet;

use super::*;
use crate::testing::{rounds, words};
use crate::web::link::tasks::LESSONS;
use crate::word::Word;

fn instance(name: &str, seed: u32) -> Box<dyn Exercise> {
    ExerciseKind::named(name).unwrap().instance(seed)
}

fn seeds(usual: usize) -> std::ops::RangeInclusive<u32> {
    1..=rounds(usual) as u32
}

/// Judges texts as the page does.
fn judge_typed(exercise: &dyn Exercise, texts: &[impl AsRef<str>]) -> Judgement {
    let blanks = exercise.worksheet().blanks;
    assert_eq!(blanks.len(), texts.len());
    let entries = blanks.iter().zip(texts).map(|(blank, text)| blank.read(text.as_ref()));
    exercise.judge(&entries.collect::<Result<Vec<_>, _>>()?)
}

fn solution_texts(exercise: &dyn Exercise) -> Vec<String> {
    let blanks = exercise.worksheet().blanks;
    blanks.iter().zip(exercise.solution()).map(|(blank, entry)| blank.write(&entry)).collect()
}

/// The formulas of the question, and then the planted answer: the instance without its wording.
fn essence(exercise: &dyn Exercise) -> String {
    let question = exercise.worksheet().question.replace('\u{A0}', " ");
    let formulas: Vec<&str> = question.split('$').skip(1).step_by(2).collect();
    format!("{} | {}", formulas.join("; "), solution_texts(exercise).join("; "))
}

#[test]
fn every_lesson_has_two_or_three_tasks() {
    assert!((1..=LESSONS).all(|lesson| (2..=3).contains(&ExerciseKind::of_lesson(lesson).count())));
    assert_eq!(KINDS.iter().map(|kind| kind.name).collect::<BTreeSet<_>>().len(), KINDS.len());
}

#[test]
fn the_planted_answer_is_accepted_as_typed_and_the_instances_vary() {
    for kind in &KINDS {
        let mut seen = BTreeSet::new();
        for seed in seeds(300).chain([0, u32::MAX]) {
            let exercise = kind.instance(seed);
            let judgement = judge_typed(&*exercise, &solution_texts(&*exercise));
            assert!(judgement.is_ok(), "{} {seed}: {judgement:?}", kind.name);
            seen.insert(essence(&*exercise));
        }
        assert!(seen.len() > 150, "{} has only {} instances", kind.name, seen.len());
    }
}

/// Homework links hold these instances. The lines of `instances.txt` may be added to, never changed.
#[test]
fn a_link_keeps_its_instance() {
    let mut lines = Vec::new();
    for kind in &KINDS {
        let line = |seed| format!("{} {seed}: {}", kind.name, essence(&*kind.instance(seed)));
        lines.extend([1, 2, 3, 4, 5, 2024, u32::MAX].map(line));
    }
    assert_eq!(lines, include_str!("instances.txt").lines().collect::<Vec<_>>());
}

#[test]
fn another_instance_looks_different() {
    let shape = ExerciseKind::named("shape").unwrap();
    let picture = |seed| shape.instance(seed).illustrations(&[Response::default()], false);
    let next: Vec<u32> = (1..=40).map(|seed| shape.seed_after(seed)).collect();
    assert!((1..).zip(&next).all(|(seed, &next)| picture(seed) != picture(next)));
    assert!((1..).zip(&next).any(|(seed, &next)| next > seed + 1), "no seed had to be skipped");
    assert_eq!(KINDS[0].seed_after(u32::MAX), 0);
}

#[test]
fn any_text_gets_a_reason_in_sound_markup() {
    let texts = [
        "1",
        "a",
        "b^-1",
        "x y",
        "a^500",
        "(ab)^250",
        "a,b",
        "1,1",
        "a^60,b^60,(ab)^30,(aB)^30,[a,b]^20",
        "0",
        "2",
        "0,1,2,3,4,5,99",
    ];
    let mut rng = fastrand::Rng::with_seed(1);
    for (kind, seed) in KINDS.iter().flat_map(|kind| seeds(12).map(move |seed| (kind, seed))) {
        let exercise = kind.instance(seed);
        let sheet = exercise.worksheet();
        let entry = |blank: &Blank| {
            rng.choice(texts.iter().flat_map(|text| blank.read(text)).collect::<Vec<_>>())
        };
        let tried: Vec<Response> = sheet.blanks.iter().map(entry).map(Option::unwrap).collect();
        exercise.illustrations(&tried, true);
        for text in
            [exercise.judge(&tried).unwrap_or_else(|reason| reason), sheet.question, sheet.hint]
        {
            assert!(text.ends_with(['.', '?']) && text.matches('$').count() % 2 == 0, "{text}");
            assert_eq!(text.matches('{').count(), text.matches('}').count(), "{text}");
        }
    }
}

#[test]
fn a_blank_reads_over_its_own_generators_or_says_why_not() {
    let (word, list) = (Blank::for_word("", 2), Blank::for_generators(""));
    assert_eq!(word.read("b^2"), Ok(Response::of_words(&words("bb"))));
    assert_eq!(list.read("B, b⁻¹a, 1"), Ok(Response::of_words(&words("B,Ba,1"))));
    let (long, number) = ("aA".repeat(1001), Blank::new("", BlankForm::Number));
    for (blank, text, cause) in [
        (&word, " ", "still blank"),
        (&word, "ac", "a, b, and c is none"),
        (&word, "a(b", "character 2"),
        (&word, "a, b", "just one word"),
        (&list, "a->b, b->a", "just words"),
        (&word, "a^501", "500 letters"),
        (&word, "a^99999999999", "1,000,000"),
        (&word, &long, "2,000 characters"),
        (&list, "a,a,a,a,a,a,a,a,a", "8 words"),
        (&number, "-1", "whole number"),
        (&Blank::new("", BlankForm::OneOf(vec!["yes".into()])), "", "Choose one"),
    ] {
        let fault = blank.read(text).unwrap_err();
        assert!(fault.contains(cause), "{text}: {fault}");
    }
}
