//! One move of Whitehead's algorithm, and a whole descent.

use super::maps::filling_word;
use super::wording::{assignments, pretty};
use super::{Blank, BlankForm, Dice, Exercise, Illustration, Judgement, Response, Worksheet};
use crate::drawing::whitehead_figure;
use crate::notation::{Alphabet, count};
use crate::whitehead::{Minimiser, Move, WhiteheadGraph, automorphism};
use crate::word::{Letter, LetterSet, Morphism, Word};

/// In rank 2 there are too few cuts to make a search of it.
const RANK: usize = 3;

/// The end of Whitehead's descent from `word`.
pub fn shortest_form(word: &Word) -> Minimiser {
    let mut form = Minimiser::new(vec![word.clone()]);
    while form.step() {}
    form
}

pub struct FindMove {
    u: Word,
    planted: Move,
}

impl FindMove {
    pub fn roll(dice: &mut Dice) -> Option<Box<dyn Exercise>> {
        let (u, m) = (dice.word(RANK, 7..=9), Letter::from_index(dice.below(2 * RANK)));
        let others = Letter::all(RANK).filter(|x| x.generator() != m.generator());
        let side: LetterSet = others.filter(|_| dice.below(2) == 1).chain([m]).collect();
        let graph = WhiteheadGraph::new(std::slice::from_ref(&u));
        let is_good = u.conjugator_len() == 0
            && Letter::all(RANK).all(|x| graph.letters().contains(x) && graph.degree(x) > 1)
            && graph.cut(side) < graph.degree(m);
        is_good.then(|| Box::new(Self { u, planted: Move::new(m, side) }) as _)
    }

    /// `None` without a letter m, or if its inverse is on its side.
    fn chosen(tried: &[Response]) -> Option<Move> {
        let m = Letter::from_index(*tried[0].numbers.first()?);
        let side: LetterSet =
            tried[1].numbers.iter().map(|&i| Letter::from_index(i)).chain([m]).collect();
        (!side.contains(m.inverse())).then(|| Move::new(m, side))
    }
}

impl Exercise for FindMove {
    fn worksheet(&self) -> Worksheet {
        let letters: Vec<String> =
            Letter::all(RANK).map(|x| format!("${}$", pretty(&x.into()))).collect();
        Worksheet {
            question: format!(
                "Find a move that shortens $u = {}$, read round in a circle. Choose a letter m, and the letters that are on its side of a {{cut}}.",
                pretty(&self.u)
            ),
            hint: format!(
                "Take $m = {}$. Put letters on its side that are tied to it, and to each other, more than to the rest: fewer edges must leave the side than meet at m. The inverse of m stays outside.",
                pretty(&self.planted.multiplier().into())
            ),
            blanks: vec![
                Blank::new("The letter m:", BlankForm::OneOf(letters.clone())),
                Blank::new("On its side:", BlankForm::SomeOf(letters)),
            ],
        }
    }

    fn judge(&self, tried: &[Response]) -> Judgement {
        let Some(mv) = Self::chosen(tried) else {
            return Err(
                "A {cut} must separate m from its inverse, and you have put them on one side."
                    .into(),
            );
        };
        if mv.side().len() == 1 {
            return Err("With m alone on its side, the move changes nothing. Add a letter.".into());
        }
        let (graph, image) = (
            WhiteheadGraph::new(std::slice::from_ref(&self.u)),
            mv.apply(&self.u).cyclic_reduction().1,
        );
        let account = format!(
            "Your cut has {}, and m has {}. The move {} turns the {} letters of u into {}: ${}$.",
            count(graph.cut(mv.side()) as usize, "edge"),
            graph.degree(mv.multiplier()),
            assignments(mv.changes()),
            self.u.len(),
            image.len(),
            pretty(&image)
        );
        if image.len() < self.u.len() {
            Ok(account)
        } else {
            Err(account + " The cut must have fewer edges than m.")
        }
    }

    fn solution(&self) -> Vec<Response> {
        let m = self.planted.multiplier();
        let others = self.planted.side().iter().filter(|&x| x != m);
        vec![Response::of_numbers([m.index()]), Response::of_numbers(others.map(Letter::index))]
    }

    fn illustrations(&self, tried: &[Response], _: bool) -> Vec<Illustration> {
        let figure = whitehead_figure(
            std::slice::from_ref(&self.u),
            Self::chosen(tried),
            &Alphabet::standard(RANK),
        );
        vec![Illustration::new(figure, "{Whitehead graph} of u")]
    }
}

pub struct FindShortest {
    u: Word,
    planted: Word,
}

impl FindShortest {
    pub fn roll(dice: &mut Dice) -> Option<Box<dyn Exercise>> {
        let planted = filling_word(dice);
        let mut u = planted.clone();
        for moved in [dice.below(2), dice.below(2)] {
            let mut alpha = Morphism::identity(2).into_images();
            alpha[moved].push(Letter::new(1 - moved, dice.below(2) == 1));
            u = Morphism::new(alpha).apply(&u).cyclic_reduction().1;
        }
        (8..=12).contains(&u.len()).then(|| Box::new(Self { u, planted }) as _)
    }
}

impl Exercise for FindShortest {
    fn worksheet(&self) -> Worksheet {
        Worksheet {
            question: format!(
                "Find a word that is {{automorphic}} to $u = {}$ and as short as can be.",
                pretty(&self.u)
            ),
            hint: format!(
                "Try $a ↦ ab$, $a ↦ ab⁻¹$, $b ↦ ba$ and $b ↦ ba⁻¹$, and cancel round the circle too. Keep a move that shortens the word, and start again. You can get down to {} letters.",
                self.planted.len()
            ),
            blanks: vec![Blank::for_word("Shortest form:", 2)],
        }
    }

    fn judge(&self, tried: &[Response]) -> Judgement {
        let (word, least) = (tried[0].word(), self.planted.len());
        let form = shortest_form(&word);
        if form.len() != least {
            let (theirs, way) = (
                count(form.len(), "letter"),
                if form.len() < least { "longer" } else { "shorter" },
            );
            Err(format!(
                "Your word is not {{automorphic}} to u: its shortest forms have {theirs}, and those of u are {way}."
            ))
        } else if automorphism(form.words(), std::slice::from_ref(&self.planted)).is_err() {
            Err(format!(
                "Your word is not {{automorphic}} to u. Both come down to {least} letters, but no moves join their shortest forms."
            ))
        } else if word.conjugator_len() > 0 {
            Err("Your word is {automorphic} to u, but its ends cancel round the circle, so a conjugate is shorter.".into())
        } else if word.len() > least {
            Err(format!(
                "Your word is {{automorphic}} to u, but a move still shortens its {} letters.",
                word.len()
            ))
        } else {
            Ok(format!("It is {{automorphic}} to u, and no move shortens its {least} letters."))
        }
    }

    fn solution(&self) -> Vec<Response> {
        vec![Response::of_word(&self.planted)]
    }

    fn illustrations(&self, _: &[Response], _: bool) -> Vec<Illustration> {
        let figure = whitehead_figure(std::slice::from_ref(&self.u), None, &Alphabet::standard(2));
        vec![Illustration::new(figure, "{Whitehead graph} of u")]
    }
}
