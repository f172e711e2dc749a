// The whole site as one HTML file that opens from a disk, where a page may fetch nothing.

/**
 * Replaces a part of Trunk's output, and fails if a new Trunk no longer writes it.
 * @param {string} text
 * @param {RegExp} pattern
 * @param {string} replacement
 */
export function replaceOnce(text, pattern, replacement) {
  if (!pattern.test(text)) throw new Error(`the built page has no ${pattern}`);
  return text.replace(pattern, () => replacement);
}

/** An expression for these bytes. @param {Buffer} bytes */
const literal = (bytes) => `Uint8Array.from(atob("${bytes.toString("base64")}"), (c) => c.charCodeAt(0))`;

/**
 * @param {string} page Trunk's index.html
 * @param {(path: string) => Buffer} read
 */
export function singleFile(page, read) {
  const stem = page.match(/page-[0-9a-f]+/)?.[0];
  const dataUrl = (/** @type {string} */ type, /** @type {string} */ path) =>
    `"data:${type};base64,${read(path).toString("base64")}"`;

  const start = replaceOnce(read("worker/start.js").toString(), /importScripts\(.*\);/, "");
  const worker = read("worker/worker.js") + replaceOnce(start, /"worker_bg\.wasm"/, literal(read("worker/worker_bg.wasm")));
  const script = `${read(`${stem}.js`)}
const workerUrl = URL.createObjectURL(new Blob([${JSON.stringify(worker)}], { type: "text/javascript" }));
document.querySelector("meta[name=freefold-worker]").content = workerUrl;
await __wbg_init({ module_or_path: ${literal(read(`${stem}_bg.wasm`))} });`;

  const withoutFiles = page
    .replace(/<link rel="(manifest|modulepreload|preload)"[^>]*>/g, "")
    .replace('"icon.svg"', dataUrl("image/svg+xml", "icon.svg"))
    .replace(/"(fonts\/[^"]+\.woff2)"/g, (_, path) => dataUrl("font/woff2", path));
  const module = `<script type="module">${script.replaceAll("</script", "<\\/script")}</script>`;
  const licence = `<!-- The fonts in this file:\n${read("fonts/OFL.txt").toString().replaceAll("--", "- -")}-->\n`;
  return replaceOnce(withoutFiles, /<script type="module">[^]*?<\/script>/, module) + licence;
}

/**
 * The single file without the binary files that it holds. The service worker has those already, so
 * it can store the single file without fetching the whole site a second time.
 * @param {string} single
 * @param {string[]} binaries
 * @param {(path: string) => Buffer} read
 * @returns {Outline}
 */
export function outline(single, binaries, read) {
  /** @type {Outline} */
  let pieces = [single];
  for (const path of binaries) {
    const encoded = read(path).toString("base64");
    /** @returns {Outline} */
    const cut = (/** @type {string} */ text) => text.split(encoded).flatMap((part, i) => (i ? [{ base64: path }, part] : [part]));
    pieces = pieces.flatMap((piece) => (typeof piece === "string" ? cut(piece) : [piece]));
  }
  return pieces;
}
