//! The search that `fast` is measured against: folded quotients, laid letter by letter, with the
//! two prunings that hold for one word that is not primitive. It uses only the public interface.
//!
//! - All new paths together are at most 3r − 2 repeated factors, and reading starts where repeats
//!   are shortest.
//! - With one closing left, v is read backwards too, and the last arc must join the two readings.

use std::time::Instant;

use freefold::{Letter, Method, Problem, Question, Solver, Word};

const NONE: usize = usize::MAX;

struct Search<'a> {
    problem: &'a Problem,
    /// The entries, with letters as numbers from 0 whose low bit inverts.
    v: Vec<Vec<usize>>,
    /// For one word, how far the longest repeated factor from each position reaches.
    reach: Option<Vec<usize>>,
    letters: usize,
    /// For each vertex and letter, where it leads and which closing that edge is, with its sign.
    table: Vec<(usize, i32)>,
    deadline: Instant,
}

/// The answer, unless the deadline comes first. u must need all the generators.
pub fn decide(problem: &Problem, deadline: Instant) -> Option<bool> {
    let code = |x: &Letter| 2 * x.generator() + usize::from(x.is_inverse());
    let mut v: Vec<Vec<usize>> =
        problem.v().iter().map(|word| word.letters().iter().map(code).collect()).collect();
    let mut reach = None;
    if let [word] = v.as_mut_slice() {
        let outer = word.iter().zip(word.iter().rev()).take_while(|(x, y)| **x == **y ^ 1).count();
        *word = word[outer..word.len() - outer].to_vec();
        let (n, mut repeats) = (word.len(), repeats(word));
        let start = (0..n).min_by_key(|&i| repeats[i] + repeats[(i + repeats[i]) % n]).unwrap_or(0);
        word.rotate_left(start);
        repeats.rotate_left(start);
        reach = Some((0..n).map(|i| n.min(i + repeats[i])).chain([n]).collect());
    }
    let letters = 2 * problem.rank();
    let mut search =
        Search { problem, v, reach, letters, table: vec![(NONE, 0); letters], deadline };
    search.read(0, 0, 0, 0, 3 * problem.rank() - 2)
}

/// For each position of a cyclic word, the longest factor from there that occurs again in it or in
/// its inverse. One pass for each diagonal.
fn repeats(word: &[usize]) -> Vec<usize> {
    let (n, inverse): (_, Vec<usize>) = (word.len(), word.iter().rev().map(|x| x ^ 1).collect());
    let (twice, mut longest) = (word.repeat(2), vec![0; 2 * n]);
    for (other, first_shift) in [(word.repeat(3), 1), (inverse.repeat(3), 0)] {
        for shift in first_shift..n {
            let mut run = 0;
            for ((x, y), best) in twice.iter().zip(&other[shift..]).zip(&mut longest).rev() {
                run = if x == y { run + 1 } else { 0 };
                *best = run.max(*best);
            }
        }
    }
    longest[..n].iter().map(|&len| len.min(n / 2)).collect()
}

impl Search<'_> {
    fn next(&self, vertex: usize, letter: usize) -> Option<usize> {
        Some(self.table[vertex * self.letters + letter].0).filter(|&to| to != NONE)
    }

    fn join(&mut self, from: usize, letter: usize, to: usize, closing: i32) {
        self.table[from * self.letters + letter] = (to, closing);
        self.table[to * self.letters + (letter ^ 1)] = (from, -closing);
    }

    fn cut(&mut self, from: usize, letter: usize, to: usize) {
        self.table[from * self.letters + letter].0 = NONE;
        self.table[to * self.letters + (letter ^ 1)].0 = NONE;
    }

    fn read(
        &mut self,
        entry: usize,
        mut position: usize,
        mut at: usize,
        closings: usize,
        factors: usize,
    ) -> Option<bool> {
        let Some(word) = self.v.get(entry) else {
            return Some(closings == self.problem.rank() && self.is_automorphic());
        };
        while let Some(next) = word.get(position).and_then(|&letter| self.next(at, letter)) {
            (at, position) = (next, position + 1);
        }
        match self.problem.rank() - closings {
            _ if position == word.len() && at == 0 => self.read(entry + 1, 0, 0, closings, factors),
            0 => Some(false),
            _ if position == word.len() => Some(false),
            left => {
                let last_arc = self
                    .reach
                    .as_ref()
                    .filter(|_| left == 1)
                    .and_then(|_| self.read_back(position, at));
                self.lay(entry, position, at, closings, factors, last_arc)
            }
        }
    }

    /// Where reading backwards stops, as a position and a vertex, unless at the same half-edge.
    fn read_back(&self, forward_position: usize, forward_vertex: usize) -> Option<(usize, usize)> {
        let (word, mut end, mut at) = (&self.v[0], self.v[0].len(), 0);
        while let Some(next) =
            self.next(at, word[end - 1] ^ 1).filter(|_| end > forward_position + 1)
        {
            (at, end) = (next, end - 1);
        }
        ((at, word[end - 1] ^ 1) != (forward_vertex, word[forward_position])).then_some((end, at))
    }

    /// Tries each new path from `from`, closed onto each vertex.
    fn lay(
        &mut self,
        entry: usize,
        start: usize,
        from: usize,
        closings: usize,
        factors: usize,
        last_arc: Option<(usize, usize)>,
    ) -> Option<bool> {
        if self.problem.rank() - closings > 1 && Instant::now() > self.deadline {
            return None;
        }
        let (old_vertices, spare) =
            (self.table.len() / self.letters, factors + closings + 1 - self.problem.rank());
        let (mut tip, mut laid, mut used, mut covered, mut found) =
            (from, start, 0, start, Some(false));
        for end in start + 1..=self.v[entry].len() {
            if let Some(reach) = self.reach.as_ref().filter(|_| end > covered) {
                (used, covered) = (used + 1, reach[covered]);
                if used > spare || end > covered {
                    break;
                }
            }
            let word = &self.v[entry];
            if last_arc.is_some_and(|(back, _)| {
                end > back
                    || !word[start..back]
                        .iter()
                        .rev()
                        .zip(word[start..end].iter().rev())
                        .all(|(x, y)| x == y)
            }) {
                continue;
            }
            while laid + 1 < end {
                let new = self.table.len() / self.letters;
                self.table.resize(self.table.len() + self.letters, (NONE, 0));
                self.join(tip, self.v[entry][laid], new, 0);
                (tip, laid) = (new, laid + 1);
            }
            let letter = self.v[entry][end - 1];
            for to in last_arc
                .map_or(0..self.table.len() / self.letters, |(_, vertex)| vertex..vertex + 1)
            {
                if found == Some(false) && self.next(to, letter ^ 1).is_none() {
                    self.join(tip, letter, to, closings as i32 + 1);
                    found = self.read(entry, end, to, closings + 1, factors - used);
                    self.cut(tip, letter, to);
                }
            }
            if found != Some(false) || end % 64 == 0 && Instant::now() > self.deadline {
                found = found.filter(|&is_found| is_found);
                break;
            }
        }
        self.table[from * self.letters + self.v[entry][start]].0 = NONE;
        self.table.truncate(old_vertices * self.letters);
        found
    }

    fn is_automorphic(&self) -> bool {
        let spelt = |word: &Vec<usize>| {
            let edges = word.iter().scan(0, |at, letter| {
                let (to, closing) = self.table[*at * self.letters + letter];
                *at = to;
                Some(closing)
            });
            edges.filter_map(Letter::from_tietze).collect::<Word>()
        };
        let part_two = Problem::new(
            self.problem.u().to_vec(),
            self.v.iter().map(spelt).collect(),
            self.problem.rank(),
        );
        Solver::new(&part_two.unwrap(), Question::Auto, Method::Fast).run().witness().is_some()
    }
}
