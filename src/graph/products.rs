//! Words in a subgroup's given generators, kept as shared products so that a fold costs O(1).

use rustc_hash::FxHashMap;

use crate::word::Word;

/// A word in [`Products`]. The low bit inverts it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Product(u32);

impl Product {
    pub const ONE: Self = Self(0);

    pub fn inverse(self) -> Self {
        if self == Self::ONE { self } else { Self(self.0 ^ 1) }
    }

    fn node(self) -> usize {
        (self.0 / 2) as usize
    }

    fn is_inverted(self) -> bool {
        self.0 & 1 == 1
    }
}

#[derive(Clone, Copy, Debug)]
enum Node {
    One,
    Generator(u32),
    Times(Product, Product),
}

#[derive(Clone, Debug)]
pub struct Products(Vec<Node>);

impl Products {
    pub fn new() -> Self {
        Self(vec![Node::One])
    }

    fn add(&mut self, node: Node) -> Product {
        self.0.push(node);
        Product(2 * (self.0.len() as u32 - 1))
    }

    pub fn generator(&mut self, generator: usize) -> Product {
        self.add(Node::Generator(generator as u32))
    }

    pub fn times(&mut self, left: Product, right: Product) -> Product {
        match (left, right) {
            (Product::ONE, other) | (other, Product::ONE) => other,
            _ if left == right.inverse() => Product::ONE,
            _ => self.add(Node::Times(left, right)),
        }
    }

    /// The product of `factors` written out, or `None` once that has cost `budget` letters.
    pub fn expand(&self, factors: &[Product], mut budget: usize) -> Option<Word> {
        let mut known: FxHashMap<usize, Word> = FxHashMap::default();
        let mut multiply = |factors: &[Product], known: &FxHashMap<usize, Word>| {
            factors.iter().try_fold(Word::default(), |mut word, factor| {
                let piece = &known[&factor.node()];
                budget = budget.checked_sub(piece.len())?;
                word.append(piece, factor.is_inverted());
                Some(word)
            })
        };
        let mut wanted: Vec<usize> = factors.iter().map(|factor| factor.node()).collect();
        while let Some(node) = wanted.pop() {
            let word = match self.0[node] {
                _ if known.contains_key(&node) => continue,
                Node::One => Word::default(),
                Node::Generator(generator) => Word::generator(generator as usize),
                Node::Times(left, right) => {
                    let parts = [left.node(), right.node()];
                    if let Some(part) = parts.into_iter().find(|part| !known.contains_key(part)) {
                        wanted.extend([node, part]);
                        continue;
                    }
                    multiply(&[left, right], &known)?
                }
            };
            known.insert(node, word);
        }
        multiply(factors, &known)
    }
}
