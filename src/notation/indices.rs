//! The index of a generator, in all its spellings.

use super::error::Fault;
use super::exponents::digits;
use super::signs::{SUBSCRIPTS, SUPERSCRIPTS, Signs};

/// Takes a number between `open` and `close`.
pub fn enclosed(signs: &mut Signs, open: &str, close: &str) -> Option<i64> {
    let mut ahead = *signs;
    let number = ahead.eat_all(open).then(|| digits(&mut ahead, |c| c.to_digit(10)))??;
    ahead.eat_all(close).then(|| *signs = ahead).map(|()| number)
}

/// Takes the number in `F.1` or `F[1]`: the first generator of F, which GAP prints as f1.
pub fn member(signs: &mut Signs, group: &str) -> Option<i64> {
    match signs.peek()? {
        '.' => [(".", ""), (".gen(", ")"), (".gens()[", "]"), (".generators[", "]")]
            .into_iter()
            .find_map(|(open, close)| enclosed(signs, open, close)),
        '[' if matches!(group, "F" | "G" | "H") => enclosed(signs, "[ ", " ]"),
        _ => None,
    }
}

/// Takes `_1`, `_{12}`, `₁₂`, `[1]` or, after a usual name for a list, `(1)`.
pub fn subscript(signs: &mut Signs, base: &str) -> Result<Option<i64>, Fault> {
    match signs.peek() {
        Some('[') => Ok(enclosed(signs, "[ ", " ]")),
        Some('(') if matches!(base, "g" | "x") => Ok(enclosed(signs, "(", ")")),
        _ => late_subscript(signs),
    }
}

/// Takes one of the subscripts that may also follow an exponent.
pub fn late_subscript(signs: &mut Signs) -> Result<Option<i64>, Fault> {
    let start = signs.byte();
    if !signs.eat_all(" _ ") {
        return Ok(digits(signs, |c| SUBSCRIPTS.iter().position(|&d| d == c).map(|d| d as u32)));
    }
    let is_braced = signs.eat_all("{ ");
    match digits(signs, |c| c.to_digit(10)) {
        Some(index) if !is_braced || signs.eat_all(" }") => Ok(Some(index)),
        _ => Err(signs.fault(start, "an index is a whole number, as in x_1")),
    }
}

/// The place after a numeric exponent that starts here; here, if none does.
pub fn past_exponent(signs: Signs) -> Signs {
    let mut ahead = signs;
    let is_raised = ahead.eat('^');
    let is_braced = is_raised && ahead.eat('{');
    let is_part = |c: char| match is_raised {
        true => c == '-' || c.is_ascii_digit(),
        false => c == '⁻' || SUPERSCRIPTS.contains(&c),
    };
    let is_number = std::iter::from_fn(|| ahead.take_if(is_part)).count() > 0;
    if is_number && (!is_braced || ahead.eat('}')) { ahead } else { signs }
}
