//! Text as a stream of plain signs: what typography, LaTeX and line breaking added is taken away.

use super::error::Fault;

#[rustfmt::skip]
pub const GREEK: [(&str, char); 24] = [
    ("alpha", 'α'), ("beta", 'β'), ("gamma", 'γ'), ("delta", 'δ'), ("epsilon", 'ε'), ("zeta", 'ζ'),
    ("eta", 'η'), ("theta", 'θ'), ("iota", 'ι'), ("kappa", 'κ'), ("lambda", 'λ'), ("mu", 'μ'),
    ("nu", 'ν'), ("xi", 'ξ'), ("omicron", 'ο'), ("pi", 'π'), ("rho", 'ρ'), ("sigma", 'σ'),
    ("tau", 'τ'), ("upsilon", 'υ'), ("phi", 'φ'), ("chi", 'χ'), ("psi", 'ψ'), ("omega", 'ω'),
];
pub const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
pub const SUBSCRIPTS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];

/// Stands for `\bar` and `\overline`.
pub const BAR: char = '‾';

/// LaTeX commands that only space or dress what follows.
#[rustfmt::skip]
const DRESS: [&str; 24] = [
    "left", "right", "big", "Big", "bigl", "bigr", "Bigl", "Bigr", "bigg", "biggl", "biggr", "quad",
    "qquad", "mathit", "mathrm", "mathbf", "mathsf", "mathtt", "text", "textit", "texttt",
    "operatorname", "displaystyle", "boldsymbol",
];

/// A place in a text. Copy it to look ahead.
#[derive(Clone, Copy, Debug)]
pub struct Signs<'a> {
    text: &'a str,
    at: usize,
    /// How many signs of the character or command at `at` have been given out.
    given: usize,
}

impl<'a> Signs<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, at: 0, given: 0 }
    }

    pub fn byte(&self) -> usize {
        self.at
    }

    pub fn peek(&self) -> Option<char> {
        self.clone().next()
    }

    /// The text from here on, as it was typed.
    pub fn bytes(&self) -> &'a [u8] {
        &self.text.as_bytes()[self.at..]
    }

    /// Skips so many of [`Self::bytes`], which must be ASCII.
    pub fn skip_bytes(&mut self, len: usize) {
        self.at += len;
    }

    /// Takes the next sign if it passes `test`.
    pub fn take_if(&mut self, test: impl FnOnce(char) -> bool) -> Option<char> {
        let mut ahead = *self;
        let sign = ahead.next().filter(|&sign| test(sign))?;
        *self = ahead;
        Some(sign)
    }

    pub fn eat(&mut self, sign: char) -> bool {
        self.take_if(|next| next == sign).is_some()
    }

    /// Takes `signs` if they come next. A space in them matches any number of spaces.
    pub fn eat_all(&mut self, signs: &str) -> bool {
        let mut ahead = *self;
        let matched = signs.chars().all(|sign| {
            if sign == ' ' {
                ahead.skip_spaces();
            }
            sign == ' ' || ahead.eat(sign)
        });
        if matched {
            *self = ahead;
        }
        matched
    }

    /// Skips spaces, and gives the sign after them without taking it.
    pub fn skip_spaces(&mut self) -> Option<char> {
        while self.eat(' ') {}
        self.peek()
    }

    /// A fault from `start` to here.
    pub fn fault(&self, start: usize, cause: impl ToString) -> Fault {
        Fault { bytes: start.min(self.at)..self.at, cause: cause.to_string() }
    }

    /// A fault at the next sign.
    pub fn fault_ahead(mut self, cause: impl ToString) -> Fault {
        let start = self.at;
        self.next();
        self.fault(start, cause)
    }

    /// The fault of a next sign that means nothing where it stands.
    pub fn unexpected(mut self) -> Fault {
        let start = self.at;
        let cause = match self.next() {
            None => "a word is missing at the end".into(),
            Some('\\') => format!(
                "the LaTeX command {} is not known",
                &self.text[start..self.at].chars().take(30).collect::<String>()
            ),
            Some(sign @ (')' | ']' | '}' | '>')) => format!("this {sign} closes no bracket"),
            Some('+') => "the sign + is not known; a product is written ab or a*b".into(),
            Some('-') => "a minus sign belongs in an exponent, as in a^-1".into(),
            Some('=') => "an equation is not a word; put its two sides in u and v".into(),
            Some('…') => {
                "the dots stand for letters that are missing; write the word in full".into()
            }
            Some(sign @ ('*' | '.' | '/' | '^' | '\'' | ',' | '_' | '⁻')) => {
                format!("a word is missing before {sign}")
            }
            Some(sign) if sign.is_ascii_graphic() => format!("the sign {sign} is not known"),
            Some(sign) if sign.is_control() => {
                format!("the character U+{:04X} is not known", u32::from(sign))
            }
            Some(sign) => format!("the sign {sign} (U+{:04X}) is not known", u32::from(sign)),
        };
        self.fault(start, cause)
    }
}

impl Iterator for Signs<'_> {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        loop {
            let byte = *self.text.as_bytes().get(self.at)?;
            if matches!(byte, b'a'..=b'z' | b'A'..=b'[' | b'\''..=b'-' | b'0'..=b'9' | b' ' | b']' | b'^')
            {
                self.at += 1;
                return Some(byte.into());
            }
            let rest = &self.text[self.at..];
            let first = rest.chars().next()?;
            let (len, meaning) = meaning(first, &rest[first.len_utf8()..]);
            let (sign, more) = match meaning {
                Meaning::One(sign) => (Some(sign), false),
                Meaning::Many(signs) => {
                    (signs.chars().nth(self.given), signs.chars().count() > self.given + 1)
                }
            };
            (self.at, self.given) = if more {
                (self.at, self.given + 1)
            } else {
                (self.at + first.len_utf8() + len, 0)
            };
            if sign.is_some() {
                return sign;
            }
        }
    }
}

enum Meaning {
    One(char),
    Many(&'static str),
}

const NOTHING: Meaning = Meaning::Many("");

/// What `first` means, and how many bytes of `rest` belong to it.
fn meaning(first: char, rest: &str) -> (usize, Meaning) {
    let shifted = |from: u32, period: u32, to: char| {
        char::from_u32(u32::from(to) + (u32::from(first) - from) % period).unwrap_or(first)
    };
    let sign = match first {
        '\\' => return command(rest),
        // Magma writes $.1 for a generator of a group that has no name.
        '$' if rest
            .strip_prefix('.')
            .is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit())) =>
        {
            'F'
        }
        '$' | '"' | '“' | '”' | '„' | '«' | '»' | '&' => ' ',
        // GAP's prompt on a continued line.
        '\n' if rest.starts_with("> ") => return (2, Meaning::One(' ')),
        '.' if rest.starts_with("..") => return (2, Meaning::One('…')),
        '\u{AD}'
        | '\u{200B}'..='\u{200F}'
        | '\u{202A}'..='\u{202E}'
        | '\u{2060}'..='\u{2069}'
        | '\u{FE00}'..='\u{FE0F}'
        | '\u{FEFF}' => return (0, NOTHING),
        _ if first.is_whitespace() => ' ',
        '\u{2010}'..='\u{2015}' | '−' | '﹣' | '˗' => '-',
        '‘' | '’' | '′' | '´' | '`' | 'ʼ' => '\'',
        '·' | '⋅' | '∙' | '•' | '×' | '∗' => '*',
        'ˆ' => '^',
        '¯' => '⁻',
        '⟨' | '〈' | '\u{2329}' => '<',
        '⟩' | '〉' | '\u{232A}' => '>',
        '⋯' => '…',
        'ℎ' => 'h',
        'ℓ' => 'l',
        'µ' => 'μ',
        'ϵ' | '𝜖' => 'ε',
        'ϕ' | '𝜙' => 'φ',
        'ﬀ' => return (0, Meaning::Many("ff")),
        'ﬁ' => return (0, Meaning::Many("fi")),
        'ﬂ' => return (0, Meaning::Many("fl")),
        'ā' => return (0, Meaning::Many("a\u{304}")),
        '\u{305}' => '\u{304}',
        '\u{FF01}'..='\u{FF5E}' => shifted(0xFF01, 94, '!'),
        '\u{1D400}'..='\u{1D6A3}' if (u32::from(first) - 0x1D400) % 52 < 26 => {
            shifted(0x1D400, 52, 'A')
        }
        '\u{1D400}'..='\u{1D6A3}' => shifted(0x1D41A, 52, 'a'),
        '\u{1D6FC}'..='\u{1D714}' => shifted(0x1D6FC, 25, 'α'),
        '\u{1D7CE}'..='\u{1D7FF}' => shifted(0x1D7CE, 10, '0'),
        _ => first,
    };
    (0, Meaning::One(sign))
}

/// What follows a backslash: a LaTeX command, or the line break that GAP puts inside a token.
fn command(rest: &str) -> (usize, Meaning) {
    let name = &rest[..rest.bytes().take_while(u8::is_ascii_alphabetic).count()];
    let greek = GREEK.iter().find(|greek| greek.0 == name.trim_start_matches("var"));
    let meaning = match name {
        "" => {
            return match rest.chars().next() {
                Some('\r') if rest.starts_with("\r\n") => (2, NOTHING),
                Some('\n' | '\r' | ' ') => (1, NOTHING),
                Some(',' | ';' | ':' | '!' | '(' | ')' | '[' | ']' | '\\') => {
                    (1, Meaning::One(' '))
                }
                Some('{') => (1, Meaning::One('<')),
                Some('}') => (1, Meaning::One('>')),
                _ => (0, Meaning::One('\\')),
            };
        }
        "cdot" | "times" | "ast" => Meaning::One('*'),
        "lbrack" => Meaning::One('['),
        "rbrack" => Meaning::One(']'),
        "langle" => Meaning::One('<'),
        "rangle" => Meaning::One('>'),
        "bar" | "overline" => Meaning::One(BAR),
        "inv" => Meaning::Many("^{-1}"),
        "dots" | "ldots" | "cdots" => Meaning::One('…'),
        _ if DRESS.contains(&name) => Meaning::One(' '),
        _ => Meaning::One(greek.map_or('\\', |greek| greek.1)),
    };
    (name.len(), meaning)
}
