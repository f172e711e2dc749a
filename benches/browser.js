// Times the ladder in the released site's worker, in Chromium, against the command line. The two take
// turns, since a shared machine's speed drifts.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";

import { chromium } from "@playwright/test";

import { serve } from "../site/server.js";

/** Below this the browser's coarse clock and its first, unoptimised run decide the ratio. */
const LEAST_MILLIS = 5;
const LADDER = "tests/cases/ladder.jsonl";

const server = serve(() => "dist", 8139);
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
const page = await browser.newPage();
// One worker, so that each row has a core to itself.
await page.addInitScript(() => Object.defineProperty(navigator, "hardwareConcurrency", { value: 1 }));
await page.goto("http://127.0.0.1:8139/#view=pairs");
await page.getByLabel("seconds for each pair").fill("20");

/** @returns {Promise<number[]>} */
async function wasmMillis() {
  await page.getByLabel("Open a file").setInputFiles(LADDER);
  await page.getByRole("button", { name: "Stop" }).waitFor();
  await page.getByText("150 of 150 done").waitFor({ timeout: 300_000 });
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByText("Download JSON").click()]);
  /** @type {{millis: number}[]} */
  const records = JSON.parse(readFileSync(await download.path(), "utf8"));
  return records.map((record) => record.millis);
}

/** @returns {number[]} */
function nativeMillis() {
  const batch = ["run", "--quiet", "--release", "--", "batch", "--jobs", "1", LADDER];
  const records = execFileSync("cargo", batch, { encoding: "utf8", maxBuffer: Infinity });
  return records.trimEnd().split("\n").map((record) => JSON.parse(record).millis);
}

/**
 * Each row's best time: other load only adds to it, and would decide the largest ratio.
 * @param {number[][]} runs
 */
const best = (runs) => runs[0].map((_, row) => Math.min(...runs.map((run) => run[row])));

const [nativeRuns, wasmRuns] = /** @type {number[][][]} */ ([[], []]);
for (let turn = 0; turn < 7; turn++) {
  nativeRuns.push(nativeMillis());
  wasmRuns.push(await wasmMillis());
}
const [native, wasm] = [best(nativeRuns), best(wasmRuns)];
const ratios = native.flatMap((millis, row) => (millis >= LEAST_MILLIS ? [wasm[row] / millis] : []));
const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
console.log(`\n## browser\n\nChromium ${browser.version()}, on the ${ratios.length} rows of ${LEAST_MILLIS} ms or more:`);
console.log(`${mean.toFixed(2)} times the native time in the geometric mean, and at most ${Math.max(...ratios).toFixed(2)}.`);
console.log(`Slowest row: ${Math.max(...wasm).toFixed(0)} ms.`);

// From the keystroke to the next frame, for subgroups whose core graphs have 10,000 edges.
let seed = 1;
const word = (/** @type {number} */ length) =>
  Array.from({ length }, () => "abc"[(seed = (seed * 48271) % 2147483647) % 3]).join("");
await page.goto("http://127.0.0.1:8139/#view=fold&h=a&w=");
// On a fresh page: after the lists, the same work takes longer.
await page.reload();
await page.locator("textarea[name=H]").waitFor();
for (const [count, length] of [[4, 2502], [400, 34]]) {
  const texts = Array.from({ length: 5 }, () => Array.from({ length: count }, () => word(length)).join(","));
  const times = await page.evaluate(async (texts) => {
    const field = /** @type {HTMLTextAreaElement} */ (document.querySelector("textarea[name=H]"));
    const times = [];
    for (const text of texts) {
      await new Promise((rested) => setTimeout(rested, 400));
      const start = performance.now();
      field.value = text;
      field.dispatchEvent(new InputEvent("input", { bubbles: true }));
      await new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)));
      times.push(performance.now() - start);
    }
    return times.sort((a, b) => a - b);
  }, texts);
  const edges = (await page.locator("[data-fact=rank]").textContent())?.split(" ")[2];
  console.log(`Reading, folding and drawing ${count} generators, ${edges} edges: ${times[2].toFixed(0)} ms.`);
}
await browser.close();
server.close();
