//! Graphviz. `dot` lays the graph out afresh; `neato -n` keeps the vertices where they are.

use std::fmt::Write;

use super::Stroke;
use super::figure::{Figure, Label, Shape};
use super::text::Run;

fn quoted(label: Option<&Label>) -> String {
    let run = |run: &Run| match run {
        Run::Power { name, syllable } if syllable.exponent == 1 => name.to_string(),
        Run::Power { name, syllable } => format!("{name}^{}", syllable.exponent),
        Run::Dots => "...".into(),
        Run::Plain(text) => text.trim().into(),
    };
    let runs: Vec<String> = label.iter().flat_map(|label| &label.text.0).map(run).collect();
    format!("\"{}\"", runs.join(" ").replace('\\', "\\\\").replace('"', "\\\""))
}

impl Figure {
    pub fn dot(&self) -> String {
        let mut dot = String::from(
            "digraph {\n  node [shape=circle, style=filled, label=\"\", width=0.12, fixedsize=true];\n",
        );
        for (i, vertex) in self.vertices.iter().enumerate() {
            let shape = if vertex.shape == Shape::Base { "doublecircle" } else { "circle" };
            let fill = if vertex.shape == Shape::Hollow { "white" } else { "black" };
            let (x, y, label) = (vertex.at.x, -vertex.at.y, quoted(vertex.label.as_ref()));
            let _ = writeln!(
                dot,
                "  {i} [pos=\"{x:.0},{y:.0}\", shape={shape}, fillcolor={fill}, xlabel={label}];"
            );
        }
        for edge in &self.edges {
            let style = match edge.stroke {
                Stroke::Visible => "solid",
                Stroke::Invisible => "dashed",
                Stroke::Blank => "dotted",
            };
            let (label, colour, way) = (
                quoted(edge.label.as_ref()),
                edge.colour(),
                if edge.is_directed { "forward" } else { "none" },
            );
            let _ = writeln!(
                dot,
                "  {} -> {} [label={label}, color=\"#{colour}\", style={style}, dir={way}];",
                edge.from, edge.to
            );
        }
        dot + "}\n"
    }
}
