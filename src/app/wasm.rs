//! The one function that the page's worker calls.

use std::ops::ControlFlow;

use wasm_bindgen::prelude::wasm_bindgen;

use crate::service::InTurn;

#[wasm_bindgen]
extern "C" {
    /// A global of the worker, which passes an event on to the page.
    #[wasm_bindgen(js_name = epureEvent)]
    fn send_event(event: &str);
}

/// The page stops a long job by ending its worker, so the sink never asks to stop.
#[wasm_bindgen]
pub fn answer(request: &str) {
    super::answer(request.as_bytes(), InTurn, &|event| {
        send_event(&event);
        ControlFlow::Continue(())
    });
}
