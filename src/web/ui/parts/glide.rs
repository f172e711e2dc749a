//! Time, for animations.

use gloo::render::request_animation_frame;
use gloo::timers::callback::Timeout;
use yew::prelude::*;

use crate::web::ui::browser::matches_media;

/// A number that moves to `target` by 1 in `millis`. It jumps when the target is far away, or when
/// the user has asked for reduced motion.
#[hook]
pub fn use_glide(target: f64, millis: f64) -> f64 {
    // The value, and when it last moved.
    let state = use_mut_ref(|| (target, None::<f64>));
    let (frame, redraw) = (use_mut_ref(|| None), use_force_update());
    let (value, moved_at) = &mut *state.borrow_mut();
    let now = js_sys::Date::now();
    let way = target - *value;
    let step = moved_at.map_or(0.0, |then| (now - then) / millis);
    let jumps =
        way.abs() <= step || way.abs() > 2.0 || matches_media("(prefers-reduced-motion: reduce)");
    (*value, *moved_at) =
        if jumps { (target, None) } else { (*value + step * way.signum(), Some(now)) };
    *frame.borrow_mut() = (!jumps).then(|| request_animation_frame(move |_| redraw.force_update()));
    *value
}

/// While there is a `state`, calls `on_tick` once it has stayed the same for `millis`.
#[hook]
pub fn use_ticks(state: Option<u64>, millis: u32, on_tick: Callback<()>) {
    let latest = use_mut_ref(Callback::noop);
    *latest.borrow_mut() = on_tick;
    use_effect_with((state, millis), move |&(state, millis)| {
        let tick = move || {
            let on_tick = latest.borrow().clone();
            on_tick.emit(());
        };
        let timeout = state.map(|_| Timeout::new(millis, tick));
        || drop(timeout)
    });
}
