//! Labelling a topological graph so that v reads, as Part I of the algorithm does.

use super::reading::pieces;
use super::wording::{pretty, why_no_loop};
use super::{Blank, Dice, Exercise, Illustration, Judgement, Response, Worksheet, drawn};
use crate::drawing::{Detail, Stroke, Style};
use crate::graph::{Arc, ArcGraph, Crossing};
use crate::notation::Alphabet;
use crate::word::Word;

/// The ends of the arcs: a theta, a pair of spectacles, and a loop on a circle. The rose is left
/// out, since a and b would label it for every v.
const SHAPES: [[(usize, usize); 3]; 3] =
    [[(0, 1), (1, 0), (0, 1)], [(0, 0), (0, 1), (1, 1)], [(0, 1), (1, 1), (1, 0)]];
const NAMES: [&str; 3] = ["p", "q", "r"];

pub struct LabelGraph {
    planted: ArcGraph,
    path: Vec<Crossing>,
}

impl LabelGraph {
    pub fn roll(dice: &mut Dice) -> Option<Box<dyn Exercise>> {
        let shape = SHAPES[dice.below(SHAPES.len())];
        Some(Box::new(dice.until(|dice| {
            let arcs = shape.map(|(from, to)| Arc { from, to, label: dice.word(2, 1..=3) });
            let planted = ArcGraph { vertices: 2, arcs: arcs.into() };
            let (stars, mut path, mut at) = (planted.stars(), Vec::<Crossing>::new(), 0);
            for _ in 0..dice.within(4..=6) {
                let mut onwards = stars[at].clone();
                onwards.retain(|step| path.last() != Some(&step.reversed()));
                let step = onwards[dice.below(onwards.len())];
                at = planted.end(step);
                path.push(step);
            }
            let task = Self { planted, path };
            let is_good = at == 0 && (7..=11).contains(&task.v().len());
            (is_good
                && task.planted.folding_ends().next().is_none()
                && task.judge(&task.solution()).is_ok())
            .then_some(task)
        })))
    }

    fn v(&self) -> Word {
        self.planted.word_along(&self.path)
    }

    fn labelled(&self, label: impl Fn(usize) -> Word) -> ArcGraph {
        let mut graph = self.planted.clone();
        graph.arcs.iter_mut().enumerate().for_each(|(i, arc)| arc.label = label(i));
        graph
    }
}

impl Exercise for LabelGraph {
    fn worksheet(&self) -> Worksheet {
        let step = |step: &Crossing| {
            format!("{}{}", NAMES[step.arc], if step.forward { "" } else { "⁻¹" })
        };
        Worksheet {
            question: format!(
                "Label the {{arcs}} p, q and r with words, so that nothing {{folds}} and $v = {}$ reads as a loop at the {{base point}} that crosses all three.",
                pretty(&self.v())
            ),
            hint: format!(
                "One answer takes the path ${}$. Cut v into {} pieces to match. Arcs that leave one vertex must do so with different letters.",
                self.path.iter().map(step).collect::<Vec<_>>().join(" · "),
                self.path.len()
            ),
            blanks: NAMES.map(|name| Blank::for_word(format!("${name}$ ="), 2)).into(),
        }
    }

    fn judge(&self, tried: &[Response]) -> Judgement {
        let (graph, v) = (self.labelled(|i| tried[i].word()), self.v());
        if let Some(arc) = graph.arcs.iter().position(Arc::is_blank) {
            return Err(format!(
                "The label of {} cancels to 1, and an arc needs at least one letter.",
                NAMES[arc]
            ));
        }
        if let Some((end, other)) =
            graph.crossings().find_map(|end| Some((end, graph.folding_with(end)?)))
        {
            let name = |end: Crossing| {
                format!("{}{}", NAMES[end.arc], if end.forward { "" } else { " backwards" })
            };
            return Err(format!(
                "The graph {{folds}}: {} and {} both leave {} with ${}$.",
                name(end),
                name(other),
                if graph.start(end) == 0 { "the base point" } else { "the other vertex" },
                pretty(&graph.letters(end).take(1).collect())
            ));
        }
        if let Some(why) = why_no_loop(&graph, &v) {
            return Err(format!("Nothing folds, but v is no loop: {why}."));
        }
        let path = graph.read(&v).0;
        match (0..NAMES.len()).find(|&arc| path.iter().all(|step| step.arc != arc)) {
            Some(arc) => {
                Err(format!("v reads as a loop, but it leaves {} {{invisible}}.", NAMES[arc]))
            }
            None => Ok(format!(
                "v reads as {}, so you have found a {{test subgroup}}.",
                pieces(&graph, &path)
            )),
        }
    }

    fn solution(&self) -> Vec<Response> {
        self.planted.arcs.iter().map(|arc| Response::of_word(&arc.label)).collect()
    }

    /// An arc shows its name, as if that were a further generator, until it has a label.
    fn illustrations(&self, tried: &[Response], _: bool) -> Vec<Illustration> {
        let is_blank = |i: usize| tried[i].word().is_empty();
        let graph =
            self.labelled(|i| if is_blank(i) { Word::generator(2 + i) } else { tried[i].word() });
        let names: Vec<String> = ["a", "b"].into_iter().chain(NAMES).map(String::from).collect();
        let mut style = Style::plain(&graph);
        (0..NAMES.len())
            .filter(|&i| is_blank(i))
            .for_each(|i| style.arcs[i].stroke = Stroke::Blank);
        let figure = drawn(&graph, style, &Alphabet::of_printed(&names), Detail::Arcs);
        vec![Illustration::new(figure, "A label is read along the arrow")]
    }
}
