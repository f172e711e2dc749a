//! Folding a flower by hand, and finding a basis.

use super::wording::{generated_by, pretty, why_no_loop};
use super::{Blank, BlankForm, Dice, Exercise, Judgement, Response, Worksheet};
use crate::graph::Subgroup;
use crate::notation::count;
use crate::web::by_hand::{Flower, Fold};
use crate::word::{Word, total_len};

/// An edge, pointing as its generator does. Its ends are numbered as the vertices of a figure are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NumberedEdge {
    pub number: usize,
    pub from: usize,
    pub generator: usize,
    pub to: usize,
}

/// A flower after a student's folds.
pub struct PartlyFolded {
    flower: Flower,
    pub folds: Vec<Fold>,
    pub edges: Vec<NumberedEdge>,
    vertices: usize,
}

impl PartlyFolded {
    /// Folds the edges in `pairs`, two by two, for as long as they do fold.
    pub fn new(generators: &[Word], pairs: &[usize]) -> Self {
        let (mut flower, mut folds) = (Flower::new(generators), Vec::new());
        for &fold in pairs.as_chunks().0 {
            let Some(folded) = flower.folded(fold) else { break };
            flower = folded;
            folds.push(fold);
        }
        let (graph, numbers) = flower.arcs();
        let (mut edges, mut vertices) = (Vec::new(), graph.vertices);
        for (arc, numbers) in graph.arcs.iter().zip(numbers) {
            let inner = vertices..vertices + numbers.len() - 1;
            vertices = inner.end;
            let stops: Vec<usize> = [arc.from].into_iter().chain(inner).chain([arc.to]).collect();
            for (i, letter) in arc.label.iter().enumerate() {
                let (near, far) = (stops[i], stops[i + 1]);
                let (from, to) = if letter.is_inverse() { (far, near) } else { (near, far) };
                edges.push(NumberedEdge {
                    number: numbers[i],
                    from,
                    generator: letter.generator(),
                    to,
                });
            }
        }
        Self { flower, folds, edges, vertices }
    }

    pub fn edge(&self, number: usize) -> Option<NumberedEdge> {
        self.edges.iter().copied().find(|edge| edge.number == number)
    }

    /// The fold of two edges, or why they do not fold.
    pub fn fold_of(&self, e: NumberedEdge, f: NumberedEdge) -> Result<Fold, &'static str> {
        let fold = [e.number.min(f.number), e.number.max(f.number)];
        if self.flower.folded(fold).is_some() {
            Ok(fold)
        } else if e.generator != f.generator {
            Err("Those two have different letters, so they do not fold.")
        } else if e.to == f.from || f.to == e.from {
            Err(
                "One of those enters the vertex that the other leaves. To fold, both must leave it, or both enter it.",
            )
        } else {
            Err("Those two have the same letter, but they meet at no vertex.")
        }
    }
}

pub struct FoldFlower {
    generators: Vec<Word>,
}

impl FoldFlower {
    pub fn roll(dice: &mut Dice) -> Option<Box<dyn Exercise>> {
        // The rank is chosen first, so that it cannot be guessed from the number of petals.
        let (petals, rank) = [(2, 2), (3, 2), (3, 3)][dice.below(3)];
        let generators = dice.until(|dice| {
            let generators = dice.words(petals, 2..=4);
            let (letters, h) = (total_len(&generators), Subgroup::new(&generators));
            let folds = letters - h.core().edge_count();
            let repeats = |i: usize| {
                generators[..i].iter().any(|g| [g, &g.inverse()].contains(&&generators[i]))
            };
            let is_good =
                h.rank() == rank && h.core().vertex_count() > 1 && !(0..petals).any(repeats);
            (is_good && letters <= 9 && (3..=5).contains(&folds)).then_some(generators)
        });
        Some(Box::new(Self { generators }))
    }
}

impl Exercise for FoldFlower {
    fn worksheet(&self) -> Worksheet {
        Worksheet {
            question: format!(
                "This is the {{flower}} of $H = {}$. {{Fold}} it, in any order, until nothing folds. What is the {{rank}} of H?",
                generated_by(&self.generators)
            ),
            hint: "Go from vertex to vertex, the base point first. Do two arrows with one letter leave it? Do two enter it? Each fold can make a new one possible. At the end, the rank is edges − vertices + 1.".into(),
            blanks: vec![
                Blank::new("Edges:", BlankForm::Folds(self.generators.clone())),
                Blank::new("Rank:", BlankForm::Number),
            ],
        }
    }

    fn judge(&self, tried: &[Response]) -> Judgement {
        let folded = PartlyFolded::new(&self.generators, &tried[0].numbers);
        let left = folded.flower.folds();
        if let Some((edge, letter)) =
            left.first().and_then(|&([e, _], x)| Some((folded.edge(e)?, x)))
        {
            let (way, vertex) =
                if letter.is_inverse() { ("enter", edge.to) } else { ("leave", edge.from) };
            let name = pretty(&Word::generator(edge.generator));
            return Err(format!(
                "It is not folded yet: two edges with the letter ${name}$ {way} vertex {vertex}."
            ));
        }
        let (edges, vertices, petals) =
            (folded.edges.len(), folded.vertices, self.generators.len());
        match tried[1].number() {
            rank if rank == edges + 1 - vertices => Ok(format!(
                "This is the {{core graph}} of H, and its rank is {edges} − {vertices} + 1 = {rank}."
            )),
            rank if rank == petals => Err(format!(
                "The folding is right. But {petals} is the number of generators, and a loop was lost when two edges with the same ends became one."
            )),
            rank => Err(format!(
                "The folding is right, but the rank is not {rank}. The graph has {edges} edges, and a tree through its {vertices} vertices takes {} of them.",
                vertices - 1
            )),
        }
    }

    fn solution(&self) -> Vec<Response> {
        let (mut flower, mut pairs) = (Flower::new(&self.generators), Vec::new());
        while let Some((fold, folded)) =
            flower.folds().first().and_then(|&(fold, _)| Some((fold, flower.folded(fold)?)))
        {
            flower = folded;
            pairs.extend(fold);
        }
        vec![
            Response::of_numbers(pairs),
            Response::of_numbers([Subgroup::new(&self.generators).rank()]),
        ]
    }
}

pub struct FindBasis {
    generators: Vec<Word>,
    planted: Vec<Word>,
}

impl FindBasis {
    pub fn roll(dice: &mut Dice) -> Option<Box<dyn Exercise>> {
        let planted = dice.embedding(2, 1..=2);
        let generators = planted.apply_all(&dice.words(3, 1..=3));
        let generate = |words: &[Word]| Subgroup::new(words) == Subgroup::new(planted.images());
        // Leaving a generator out must not be enough.
        let is_needed = |i: usize| !generate(&[&generators[..i], &generators[i + 1..]].concat());
        let is_good =
            total_len(&generators) <= 12 && generate(&generators) && (0..3).all(is_needed);
        is_good.then(|| Box::new(Self { generators, planted: planted.into_images() }) as _)
    }
}

impl Exercise for FindBasis {
    fn worksheet(&self) -> Worksheet {
        Worksheet {
            question: format!(
                "The generators of $H = {}$ satisfy a relation, and yet none can be left out. Find a {{basis}} of H.",
                generated_by(&self.generators)
            ),
            hint: "Fold the flower on paper, and choose a tree that reaches every vertex. Each edge outside the tree gives a word: go to it in the tree, cross it, and come back in the tree.".into(),
            blanks: vec![Blank::for_generators("Basis:")],
        }
    }

    fn judge(&self, tried: &[Response]) -> Judgement {
        let (words, h) = (&tried[0].words, Subgroup::new(&self.generators));
        let (graph, theirs) = (h.core().arcs(), Subgroup::new(words));
        if let Some((word, why)) =
            words.iter().find_map(|word| Some((word, why_no_loop(&graph, word)?)))
        {
            Err(format!("${}$ is not in H: in its {{core graph}}, {why}.", pretty(word)))
        } else if let Some(missed) = self.generators.iter().find(|word| !theirs.contains(word)) {
            Err(format!(
                "All that you give is in H, but it generates less: ${}$ is missed.",
                pretty(missed)
            ))
        } else if words.len() > h.rank() {
            Err(format!(
                "Your {} generate H, but they satisfy a relation: H has {{rank}} {}.",
                count(words.len(), "word"),
                h.rank()
            ))
        } else {
            Ok("Your words generate H, and there are as many as its {rank}, so they are {free}."
                .into())
        }
    }

    fn solution(&self) -> Vec<Response> {
        vec![Response::of_words(&self.planted)]
    }
}
