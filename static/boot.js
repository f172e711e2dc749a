// Runs before the wasm: says why, if the page cannot start, and turns on working offline.
{
  const say = (/** @type {string} */ text) => {
    const place = document.getElementById("starting");
    if (place) place.textContent = text;
  };
  if (typeof WebAssembly === "object") {
    const failed = () => say("Freefold could not start. Reload the page, or try a newer browser.");
    // A script with an address is one that the host has added, and the page starts without it.
    const isForeign = (/** @type {unknown} */ target) => target instanceof Element && target.hasAttribute("src");
    addEventListener("error", (event) => isForeign(event.target) || failed(), true);
    addEventListener("unhandledrejection", failed);
  } else {
    say("Freefold needs WebAssembly, which this browser lacks or has switched off.");
  }

  // Only a finished site names a service worker; `scripts/serve --watch` and the single file have none.
  const serviceWorker = document.querySelector("meta[name=freefold-offline]")?.getAttribute("content");
  if (serviceWorker && "serviceWorker" in navigator) {
    addEventListener("load", () => {
      navigator.serviceWorker.register(serviceWorker).catch(console.warn);
      // A forced reload goes past the service worker, so it is told of each visit.
      navigator.serviceWorker.ready.then(({ active }) => active?.postMessage("visit"));
    });

    // Chromium's downloads go past it too, so the single file is fetched first.
    addEventListener("click", async (event) => {
      const link = event.target instanceof Element && event.target.closest('a[download][href="freefold.html"]');
      if (!(link instanceof HTMLAnchorElement && navigator.serviceWorker.controller)) return;
      event.preventDefault();
      const response = await fetch(link.href).catch(() => null);
      const href = response?.ok ? URL.createObjectURL(await response.blob()) : link.href;
      Object.assign(document.createElement("a"), { href, download: link.download }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    });
  }
}
