use std::ops::{Add, Mul, Sub};

/// A point or a vector, with y pointing down as on the screen.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

impl Point {
    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    pub fn polar(radius: f64, angle: f64) -> Self {
        Self::new(radius * angle.cos(), radius * angle.sin())
    }

    pub fn mean(points: &[Self]) -> Self {
        points.iter().fold(Self::default(), |sum, &p| sum + p) * (1.0 / points.len().max(1) as f64)
    }

    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    pub fn cross(self, other: Self) -> f64 {
        self.x * other.y - self.y * other.x
    }

    pub fn len(self) -> f64 {
        self.dot(self).sqrt()
    }

    pub fn angle(self) -> f64 {
        self.y.atan2(self.x)
    }

    /// The same direction with length 1; to the right, for the zero vector.
    pub fn unit(self) -> Self {
        if self.len() < 1e-9 { Self::new(1.0, 0.0) } else { self * (1.0 / self.len()) }
    }

    /// Turned by a right angle, the way in which angles grow.
    pub fn normal(self) -> Self {
        Self::new(-self.y, self.x)
    }

    pub fn towards(self, other: Self, t: f64) -> Self {
        self + (other - self) * t
    }

    /// How far along a segment its nearest point is, from 0 to 1.
    pub fn along_segment(self, [a, b]: [Self; 2]) -> f64 {
        ((self - a).dot(b - a) / (b - a).dot(b - a).max(1e-9)).clamp(0.0, 1.0)
    }

    pub fn distance_to_segment(self, [a, b]: [Self; 2]) -> f64 {
        (self - a.towards(b, self.along_segment([a, b]))).len()
    }
}

/// Whether two segments cross at inner points.
pub fn segments_cross([a, b]: [Point; 2], [c, d]: [Point; 2]) -> bool {
    let separates = |a: Point, b: Point, c: Point, d: Point| {
        (b - a).cross(c - a) * (b - a).cross(d - a) < -1e-9
    };
    // Curves that end at one vertex get there with different rounding errors.
    let share_an_end = || [a - c, a - d, b - c, b - d].iter().any(|apart| apart.len() < 1e-3);
    separates(a, b, c, d) && separates(c, d, a, b) && !share_an_end()
}

impl Add for Point {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub min: Point,
    pub max: Point,
}

impl Rect {
    pub fn around(centre: Point, size: Point) -> Self {
        Self { min: centre - size * 0.5, max: centre + size * 0.5 }
    }

    pub fn square(centre: Point, radius: f64) -> Self {
        Self { min: centre, max: centre }.grown(radius)
    }

    pub fn spanning([a, b]: [Point; 2]) -> Self {
        Self::square(a, 0.0).union(Self::square(b, 0.0))
    }

    /// The largest factor by which it can be enlarged and fit in a box of `size`.
    pub fn scale_in(self, size: Point) -> f64 {
        (size.x / self.size().x).min(size.y / self.size().y)
    }

    pub fn centre(self) -> Point {
        self.min.towards(self.max, 0.5)
    }

    pub fn size(self) -> Point {
        self.max - self.min
    }

    pub fn grown(self, by: f64) -> Self {
        Self { min: self.min - Point::new(by, by), max: self.max + Point::new(by, by) }
    }

    pub fn union(self, other: Self) -> Self {
        Self {
            min: Point::new(self.min.x.min(other.min.x), self.min.y.min(other.min.y)),
            max: Point::new(self.max.x.max(other.max.x), self.max.y.max(other.max.y)),
        }
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.min.x < other.max.x
            && other.min.x < self.max.x
            && self.min.y < other.max.y
            && other.min.y < self.max.y
    }
}
