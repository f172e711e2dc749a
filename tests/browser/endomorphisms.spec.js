import { expect, field, picture, press, saved, test } from "./page.js";

const endo = (page) => page.locator("[data-problem=endo]");
const length = (page, kind) => page.locator(`[data-length=${kind}]`);

test("the third problem has its own answer and grounds", async ({ page }) => {
  for (const [pair, answer, text] of [
    ["u=a,b&v=a,a", "yes", /b\s↦\sa/],
    ["u=[a,b][c,d]&v=[a,b]", "yes", /↦\s1/],
    ["u=[a,b][c,d]&v=[a,b]^4", "no", "a product of 2 commutators"],
    ["u=a^3b^3c^3&v=[a,b]", "no", "modulo 3"],
  ]) {
    await page.goto(`./#${pair}`);
    await expect(endo(page)).toContainText(text);
    await expect(endo(page)).toHaveAttribute("data-answer", answer);
  }
});

test("a no from a finite group shows its permutations, and saves a check", async ({ page }) => {
  await page.goto("./#u=cAACa,BBAb&v=cb,bbbcB");
  await expect(endo(page)).toContainText("the symmetric group on 3 points");
  // The images of b and c, and the values of the two entries.
  const shown = endo(page).locator("[data-permutation]");
  await expect(shown).toHaveCount(4);
  const program = await saved(page, "Check this group in GAP");
  const images = program.split("\n").find((line) => line.startsWith("images := "));
  expect(images).toContain(await shown.first().getAttribute("data-permutation"));
});

test("a word has both lengths, with their products and polygons", async ({ page }) => {
  await page.goto("./#view=extensions&v=[a,b]^3");
  await expect(length(page, "commutators")).toHaveAttribute("data-value", "2");
  await expect(length(page, "commutators").locator(".factor")).toHaveCount(2);
  await expect(length(page, "commutators")).toContainText("2 handles");
  // Twelve sides and six chords.
  await expect(picture(page, "commutator-polygon").locator(".edge")).toHaveCount(18);
  await expect(length(page, "squares")).toHaveAttribute("data-value", "3");

  await field(page, "v").fill("aabb");
  await expect(length(page, "commutators")).toHaveAttribute("data-value", "infinite");
  await expect(length(page, "squares")).toHaveAttribute("data-value", "2");
  await expect(length(page, "squares")).toContainText("2 cross-caps");
  await expect(picture(page, "commutator-polygon")).toHaveCount(0);
  const download = page.waitForEvent("download");
  await length(page, "squares").getByRole("button", { name: "TikZ" }).click();
  expect((await download).suggestedFilename()).toBe("square-polygon.tex");
});

test("a search that is stopped keeps its bounds and its best product", async ({ page }) => {
  const word = "bCbcbcAACaaaBaacacBACAbcbaaaaaBCbacBABACAcBCBBcacBcABaCCACaCabCBBACBBcbcBAcbbCbcbCAbACBCbAbbcAcABCbc";
  await page.goto(`./#view=extensions&max-rank=1&v=${word}(${word})^(ab)[ab,cc]`);
  await expect(length(page, "commutators")).toHaveAttribute("data-value", /^from \d+ to \d+$/);
  await page.locator(".lengths").getByRole("button", { name: "Stop" }).click();
  await expect(page.locator(".lengths")).toContainText("Stopped.");
  await expect(length(page, "commutators").locator(".factor").first()).toBeVisible();
  await press(page, "Continue");
  await expect(page.locator(".lengths .work.running")).toBeVisible();
});
