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

/**
 * @param {string} page Trunk's index.html
 * @param {(path: string) => Buffer} read
 */
export function singleFile(page, read) {
  const dataUrl = (/** @type {string} */ type, /** @type {string} */ path) =>
    `"data:${type};base64,${read(path).toString("base64")}"`;

  // The glue becomes a plain function, as a worker that is started from a disk can import nothing.
  const glue = replaceOnce(read("program/page.js").toString(), /export \{.*\};/, "").replaceAll("import.meta.url", "location.href");
  const worker = replaceOnce(read("program/worker.js").toString(), /const startProgram = .*/, "");
  const script = `function startProgram() {
${glue}
const base64 = "${read("program/page_bg.wasm").toString("base64")}";
const binary = atob(base64), bytes = new Uint8Array(binary.length);
for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
return __wbg_init({ module_or_path: bytes });
}
const worker = new Blob([String(startProgram), ${JSON.stringify(worker)}], { type: "text/javascript" });
document.querySelector("meta[name=freefold-worker]").content = URL.createObjectURL(worker);
await startProgram();`;

  const withoutFiles = page
    .replace(/<link rel="(manifest|modulepreload|preload)"[^>]*>/g, "")
    .replace('"icon.svg"', dataUrl("image/svg+xml", "icon.svg"))
    .replace(/"(fonts\/[^"]+\.woff2)"/g, (_, path) => dataUrl("font/woff2", path));
  const module = `<script type="module">${script.replaceAll("</script", "<\\/script")}</script>`;
  const licence = `<!-- The fonts in this file:\n${read("fonts/OFL.txt").toString().replaceAll("--", "- -")}-->\n`;
  return replaceOnce(withoutFiles, /<script type="module">[^]*?<\/script>/, module) + licence;
}

/**
 * The single file without what it takes from other files. The service worker has those already, so it
 * can store the single file without fetching the whole site a second time.
 * @param {string} single
 * @param {string[]} paths
 * @param {(path: string) => Buffer} read
 * @returns {Outline}
 */
export function outline(single, paths, read) {
  /** @type {Outline} */
  let pieces = [single];
  for (const path of paths) {
    // Of a script, the single file has all up to the first `import.meta` unchanged.
    const start = path.endsWith(".js") ? read(path).toString().split("import.meta")[0] : null;
    const [held, reference] = start ? [start, { path, characters: start.length }] : [read(path).toString("base64"), { path }];
    /** @returns {Outline} */
    const cut = (/** @type {string} */ text) => text.split(held).flatMap((part, i) => (i ? [reference, part] : [part]));
    pieces = pieces.flatMap((piece) => (typeof piece === "string" ? cut(piece) : [piece]));
  }
  return pieces;
}
