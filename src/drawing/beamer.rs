//! Slides for Beamer. The file compiles as it is, and its frames need only TikZ in another talk.

use std::fmt::Write;

use super::latex::latex;
use super::tikz::SCALE;
use super::{Figure, Point};

/// The room for pictures on a slide of 16:9, and their least and greatest type, in points.
const ROOM: Point = Point::new(390.0, 148.0);
const LEAST_TYPE: f64 = 7.5;
const MOST_SCALE: f64 = 1.4 * SCALE;

/// Its texts are sentences as the page has them, with formulas between `$` signs.
pub struct BeamerFrame {
    pub title: String,
    pub figures: Vec<Figure>,
    pub sentence: String,
    /// In smaller type.
    pub notes: Vec<String>,
}

pub fn beamer(slides: &[BeamerFrame]) -> String {
    format!(
        "\\documentclass[aspectratio=169,10pt]{{beamer}}\n\\usepackage{{tikz}}\n\\usefonttheme{{serif}}\n\
         \\setbeamertemplate{{navigation symbols}}{{}}\n\\begin{{document}}\n\n{}\\end{{document}}\n",
        slides.iter().map(BeamerFrame::frame).collect::<String>()
    )
}

impl BeamerFrame {
    /// The pictures have a box of their own, so that the text does not move from slide to slide.
    fn frame(&self) -> String {
        let mut frame = format!("\\begin{{frame}}[t]{{{}}}\n", latex(&self.title));
        let share = 1.0 / self.figures.len() as f64;
        let room = Point::new(ROOM.x * share, ROOM.y);
        for figure in &self.figures {
            let enlarged = figure.legible_in(room, LEAST_TYPE);
            let figure = enlarged.as_ref().unwrap_or(figure);
            let _ = writeln!(
                frame,
                "\\parbox[c][{}pt][c]{{{:.2}\\linewidth}}{{\\centering\\scalebox{{{:.3}}}{{%\n{}}}}}%",
                ROOM.y,
                0.99 * share - 0.005,
                figure.bounds.scale_in(room).min(MOST_SCALE) / SCALE,
                figure.framed_tikz().trim_end()
            );
        }
        let _ = writeln!(
            frame,
            "\n\\medskip\\raggedright {}\\par\\smallskip\\footnotesize",
            latex(&self.sentence)
        );
        frame.extend(self.notes.iter().map(|note| latex(note) + "\\par\n"));
        frame + "\\end{frame}\n\n"
    }
}
