import AxeBuilder from "@axe-core/playwright";

import { expect, field, picture, press, saved, test } from "./page.js";

const fact = (page, name) => page.locator(`[data-fact="${name}"]`);
const lit = (page, kind) => picture(page, kind).locator(".band.lit");
const fold = (keys) => `#view=fold&w=&${keys}`;

test("a fact opens its picture when pressed, and has a link", async ({ page }) => {
  await page.goto(fold("h=a^2,b"));
  await expect(fact(page, "malnormal")).toContainText("No");
  await expect(fact(page, "free-factor")).toContainText("No");
  await expect(fact(page, "cosets")).toHaveCount(0);
  await expect(page.locator(".grounds")).toHaveCount(0);

  await press(page, "Hall’s completion");
  await expect(picture(page, "completion").locator(".edge")).toHaveCount(4);
  await expect(lit(page, "completion")).toHaveCount(1);
  await expect(page).toHaveURL(/fact=completion/);
  await page.reload();
  await expect(picture(page, "completion")).toBeInViewport();
  await press(page, "Hall’s completion");
  await expect(page.locator(".grounds")).toHaveCount(0);
});

test("a subgroup of finite index shows its cosets and the action on them", async ({ page }) => {
  await page.goto(fold("h=a^3,b,abA,Aba&fact=cosets"));
  await expect(fact(page, "normal")).toContainText("order 3");
  await expect(page.locator(".grounds tbody tr")).toHaveText(["1H21", "2Ha32", "3Ha−113"]);
  const record = JSON.parse(await saved(page, "Save subgroup.json"));
  expect([record.index, record.action]).toEqual([3, [[2, 3, 1], [1, 2, 3]]]);
});

test("the product graph is built edge by edge beside its factors", async ({ page }) => {
  await page.goto(fold("h=a^2,b"));
  await field(page, "K").fill("a^3, (b");
  await expect(page.getByRole("alert")).toContainText("K, character 6");
  await expect(fact(page, "malnormal")).toContainText("No");

  await field(page, "K").fill("a^3, b");
  await expect(fact(page, "intersection")).toContainText("rank 2");
  await expect(fact(page, "inclusion")).toContainText("neither");
  await press(page, "Intersection");
  const edges = picture(page, "product").locator(".edge");
  await expect(edges).toHaveCount(7);
  await press(page, "Back to the base points");
  await expect(edges).toHaveCount(0);
  await press(page, "Next edge");
  await expect(edges).toHaveCount(1);
  for (const kind of ["first", "second", "product"]) await expect(lit(page, kind)).toHaveCount(1);
  await expect(page.locator(".product-steps .sentence")).toContainText("from (1,1) to (2,2), a new pair");
  await expect(page).toHaveURL(/k=a\^3,\+b&fact=intersection&product=1/);
});

test("a map has an inverse and Nielsen moves, or a relation", async ({ page }) => {
  await page.goto("#view=fold");
  await page.getByRole("link", { name: "a->ab, b->a" }).click();
  await expect(fact(page, "inverse")).toHaveText("a ↦ b, b ↦ b−1a");
  await press(page, "Nielsen moves");
  await expect(page.locator(".grounds tbody tr").last()).toContainText("(ab, a)");

  await field(page, "H").fill("a->ab, b->abab");
  await expect(fact(page, "injective")).toContainText("No: it sends");
  await expect(fact(page, "inverse")).toHaveCount(0);
});

test("an answer past a limit costs no other", async ({ page }) => {
  await page.goto(fold("h=a,ba^300,cb^300,dc^300&fact=inverse"));
  await expect(fact(page, "inverse")).toContainText("the limit", { timeout: 30_000 });
  await expect(fact(page, "moves")).toContainText("3 moves");
});

const OPENED = [
  ["h=a^3,b,abA,Aba&fact=cosets", "cosets"],
  ["h=a^2,b&fact=normal", "normal"],
  ["h=a^2,b,abA&rank=3&fact=normaliser", "normaliser"],
  ["h=a^2b^2&fact=malnormal", "product"],
  ["h=abc,b&fact=free-factor", "complement"],
  ["h=a^2,b&k=a^3,ba&fact=intersection", "product"],
];

for (const [colorScheme, width] of [["light", 1280], ["dark", 360]]) {
  test(`open facts suit everyone, ${colorScheme} at ${width} px`, async ({ page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 720 });
    for (const [keys, kind] of OPENED) {
      await page.goto(fold(keys));
      await expect(picture(page, kind)).toBeVisible();
      const { violations } = await new AxeBuilder({ page }).include("main").analyze();
      expect(violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    }
  });
}
