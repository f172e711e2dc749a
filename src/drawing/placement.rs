//! Where the vertices go. Stress majorisation makes distances on the page match those in the graph;
//! where that leaves crossings or crowding, a planar graph is placed from its faces, and any other
//! is untangled by a local search. All three are deterministic.

use fastrand::Rng;

use super::Point;
use super::geometry::segments_cross;

/// How near a vertex may come to another vertex or to an edge.
const CLEARANCE: f64 = 58.0;
/// The cosine of the least comfortable angle between two edges.
const NARROW: f64 = 0.88;
const CROSSING: f64 = 6.0;

/// A simple graph whose edges have wanted lengths.
pub struct Skeleton {
    pub(super) edges: Vec<[usize; 2]>,
    pub(super) distances: Vec<Vec<f64>>,
}

impl Skeleton {
    pub fn new(vertices: usize, edges: impl Iterator<Item = ([usize; 2], f64)>) -> Self {
        let mut distances = vec![vec![1e9; vertices]; vertices];
        let wanted: Vec<_> = edges.collect();
        for &([u, v], len) in &wanted {
            (distances[u][v], distances[v][u]) = (len, len);
        }
        for via in 0..vertices {
            distances[via][via] = 0.0;
            let onwards = distances[via].clone();
            for row in &mut distances {
                let to_via = row[via];
                row.iter_mut().zip(&onwards).for_each(|(d, onwards)| *d = d.min(to_via + onwards));
            }
        }
        // An arc with many letters needs its room even where a shorter path joins its ends.
        for &([u, v], len) in &wanted {
            let len = distances[u][v].max(0.8 * len);
            (distances[u][v], distances[v][u]) = (len, len);
        }
        Self { edges: wanted.into_iter().map(|edge| edge.0).collect(), distances }
    }

    pub(super) fn vertices(&self) -> usize {
        self.distances.len()
    }

    /// The best of several tries, with the base point on the left.
    pub fn place(&self) -> Vec<Point> {
        let (n, mut rng) = (self.vertices(), Rng::with_seed(1));
        let farthest = |from: usize| {
            (0..n)
                .rev()
                .max_by(|&u, &v| self.distances[from][u].total_cmp(&self.distances[from][v]))
                .unwrap_or(0)
        };
        let right = farthest(0);
        let left = if self.distances[right][farthest(right)] > self.distances[right][0] {
            farthest(right)
        } else {
            0
        };
        let attempt = |attempt: usize| {
            // The first try is on a line, which suits a path exactly.
            let start = |v: usize| match attempt {
                0 if self.edges.len() < n => Point::new(self.distances[left][v], 0.0),
                _ => Point::new(rng.f64(), rng.f64()) * 400.0,
            };
            self.relax((0..n).map(start).collect())
        };
        let mut tries: Vec<_> = (0..(100 / n.max(1)).clamp(2, 12)).map(attempt).collect();
        if tries.iter().any(|points| self.is_tidy(points)) {
            tries.retain(|points| self.is_tidy(points));
        } else {
            // A large graph is seldom untangled by chance.
            let untangled = if n <= 12 { 2 } else { 0 };
            tries[..untangled].iter_mut().for_each(|points| self.untangle(points, &mut rng));
            let starts = tries.iter().map(|points| self.levelled(points, [left, right]));
            if let Some(points) = self.place_in_plane(starts.collect()) {
                return points;
            }
            tries[untangled..].iter_mut().for_each(|points| self.untangle(points, &mut rng));
        }
        let mut best = (f64::INFINITY, Vec::new());
        for points in tries {
            let cost = (0..n).map(|v| self.cost(&points, v)).sum::<f64>();
            if cost < best.0 - 1e-3 || best.1.is_empty() {
                best = (cost, points);
            }
        }
        self.levelled(&best.1, [left, right])
    }

    /// Turned so that the two vertices `far_apart` are level, with most of the graph above them.
    fn levelled(&self, points: &[Point], far_apart: [usize; 2]) -> Vec<Point> {
        // A single edge at the base point looks best level.
        let mut at_base = self.edges.iter().filter(|edge| edge[0] == 0);
        let [left, right] = match (at_base.next(), at_base.next()) {
            (Some(&only), None) => only,
            _ => far_apart,
        };
        let (origin, axis) = (points[left], (points[right] - points[left]).unit());
        let up = if axis.cross(Point::mean(points) - origin) > 1.0 { -1.0 } else { 1.0 };
        points
            .iter()
            .map(|&p| Point::new(axis.dot(p - origin), up * axis.cross(p - origin)))
            .collect()
    }

    /// A placement that stays near `start`.
    pub fn place_near(&self, start: &[Point]) -> Vec<Point> {
        let mut rng = Rng::with_seed(1);
        let shaken = start.iter().map(|&p| p + Point::new(rng.f64(), rng.f64())).collect();
        let mut points = self.relax(shaken);
        if !self.is_tidy(&points) {
            self.untangle(&mut points, &mut rng);
        }
        self.uncrossed(points)
    }

    /// One quick try, for a part of a graph too large to be drawn well anyway.
    pub fn place_roughly(&self) -> Vec<Point> {
        let turn = |v: usize| v as f64 * std::f64::consts::TAU / self.vertices() as f64;
        self.relax(
            (0..self.vertices()).map(|v| Point::polar(self.distances[0][v], turn(v))).collect(),
        )
    }

    fn is_tidy(&self, points: &[Point]) -> bool {
        (0..points.len()).all(|v| self.defects(points, v) <= 0.01)
    }

    /// Stress majorisation, a vertex at a time.
    fn relax(&self, mut points: Vec<Point>) -> Vec<Point> {
        let n = self.vertices();
        for _ in 0..if n > 1 { (3000 / n).clamp(40, 200) } else { 0 } {
            for v in 0..n {
                let (mut sum, mut weights) = (Point::default(), 0.0);
                for (u, &wanted) in self.distances[v].iter().enumerate().filter(|&(u, _)| u != v) {
                    let weight = 1.0 / (wanted * wanted);
                    sum = sum + (points[u] + (points[v] - points[u]).unit() * wanted) * weight;
                    weights += weight;
                }
                points[v] = sum * (1.0 / weights);
            }
        }
        points
    }

    /// Moves single vertices at random, by ever less, whenever that lowers the cost.
    fn untangle(&self, points: &mut [Point], rng: &mut Rng) {
        let n = points.len();
        let rounds = (40_000 / (n * n)).clamp(8, 300);
        for round in 0..rounds {
            let radius = 420.0 * (1.0 - round as f64 / rounds as f64).powi(3) + 3.0;
            for v in 0..n {
                let (before, cost) = (points[v], self.cost(points, v));
                points[v] = before + Point::new(rng.f64() - 0.5, rng.f64() - 0.5) * (2.0 * radius);
                if self.cost(points, v) >= cost {
                    points[v] = before;
                }
            }
        }
    }

    fn cost(&self, points: &[Point], v: usize) -> f64 {
        let strain =
            |(u, &wanted): (usize, &f64)| match (points[u] - points[v]).len() / wanted - 1.0 {
                _ if u == v => 0.0,
                // A squeezed edge has no room for its labels.
                excess => excess * excess * if excess < 0.0 { 4.0 } else { 1.0 },
            };
        self.distances[v].iter().enumerate().map(strain).sum::<f64>() + self.defects(points, v)
    }

    /// Crossings, crowding and narrow angles in which `v` takes part.
    fn defects(&self, points: &[Point], v: usize) -> f64 {
        let segment = |edge: &[usize; 2]| edge.map(|end| points[end]);
        let crowding = |distance: f64| 12.0 * (1.0 - distance / CLEARANCE).max(0.0).powi(2);
        let mut sum = 0.0;
        for edge in &self.edges {
            if !edge.contains(&v) {
                sum += crowding(points[v].distance_to_segment(segment(edge)));
                continue;
            }
            let others = (0..points.len()).filter(|u| !edge.contains(u));
            sum +=
                others.map(|u| crowding(points[u].distance_to_segment(segment(edge)))).sum::<f64>();
            for other in self.edges.iter().filter(|&other| other != edge) {
                let away = |edge: &[usize; 2], from: usize| {
                    (points[edge[0] + edge[1] - from] - points[from]).unit()
                };
                sum += match edge.iter().find(|end| other.contains(end)) {
                    Some(&shared) => {
                        20.0 * (away(edge, shared).dot(away(other, shared)) - NARROW).max(0.0)
                    }
                    None if segments_cross(segment(edge), segment(other)) => CROSSING,
                    None => 0.0,
                };
            }
        }
        sum
    }
}
