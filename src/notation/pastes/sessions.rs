//! Several lines of a session. Of a command and its output, the output is read. Statements that only
//! set up the free group declare its generators.

use super::prompts::{is_command, prompt_len};
use crate::notation::error::Fault;
use crate::notation::letters::spelt_name;
use crate::notation::parser::Parser;
use crate::notation::signs::Signs;
use crate::notation::{Name, Note};

/// No statement that sets up a group is longer, in bytes.
const LONGEST_STATEMENT: usize = 600;

/// What programs say, or are told, once a free group is made.
#[rustfmt::skip]
const CHATTER: [&str; 9] = [
    "<free group", "Free Group on", "Free group of", "AssignGeneratorVariables", "#I", "Defining ",
    "from sympy", "using Oscar", "LoadPackage",
];

/// The bytes of `text` inside a Markdown fence, without the white space around them.
fn unfenced(text: &str) -> (usize, usize) {
    let trimmed = text.trim();
    let inside = trimmed.strip_prefix("```").and_then(|rest| rest.strip_suffix("```"));
    let Some(inside) = inside else { return (text.len() - text.trim_start().len(), text.len()) };
    let end = text.trim_end().len() - 3;
    // The first line names the language.
    let code = inside.split_once('\n').map_or(inside, |(_, code)| code);
    (end - code.trim_start().len(), end)
}

/// Where the output of the last command starts, if `text` is a session that ends with one.
fn last_output(text: &str) -> Option<usize> {
    let mut lines = text.split_inclusive('\n').rev();
    let mut output = 0;
    let command = lines.find(|line| {
        is_command(line) || {
            output += line.len();
            false
        }
    })?;
    let start = text.len() - output;
    let next = text[start..].trim_start().chars().next()?;
    let command = command.trim_end();
    let is_complete = command.ends_with(';')
        || !text.starts_with("gap>")
            && !command.ends_with(['*', ',', '(', '[', '^', '/', '\\', '='])
            && !"*/^,)]".contains(next);
    (is_command(text) && is_complete).then_some(start)
}

/// Whether `output` only says that there is a group, as `<fp group on the generators [ a ]>` does.
fn is_silent(output: &str) -> bool {
    output.contains(" group") && !["|", "elat", "->"].iter().any(|sign| output.contains(sign))
}

/// The names and the numbers in `text`.
fn tokens(text: &str) -> (Vec<Name>, Option<usize>) {
    let all = text.split(|c: char| !c.is_alphanumeric() && c != '_');
    let names = all.clone().filter_map(|token| spelt_name(&mut Signs::new(token))).collect();
    (names, all.filter_map(|token| token.parse().ok()).next())
}

/// The generators and the rank, as far as `F := FreeGroup("a", "b")` or its like gives them.
fn free_group(statement: &str) -> Option<(Vec<Name>, Option<usize>)> {
    let (left, right) =
        statement.split_once("FreeGroup(").or_else(|| statement.split_once("free_group("))?;
    let (names, rank) = tokens(right.trim_end().strip_suffix(')')?);
    let names = left.split_once('<').map_or(names, |(_, bound)| tokens(bound).0);
    // In FreeGroup(2, "x") the name is only a stem.
    let is_whole = !names.is_empty() && rank.is_none_or(|rank| rank == names.len());
    Some(if is_whole { (names.clone(), Some(names.len())) } else { (Vec::new(), rank) })
}

/// The names that `a := F.1` or `a, b = F.gens()` gives to generators.
fn aliases(statement: &str) -> Option<Vec<Name>> {
    let (left, right) = statement.split_once('=')?;
    let right = right.trim();
    let is_member = right.split_once(['.', '[']).is_some_and(|(group, member)| {
        group.chars().all(char::is_alphanumeric)
            && (member.trim_end_matches(']').parse::<u8>().is_ok()
                || matches!(member, "gens()" | "generators" | "generators()"))
    });
    let is_list =
        right.strip_prefix("gens(").is_some_and(|rest| rest.find(')') == Some(rest.len() - 1));
    (is_member || is_list).then(|| tokens(left).0)
}

impl Parser<'_> {
    /// Goes to the part of the text that holds the words. Returns the rank, if a statement gave it.
    pub(super) fn session(&mut self) -> Result<Option<usize>, Fault> {
        let text = self.signs.text();
        let (mut start, mut end) = unfenced(text);
        match last_output(&text[start..end]).map(|output| start + output) {
            Some(output) if is_silent(&text[output..end]) => end = output,
            Some(output) => {
                start = output;
                self.notes.insert(Note::Output);
            }
            None => {}
        }
        self.signs = Signs::new(&text[..end]);
        self.signs.skip_bytes(start + prompt_len(&text[start..end]));

        let (mut names, mut rank) = (Vec::new(), None);
        while let Some((statement, after)) = self.statement() {
            if let Some(declared) = free_group(statement) {
                (names, rank) = declared;
            } else if let Some(aliases) = aliases(statement).filter(|_| rank.is_some()) {
                if !aliases.iter().all(|alias| names.contains(alias)) {
                    names.clear();
                }
            } else if !CHATTER.iter().any(|start| statement.starts_with(start))
                && !statement.ends_with(".inject_variables()")
            {
                break;
            }
            self.signs = after;
        }
        // F.1 is the first generator in GAP but the second in Sage, so then only the rank is kept.
        let is_member = |bytes: &[u8]| {
            bytes[0].is_ascii_alphabetic() && b".[".contains(&bytes[1]) && bytes[2].is_ascii_digit()
        };
        if !names.is_empty() && !self.signs.bytes().windows(3).any(is_member) {
            self.declare(names, start)?;
        }
        Ok(rank)
    }
}

impl<'a> Parser<'a> {
    /// The next statement and the place after it, unless it is the last.
    fn statement(&self) -> Option<(&'a str, Signs<'a>)> {
        let mut ahead = self.signs;
        ahead.skip_spaces();
        let len =
            ahead.bytes().iter().take(LONGEST_STATEMENT).position(|byte| b";\n".contains(byte))?;
        let statement = ahead.rest()[..len].trim_end();
        ahead.skip_bytes(len);
        while ahead.take_if(|c| c == ';' || c == ' ').is_some() {}
        ahead.peek().map(|_| (statement, ahead))
    }
}
