//! The Web Worker: a `JobRunner` wired to messages.

use std::cell::RefCell;
use std::rc::Rc;

use js_sys::Uint8Array;
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageChannel, MessageEvent};

use crate::web::jobs::{JobRunner, decode, encode};

/// The worker's first message. One sent to it before then would be lost.
pub(crate) const READY: &str = "ready";

/// Starts listening. An exception ends up as an error event on the page, which replaces the worker.
pub fn main() {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    // A message to itself lets commands in between slices, without a timer's minimum delay.
    let wake_up = MessageChannel::new().unwrap_throw();
    // The runner, and whether a wake-up is on its way.
    let state = Rc::new(RefCell::new((JobRunner::default(), false)));
    let port = wake_up.port2();
    let reporter = scope.clone();
    let work = move |(runner, is_scheduled): &mut (JobRunner, bool)| {
        let Some(report) = runner.work() else { return };
        reporter.post_message(&Uint8Array::from(encode(&report).as_slice())).unwrap_throw();
        if !std::mem::replace(is_scheduled, true) {
            port.post_message(&JsValue::NULL).unwrap_throw();
        }
    };

    let on_command = Closure::<dyn Fn(MessageEvent)>::new({
        let (state, work) = (state.clone(), work.clone());
        move |event: MessageEvent| {
            let command = decode(&Uint8Array::new(&event.data()).to_vec());
            let state = &mut *state.borrow_mut();
            state.0.obey(command.expect_throw("the worker cannot read this command"));
            // At once, so that of two quick key presses the first is not replaced before it acts.
            work(state);
        }
    });
    let on_wake_up = Closure::<dyn Fn()>::new(move || {
        let state = &mut *state.borrow_mut();
        state.1 = false;
        work(state);
    });
    scope.set_onmessage(Some(on_command.into_js_value().unchecked_ref()));
    wake_up.port1().set_onmessage(Some(on_wake_up.into_js_value().unchecked_ref()));
    // Some browsers collect a port that only its own listener refers to.
    std::mem::forget(wake_up);
    scope.post_message(&READY.into()).unwrap_throw();
}
