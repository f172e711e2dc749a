// A static file server for this machine only: `node site/server.js FOLDER PORT [PATH]`.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";
import { pathToFileURL } from "node:url";

/** @type {Record<string, string>} */
const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".json": "application/json",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".woff2": "font/woff2",
  ".webmanifest": "application/manifest+json",
};

/**
 * Serves the folder that `folder` names at the moment, under the path `base`.
 * @param {() => string} folder
 * @param {number} port
 * @param {string} base
 */
export function serve(folder, port, base = "/") {
  return createServer(async (request, response) => {
    try {
      const path = new URL(request.url ?? "/", "http://localhost").pathname.replace(/\/$/, "/index.html");
      if (!path.startsWith(base)) throw new Error("outside the site");
      const body = await readFile(join(folder(), normalize(path.slice(base.length - 1))));
      response.writeHead(200, { "content-type": TYPES[extname(path)] ?? "text/plain" }).end(body);
    } catch {
      response.writeHead(404).end("Not found");
    }
  }).listen(port, "127.0.0.1");
}

if (process.argv[1] && import.meta.url === pathToFileURL(process.argv[1]).href) {
  const [folder, port, base = "/"] = process.argv.slice(2);
  serve(() => folder, Number(port), base)
    .on("listening", () => console.log(`Freefold is at http://127.0.0.1:${port}${base}`))
    .on("error", (cause) => {
      console.error(`error: cannot serve on port ${port} (${cause.message}); set PORT to another one`);
      process.exitCode = 1;
    });
}
