//! Any right answer counts: answers that are found another way are accepted, and no others.

use fastrand::Rng;

use super::*;
use crate::extensions::ExtensionSearch;
use crate::graph::Subgroup;
use crate::testing::{random_automorphism, random_word};
use crate::web::by_hand::Flower;
use crate::whitehead::ShortestForm;
use crate::word::{Letter, Morphism};

/// The words of the formula `name = …` in the question.
fn given(exercise: &dyn Exercise, name: &str) -> Vec<Word> {
    let (question, start) = (exercise.worksheet().question, format!("{name} = "));
    let formula = question.split('$').find_map(|formula| formula.strip_prefix(&start)).unwrap();
    formula.trim_matches(['⟨', '⟩']).split(", ").map(|word| word.parse().unwrap()).collect()
}

fn accepts(exercise: &dyn Exercise, words: &[Word]) -> bool {
    exercise.judge(&[Response::of_words(words)]).is_ok()
}

fn accepts_each(exercise: &dyn Exercise, words: &[Word]) -> bool {
    exercise.judge(&words.iter().map(Response::of_word).collect::<Vec<_>>()).is_ok()
}

#[test]
fn any_basis_of_the_subgroup_counts() {
    let mut rng = Rng::with_seed(1);
    for (name, seed) in seeds(40)
        .flat_map(|seed| ["basis", "shape", "factor", "extension"].map(|name| (name, seed)))
    {
        let exercise = instance(name, seed);
        let planted = Morphism::new(exercise.solution().remove(0).words);
        let other = planted.after(&random_automorphism(&mut rng, planted.images().len(), 4));
        assert!(accepts(&*exercise, other.images()), "{name} {seed}: {other:?}");
    }
}

#[test]
fn any_word_in_the_kernel_counts() {
    let mut rng = Rng::with_seed(2);
    for exercise in seeds(100).map(|seed| instance("relation", seed)) {
        let (planted, g) = (exercise.solution()[0].word(), random_word(&mut rng, 3, 3));
        assert!(accepts(&*exercise, &[planted.conjugate_by(&g) * &planted]));
        assert!(!accepts(&*exercise, &[planted * Word::generator(0) * Word::generator(0)]));
    }
}

#[test]
fn any_order_of_folds_counts_once_nothing_folds() {
    let mut rng = Rng::with_seed(3);
    for exercise in seeds(100).map(|seed| instance("fold", seed)) {
        let generators = given(&*exercise, "H");
        let rank = Response::of_numbers([Subgroup::new(&generators).rank()]);
        let (mut flower, mut pairs) = (Flower::new(&generators), Vec::new());
        loop {
            let next = rng.choice(flower.folds());
            let judgement = exercise.judge(&[Response::of_numbers(pairs.clone()), rank.clone()]);
            assert_eq!(judgement.is_ok(), next.is_none(), "{generators:?} {pairs:?}");
            let folded = PartlyFolded::new(&generators, &pairs);
            for (&e, &f) in
                folded.edges.iter().flat_map(|e| folded.edges.iter().map(move |f| (e, f)))
            {
                let folds =
                    e != f && e.generator == f.generator && (e.from == f.from || e.to == f.to);
                assert_eq!(folded.fold_of(e, f).is_ok(), folds);
            }
            let Some((fold, _)) = next else { break };
            flower = flower.folded(fold).unwrap();
            pairs.extend(fold);
        }
    }
}

#[test]
fn one_choice_about_membership_is_right_and_each_is_right_sometimes() {
    let mut tally = [0; 3];
    for exercise in seeds(200).map(|seed| instance("member", seed)) {
        let right: Vec<usize> =
            (0..3).filter(|&i| exercise.judge(&[Response::of_numbers([i])]).is_ok()).collect();
        let is_member = Subgroup::new(&given(&*exercise, "H")).contains(&given(&*exercise, "v")[0]);
        assert_eq!((right.len(), right[0] == 0), (1, is_member));
        tally[right[0]] += 1;
    }
    assert!(tally.iter().all(|&count| count > 30), "{tally:?}");
}

#[test]
fn one_set_of_arcs_is_the_invisible_one() {
    for exercise in seeds(30).map(|seed| instance("invisible", seed)) {
        let graph = Subgroup::new(&given(&*exercise, "H")).core().arcs();
        let (arcs, v) = (0..graph.arcs.len(), &given(&*exercise, "v")[0]);
        let is_spare = |&arc: &usize| {
            let mut rest = graph.clone();
            rest.arcs.remove(arc);
            rest.read(v).1.is_none()
        };
        let spare = Response::of_numbers(arcs.clone().filter(is_spare));
        for set in 0..1 << arcs.len() {
            let marked = Response::of_numbers(arcs.clone().filter(|arc| set >> arc & 1 == 1));
            assert_eq!(exercise.judge(std::slice::from_ref(&marked)).is_ok(), marked == spare);
        }
    }
}

#[test]
fn a_cut_counts_exactly_when_its_move_shortens() {
    for exercise in seeds(15).map(|seed| instance("move", seed)) {
        let u = &given(&*exercise, "u")[0];
        for (m, set) in Letter::all(3).flat_map(|m| (0..64).map(move |set| (m, set))) {
            let has = |x: Letter| set >> x.index() & 1 == 1;
            let image = |x: Letter| -> Word {
                let slides = |y: Letter| has(y) && y.generator() != m.generator();
                let (before, after) =
                    (slides(x).then_some(m), slides(x.inverse()).then_some(m.inverse()));
                before.into_iter().chain([x]).chain(after).collect()
            };
            let moved = Morphism::new(Letter::all(3).step_by(2).map(image).collect()).apply(u);
            let shortens = !has(m.inverse()) && moved.cyclic_reduction().1.len() < u.len();
            let side = Letter::all(3).filter(|&x| has(x)).map(Letter::index);
            assert_eq!(
                exercise
                    .judge(&[Response::of_numbers([m.index()]), Response::of_numbers(side)])
                    .is_ok(),
                shortens
            );
        }
    }
}

#[test]
fn any_shortest_form_counts() {
    let mut rng = Rng::with_seed(4);
    for exercise in seeds(100).map(|seed| instance("shortest", seed)) {
        let u = given(&*exercise, "u");
        let form = ShortestForm::of(&random_automorphism(&mut rng, 2, 5).apply_all(&u)).unwrap();
        assert!(accepts(&*exercise, form.words()) && !accepts(&*exercise, &u));
    }
}

/// If f sends u to v, then so does f followed by conjugation with v.
#[test]
fn any_witness_counts() {
    for exercise in seeds(100).map(|seed| instance("witness", seed)) {
        let (u, v) = (&given(&*exercise, "u")[0], &given(&*exercise, "v")[0]);
        let images: Vec<Word> =
            exercise.solution().iter().map(|entry| entry.word().conjugate_by(v)).collect();
        assert_eq!(&Morphism::new(images.clone()).apply(u), v);
        assert!(accepts_each(&*exercise, &images));
    }
}

#[test]
fn a_shape_does_not_depend_on_the_letters() {
    for exercise in seeds(100).map(|seed| instance("shape", seed)) {
        let stretched = Morphism::new(words("BB,aaa")).apply_all(&exercise.solution()[0].words);
        assert!(accepts(&*exercise, &stretched));
    }
}

/// The search lists the algebraic extensions by another route than the judge takes.
#[test]
fn a_subgroup_counts_exactly_when_the_search_lists_it() {
    let (mut rng, mut tally) = (Rng::with_seed(5), [0, 0]);
    for exercise in seeds(40).map(|seed| instance("extension", seed)) {
        let v = given(&*exercise, "v");
        let mut search = ExtensionSearch::new(&v, None);
        search.run();
        let mut listed: Vec<Subgroup> =
            search.found().iter().map(|found| found.subgroup()).collect();
        listed.retain(|found| *found != Subgroup::new(&v) && found.index(2) != Some(1));
        let others = (0..20).map(|i| vec![v[0].clone(), random_word(&mut rng, 2, 1 + i % 4)]);
        for generators in listed.iter().map(Subgroup::basis).chain(others) {
            let is_listed = listed.contains(&Subgroup::new(&generators));
            assert_eq!(accepts(&*exercise, &generators), is_listed, "{v:?} in {generators:?}");
            tally[usize::from(is_listed)] += 1;
        }
    }
    assert!(tally.iter().all(|&count| count > 60), "{tally:?}");
}
