// Turns Trunk's output into the released site: `node site/finish.js FOLDER`.

import { createHash } from "node:crypto";
import { readdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";

import { replaceOnce, singleFile } from "./single-file.js";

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

let page = read("index.html").toString();
const single = singleFile(page, read);

// Trunk does not name these by their content, so a cache could pair them with another page.
for (const name of ["worker", "fonts"]) {
  const hashed = `${name}-${hashOf(files(name))}`;
  renameSync(join(folder, name), join(folder, hashed));
  page = page.replaceAll(`"${name}/`, `"${hashed}/`);
}
page = replaceOnce(page, /<title>/, '<meta name="freefold-offline" content="offline.js"><title>');
writeFileSync(join(folder, "index.html"), page);

const paths = files(".");
const integrity = (/** @type {string} */ path) => `sha256-${createHash("sha256").update(read(path)).digest("base64")}`;
const stored = Object.fromEntries(paths.map((path) => [path === "index.html" ? "./" : path, integrity(path)]));
const header = `const RELEASE = "${hashOf(paths)}";\nconst FILES = ${JSON.stringify(stored, null, 2)};\n`;
writeFileSync(join(folder, "offline.js"), header + readFileSync(new URL("offline.js", import.meta.url)));
writeFileSync(join(folder, "freefold.html"), single);
