// Turns Trunk's output into the released site: `node site/finish.js FOLDER`.

import { createHash } from "node:crypto";
import { readdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";

import { outline, replaceOnce, singleFile } from "./single-file.js";
import { withPortableStyles } from "./styles.js";

/** Hosts rewrite pages and recompress pictures, so only these files are held to their hashes. */
const EXACT = /\.(js|json|wasm|woff2)$/;

const folder = process.argv[2];
const read = (/** @type {string} */ path) => readFileSync(join(folder, path));

/** @param {string} within */
function files(within) {
  const paths = readdirSync(join(folder, within), { recursive: true, encoding: "utf8" });
  const kept = paths.filter((path) => statSync(join(folder, within, path)).isFile());
  return kept.map((path) => join(within, path).replaceAll(sep, "/")).sort();
}

/** @param {string[]} paths */
function hashOf(paths) {
  const hash = createHash("sha256");
  for (const path of paths) hash.update(path).update(read(path));
  return hash.digest("hex").slice(0, 16);
}

let page = withPortableStyles(read("index.html").toString());
const single = singleFile(page, read);

// Trunk does not name these by their content, so a cache could pair them with another page.
for (const name of ["program", "fonts"]) {
  const hashed = `${name}-${hashOf(files(name))}`;
  renameSync(join(folder, name), join(folder, hashed));
  page = page.replaceAll(new RegExp(`(?<=["'](\\./)?)${name}/`, "g"), `${hashed}/`);
}
page = replaceOnce(page, /<title>/, '<meta name="freefold-offline" content="offline.js"><title>');
writeFileSync(join(folder, "index.html"), page);

const held = files(".").filter((path) => /\.(js|wasm|woff2)$/.test(path));
const OUTLINE = "freefold.json";
writeFileSync(join(folder, OUTLINE), JSON.stringify(outline(single, held, read)));

// The page is known by this mark, which outlasts a host's changes. It comes last, so that a page
// that was cut short lacks it.
const paths = files(".");
const release = hashOf(paths);
writeFileSync(join(folder, "index.html"), replaceOnce(page, /<\/body>/, `<div hidden data-stamp="${release}"></div></body>`));

const integrity = (/** @type {string} */ path) =>
  EXACT.test(path) ? `sha256-${createHash("sha256").update(read(path)).digest("base64")}` : "";
const stored = Object.fromEntries(paths.map((path) => [path === "index.html" ? "./" : path, integrity(path)]));
const header = Object.entries({ RELEASE: release, FILES: stored, OUTLINE })
  .map(([name, value]) => `const ${name} = ${JSON.stringify(value, null, 2)};\n`)
  .join("");
writeFileSync(join(folder, "offline.js"), header + readFileSync(new URL("offline.js", import.meta.url)));
writeFileSync(join(folder, "freefold.html"), single);
