//! Which bytes of a line stand in the open, where they may separate cells.
//!
//! People type `[a,b]` or `<a,b | r>` into a list without quotes, so brackets hold a cell together
//! as quotes do. But only brackets that are all closed: `(a,b` is two cells, and the word reader
//! then says what is wrong with the first.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cover {
    Open,
    Quoted,
    Bracketed,
}

/// Angles are counted apart from other brackets, since `<` also stands alone.
const BRACKETS: [(&[&str], &[&str]); 2] = [
    (&["(", "[", "{"], &[")", "]", "}"]),
    (&["<", "⟨", "〈", "\\langle", "“"], &[">", "⟩", "〉", "\\rangle", "”"]),
];

pub struct Outline<'a> {
    pub text: &'a str,
    /// For each byte.
    pub covers: Vec<Cover>,
    pub ends_in_quotes: bool,
}

impl<'a> Outline<'a> {
    pub fn new(text: &'a str) -> Self {
        let bytes = text.as_bytes();
        let (mut covers, mut is_quoted) = (Vec::with_capacity(bytes.len()), false);
        for (i, &byte) in bytes.iter().enumerate() {
            // The inches of `5" disk` open nothing.
            let counts =
                byte == b'"' && (is_quoted || i == 0 || !bytes[i - 1].is_ascii_alphanumeric());
            covers.push(if is_quoted || counts { Cover::Quoted } else { Cover::Open });
            is_quoted ^= counts;
        }
        let mut outline = Self { text, covers, ends_in_quotes: is_quoted };
        for (opening, closing) in BRACKETS {
            if opening.iter().any(|sign| text.contains(sign)) {
                outline.cover_brackets(opening, closing);
            }
        }
        outline
    }

    fn cover_brackets(&mut self, opening: &[&str], closing: &[&str]) {
        let (bytes, mut covers, mut depth) = (self.text.as_bytes(), self.covers.clone(), 0_usize);
        for (i, cover) in covers.iter_mut().enumerate() {
            if depth > 0 {
                *cover = Cover::Bracketed;
            }
            if bytes[i].is_ascii_alphanumeric() {
                continue;
            }
            let is_arrow_head = bytes[i] == b'>' && i > 0 && b"-=".contains(&bytes[i - 1]);
            if self.sign_at(i, opening).is_some() {
                depth += 1;
            } else if self.sign_at(i, closing).is_some() && !is_arrow_head {
                depth = depth.saturating_sub(1);
            }
        }
        if depth == 0 {
            self.covers = covers;
        }
    }

    /// The length of the first of `signs` that starts in the open at byte `i`.
    pub fn sign_at(&self, i: usize, signs: &[&str]) -> Option<usize> {
        let rest = (self.covers[i] == Cover::Open).then(|| &self.text.as_bytes()[i..])?;
        let starts =
            |sign: &&&str| sign.as_bytes()[0] == rest[0] && rest.starts_with(sign.as_bytes());
        signs.iter().find(starts).map(|sign| sign.len())
    }
}
