use std::fmt;

use super::endomorphism::{Refutation, Tried};
use super::witness::MAX_WITNESS_LETTERS;
use super::{Method, Question, Witness};
use crate::notation::{count, grouped};
use crate::whitehead::{Difference, Side};

/// An answer. It displays as one or two sentences that give its grounds.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Verdict {
    /// There is such a map, and here is one.
    Yes(Witness),
    /// A finished search or a proved obstruction rules it out.
    No(Reason),
    /// Neither was established.
    Undecided(Reason),
}

/// The grounds of a no, or the cause of an undecided, as a sentence.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reason {
    grounds: Grounds,
    /// Whether the grounds speak of a simpler pair than the one given.
    is_of_simpler_pair: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Grounds {
    /// This side is 1 in some entry, and the other side is not.
    Identity {
        u_is_trivial: bool,
    },
    /// An entry of u is this power, and its entry of v is not.
    Power(usize),
    /// The gcd of the exponent sums of an entry of u, which does not divide those of its entry of v.
    Divisibility(u64),
    /// The ranks of the subgroups that u's entries and v's entries generate.
    Ranks(usize, usize),
    Relation,
    /// The length of u's shortest form, and that of v.
    TooShort(usize, usize),
    BaumslagSteinberg,
    Searched {
        method: Method,
        rank: usize,
        subgroups: u64,
    },
    NotAutomorphic(Difference),
    NoEndomorphism(Refutation),
    EndomorphismOpen(Tried),
    TimedOut,
    TooManyForms,
    WitnessTooLong,
    CheckFailed,
}

impl Verdict {
    pub(super) fn no(grounds: Grounds) -> Self {
        Self::No(Reason { grounds, is_of_simpler_pair: false })
    }

    pub(super) fn no_for_simpler_pair(grounds: Grounds) -> Self {
        Self::No(Reason { grounds, is_of_simpler_pair: true })
    }

    pub(crate) fn undecided(grounds: Grounds) -> Self {
        Self::Undecided(Reason { grounds, is_of_simpler_pair: false })
    }

    pub(crate) fn name(&self) -> &'static str {
        match self {
            Self::Yes(_) => "yes",
            Self::No(_) => "no",
            Self::Undecided(_) => "undecided",
        }
    }

    /// The witness of a yes.
    pub fn witness(&self) -> Option<&Witness> {
        match self {
            Self::Yes(witness) => Some(witness),
            _ => None,
        }
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::No(reason) | Self::Undecided(reason) => reason.fmt(f),
            Self::Yes(witness) => f.write_str(match witness.question() {
                Question::Mono => "Substituting the images into u gives v, and they fold to a graph of full rank, so the map is injective.",
                Question::Auto => "Substituting the images into u gives v, and they fold to the rose, so the map is an automorphism.",
                Question::Endo => "Substituting the images into u gives v.",
            }),
        }
    }
}

impl fmt::Display for Reason {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_of_simpler_pair {
            f.write_str(
                "First roots were taken, and any redundant or primitive entries set aside. ",
            )?;
        }
        f.write_str(&sentence(self.grounds.clone()))
    }
}

pub(super) fn power(k: u64) -> String {
    match (k, k % 100, k % 10) {
        (2, ..) => "square".into(),
        (3, ..) => "cube".into(),
        (_, 11..=13, _) | (_, _, 0 | 4..) => format!("{k}th power"),
        (_, _, last) => format!("{k}{} power", ["st", "nd", "rd"][last as usize - 1]),
    }
}

fn sentence(grounds: Grounds) -> String {
    match grounds {
        Grounds::Identity { u_is_trivial: true } => "Every homomorphism sends 1 to 1, but here 1 would have to go to another word.".into(),
        Grounds::Identity { u_is_trivial: false } => "An injective map sends only 1 to 1, but here another word would have to go to 1.".into(),
        Grounds::Power(k) => format!("A homomorphism sends a {0} to a {0}, but here a {0} would have to go to a word that is none.", power(k as u64)),
        Grounds::Divisibility(0) => "If all the exponent sums of a word are 0, so are those of its image. They are 0 in u, but not in v.".into(),
        Grounds::Divisibility(d) => format!("If {d} divides all the exponent sums of a word, it divides those of its image. It does in u, but not in v."),
        Grounds::Ranks(u, v) => format!("The entries of u generate a subgroup of rank {u} and those of v one of rank {v}, but an injective map keeps the rank."),
        Grounds::Relation => "The entries of u satisfy a relation that the entries of v do not, and a homomorphism keeps every relation.".into(),
        Grounds::TooShort(u, v) => format!("No automorphism makes u shorter than {}, and an injective map cannot do better, but v comes to only {}.", count(u, "letter"), count(v, "letter")),
        Grounds::BaumslagSteinberg => "v is a proper power. u needs exactly two generators and is neither primitive nor a proper power, so the images of the two would commute (Baumslag and Steinberg).".into(),
        Grounds::Searched { method, rank, subgroups } => searched(method, rank, subgroups),
        Grounds::NotAutomorphic(difference) => difference_sentence(difference, "v"),
        Grounds::NoEndomorphism(refutation) => refutation.to_string(),
        Grounds::EndomorphismOpen(tried) => tried.to_string(),
        Grounds::TimedOut => "The time ran out before the search ended.".into(),
        Grounds::TooManyForms => "Whitehead's algorithm met more shortest forms of one length than fit in the memory that it may use.".into(),
        Grounds::WitnessTooLong => format!("The search found a map, but its images pass the limit of {} letters, so it could not be written out and checked.", grouped(MAX_WITNESS_LETTERS as u64)),
        Grounds::CheckFailed => "The search found a map that failed its check. This is a fault in Freefold; please report these words.".into(),
    }
}

fn searched(method: Method, rank: usize, subgroups: u64) -> String {
    let listed = match method {
        Method::Fast => format!(
            "u needs {}, so v would have to trace out a graph of rank {rank} and spell there a word automorphic to u. All such graphs were searched",
            count(rank, "generator")
        ),
        Method::TestSubgroups => format!(
            "If a map existed, v would spell a word automorphic to u in some test subgroup of rank at most {rank}. All of them were searched"
        ),
        Method::Exhaustive => format!(
            "If a map existed, v would spell a word automorphic to u in some free set of at most {} no longer than v. All such sets were searched",
            count(rank, "word")
        ),
    };
    match subgroups {
        0 => format!("{listed}, and none has the shape that this needs."),
        1 => format!("{listed}: one came into question, and it fails."),
        n => format!("{listed}: {} came into question, and each fails.", grouped(n)),
    }
}

/// Why no automorphism sends u to the word called `w`.
pub fn difference_sentence(difference: Difference, w: &str) -> String {
    match difference {
        Difference::Lengths(a, b) => format!(
            "Automorphic words have shortest forms of one length, but that of u has {} and that of {w} has {}.",
            count(a, "letter"),
            grouped(b as u64)
        ),
        Difference::Divisibility(a, b) => format!(
            "An automorphism keeps the gcd of a word's exponent sums, but it is {a} in u and {b} in {w}."
        ),
        Difference::LetterCounts => format!(
            "Moves between shortest forms keep how often each generator occurs, up to renaming, and those counts differ for u and {w}."
        ),
        Difference::Affine(prime) => format!(
            "Automorphic words become 1 under equally many maps to a finite group. For the group of affine maps modulo {prime}, u and {w} do not."
        ),
        Difference::Orbit(side, forms) | Difference::StandardForms(side, forms) => {
            let (listed, other) = if side == Side::U { ("u", w) } else { (w, "u") };
            let (sameness, form) = match difference {
                Difference::Orbit(..) => ("renaming and conjugation", "shortest form"),
                _ => ("renaming and the moves of its surface part", "standard form"),
            };
            format!(
                "Up to {sameness} {listed} has {}, and the {form} of {other} is not among them.",
                count(forms, form)
            )
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn powers_are_named() {
        let names =
            [2, 3, 4, 11, 21, 22, 103, 112].map(super::power).join(", ").replace(" power", "");
        assert_eq!(names, "square, cube, 4th, 11th, 21st, 22nd, 103rd, 112th");
    }
}
