use std::fmt;
use std::ops::Range;

/// How many characters on each side of a fault are quoted.
const CONTEXT: usize = 24;

/// Text that cannot be read. It displays as the place and the cause.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub struct ReadError {
    cause: String,
    place: Option<Box<Place>>,
}

/// Where in a text a fault stands.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Place {
    field: String,
    position: String,
    /// The text before the fault, the fault, and the text after it.
    excerpt: [String; 3],
}

/// A fault in a text, at these bytes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault {
    pub bytes: Range<usize>,
    pub cause: String,
}

impl ReadError {
    pub(crate) fn general(cause: impl ToString) -> Self {
        Self { cause: cause.to_string(), place: None }
    }

    pub(super) fn at(field: String, text: &str, fault: Fault) -> Self {
        let (before, after) = (&text[..fault.bytes.start], &text[fault.bytes.end..]);
        let line_so_far = before.rsplit('\n').next().unwrap_or_default();
        let character = line_so_far.chars().count() + 1;
        let position = match before.matches('\n').count() {
            0 => format!("character {character}"),
            breaks => format!("line {}, character {character}", breaks + 1),
        };
        let visible = |c: char| if c.is_control() { ' ' } else { c };
        let head = |text: &str| {
            let more = text.chars().nth(CONTEXT).map(|_| '…');
            text.chars().take(CONTEXT).map(visible).chain(more).collect::<String>()
        };
        let backwards: String = line_so_far.chars().rev().take(CONTEXT + 1).collect();
        let excerpt =
            [head(&backwards).chars().rev().collect(), head(&text[fault.bytes]), head(after)];
        Self { cause: fault.cause, place: Some(Box::new(Place { field, position, excerpt })) }
    }

    /// The field that holds the fault, such as `u`.
    pub(crate) fn field(&self) -> Option<&str> {
        self.place.as_ref().map(|place| place.field.as_str())
    }

    /// The text just before the fault, the fault, and the text just after it.
    pub(crate) fn excerpt(&self) -> Option<&[String; 3]> {
        self.place.as_ref().map(|place| &place.excerpt)
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(place) = &self.place {
            write!(f, "{}, {}: ", place.field, place.position)?;
        }
        f.write_str(&self.cause)
    }
}
