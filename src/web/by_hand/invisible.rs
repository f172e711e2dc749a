//! Proposition 4.3: an arc that v does not cross needs at most three letters.

use crate::graph::ArcGraph;
use crate::word::{Letter, Word};

impl ArcGraph {
    /// Replaces the inner letters of a long arc by one. Its ends stay, so nothing folds. A label
    /// whose ends cancel holds another generator, and that one goes between them.
    pub fn shorten(&mut self, arc: usize) {
        let label = &mut self.arcs[arc].label;
        if let &[first, _, _, .., last] = label.letters() {
            let other = || label.iter().find(|x: &Letter| x.generator() != first.generator());
            let middle = if first == last.inverse() { other().unwrap_or(first) } else { first };
            *label = Word::from(vec![first, middle, last]);
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::graph::{Basis, Subgroup};
    use crate::testing::{random_monomorphism, random_word};
    use crate::word::Morphism;

    #[test]
    fn shortening_invisible_arcs_keeps_the_rank_and_the_spelling() {
        let mut rng = fastrand::Rng::with_seed(17);
        for _ in 0..300 {
            let h = random_monomorphism(&mut rng, 3, 2, 12);
            let v = h.apply(&random_word(&mut rng, 2, 3));
            let mut graph = Subgroup::new(h.images()).core().arcs();
            let (basis, path) = (Basis::new(&graph), graph.read(&v).0);
            let visible = graph.visible(std::slice::from_ref(&path));
            for arc in (0..graph.arcs.len()).filter(|&arc| !visible[arc]) {
                graph.shorten(arc);
                assert!((1..=3).contains(&graph.arcs[arc].label.len()));
            }
            assert_eq!(Subgroup::new(&basis.words(&graph)).rank(), 3);
            assert_eq!(Morphism::new(basis.words(&graph)).apply(&basis.spell(&path)), v);
        }
    }
}
