use serde::{Deserialize, Serialize};

/// A way of reading that is not the usual one, and that the user may ask for.
///
/// ```
/// use freefold::{Convention, Options};
///
/// let mut options = Options::default();
/// assert_eq!(freefold::solve("[a, b]", "[a, b]", &options)?.u.len(), 1);
/// options.conventions.push(Convention::Lists);
/// assert_eq!(freefold::solve("[a, b]", "[a, b]", &options)?.u.len(), 2);
/// # Ok::<(), freefold::ReadError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Convention {
    /// An outer pair of square brackets holds a list, not a commutator
    Lists,
    /// (a, b) is Magma's commutator, not a pair
    Magma,
    /// Digits after a letter are its exponent, not its index
    Powers,
    /// e is the identity, not a generator
    Identity,
    /// Capitals are generators, not inverses
    Capitals,
    /// Letters written together are one name, not a product
    Names,
}

impl Convention {
    pub(crate) const ALL: [Self; 6] =
        [Self::Lists, Self::Magma, Self::Powers, Self::Identity, Self::Capitals, Self::Names];

    /// The name in flags and links.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Lists => "lists",
            Self::Magma => "magma",
            Self::Powers => "powers",
            Self::Identity => "identity",
            Self::Capitals => "capitals",
            Self::Names => "names",
        }
    }

    /// What it is about, the usual reading of that, and this reading.
    pub(crate) fn readings(self) -> [&'static str; 3] {
        match self {
            Self::Lists => ["[x, y]", "a commutator", "a pair"],
            Self::Magma => ["(x, y)", "a pair", "Magma’s commutator"],
            Self::Powers => ["A digit after a letter", "an index", "an exponent"],
            Self::Identity => ["e", "a generator", "the identity"],
            Self::Capitals => ["A capital", "an inverse", "a generator of its own"],
            Self::Names => ["A run of letters", "a product", "one name"],
        }
    }
}

/// Something that the user should know about how a text was read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Note {
    /// The usual reading was taken, but this one is likely too.
    Offer(Convention),
    Conjugate,
    InversesFirst,
    LoweredExponent,
}

impl Note {
    /// Whether the text may well not be a word at all.
    pub(super) fn is_doubt(&self) -> bool {
        matches!(self, Self::Offer(Convention::Names))
    }

    pub fn sentence(&self) -> String {
        match self {
            Self::Offer(convention) => {
                let [subject, usual, _] = convention.readings();
                format!("{subject} is read as {usual}.")
            }
            Self::Conjugate => "x^y is read as the conjugate y⁻¹xy.".into(),
            Self::InversesFirst => "Comm(x, y) and (x, y) are read as x⁻¹y⁻¹xy.".into(),
            Self::LoweredExponent => "A number with no ^ before it is read as an exponent.".into(),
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
