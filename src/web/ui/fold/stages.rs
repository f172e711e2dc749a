//! The pictures of a flower after 0, 1, 2, … folds. Each is laid out near the one before.

use crate::drawing::{Detail, Drawing, Figure, Placement, Point, Room, Style};
use crate::notation::Alphabet;
use crate::web::by_hand::{Flower, Fold};
use crate::word::Word;

/// A flower with more letters is not folded on the screen.
pub const MOST_LETTERS: usize = 60;

pub struct FoldStage {
    pub flower: Flower,
    /// The fold that led here.
    pub made: Option<Fold>,
    /// The fold whose edges have least far to go, which is the easiest to follow.
    nearest: Option<Fold>,
    pub drawing: Drawing,
    /// The flower's number for each edge of the figure.
    pub numbers: Vec<usize>,
}

impl FoldStage {
    fn new(flower: Flower, alphabet: &Alphabet, before: Option<(&Self, Fold)>) -> Self {
        let (graph, numbers) = flower.arcs();
        let placement = before.map_or(Placement::Free, |(before, _)| {
            let figure = before.figure();
            // Where the point `t` of the way along an arc was in the picture before.
            let was_at = |arc: usize, t: f64| {
                let along = t * numbers[arc].len() as f64;
                let place = (along as usize).min(numbers[arc].len() - 1);
                let within = along - place as f64;
                let edge = before.edge(numbers[arc][place]).map(|edge| &figure.edges[edge].curve);
                let is_backwards = graph.arcs[arc].label.letters()[place].is_inverse();
                edge.map(|curve| curve.at(if is_backwards { 1.0 - within } else { within }))
                    .unwrap_or_default()
            };
            let mut ends = vec![Vec::new(); graph.vertices];
            graph.crossings().for_each(|end| {
                ends[graph.start(end)].push(was_at(end.arc, f64::from(!end.forward)))
            });
            let thirds =
                (0..graph.arcs.len()).map(|arc| [was_at(arc, 1.0 / 3.0), was_at(arc, 2.0 / 3.0)]);
            Placement::Near(ends.iter().map(|ends| Point::mean(ends)).collect(), thirds.collect())
        });
        let drawing = Drawing::new(
            &graph,
            Style::plain(&graph),
            alphabet,
            Room::ByLetters(MOST_LETTERS),
            placement,
        );
        let made = before.map(|before| before.1);
        let mut stage = Self { flower, made, nearest: None, drawing, numbers: numbers.concat() };
        let figure = stage.figure();
        let middle = |number| {
            stage.edge(number).map(|edge| figure.edges[edge].curve.at(0.5)).unwrap_or_default()
        };
        let gap = |&[e, f]: &Fold| (middle(e) - middle(f)).len().round() as u64;
        stage.nearest = stage.flower.folds().into_iter().map(|fold| fold.0).min_by_key(gap);
        stage
    }

    pub fn figure(&self) -> Figure {
        self.drawing.figure(Detail::Letters)
    }

    /// The edge of the figure that has this number in the flower.
    pub fn edge(&self, number: usize) -> Option<usize> {
        self.numbers.iter().position(|&other| other == number)
    }
}

pub struct Stages {
    alphabet: Alphabet,
    stages: Vec<FoldStage>,
}

impl Stages {
    pub fn new(generators: &[Word], alphabet: &Alphabet) -> Self {
        Self {
            alphabet: alphabet.clone(),
            stages: vec![FoldStage::new(Flower::new(generators), alphabet, None)],
        }
    }

    /// Makes the stages up to `count` folds: those `picked` while they fit, and else the nearest pair.
    pub fn reach(&mut self, picked: &[Fold], count: usize) {
        for i in 0..count {
            let FoldStage { flower, nearest, .. } = &self.stages[i];
            let fitting = picked.get(i).copied().filter(|&fold| flower.folded(fold).is_some());
            let Some(fold) = fitting.or(*nearest) else { return };
            if self.stages.get(i + 1).is_none_or(|next| next.made != Some(fold))
                && let Some(folded) = flower.folded(fold)
            {
                self.stages.truncate(i + 1);
                self.stages.push(FoldStage::new(
                    folded,
                    &self.alphabet,
                    Some((&self.stages[i], fold)),
                ));
            }
        }
    }

    /// The stage after `count` folds, or the last that has been made.
    pub fn after(&self, count: usize) -> &FoldStage {
        &self.stages[count.min(self.stages.len() - 1)]
    }

    pub fn folds(&self, count: usize) -> Vec<Fold> {
        self.stages.iter().filter_map(|stage| stage.made).take(count).collect()
    }

    pub fn move_vertex(&mut self, count: usize, vertex: usize, to: Point) {
        if let Some(stage) = self.stages.get_mut(count) {
            stage.drawing.move_vertex(vertex, to);
        }
    }
}
