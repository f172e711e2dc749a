use fastrand::Rng;

use super::planar_tests::{has_crossing, planar_graphs};
use super::*;
use crate::graph::{ArcGraph, Subgroup, TopologicalGraphs};
use crate::notation::{Alphabet, Name};
use crate::testing::{random_word, words};
use crate::word::Word;

pub fn drawing(graph: &ArcGraph, room: Room) -> Drawing {
    Drawing::new(graph, Style::plain(graph), &Alphabet::standard(3), room, Placement::Free)
}

/// Top(1) to Top(3), with labels of 1 to 4 letters.
fn atlas() -> Vec<ArcGraph> {
    let mut rng = Rng::with_seed(14);
    let mut graphs: Vec<ArcGraph> = (1..=3).flat_map(TopologicalGraphs::new).collect();
    for arc in graphs.iter_mut().flat_map(|graph| &mut graph.arcs) {
        let len = rng.usize(1..=4);
        arc.label = random_word(&mut rng, 3, len);
    }
    graphs
}

/// Core graphs of up to 40 vertices, from a few long arcs to many short ones.
fn cores() -> Vec<ArcGraph> {
    let mut rng = Rng::with_seed(15);
    let core = |round: usize| {
        let (count, longest) = [(2, 12), (3, 9), (4, 10), (6, 8), (9, 8)][round % 5];
        let generator = |_| {
            let len = rng.usize(longest / 2..=longest);
            random_word(&mut rng, 2 + round % 2, len)
        };
        Subgroup::new(&(0..count).map(generator).collect::<Vec<Word>>()).core().clone()
    };
    (0..70).map(core).filter(|core| core.vertex_count() <= 40).map(|core| core.arcs()).collect()
}

pub fn assert_legible(figure: &Figure) {
    let rects: Vec<Rect> = figure
        .labels()
        .map(|label| label.rect())
        .chain(figure.vertices.iter().map(|vertex| vertex.rect()))
        .collect();
    for (i, rect) in rects.iter().enumerate() {
        assert!(
            !rects[..i].iter().any(|other| other.overlaps(*rect)),
            "overlap in {}",
            figure.description
        );
    }
    let lines =
        figure.edges.iter().flat_map(|edge| edge.curve.spaced(3.0)).map(|p| Rect::square(p, 7.0));
    assert!(
        lines.chain(rects).all(|rect| figure.bounds.union(rect) == figure.bounds),
        "clipped: {}",
        figure.description
    );
}

#[test]
fn nothing_overlaps_or_is_clipped() {
    let even = atlas().into_iter().map(|graph| (graph, Room::Even));
    let by_letters = atlas().into_iter().chain(cores()).map(|graph| (graph, Room::ByLetters(12)));
    for (graph, room) in even.chain(by_letters) {
        let drawing = drawing(&graph, room);
        assert_legible(&drawing.figure(Detail::Letters));
        assert_legible(&drawing.figure(Detail::Arcs));
    }
}

#[test]
fn no_graph_of_the_atlas_has_a_crossing() {
    for graph in atlas() {
        for room in [Room::Even, Room::ByLetters(12)] {
            let figure = drawing(&graph, room).figure(Detail::Arcs);
            assert!(!has_crossing(&figure), "{}", figure.description);
        }
    }
}

#[test]
fn labels_keep_their_size_in_a_small_box() {
    let size = Point::new(330.0, 220.0);
    let (mut labels, mut kept) = (0, 0);
    for graph in atlas().into_iter().step_by(3).chain(cores().into_iter().take(12)) {
        let whole = drawing(&graph, Room::ByLetters(12)).figure(Detail::Letters);
        let small = whole.legible_in(size, 14.0).unwrap_or_else(|| whole.clone());
        let pixels = text::FONT_SIZE * small.bounds.scale_in(size);
        assert!(small.labels().all(|label| label.scale * pixels > 13.999));
        assert_legible(&small);
        (labels, kept) = (labels + whole.labels().count(), kept + small.labels().count());
    }
    assert!(kept * 100 >= labels * 95, "{kept} of {labels}");
}

#[test]
fn labelling_an_arc_moves_no_vertex() {
    for (blank, mut labelled) in (1..=2).flat_map(TopologicalGraphs::new).zip(atlas()) {
        labelled.arcs[0] = labelled.arcs[0].reversed();
        let places = |graph| drawing(graph, Room::Even).figure(Detail::Arcs).vertices;
        assert_eq!(places(&blank), places(&labelled));
    }
}

#[test]
fn the_stepper_spells_out_a_loop_of_ten_letters() {
    let graph = Subgroup::new(&words("aabaabaabb")).core().arcs();
    let figure = drawing(&graph, Room::Even).figure(Detail::Letters);
    assert_eq!(figure.edges.len(), 10);
    assert_legible(&figure);
}

#[test]
fn huge_graphs_collapse_their_arcs_or_show_a_part() {
    let mut rng = Rng::with_seed(16);
    let mut figure = |count: usize, len| {
        let generators: Vec<Word> = (0..count).map(|_| random_word(&mut rng, 3, len)).collect();
        drawing(&Subgroup::new(&generators).core().arcs(), Room::ByLetters(12))
    };
    let (long, wide) = (figure(4, 2500), figure(500, 24));
    assert!(
        long.has_collapsed_arcs()
            && long.omitted() == 0
            && long.figure(Detail::Letters).edges.len() < 40
    );
    assert!(wide.omitted() > 0 && wide.figure(Detail::Letters).edges.len() < 400);
}

#[test]
fn names_stay_text() {
    let graph = Subgroup::new(&words("a")).core().arcs();
    let alphabet: Alphabet =
        serde_json::from_value(serde_json::json!([Name::new("<\"&\\", None)])).unwrap();
    let figure = Drawing::new(&graph, Style::plain(&graph), &alphabet, Room::Even, Placement::Free)
        .figure(Detail::Arcs);
    assert!(
        figure.svg().contains(">&lt;&quot;&amp;\\<") && !figure.svg_content(true).contains("<\"")
    );
    assert!(figure.dot().contains(r#"label="<\"&\\""#));
}

/// Writes `contact-sheet.html` to the folder for temporary files, to be looked at.
#[test]
#[ignore = "makes a file for people"]
fn contact_sheet() {
    let small = atlas().into_iter().map(|graph| drawing(&graph, Room::Even).figure(Detail::Arcs));
    let large = planar_graphs(36)
        .into_iter()
        .chain(cores())
        .map(|graph| drawing(&graph, Room::ByLetters(12)).figure(Detail::Letters));
    let [small, large]: [String; 2] =
        [small.map(|f| f.svg()).collect(), large.map(|f| f.svg()).collect()];
    let style =
        "<style>#top svg{width:240px;height:160px}#core svg{width:480px;height:360px}</style>";
    let path = std::env::temp_dir().join("contact-sheet.html");
    std::fs::write(
        &path,
        format!("<meta charset=utf-8>{style}<div id=top>{small}</div><div id=core>{large}</div>"),
    )
    .unwrap();
    assert!(path.exists());
}
