//! The clock and the scales.

use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;
use std::time::{Duration, Instant};

use freefold::{Method, Problem, Question, Solver, Verdict};

struct Counting;

static HELD: AtomicUsize = AtomicUsize::new(0);
static PEAK: AtomicUsize = AtomicUsize::new(0);

// One thread allocates, so plain loads and stores count exactly, and cost next to nothing.
#[allow(unsafe_code)]
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        HELD.store(HELD.load(Relaxed) + layout.size(), Relaxed);
        PEAK.store(PEAK.load(Relaxed).max(HELD.load(Relaxed)), Relaxed);
        unsafe { System.alloc(layout) }
    }

    // The default would copy where the system's allocator, which the product uses, need not.
    unsafe fn realloc(&self, pointer: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        HELD.store(HELD.load(Relaxed) + size - layout.size(), Relaxed);
        PEAK.store(PEAK.load(Relaxed).max(HELD.load(Relaxed)), Relaxed);
        unsafe { System.realloc(pointer, layout, size) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        HELD.store(HELD.load(Relaxed) - layout.size(), Relaxed);
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

pub fn millis(time: Duration) -> f64 {
    time.as_secs_f64() * 1000.0
}

pub fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

pub fn largest(values: impl IntoIterator<Item = f64>) -> f64 {
    values.into_iter().fold(0.0, f64::max)
}

/// The median of three runs, in milliseconds.
pub fn time<T>(work: impl Fn() -> T) -> f64 {
    let once = |_| {
        let start = Instant::now();
        std::hint::black_box(work());
        millis(start.elapsed())
    };
    median((0..3).map(once).collect())
}

/// The result of `work`, and the most memory that it holds at once, in megabytes.
pub fn weighed<T>(work: impl FnOnce() -> T) -> (T, f64) {
    let before = HELD.load(Relaxed);
    PEAK.store(before, Relaxed);
    let result = std::hint::black_box(work());
    (result, (PEAK.load(Relaxed) - before) as f64 / 1e6)
}

pub fn megabytes<T>(work: impl FnOnce() -> T) -> f64 {
    weighed(work).1
}

pub struct Run {
    /// `None` if the time ran out.
    pub is_yes: Option<bool>,
    pub millis: f64,
    /// The longest that one slice of 10 ms took.
    pub slice_millis: f64,
    pub megabytes: f64,
}

/// The middle one of three runs; or the first, if that did not finish within `limit`.
pub fn run(problem: &Problem, question: Question, method: Method, limit: Duration) -> Run {
    let once = || {
        let (start, before) = (Instant::now(), HELD.load(Relaxed));
        PEAK.store(before, Relaxed);
        let (mut solver, mut verdict, mut slice_millis) =
            (Solver::new(problem, question, method), None, 0.0_f64);
        while verdict.is_none() && start.elapsed() < limit {
            let slice = Instant::now();
            verdict = solver.run_for(Duration::from_millis(10));
            slice_millis = slice_millis.max(millis(slice.elapsed()));
        }
        let is_yes = verdict
            .filter(|verdict| !matches!(verdict, Verdict::Undecided(_)))
            .map(|verdict| verdict.witness().is_some());
        Run {
            is_yes,
            millis: millis(start.elapsed()),
            slice_millis,
            megabytes: (PEAK.load(Relaxed) - before) as f64 / 1e6,
        }
    };
    let mut runs = vec![once()];
    if runs[0].is_yes.is_some() {
        runs.extend([once(), once()]);
    }
    runs.sort_by(|a, b| a.millis.total_cmp(&b.millis));
    runs.swap_remove(runs.len() / 2)
}
