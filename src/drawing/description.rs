//! A drawing in words, for those who cannot see it.

use super::{Detail, Drawing, Stroke};
use crate::notation::count;

impl Drawing {
    pub(super) fn describe_arc(&self, whole: usize) -> String {
        let Some(arc) = self.arcs.iter().position(|&arc| arc == whole).map(|i| &self.graph.arcs[i])
        else {
            return String::new();
        };
        let vertex =
            |v: usize| if v == 0 { "the base point".into() } else { format!("vertex {v}") };
        let way = match arc.from == arc.to {
            true => format!("loop at {}", vertex(arc.from)),
            false => format!("arc from {} to {}", vertex(arc.from), vertex(arc.to)),
        };
        match self.style.arcs[whole].stroke {
            Stroke::Blank => format!("blank {way}"),
            Stroke::Visible => format!("{way}, labelled {}", self.alphabet.pretty(&arc.label)),
            Stroke::Invisible => {
                format!("invisible {way}, labelled {}", self.alphabet.pretty(&arc.label))
            }
        }
    }

    pub(super) fn describe(&self, detail: Detail) -> String {
        const LISTED: usize = 12;
        let edges = match detail {
            Detail::Letters => {
                count(self.graph.arcs.iter().map(|arc| arc.label.len()).sum(), "edge") + " in "
            }
            Detail::Arcs => String::new(),
        };
        let arcs =
            self.arcs.iter().take(LISTED).map(|&arc| format!("; {}", self.describe_arc(arc)));
        let more = if self.arcs.len() > LISTED { "; and more" } else { "" };
        format!(
            "A graph of {edges}{}{}{more}.",
            count(self.arcs.len(), "arc"),
            arcs.collect::<String>()
        )
    }
}
