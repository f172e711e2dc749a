//! The primitivity rank, and what it means.

use yew::prelude::*;

use crate::notation::{SUPERSCRIPTS, count};
use crate::web::jobs::extensions::Primitivity;
use crate::web::ui::parts::paragraph;
use crate::word::Count;

pub fn primitivity_sentence(Primitivity { bounds, critical }: Primitivity) -> String {
    let value = match bounds {
        (Count::Infinite, _) => "infinite: v is {primitive}".into(),
        (least, most) if least == most => most.to_string(),
        (least, Count::Infinite) => format!("not yet known, but at least {least}"),
        (least, most) => format!("not yet known, but from {least} to {most}"),
    };
    let critical = match critical {
        Some(number @ 1..) => format!(", and v has {}", count(number, "{critical} subgroup")),
        _ => String::new(),
    };
    format!("The {{primitivity rank}} of v is {value}{critical}.")
}

/// Puder and Parzanchevski's theorem on word maps, and Louder and Wilton's on one-relator groups.
fn meaning(rank: Count, critical: usize) -> String {
    let Some(rank) = rank.finite() else {
        return "So v is part of a basis of every subgroup that holds it, and on random permutations it is itself a uniformly random permutation.".into();
    };
    let raised = |number: usize| -> String {
        number
            .to_string()
            .chars()
            .filter_map(|digit| Some(SUPERSCRIPTS[digit.to_digit(10)? as usize]))
            .collect()
    };
    let fixed = match rank {
        0 => return "The identity is part of no basis, even of the trivial subgroup.".into(),
        1 => (1 + critical).to_string(),
        2 => format!("1 + {critical}/N"),
        _ => format!("1 + {critical}/N{}", raised(rank - 1)),
    };
    let group = match rank {
        1 => "has torsion",
        2 => "does not have negative immersions",
        _ => "has negative immersions",
    };
    format!(
        "The critical subgroups are those of least rank in which v is not part of a basis. They tell that v, on random permutations of N points, \
         fixes about ${fixed}$ points on average (Puder and Parzanchevski). The one-relator group of v {group}{}.",
        if rank > 1 { " (Louder and Wilton)" } else { "" }
    )
}

pub fn section(primitivity: Primitivity) -> Html {
    let (least, most) = primitivity.bounds;
    html! {
        <section class="primitivity" data-primitivity-rank={(least == most).then(|| most.to_string())}>
            <h2>{"Primitivity rank"}</h2>
            {paragraph(&primitivity_sentence(primitivity))}
            if let Some(critical) = primitivity.critical { {paragraph(&meaning(most, critical))} }
        </section>
    }
}
