// Times `batch` on one core and on two. The two take turns, and each counts with its best of five runs.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";

const rows = (/** @type {string} */ name) => readFileSync(`tests/cases/${name}.jsonl`, "utf8");
const program = "target/release/freefold";

/** @param {string} input @param {number} jobs */
function seconds(input, jobs) {
  const start = performance.now();
  execFileSync(program, ["batch", "--jobs", String(jobs), "-"], { input, stdio: ["pipe", "ignore", "inherit"] });
  return (performance.now() - start) / 1000;
}

console.log("\n## jobs\n\n| list | one job, s | two jobs, s | times as fast |\n| --- | --: | --: | --: |");
for (const [name, times] of Object.entries({ small: 4, ladder: 1, typed: 1 })) {
  const input = rows(name).repeat(times);
  const runs = Array.from({ length: 5 }, () => [seconds(input, 1), seconds(input, 2)]);
  const [one, two] = [0, 1].map((side) => Math.min(...runs.map((run) => run[side])));
  console.log(`| \`${name}.jsonl\`${times > 1 ? `, ${times} times` : ""} | ${one.toFixed(2)} | ${two.toFixed(2)} | ${(one / two).toFixed(2)} |`);
}
