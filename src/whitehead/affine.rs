//! An invariant of a word under automorphisms that is far cheaper than a large orbit.
//!
//! Send each generator to a map t ↦ λt + μ of the integers modulo a prime. The number of choices of
//! the λ's for which the word becomes the identity *whatever the μ's* does not depend on the basis.

use crate::word::{LetterSet, Word};

pub const PRIMES: [usize; 9] = [3, 5, 7, 11, 13, 17, 19, 23, 29];

/// Roughly how many operations [`vanishing_points`] takes on a word of `len` letters.
pub fn cost(prime: usize, rank: usize, len: usize) -> usize {
    (prime - 1).saturating_pow(rank as u32).saturating_mul(1 + len / (prime - 1))
}

/// That number, for the free group on `generators`.
pub fn vanishing_points(word: &Word, generators: LetterSet, prime: usize) -> usize {
    let order = prime - 1;
    let powers_of = |base: usize| {
        std::iter::successors(Some(1), move |power| Some(power * base % prime)).take(order)
    };
    let root =
        (2..prime).find(|&base| powers_of(base).skip(1).all(|power| power != 1)).unwrap_or(1);
    let powers: Vec<usize> = powers_of(root).collect();
    let generators: Vec<usize> = generators.generators().collect();
    let rank = generators.last().map_or(0, |last| last + 1);
    let sums: Vec<usize> =
        word.exponent_sums(rank).iter().map(|sum| sum.rem_euclid(order as i64) as usize).collect();

    // The λ's and the word's own λ, as logarithms; and the coefficient of each μ, its Fox derivative.
    let (mut logs, mut total, mut derivatives, mut points) = (vec![0; rank], 0, vec![0; rank], 0);
    let reduced = |log: usize| if log < order { log } else { log - order };
    loop {
        if total == 0 {
            derivatives.fill(0);
            let mut log = 0;
            for x in word.iter() {
                let (g, before) = (x.generator(), log);
                log = reduced(log + if x.is_inverse() { order - logs[g] } else { logs[g] });
                derivatives[g] += if x.is_inverse() { prime - powers[log] } else { powers[before] };
            }
            points += usize::from(derivatives.iter().all(|sum| sum.is_multiple_of(prime)));
        }
        let turns_over = |&g: &usize| {
            (logs[g], total) = (reduced(logs[g] + 1), reduced(total + sums[g]));
            logs[g] == 0
        };
        if generators.iter().all(turns_over) {
            return points;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{random_automorphism, random_word, word, words};

    #[test]
    fn automorphisms_keep_the_count() {
        let (mut rng, all) = (fastrand::Rng::with_seed(19), LetterSet::used_by(&words("abc")));
        for round in 0..300 {
            let (u, prime) = (random_word(&mut rng, 3, round % 14), PRIMES[round % 5]);
            let w = random_automorphism(&mut rng, 3, 6).apply(&u);
            assert_eq!(vanishing_points(&u, all, prime), vanishing_points(&w, all, prime), "{u:?}");
        }
    }

    #[test]
    fn the_trefoil_s_points_are_the_roots_of_its_alexander_polynomial() {
        // t² − t + 1 has two roots modulo 7, and none modulo 5.
        let count =
            |prime| vanishing_points(&word("aaBBB"), LetterSet::used_by(&words("ab")), prime);
        assert_eq!([count(5), count(7)], [0, 2]);
    }
}
