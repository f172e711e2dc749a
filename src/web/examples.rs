//! The gallery's pairs.

pub struct Example {
    pub name: &'static str,
    pub u: &'static str,
    pub v: &'static str,
    /// Why it is interesting. It starts with the answer, and the tests hold it to that.
    pub why: &'static str,
}

const fn example(
    name: &'static str,
    u: &'static str,
    v: &'static str,
    why: &'static str,
) -> Example {
    Example { name, u, v, why }
}

pub const EXAMPLES: [Example; 15] = [
    example("A stretched commutator", "[a,b]", "[a^2,b]", "Yes, though no automorphism does it."),
    example("The way back", "[a^2,b]", "[a,b]", "No: the relation is not symmetric."),
    example(
        "A primitive word in disguise",
        "abaab",
        "a^2",
        "Yes: u is part of a basis, so it goes to every word but 1.",
    ),
    example(
        "The square of a commutator",
        "[a,b]",
        "[a,b]^2",
        "No: a commutator is never a proper power (Schützenberger).",
    ),
    example(
        "Lyndon’s equation",
        "a^2b^2",
        "a^4",
        "No, though an endomorphism does it: if $x²y²$ is a square, x and y commute.",
    ),
    example(
        "The Klein bottle",
        "a^2b^2",
        "abab^-1",
        "Yes: these are two presentations of one surface.",
    ),
    example(
        "Dyck’s theorem",
        "a^2b^2c^2",
        "c^2[a,b]",
        "Yes: beside a cross-cap, a handle is worth two cross-caps.",
    ),
    example(
        "Three squares",
        "a^2b^2c^2",
        "[a,b]",
        "No: a commutator is a product of three squares, but never of three free ones.",
    ),
    example(
        "Culler’s identity",
        "[a,b][c,d]",
        "[a,b]^3",
        "Yes: the cube of a commutator is a product of two, in a subgroup of index 3.",
    ),
    example(
        "Two squares, even case",
        "a^2b^2",
        "[a^2,b^3]",
        "Yes: a commutator of powers is a product of two squares when an exponent is even (Sarkar).",
    ),
    example(
        "Two squares, odd case",
        "a^2b^2",
        "[a^3,b^3]",
        "No: the same theorem, with both exponents odd.",
    ),
    example(
        "An invisible arc",
        "a^2",
        "(bab)^2",
        "Yes: u needs one generator, so v never crosses the arc that the other one adds.",
    ),
    example(
        "Rank three inside rank two",
        "a, b, c",
        "a^2, ab, b^2",
        "Yes: a free group holds free groups of higher rank.",
    ),
    example(
        "Together or not at all",
        "[a,b], a",
        "[a,b], bab^-1",
        "No, though each entry alone is a yes.",
    ),
    example(
        "Ten thousand letters",
        "[a,b]",
        "[(a^2b)^1000 a, b (ab^3)^500]",
        "Yes: long words are no harder, and their arcs are drawn collapsed.",
    ),
];

#[cfg(test)]
mod tests {
    #[test]
    fn every_example_has_the_answer_that_it_claims() {
        for example in super::EXAMPLES {
            let record = crate::solve(example.u, example.v, &Default::default()).unwrap();
            assert!(
                example.why.to_lowercase().starts_with(record.answer.name()),
                "{}",
                example.name
            );
        }
    }
}
