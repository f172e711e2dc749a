// A user of the npm package. scripts/package type-checks and runs it outside the checkout.

import { solve } from "freefold";

/** @param {unknown} actual @param {unknown} expected */
function expect(actual, expected) {
  if (JSON.stringify(actual) !== JSON.stringify(expected)) throw new Error(`${actual} is not ${expected}`);
}

expect(solve("[a,b]", "[a^2,b]").images, [[1, 1], [2]]);
expect(solve("a", "aa", { problem: "auto", rank: 3 }).answer, "no");
expect(solve("aabb", "(abAB)^9 ab", { method: "exhaustive", timeout: 0.05 }).answer, "undecided");

/** @param {() => unknown} call */
function refusal(call) {
  try {
    call();
  } catch (error) {
    return error instanceof Error && error.message.split(":")[0];
  }
}
expect(refusal(() => solve("(ab", "a")), "u, character 1");
// @ts-expect-error The types refuse an unknown method too.
expect(refusal(() => solve("a", "a", { method: "quick" })), "options");
console.log("The npm package works.");
