//! Puts each label beside its edge, where it touches nothing.

use rustc_hash::FxHashMap;

use super::figure::{BAND, Figure, Label, Ring};
use super::{Point, Rect};

const CELL: f64 = 40.0;
/// From the middle of a line to its label.
const GAP: f64 = BAND / 2.0 + 2.5;

/// How many labels found no clear place.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Clashes {
    /// Those on a vertex or another label.
    pub solid: usize,
    /// Those on a line.
    pub lines: usize,
}

/// What is on the page already, filed by the cells of a grid.
struct Obstacles {
    cell: f64,
    filed: FxHashMap<(i32, i32), Vec<(Rect, bool)>>,
}

impl Obstacles {
    fn cells(&self, rect: Rect) -> impl Iterator<Item = (i32, i32)> + use<> {
        let side = self.cell;
        let cell = move |coordinate: f64| (coordinate / side).floor() as i32;
        (cell(rect.min.x)..=cell(rect.max.x))
            .flat_map(move |x| (cell(rect.min.y)..=cell(rect.max.y)).map(move |y| (x, y)))
    }

    fn add(&mut self, rect: Rect, is_solid: bool) {
        self.cells(rect)
            .for_each(|cell| self.filed.entry(cell).or_default().push((rect, is_solid)));
    }

    /// 2 if `rect` meets something solid, else 1 if it meets a line.
    fn severity(&self, rect: Rect) -> u8 {
        let near = self.cells(rect).filter_map(|cell| self.filed.get(&cell)).flatten();
        near.filter(|other| other.0.overlaps(rect))
            .map(|other| 1 + u8::from(other.1))
            .max()
            .unwrap_or(0)
    }

    /// Puts `label` at the first of the best `places`: a point, a direction and a gap each. Returns
    /// the severity of what it meets there.
    fn place(
        &mut self,
        label: &mut Label,
        places: impl Iterator<Item = (Point, Point, f64)>,
    ) -> u8 {
        let size = label.rect().size();
        let mut best = (u8::MAX, Point::default());
        for (at, away, gap) in places {
            let centre = at + away * (gap + (away.x.abs() * size.x + away.y.abs() * size.y) / 2.0);
            let severity = self.severity(Rect::around(centre, size));
            if severity < best.0 {
                best = (severity, centre);
            }
            if severity == 0 {
                break;
            }
        }
        label.centre = best.1;
        best.0
    }
}

pub fn place_labels(figure: &mut Figure) -> Clashes {
    arrange(figure, None)
}

/// Enlarges labels that have been placed. Each stays on its side of its edge if it can, and one that
/// would cover a vertex or another label is dropped.
pub fn place_labels_again(figure: &mut Figure, scale: f64) {
    arrange(figure, Some(scale));
}

fn arrange(figure: &mut Figure, new_scale: Option<f64>) -> Clashes {
    let (scale, mut clashes) = (new_scale.unwrap_or(1.0), Clashes::default());
    let mut obstacles = Obstacles { cell: CELL * scale, filed: FxHashMap::default() };
    for vertex in &figure.vertices {
        clashes.solid += usize::from(obstacles.severity(vertex.rect()) == 2);
        obstacles.add(vertex.rect().grown(1.5), true);
    }
    for edge in &figure.edges {
        edge.curve.spaced(9.0 * scale).for_each(|p| obstacles.add(Rect::square(p, 3.5), false));
    }
    let centre = Point::mean(&figure.vertices.iter().map(|vertex| vertex.at).collect::<Vec<_>>());
    let around = |at: Point, first: Point, gap: f64| {
        let turns = [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6].into_iter();
        turns.map(move |turn| {
            (
                at,
                Point::polar(1.0, first.angle() + f64::from(turn) * std::f64::consts::FRAC_PI_6),
                gap,
            )
        })
    };
    let mut place = |slot: &mut Option<Label>, places: &mut dyn Iterator<Item = _>| {
        let Some(label) = slot else { return };
        label.scale = scale;
        let severity = obstacles.place(label, places);
        clashes.solid += usize::from(severity == 2);
        clashes.lines += usize::from(severity == 1);
        match (severity, new_scale) {
            (2, Some(_)) => *slot = None,
            _ => obstacles.add(label.rect().grown(2.0), true),
        }
    };
    for vertex in &mut figure.vertices {
        place(&mut vertex.label, &mut around(vertex.at, vertex.at - centre, 12.0));
    }
    for edge in &mut figure.edges {
        let (Some(label), curve) = (&edge.label, &edge.curve) else { continue };
        // Outside a bend; beside a straight line, away from the middle of the picture, or above.
        let bulge = curve.at(0.5) - curve.at(0.0).towards(curve.at(1.0), 0.5);
        let outside = if new_scale.is_some() {
            label.centre - curve.at(0.5)
        } else if curve.is_straight() {
            curve.at(0.5) - centre + Point::new(0.1, -2.0)
        } else {
            bulge
        };
        let side = curve.tangent(0.5).normal().dot(outside).signum();
        // A label that must give way moves towards the emptier end, where it is still plainly its edge's.
        let outwards = ((curve.at(1.0) - centre).len() - (curve.at(0.0) - centre).len()).signum();
        let mut places = [0.0, 9.0].into_iter().flat_map(|further| {
            let along = [0.0, 0.1, -0.1, 0.2, -0.2, 0.3, -0.3]
                .into_iter()
                .map(move |shift| 0.5 + shift * outwards)
                .flat_map(move |t| [(t, side), (t, -side)]);
            along.map(move |(t, side)| {
                (curve.at(t), curve.tangent(t).normal() * side, GAP + further)
            })
        });
        place(&mut edge.label, &mut places);
    }
    if let Some(Ring { at, label: Some(label), .. }) = &mut figure.ring {
        let places = [3.0, 16.0, 32.0]
            .into_iter()
            .flat_map(|gap| around(*at, Point::new(0.0, -1.0), Ring::RADIUS + gap));
        label.scale = scale;
        obstacles.place(label, places);
    }
    clashes
}
