//! Words multiply by value and by reference.

use std::borrow::Borrow;
use std::ops::{Mul, MulAssign};

use super::Word;

// A second impl for `&Word` would stop callers' right-hand sides from being coerced.
impl Mul for &Word {
    type Output = Word;

    fn mul(self, right: Self) -> Word {
        self.clone() * right
    }
}

impl<W: Borrow<Word>> Mul<W> for Word {
    type Output = Self;

    fn mul(mut self, right: W) -> Self {
        self *= right;
        self
    }
}

impl<W: Borrow<Word>> MulAssign<W> for Word {
    fn mul_assign(&mut self, right: W) {
        self.append(right.borrow(), false);
    }
}
