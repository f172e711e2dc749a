// The service worker. The build puts RELEASE and FILES above this text.
//
// A release is stored whole or not at all. The page names its other files by their content, and the
// release before is kept, so a tab that is still open never gets a file of a newer one.

const scope = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const prefix = `freefold ${scope.registration.scope} `;
const current = prefix + RELEASE;

async function store() {
  const requests = Object.entries(FILES).map(
    ([path, integrity]) => new Request(path, { cache: "no-cache", integrity }),
  );
  try {
    await (await caches.open(current)).addAll(requests);
  } catch (cause) {
    await caches.delete(current);
    throw cause;
  }
  await scope.skipWaiting();
}

async function takeOver() {
  const older = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== current);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await scope.clients.claim();
}

/** @param {Request} request */
async function answer(request) {
  const url = new URL(request.url);
  const path = url.origin + url.pathname.replace(/\/index\.html$/, "/");
  const stored = (await caches.match(path, { cacheName: current })) ?? (await caches.match(path));
  return stored ?? fetch(request);
}

scope.addEventListener("install", (event) => event.waitUntil(store()));
scope.addEventListener("activate", (event) => event.waitUntil(takeOver()));
scope.addEventListener("fetch", (event) => {
  if (event.request.method === "GET" && event.request.url.startsWith(scope.registration.scope)) {
    event.respondWith(answer(event.request));
  }
});
