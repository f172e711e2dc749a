use std::f64::consts::{FRAC_PI_2, PI};

use super::{Point, Rect};

const SAMPLES: usize = 64;

/// A smooth curve, held as closely spaced points and addressed by the fraction of its length.
#[derive(Clone, Debug, PartialEq)]
pub struct Curve {
    points: Vec<Point>,
    /// The length up to each point.
    lengths: Vec<f64>,
    bounds: Rect,
}

impl Curve {
    pub fn sampled(samples: usize, at: impl Fn(f64) -> Point) -> Self {
        let points: Vec<Point> = (0..=samples).map(|i| at(i as f64 / samples as f64)).collect();
        let mut lengths = vec![0.0];
        points
            .windows(2)
            .for_each(|pair| lengths.push(lengths[lengths.len() - 1] + (pair[1] - pair[0]).len()));
        let bounds = points.iter().map(|&p| Rect::square(p, 0.0)).reduce(Rect::union);
        Self { points, lengths, bounds: bounds.unwrap_or_default() }
    }

    /// The arc of a circle that leaves `from` at the angle `bend` to the chord.
    pub fn bow(from: Point, to: Point, bend: f64) -> Self {
        if bend.abs() < 1e-3 {
            return Self::sampled(1, |t| from.towards(to, t));
        }
        let chord = to - from;
        Self::sampled(SAMPLES / 2, |t| {
            from + Point::polar(
                chord.len() * (t * bend).sin() / bend.sin(),
                chord.angle() + (1.0 - t) * bend,
            )
        })
    }

    /// A loop that reaches `reach` from `at` and stays within `spread` of `direction`: a circle when
    /// that is a right angle, and a petal when it is less.
    pub fn petal(at: Point, direction: f64, spread: f64, reach: f64) -> Self {
        let fullness = (spread / FRAC_PI_2).powi(2).clamp(0.5, 1.0);
        Self::sampled(SAMPLES, |t| {
            let across = -(t * PI).cos();
            at + Point::polar(
                reach * (across * FRAC_PI_2).cos().max(0.0).powf(fullness),
                direction + across * spread,
            )
        })
    }

    pub fn len(&self) -> f64 {
        self.lengths[self.lengths.len() - 1]
    }

    pub fn bounds(&self) -> Rect {
        self.bounds
    }

    /// The straight pieces that may meet `rect`.
    pub fn segments_near(&self, rect: Rect) -> impl Iterator<Item = [Point; 2]> + '_ {
        let points = if rect.overlaps(self.bounds) { self.points.as_slice() } else { &[] };
        let segments = points.windows(2).map(|pair| [pair[0], pair[1]]);
        segments.filter(move |&segment| rect.overlaps(Rect::spanning(segment)))
    }

    pub fn at(&self, t: f64) -> Point {
        let length = t.clamp(0.0, 1.0) * self.len();
        let i =
            self.lengths.partition_point(|&before| before < length).clamp(1, self.points.len() - 1);
        let within =
            (length - self.lengths[i - 1]) / (self.lengths[i] - self.lengths[i - 1]).max(1e-9);
        self.points[i - 1].towards(self.points[i], within)
    }

    pub fn tangent(&self, t: f64) -> Point {
        let step = 1.0 / (self.points.len() - 1) as f64;
        let difference = |from: f64, to: f64| self.at(to) - self.at(from);
        // At an end, a one-sided difference of second order.
        match t {
            _ if t < step / 2.0 => difference(0.0, step) * 4.0 - difference(0.0, 2.0 * step),
            _ if t > 1.0 - step / 2.0 => {
                difference(1.0 - step, 1.0) * 4.0 - difference(1.0 - 2.0 * step, 1.0)
            }
            _ => difference(t - step, t + step),
        }
        .unit()
    }

    pub fn is_straight(&self) -> bool {
        self.points.len() == 2
    }

    /// The part from `from` to `to`, which runs backwards if `to` is less.
    pub fn part(&self, from: f64, to: f64) -> Self {
        let samples = ((self.points.len() - 1) as f64 * (to - from).abs()).ceil() as usize;
        Self::sampled(if self.is_straight() { 1 } else { samples.max(4) }, |t| {
            self.at(from + (to - from) * t)
        })
    }

    pub fn reversed(&self) -> Self {
        let last = self.points.len() - 1;
        Self::sampled(last, |t| self.points[last - (t * last as f64).round() as usize])
    }

    /// Points about `spacing` apart, both ends included.
    pub fn spaced(&self, spacing: f64) -> impl Iterator<Item = Point> + '_ {
        let count = (self.len() / spacing).ceil().clamp(1.0, 400.0) as usize;
        (0..=count).map(move |i| self.at(i as f64 / count as f64))
    }

    /// Cubic Bézier segments from the start on: two control points and an end each.
    pub fn beziers(&self) -> Vec<[Point; 3]> {
        let turns =
            self.points.windows(3).map(|p| (p[1] - p[0]).unit().cross((p[2] - p[1]).unit()).abs());
        let count = 1 + (turns.sum::<f64>() / 0.6) as usize;
        let handle = self.len() / (3 * count) as f64;
        let segment = |i: usize| {
            let (s, t) = (i as f64 / count as f64, (i + 1) as f64 / count as f64);
            [
                self.at(s) + self.tangent(s) * handle,
                self.at(t) - self.tangent(t) * handle,
                self.at(t),
            ]
        };
        (0..count).map(segment).collect()
    }
}
