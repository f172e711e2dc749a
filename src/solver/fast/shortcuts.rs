/// Which shortcuts `fast` takes. Users get all of them; the tests switch them off one by one.
/// Each is proved under its name in `docs/mathematics.md`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shortcuts {
    pub roots: bool,
    pub exponent_sums: bool,
    pub relations: bool,
    pub primitive_entries: bool,
    pub proper_powers: bool,
    pub crossings: bool,
    pub repeats: bool,
    pub anchors: bool,
    pub quadratic: bool,
    pub both_ends: bool,
    pub rotation: bool,
    pub surgery: bool,
    pub quotients: bool,
    /// Serves Part II, and so every method.
    pub surfaces: bool,
}

impl Shortcuts {
    pub const ALL: Self = Self::all(true);

    pub const fn all(on: bool) -> Self {
        Self {
            roots: on,
            exponent_sums: on,
            relations: on,
            primitive_entries: on,
            proper_powers: on,
            crossings: on,
            repeats: on,
            anchors: on,
            quadratic: on,
            both_ends: on,
            rotation: on,
            surgery: on,
            quotients: on,
            surfaces: on,
        }
    }
}
