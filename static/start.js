// Starts the solver's worker. A failure is thrown outside the promise, where the page hears of it.
importScripts("worker.js");
wasm_bindgen({ module_or_path: "worker_bg.wasm" }).catch((/** @type {unknown} */ cause) => {
  setTimeout(() => {
    throw cause;
  });
});
