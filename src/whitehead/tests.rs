use fastrand::Rng;

use super::cuts::Flow;
use super::*;
use crate::testing::{random_automorphism, random_word, word, words};
use crate::word::{Letter, LetterSet, total_len};

fn compare(u: &[Word], w: &[Word]) -> Outcome {
    let mut comparison = Comparison::new(u.to_vec(), true);
    comparison.begin(w.to_vec());
    while comparison.step() != ComparisonStep::Ended {}
    comparison.outcome().unwrap().clone()
}

fn random_words(rng: &mut Rng, rank: usize) -> Vec<Word> {
    let lens: Vec<usize> = (0..rng.usize(1..=2)).map(|_| rng.usize(..10)).collect();
    lens.into_iter().map(|len| random_word(rng, rank, len)).collect()
}

#[test]
fn automorphic_words_come_with_their_automorphism() {
    let mut rng = Rng::with_seed(3);
    for round in 0..1500 {
        let rank = 1 + round % 4;
        let u = random_words(&mut rng, rank);
        let w = random_automorphism(&mut rng, rank, 8).apply_all(&u);
        let Outcome::Automorphic(alpha) = compare(&u, &w) else { panic!("{u:?} ~ {w:?}") };
        let alpha = alpha.written_out(rank, usize::MAX / 2).unwrap();
        assert_eq!(alpha.apply_all(&u), w);
        let image = crate::graph::Subgroup::new(alpha.images());
        assert_eq!(image.core().index(rank), Some(1));
    }
}

#[test]
fn minimum_cuts_are_exactly_the_moves_that_keep_a_shortest_length() {
    let mut rng = Rng::with_seed(4);
    for _ in 0..200 {
        let mut shortest = Minimiser::new(random_words(&mut rng, 3));
        while shortest.step() {}
        let graph = shortest.graph();
        for m in graph.letters().iter() {
            let others: Vec<Letter> =
                graph.letters().iter().filter(|x| x.generator() != m.generator()).collect();
            let mut level = Vec::new();
            for bits in 0..1 << others.len() {
                let chosen = (0..others.len()).filter(|i| bits >> i & 1 == 1).map(|i| others[i]);
                let side: LetterSet = chosen.chain([m]).collect();
                let mut moved = shortest.words().to_vec();
                let mut record = Automorphism::default();
                record.act(Factor::Move(Move::new(m, side)), &mut moved);
                record.tighten(&mut moved);
                assert_eq!(
                    total_len(&moved) - shortest.len(),
                    (graph.cut(side) - graph.degree(m)) as usize
                );
                level.extend((total_len(&moved) == shortest.len()).then_some(side));
            }
            let found: Vec<_> = Flow::maximum(graph, m, Some(m.inverse())).all_sides().collect();
            assert!(found.len() == level.len() && level.iter().all(|side| found.contains(side)));
        }
    }
}

#[test]
fn a_power_of_a_move_is_one_step() {
    let mut shortest = Minimiser::new(vec![&word("a") * &word("b").pow(100_000)]);
    assert!(shortest.step());
    assert_eq!(shortest.len(), 1);
}

#[test]
fn tuples_are_exact_words() {
    assert!(matches!(compare(&words("a,a"), &words("a,baB")), Outcome::Apart(_)));
    assert!(matches!(compare(&words("a"), &words("baB")), Outcome::Automorphic(_)));
}

#[test]
fn edge_connectivity_counts_the_marker() {
    let connectivity = |text| WhiteheadGraph::new(&words(text)).edge_connectivity();
    assert_eq!(["abAB", "aaabbb", "a,b", "aa,bb"].map(connectivity), [2, 2, 1, 2]);
}
