//! `solve`.

use serde::Deserialize;
use wasm_bindgen::prelude::*;

use crate::formats::{self, Options};
use crate::notation::Convention;
use crate::solver::{Method, Question};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** A reduced word as a Tietze list: 1 is the first generator, and -1 its inverse. */
export type Word = number[];

export interface SolveOptions {
  /** The rank of the free group. By default, the number of generators that the words name. */
  rank?: number;
  method?: "fast" | "test-subgroups" | "exhaustive";
  problem?: "mono" | "auto" | "endo";
  /** Seconds of work after which the answer is "undecided". By default there is no limit. */
  timeout?: number;
  read?: ("lists" | "magma" | "powers" | "identity" | "capitals" | "names")[];
}

export interface SolveRecord {
  answer: "yes" | "no" | "undecided";
  generators: string[];
  u: Word[];
  v: Word[];
  /** For a yes, the checked image of each generator. */
  images?: Word[];
  reason: string;
  millis: number;
  notes?: string[];
}
"#;

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct SolveOptions {
    rank: Option<usize>,
    method: Method,
    problem: Question,
    timeout: Option<f64>,
    read: Vec<Convention>,
}

/// Is there an injective endomorphism that sends `u` to `v`? Throws if they cannot be read.
#[wasm_bindgen(unchecked_return_type = "SolveRecord")]
pub fn solve(
    #[wasm_bindgen(unchecked_param_type = "string")] u: JsValue,
    #[wasm_bindgen(unchecked_param_type = "string")] v: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "SolveOptions")] options: JsValue,
) -> Result<JsValue, JsValue> {
    let error = |cause: &dyn std::fmt::Display| JsValue::from(JsError::new(&cause.to_string()));
    let (u, v) =
        u.as_string().zip(v.as_string()).ok_or_else(|| error(&"u and v must be strings"))?;
    let given = js_sys::JSON::stringify(&options)?.as_string().unwrap_or_else(|| "null".into());
    let given: Option<SolveOptions> =
        serde_json::from_str(&given).map_err(|cause| error(&format!("options: {cause}")))?;
    let SolveOptions { rank, method, problem, timeout, read } = given.unwrap_or_default();
    let timeout = timeout.map(formats::timeout).transpose().map_err(|cause| error(&cause))?;
    let options = Options { rank, question: problem, method, timeout, conventions: read };
    js_sys::JSON::parse(&crate::solve(&u, &v, &options).map_err(|cause| error(&cause))?.json())
}
