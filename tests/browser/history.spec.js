// Browsers limit how often a page may write its address.

import { expect, field, press, test } from "./page.js";

/** Safari's strictest limit. Returns a function that counts the writes refused. */
async function limitHistory(page) {
  await page.addInitScript(() => {
    const times = [];
    window.refused = 0;
    for (const name of ["pushState", "replaceState"]) {
      const write = history[name].bind(history);
      history[name] = (...parts) => {
        if (times.at(-100) > Date.now() - 30_000) {
          window.refused += 1;
          throw new DOMException("more than 100 times per 30 seconds", "SecurityError");
        }
        times.push(Date.now());
        write(...parts);
      };
    }
  });
  return () => page.evaluate(() => window.refused);
}

const WORD = "ab".repeat(75);

/** Types WORD into v a letter at a time, and does `next` before any timer can fire. */
const typeThen = (page, next) =>
  field(page, "v").evaluate(
    async (v, [word, next]) => {
      for (let end = 1; end <= word.length; end++) {
        v.value = word.slice(0, end);
        v.dispatchEvent(new InputEvent("input", { bubbles: true }));
        // The page reacts in microtasks.
        for (let turn = 0; turn < 20; turn++) await null;
      }
      if (next === "back") history.back();
      if (next === "reload") location.reload();
    },
    [WORD, next],
  );

let refused;
test.beforeEach(async ({ page }) => {
  refused = await limitHistory(page);
  await page.goto("#u=a&v=b");
});

test("the address catches up with quick changes, within the limit", async ({ page }) => {
  await typeThen(page);
  await expect(page).toHaveURL(new RegExp(`v=${WORD}(&|$)`));
  expect(await refused()).toBe(0);
});

test("a reload keeps the last of many quick changes", async ({ page }) => {
  await Promise.all([page.waitForEvent("load"), typeThen(page, "reload")]);
  await expect(field(page, "v")).toHaveValue(WORD);
  await expect(page).toHaveURL(new RegExp(`v=${WORD}(&|$)`));
});

test("so does a slow reload, during which the address catches up", async ({ page }) => {
  await page.route(/\/$/, (route) => setTimeout(() => route.continue(), 2000));
  await Promise.all([page.waitForEvent("load"), typeThen(page, "reload")]);
  await expect(field(page, "v")).toHaveValue(WORD);
});

test("Back leaves the earlier entry as it was, and Forward finds the last change", async ({ page }) => {
  await typeThen(page, "back");
  await expect(field(page, "v")).toHaveValue("b");
  // Long enough for a waiting write to land on the wrong entry.
  await page.waitForTimeout(2000);
  await expect(page).toHaveURL(/#u=a&v=b$/);
  await page.goForward();
  await expect(field(page, "v")).toHaveValue(WORD);
});

test("after many quick changes, a link still starts an entry of its own", async ({ page }) => {
  await typeThen(page);
  await page.getByRole("link", { name: "Whitehead", exact: true }).click();
  await expect(page).toHaveURL(/view=whitehead/);
  await page.goBack();
  await expect(page).toHaveURL(new RegExp(`#u=a&v=${WORD}(&|$)`));
});

test("Copy link copies the last of many quick changes", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await typeThen(page);
  await press(page, "Copy link");
  await page.getByText("Link copied").waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(page.url());
  expect(page.url()).toContain(`v=${WORD}`);
});
