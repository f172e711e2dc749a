//! Panning, zooming and dragging, as arithmetic on pointer positions.

use crate::drawing::{Point, Rect};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Viewport {
    /// What is shown, once the user has changed that.
    chosen: Option<Rect>,
    /// The pointers that are down, with where they are on the screen.
    pointers: Vec<(i32, Point)>,
    dragged: Option<usize>,
    travelled: f64,
}

impl Viewport {
    pub fn view(&self, bounds: Rect) -> Rect {
        self.chosen.unwrap_or(bounds)
    }

    pub fn chosen(&self) -> Option<Rect> {
        self.chosen
    }

    pub fn is_held(&self) -> bool {
        !self.pointers.is_empty()
    }

    pub fn fit(&mut self) {
        self.chosen = None;
    }

    /// The point of the figure under a point of the screen, where the picture fills `screen`.
    pub fn locate(&self, bounds: Rect, screen: Rect, point: Point) -> Point {
        let view = self.view(bounds);
        let scale = (view.size().x / screen.size().x).max(view.size().y / screen.size().y);
        view.centre() + (point - screen.centre()) * scale
    }

    pub fn pan(&mut self, bounds: Rect, by: Point) {
        let view = self.view(bounds);
        self.chosen = Some(Rect::around(view.centre() + by, view.size()));
    }

    /// Keeps the view from following the figure's bounds, but widens it to show `point`.
    pub fn hold_with(&mut self, bounds: Rect, point: Point) {
        self.chosen = Some(self.view(bounds).union(Rect::square(point, 24.0)));
    }

    /// Enlarges by `factor`, keeping `fixed` in place.
    pub fn zoom(&mut self, bounds: Rect, fixed: Point, factor: f64) {
        let view = self.view(bounds);
        let width = (view.size().x / factor).clamp(60.0, 8.0 * bounds.size().x.max(60.0));
        let scale = width / view.size().x;
        self.chosen =
            Some(Rect { min: fixed.towards(view.min, scale), max: fixed.towards(view.max, scale) });
    }

    pub fn press(&mut self, pointer: i32, at: Point, vertex: Option<usize>) {
        self.pointers.retain(|other| other.0 != pointer);
        self.pointers.push((pointer, at));
        (self.dragged, self.travelled) = (vertex.filter(|_| self.pointers.len() == 1), 0.0);
    }

    /// Follows a pointer. If it drags a vertex, gives that vertex and its new place.
    pub fn follow(
        &mut self,
        bounds: Rect,
        screen: Rect,
        pointer: i32,
        to: Point,
    ) -> Option<(usize, Point)> {
        let i = self.pointers.iter().position(|other| other.0 == pointer)?;
        let from = std::mem::replace(&mut self.pointers[i].1, to);
        self.travelled += (to - from).len();
        if self.is_tap() {
            return None;
        }
        let [here, there] = [from, to].map(|point| self.locate(bounds, screen, point));
        // While a vertex moves the bounds do too, and the view must not follow them.
        self.pan(
            bounds,
            if self.dragged.is_some() {
                Point::default()
            } else {
                (here - there) * (1.0 / self.pointers.len() as f64)
            },
        );
        if let [a, b] = self.pointers[..] {
            let other = if i == 0 { b.1 } else { a.1 };
            let middle = self.locate(bounds, screen, to.towards(other, 0.5));
            self.zoom(bounds, middle, (to - other).len().max(1.0) / (from - other).len().max(1.0));
        }
        self.dragged.map(|vertex| (vertex, there))
    }

    /// Whether the pointer has hardly moved since it went down.
    pub fn is_tap(&self) -> bool {
        self.travelled < 5.0
    }

    pub fn release(&mut self, pointer: i32) {
        self.pointers.retain(|other| other.0 != pointer);
        self.dragged = None;
    }
}
