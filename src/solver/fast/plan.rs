//! What a shortest form of u says about the graphs to be searched.

use super::Shortcuts;
use super::rotation::best_start;
use super::text::{IndexedText, SortedText};
use crate::solver::Grounds;
use crate::task::pause;
use crate::whitehead::{Automorphism, Factor, Minimiser, WhiteheadGraph};
use crate::word::{Letter, LetterSet, Word, total_len};

#[derive(Debug)]
pub struct Plan {
    pub shortcuts: Shortcuts,
    /// Sends u to a shortest form in which the searched entries use the first `rank` generators,
    /// and the primitive entries are the next ones.
    pub alpha: Automorphism,
    /// The searched entries of that form.
    pub u: Vec<Word>,
    /// Their entries of v. A single one is cyclically reduced, and may be rotated.
    pub v: Vec<Word>,
    /// Conjugates `v` back to the problem's.
    pub conjugator: Word,
    /// Where the primitive entries go.
    pub primitive_images: Vec<Word>,
    pub rank: usize,
    /// v crosses every arc at least this often.
    pub crossings: usize,
    /// Every generator occurs twice, so v need cross no arc more than twice.
    pub is_quadratic: bool,
    pub text: IndexedText,
}

impl Plan {
    pub async fn new(
        shortest: Minimiser,
        v: Vec<Word>,
        shortcuts: Shortcuts,
    ) -> Result<Self, Grounds> {
        let is_primitive = |entry: &Word| {
            shortcuts.primitive_entries
                && matches!(entry.letters(), [x] if shortest.graph().degree(*x) == 1)
        };
        let (mut u, mut searched_v, mut primitive, mut primitive_images) =
            (vec![], vec![], vec![], vec![]);
        for (entry, image) in shortest.words().iter().zip(v) {
            if is_primitive(entry) {
                primitive.extend(entry.first());
                primitive_images.push(image);
            } else {
                u.push(entry.clone());
                searched_v.push(image);
            }
        }
        let searched =
            LetterSet::used_by(&u).generators().map(|generator| Letter::new(generator, false));
        let order: Vec<Letter> = searched.chain(primitive.iter().copied()).collect();
        let rank = order.len() - primitive.len();
        let mut alpha = shortest.automorphism().clone();
        alpha.act(Factor::renaming(&order), &mut u);
        pause().await;

        let (mut v, mut conjugator) = (searched_v, Word::default());
        if let ([u], [v]) = (u.as_slice(), v.as_mut_slice()) {
            (conjugator, *v) = v.cyclic_reduction();
            if shortcuts.proper_powers && rank == 2 && v.root().1 > 1 && u.root().1 == 1 {
                let (root, exponent) = v.root();
                return Err(Grounds::ProperPower { root, exponent });
            }
        }
        if shortcuts.crossings && total_len(&v) < total_len(&u) {
            return Err(Grounds::TooShort { u, v });
        }
        pause().await;

        let graph = WhiteheadGraph::new(&u);
        let crossings =
            if shortcuts.crossings { graph.edge_connectivity().max(1) as usize } else { 1 };
        let is_quadratic =
            shortcuts.quadratic && graph.letters().iter().all(|x| graph.degree(x) == 2);
        let mut index = SortedText::new(&v, crossings, shortcuts).await;
        if let ([word], true) = (v.as_mut_slice(), shortcuts.rotation)
            && let Some(start) = best_start(&index).await
        {
            let (c, rotated) = word.rotation(start);
            (conjugator, *word) = (&conjugator * &c, rotated);
            drop(index);
            index = SortedText::new(&v, crossings, shortcuts).await;
        }
        let text = IndexedText::new(index, shortcuts).await;
        Ok(Self {
            shortcuts,
            alpha,
            u,
            v,
            conjugator,
            primitive_images,
            rank,
            crossings,
            is_quadratic,
            text,
        })
    }
}
