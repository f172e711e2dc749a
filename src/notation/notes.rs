//! What the user is told about how a text was read.

use super::{Convention, Name};

/// Something that the user should know about how a text was read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Note {
    /// The usual reading was taken, but this one is likely too.
    Offer(Convention),
    Conjugate,
    InverseConjugate,
    InversesFirst,
    LoweredExponent,
    /// A letter that stood where a number may have been meant.
    LetterExponent(char),
    /// A run of letters that looks like English.
    Prose(String),
    /// A run of letters that looks like the name of a function.
    Function(String),
    /// In GAP, a pair among relators is a relation.
    PairAmongRelators,
    Id,
    Padding,
    Relation,
    /// The left side of `x = …`, which was passed over.
    Assignment(Name),
    /// Of a session, only the last output was read.
    Output,
    /// The generators that a map does not mention.
    Fixed(Vec<Name>),
    /// A map from generators that none of its images uses.
    OtherDomain,
    /// A field with relators only, and the generators that it was given.
    Undeclared(String, Vec<Name>),
    Presentation,
    TwoPresentations,
}

impl Note {
    /// Whether the text may well not be a word at all.
    pub fn is_doubt(&self) -> bool {
        matches!(
            self,
            Self::Offer(Convention::Names | Convention::Lines)
                | Self::InverseConjugate
                | Self::LetterExponent(_)
                | Self::Prose(_)
                | Self::Function(_)
        )
    }

    pub fn sentence(&self) -> String {
        self.with_formulas().replace('$', "")
    }

    /// The sentence, with `$` around what the page sets as mathematics.
    pub fn with_formulas(&self) -> String {
        let list =
            |names: &[Name]| names.iter().map(Name::to_string).collect::<Vec<_>>().join(", ");
        match self {
            Self::Offer(Convention::Lines) => {
                "Text with a line break is read as one product, and not as a tuple.".into()
            }
            Self::Offer(convention) => {
                let [subject, usual, _] = convention.readings();
                format!("{subject} is read as {usual}.")
            }
            Self::Conjugate => "x^y is read as the conjugate $y⁻¹xy$.".into(),
            Self::InverseConjugate => "x^-y is read as $y⁻¹x⁻¹y$. For $x⁻¹y$, write x^-1 y.".into(),
            Self::InversesFirst => "Comm(x, y) and (x, y) are read as $x⁻¹y⁻¹xy$.".into(),
            Self::LoweredExponent => "A number with no ^ before it is read as an exponent.".into(),
            Self::LetterExponent(letter) => format!(
                "The {letter} after ^ is read as a generator, not as a number. A power needs its exponent in digits."
            ),
            Self::Prose(run) => format!("“{run}” is read as a product of its letters."),
            Self::Function(run) => {
                format!("“{run}” before a bracket is read as part of the word, not as a function.")
            }
            Self::PairAmongRelators => "Among relators, $[x, y]$ is read as a commutator, and not as the relation $x = y$.".into(),
            Self::Id => "“id” is read as the identity.".into(),
            Self::Padding => "Zeros at the end of a Tietze list are read as padding.".into(),
            Self::Relation => "An equation p = q is read as the relator $pq⁻¹$.".into(),
            Self::Assignment(name) => format!(
                "“${name} =$” is read as a name for the word, as ${name}$ does not occur on its right. For the relator, write ${name}/(…)$."
            ),
            Self::Output => "Of the session, only the last output is read.".into(),
            Self::Fixed(names) => {
                format!("The map gives no image for ${}$. A generator without one is read as fixed.", list(names))
            }
            Self::OtherDomain => {
                "The map goes to other generators than its own, so it is read as the tuple of its images."
                    .into()
            }
            Self::Undeclared(field, names) => format!(
                "The generators of {field} are not listed, and are taken to be ${}$. To list them, write $⟨a, b | …⟩$.",
                list(names)
            ),
            Self::Presentation => {
                "A presentation is read as its relators. The answer is about those words, and says nothing about the group presented."
                    .into()
            }
            Self::TwoPresentations => {
                "The presentations are read as their relators. An answer about those words says nothing about whether the two groups are isomorphic."
                    .into()
            }
        }
    }
}

/// Notes in the order in which they arose, each once.
#[derive(Debug, Default)]
pub(super) struct Notes(pub Vec<Note>);

impl Notes {
    pub fn insert(&mut self, note: Note) {
        if !self.0.contains(&note) {
            self.0.push(note);
        }
    }
}
