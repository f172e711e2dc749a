use yew::prelude::*;

use crate::drawing::polygon_figure;
use crate::notation::{Alphabet, count};
use crate::web::jobs::lengths::{LengthKind, PairedPolygon};
use crate::web::ui::parts::Picture;

#[derive(Clone, PartialEq, Properties)]
pub struct GluedPolygonProps {
    pub polygon: PairedPolygon,
    pub kind: LengthKind,
    pub alphabet: Alphabet,
}

/// The picture of a pairing. Pointing at a side lights its partner.
#[component]
pub fn GluedPolygon(props: &GluedPolygonProps) -> Html {
    let figure = use_memo(props.clone(), |GluedPolygonProps { polygon, alphabet, .. }| {
        polygon_figure(&polygon.word, &polygon.partners, alphabet)
    });
    let pointed = use_state_eq(|| None::<usize>);
    let on_point = {
        let pointed = pointed.setter();
        Callback::from(move |arc| pointed.set(arc))
    };
    let kind = match props.kind {
        LengthKind::Commutators => "commutator-polygon",
        LengthKind::Squares => "square-polygon",
    };
    let subject = props.polygon.word.len() as u64;
    html! {
        <div>
            // CSS cannot compare two attributes, so the rule for the pair pointed at is written here.
            <style>{pointed.map(|arc| format!(r#"[data-graph="{kind}"] [data-arc="{arc}"]{{--pointed:var(--lit)}}"#))}</style>
            <Picture {figure} {kind} {subject} {on_point} caption={caption(&props.polygon, props.kind)} />
        </div>
    }
}

fn caption(polygon: &PairedPolygon, kind: LengthKind) -> String {
    let (crosscaps, edges) = (polygon.crosscaps(), count(polygon.word.len() / 2, "edge"));
    let vertices = match polygon.vertices() {
        1 => "1 vertex".into(),
        n => format!("{n} vertices"),
    };
    let surface = match (polygon.is_orientable(), kind) {
        (false, _) => format!(
            "a surface with {}. A dashed chord glues equal letters, with a twist",
            count(crosscaps, "cross-cap")
        ),
        (true, LengthKind::Commutators) => {
            format!("a surface with {}", count(crosscaps / 2, "handle"))
        }
        (true, LengthKind::Squares) => format!(
            "a surface with {}. Each takes two squares, and the lack of a twist takes one more",
            count(crosscaps / 2, "handle")
        ),
    };
    format!(
        "v, cyclically reduced, runs clockwise from the ring. Gluing along the chords leaves {edges} and {vertices}: {surface}."
    )
}
