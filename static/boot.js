// Runs before the wasm: says why, if the page cannot start, and turns on working offline.
{
  const say = (/** @type {string} */ text) => {
    const place = document.getElementById("starting");
    if (place) place.textContent = text;
  };
  if (typeof WebAssembly === "object") {
    const failed = () => say("Freefold could not start. Reload the page, or try a newer browser.");
    addEventListener("error", failed, true);
    addEventListener("unhandledrejection", failed);
  } else {
    say("Freefold needs WebAssembly, which this browser lacks or has switched off.");
  }

  // Only a finished site names a service worker; `trunk serve` and the single file have none.
  const serviceWorker = document.querySelector("meta[name=freefold-offline]")?.getAttribute("content");
  if (serviceWorker && "serviceWorker" in navigator) {
    addEventListener("load", () => navigator.serviceWorker.register(serviceWorker).catch(console.warn));
  }
}
