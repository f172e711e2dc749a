//! Tasks that are settled by substituting and cancelling.

use super::wording::{agreement, assignments, departure_from_v, pretty};
use super::{Blank, BlankForm, Dice, Exercise, Judgement, Response, Worksheet};
use crate::graph::Subgroup;
use crate::notation::{Alphabet, count};
use crate::whitehead::Minimiser;
use crate::word::{Morphism, Word, total_len};

fn rule(f: &Morphism) -> String {
    assignments(f.images().iter().cloned().enumerate())
}

/// How many pairs of letters cancel when `f` is put into `u`.
fn cancelling_pairs(f: &Morphism, u: &Word) -> usize {
    (f.unreduced_len(u) as usize - f.apply(u).len()) / 2
}

/// A word of 4 or 5 letters in no proper free factor of F(a, b), which no move shortens.
pub fn filling_word(dice: &mut Dice) -> Word {
    dice.until(|dice| {
        let word = dice.word(2, 4..=5);
        let form = Minimiser::new(vec![word.clone()]);
        (form.next_move().is_none() && form.len() == word.len() && form.rank() == 2).then_some(word)
    })
}

pub struct FindImage {
    f: Morphism,
    u: Word,
}

impl FindImage {
    pub fn roll(dice: &mut Dice) -> Option<Box<dyn Exercise>> {
        let (f, u) = (dice.embedding(2, 2..=3), dice.word(2, 3..=4));
        let has_inverse = u.iter().any(|x| x.is_inverse());
        (has_inverse && cancelling_pairs(&f, &u) > 0).then(|| Box::new(Self { f, u }) as _)
    }
}

impl Exercise for FindImage {
    fn worksheet(&self) -> Worksheet {
        Worksheet {
            question: format!(
                "Let f send {}. Work out f(u) for $u = {}$. How many letters has it once it is {{reduced}}?",
                rule(&self.f),
                pretty(&self.u)
            ),
            hint: "Write one block for each letter of u. The block of an inverse letter is the image read backwards, with every letter inverted. Then cancel where blocks meet.".into(),
            blanks: vec![Blank::for_word("$f(u)$ =", 2), Blank::new("Letters:", BlankForm::Number)],
        }
    }

    fn judge(&self, tried: &[Response]) -> Judgement {
        let (word, len, image) = (tried[0].word(), tried[1].number(), self.f.apply(&self.u));
        let pairs = count(cancelling_pairs(&self.f, &self.u), "pair");
        if word != image {
            // A common slip: the letters of an inverted block are left in their order.
            let unreversed = self.u.iter().flat_map(|x| {
                let block = self.f.images()[x.generator()].iter();
                block.map(move |y| if x.is_inverse() { y.inverse() } else { y })
            });
            return Err(match agreement(&word, &image) {
                _ if word == unreversed.collect() => "An inverse reverses the order too: the inverse of $ab$ is $b⁻¹a⁻¹$.".into(),
                0 => "f(u) does not start like that. Look at the first block, and at what cancels into it.".into(),
                shared if shared == word.len() => "That is how f(u) starts, but it goes on.".into(),
                shared => format!("Your word agrees with f(u) for {}, and then goes astray.", count(shared, "letter")),
            });
        }
        if len != image.len() {
            return Err(format!(
                "The word is right, but not its length. Take out the {pairs} that can be cancelled, and count $a⁻²$ as two letters."
            ));
        }
        Ok(format!(
            "Of the {} letters in the blocks, {len} are left after cancelling {pairs}.",
            self.f.unreduced_len(&self.u)
        ))
    }

    fn solution(&self) -> Vec<Response> {
        let image = self.f.apply(&self.u);
        vec![Response::of_word(&image), Response::of_numbers([image.len()])]
    }
}

pub struct FindRelation {
    f: Morphism,
    /// The generator whose image is spelt by the others', and that spelling.
    spare: usize,
    spelling: Word,
}

impl FindRelation {
    pub fn roll(dice: &mut Dice) -> Option<Box<dyn Exercise>> {
        let (free, w, spare) = (dice.embedding(2, 2..=3), dice.word(2, 2..=3), dice.below(3));
        let others = (0..3).filter(|&i| i != spare).map(Word::generator);
        let spelling = Morphism::new(others.collect()).apply(&w);
        let mut images = free.images().to_vec();
        images.insert(spare, free.apply(&w));
        let is_good =
            w.root().1 == 1 && cancelling_pairs(&free, &w) > 0 && total_len(&images) <= 11;
        is_good.then(|| Box::new(Self { f: Morphism::new(images), spare, spelling }) as _)
    }
}

impl Exercise for FindRelation {
    fn worksheet(&self) -> Worksheet {
        Worksheet {
            question: format!(
                "Let f send {}. Show that f is not {{injective}}: find a word u in $a$, $b$ and $c$, other than 1, with f(u) = 1.",
                rule(&self.f)
            ),
            hint: format!(
                "The image of ${}$ is a product of {} factors, each one of the other two images or its inverse.",
                pretty(&Word::generator(self.spare)),
                self.spelling.len()
            ),
            blanks: vec![Blank::for_word("$u$ =", 3)],
        }
    }

    fn judge(&self, tried: &[Response]) -> Judgement {
        let u = tried[0].word();
        match self.f.apply(&u) {
            _ if u.is_empty() => {
                Err("Your word cancels to 1 by itself, and every map sends 1 to 1.".into())
            }
            image if image.is_empty() => {
                Ok("Both u and 1 go to 1, so f is not {injective}.".into())
            }
            image => Err(format!("f sends your word to ${}$, which is not 1.", pretty(&image))),
        }
    }

    fn solution(&self) -> Vec<Response> {
        vec![Response::of_word(&(self.spelling.clone() * Word::generator(self.spare).inverse()))]
    }
}

pub struct SpellMember {
    basis: Morphism,
    w: Word,
}

impl SpellMember {
    pub fn roll(dice: &mut Dice) -> Option<Box<dyn Exercise>> {
        let (basis, w) = (dice.embedding(2, 2..=3), dice.word(2, 4..=5));
        let is_good =
            (1..=2).contains(&cancelling_pairs(&basis, &w)) && basis.apply(&w).len() <= 11;
        is_good.then(|| Box::new(Self { basis, w }) as _)
    }
}

impl Exercise for SpellMember {
    fn worksheet(&self) -> Worksheet {
        let (basis, names) = (self.basis.images(), Alphabet::of_printed(&["x".into(), "y".into()]));
        Worksheet {
            question: format!(
                "The words $x = {}$ and $y = {}$ are a {{basis}} of a subgroup that holds $v = {}$. Spell v as a word w in x and y.",
                pretty(&basis[0]),
                pretty(&basis[1]),
                pretty(&self.basis.apply(&self.w))
            ),
            hint: format!(
                "w has {} letters and starts with ${}$. Multiply v on the left by the inverse of that, and go on with what is left.",
                self.w.len(),
                names.pretty(&self.w.subword(0..1))
            ),
            blanks: vec![Blank::new("$w$ =", BlankForm::Word(names))],
        }
    }

    fn judge(&self, tried: &[Response]) -> Judgement {
        let (spelt, v) = (self.basis.apply(&tried[0].word()), self.basis.apply(&self.w));
        if spelt != v {
            return Err(format!(
                "Your word spells ${}$. {}",
                pretty(&spelt),
                departure_from_v(&spelt, &v)
            ));
        }
        Ok("Putting x and y into w gives v. In a {basis} there is no other spelling.".into())
    }

    fn solution(&self) -> Vec<Response> {
        vec![Response::of_word(&self.w)]
    }
}

pub struct GiveWitness {
    u: Word,
    planted: Morphism,
}

impl GiveWitness {
    pub fn roll(dice: &mut Dice) -> Option<Box<dyn Exercise>> {
        let (u, planted) = (filling_word(dice), dice.embedding(2, 1..=3));
        let is_good =
            cancelling_pairs(&planted, &u) <= 1 && (7..=11).contains(&planted.apply(&u).len());
        is_good.then(|| Box::new(Self { u, planted }) as _)
    }
}

impl Exercise for GiveWitness {
    fn worksheet(&self) -> Worksheet {
        let images = self.planted.images();
        Worksheet {
            question: format!(
                "Give a {{witness}}: an {{injective}} f that sends $u = {}$ to $v = {}$.",
                pretty(&self.u),
                pretty(&self.planted.apply(&self.u))
            ),
            hint: format!(
                "Cut v into blocks, one for each letter of u. There is a witness with {} in $f(a)$ and {} in $f(b)$, for which {} between the blocks.",
                count(images[0].len(), "letter"),
                images[1].len(),
                if cancelling_pairs(&self.planted, &self.u) == 0 {
                    "nothing cancels"
                } else {
                    "one pair cancels"
                }
            ),
            blanks: vec![Blank::for_word("$f(a)$ =", 2), Blank::for_word("$f(b)$ =", 2)],
        }
    }

    fn judge(&self, tried: &[Response]) -> Judgement {
        let f = Morphism::new(tried.iter().map(Response::word).collect());
        let (image, v) = (f.apply(&self.u), self.planted.apply(&self.u));
        if image != v {
            return Err(format!(
                "Your map sends u to ${}$. {}",
                pretty(&image),
                departure_from_v(&image, &v)
            ));
        } else if Subgroup::new(f.images()).rank() < 2 {
            return Err("Your map sends u to v, but it is not {injective}: its images commute, so it sends $aba⁻¹b⁻¹$ to 1.".into());
        }
        Ok("Substituting gives v, and the images {fold} to a graph of {rank} 2, so f is injective."
            .into())
    }

    fn solution(&self) -> Vec<Response> {
        self.planted.images().iter().map(Response::of_word).collect()
    }
}
