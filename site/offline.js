// The service worker. The build puts RELEASE, FILES and OUTLINE above this text.
//
// A release is stored whole or not at all. The page names its other files by their content, and the
// release before is kept, so a tab that is still open never gets a file of a newer one.

const scope = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const prefix = `freefold ${scope.registration.scope} `;
const current = prefix + RELEASE;
const SINGLE_FILE = "freefold.html";

/**
 * Fails unless the host gives this release's file: not an older one, and not a page of its own.
 * @param {string} path
 * @returns {Promise<[string, Response]>}
 */
async function fetchChecked(path) {
  const response = await fetch(path, { cache: "no-cache", integrity: FILES[path] });
  const body = await response.blob();
  const isRight = path === "./" ? (await body.text()).includes(RELEASE) : !body.type.startsWith("text/html");
  if (!response.ok || !isRight) throw new Error(`${path} is not that of release ${RELEASE}`);
  // Made anew, since a page cannot be answered with a response that was redirected.
  return [path, new Response(body, { headers: response.headers })];
}

/** @param {Response} file */
async function base64(file) {
  const bytes = new Uint8Array(await file.clone().arrayBuffer());
  let binary = "";
  for (let i = 0; i < bytes.length; i += 8192) binary += String.fromCharCode(...bytes.subarray(i, i + 8192));
  return btoa(binary);
}

/** @param {Record<string, Response>} files */
async function assembleSingleFile(files) {
  /** @type {Outline} */
  const outline = await files[OUTLINE].clone().json();
  const pieces = outline.map(async (piece) => {
    if (typeof piece === "string") return piece;
    const file = files[piece.path];
    return piece.characters ? (await file.clone().text()).slice(0, piece.characters) : base64(file);
  });
  return new Response(new Blob(await Promise.all(pieces), { type: "text/html;charset=utf-8" }));
}

async function store() {
  const files = Object.fromEntries(await Promise.all(Object.keys(FILES).map(fetchChecked)));
  files[SINGLE_FILE] = await assembleSingleFile(files);
  const { "./": page, ...others } = files;
  const cache = await caches.open(current);
  try {
    await Promise.all(Object.entries(others).map(([path, file]) => cache.put(path, file)));
    // Last, so that a stored page never lacks its files.
    await cache.put("./", page);
  } catch (cause) {
    await caches.delete(current);
    throw cause;
  }
}

/** A browser, a user or another site of this origin may empty the cache and leave the worker. */
async function storeAgainIfLost() {
  const found = [...Object.keys(FILES), SINGLE_FILE].map((path) => caches.match(path, { cacheName: current }));
  if ((await Promise.all(found)).includes(undefined)) await store();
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
  const stored = await caches.match(path, { cacheName: current });
  if (stored) return stored;
  // The page of the release before is only better than none.
  const older = await caches.match(path);
  if (older && request.mode !== "navigate") return older;
  return fetch(request).catch(() => older ?? Response.error());
}

scope.addEventListener("install", (event) => event.waitUntil(store().then(() => scope.skipWaiting())));
scope.addEventListener("activate", (event) => event.waitUntil(takeOver()));
scope.addEventListener("message", (event) => event.waitUntil(storeAgainIfLost().catch(console.warn)));
scope.addEventListener("fetch", (event) => {
  if (event.request.method === "GET" && event.request.url.startsWith(scope.registration.scope)) {
    event.respondWith(answer(event.request));
  }
});
