import AxeBuilder from "@axe-core/playwright";

import { expect, expectVerdict, field, press, saved, test } from "./page.js";

const extensions = (page) => page.locator("[data-extension]");
const expectAccessible = async (page) => expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

test("a no after a search shows each extension, and exports them", async ({ page }) => {
  await page.goto("#u=aabbb&v=aabAAB");
  await expectVerdict(page, "no");
  await expect(page.locator(".grounds")).toContainText("has 4 algebraic extensions of rank 2");
  await expect(extensions(page)).toHaveCount(4);
  await expect(extensions(page).locator('svg[data-graph="extension"]')).toHaveCount(4);
  await expect(extensions(page).nth(1)).toContainText("w has 4 letters at its shortest; u has 5.");
  const record = JSON.parse(await saved(page, "JSON"));
  expect([record.answer, record.complete, record.extensions.length]).toEqual(["no", true, 4]);
  expect((await saved(page, "LaTeX")).match(/\\item/g)).toHaveLength(4);
  expect(await saved(page, "Check in GAP")).toContain("DecideAgain(u, v, claimed)");
  await expectAccessible(page);
});

test("a no with no extension gives the primitivity rank", async ({ page }) => {
  await page.goto("#u=aabb&v=aabbcc");
  await expect(page.locator(".grounds")).toContainText("no algebraic extension of rank 2");
  await expect(page.locator(".grounds")).toContainText("primitivity rank of v is 3");
  await expect(extensions(page)).toHaveCount(0);
});

test("a long list is paged", async ({ page }) => {
  await page.goto("#u=aabbbbbbbbbbbbb&v=a^12b^12");
  await expect(page.locator(".grounds")).toContainText("1 to 8 of 25");
  for (let i = 0; i < 3; i++) await press(page, "Next");
  await expect(extensions(page)).toHaveCount(1);
  await field(page, "v").fill("a^8b^8");
  await expect(page.locator(".grounds")).toContainText("1 to 8 of 9");
});

test("each obstruction shows its evidence", async ({ page }) => {
  for (const [link, kind, text] of [
    ["u=a,b&v=a,1", "identity", "u2 = b, but v2 = 1"],
    ["u=(ab)^2&v=b^3", "root", "2 does not divide 3"],
    ["u=aabb&v=aaabb", "exponent-sums", "not divisible by 2"],
    ["u=a,b&v=aa,aaa", "ranks", "rank 1"],
    ["u=a,b,ab&v=a,b,ba", "relation", "u1u2u3−1 = 1"],
    ["u=aabAAB&v=abAB", "lengths", "6 letters"],
    ["u=abAB&v=[a,b]^2", "root", "(aba−1b−1)2"],
  ]) {
    await page.goto(`#${link}`);
    await expect(page.locator(`[data-evidence="${kind}"]`)).toContainText(text);
  }
  await page.goto("#u=aabb&v=aaabb");
  await expect(page.locator(".sums .breaks")).toHaveText(["3"]);
  await expectAccessible(page);
});

test("a yes lists the image subgroups that work", async ({ page }) => {
  await page.goto("#u=[a,b]&v=[a^2,b]");
  await expectVerdict(page, "yes");
  await expect(extensions(page)).toHaveCount(0);
  await press(page, "All images that work");
  await expect(page.locator(".grounds")).toContainText("v is a copy of u in 2 of them");
  await expect(extensions(page)).toHaveCount(2);
  await expect(page).toHaveURL(/images=all/);
});

test("Extensions draws them by rank, and a link keeps the chosen one", async ({ page }) => {
  await page.goto("#view=extensions&v=aabAAB");
  await expect(extensions(page)).toHaveCount(5);
  await expect(page.locator("[data-extension].critical")).toHaveCount(4);
  await expect(page.locator("[data-primitivity-rank]")).toContainText("1 + 4/N");
  await extensions(page).nth(2).click();
  await expect(page).toHaveURL(/extension=a\^2,b/);
  await page.reload();
  await expect(page.locator(".chosen h2")).toHaveText("Extension 3, of rank 2, critical");
  await expect(page.locator('.chosen svg[data-graph="extension"]')).toBeVisible();
  expect(JSON.parse(await saved(page, "JSON")).extensions).toHaveLength(5);
  expect(await saved(page, "DOT")).toContain("->");
  await expectAccessible(page);

  await page.locator('input[name="max-rank"]').fill("1");
  await expect(extensions(page)).toHaveCount(1);
  await expect(page.locator(".found")).toContainText("of rank at most 1");
  await page.locator('input[name="max-rank"]').fill("");
  await field(page, "v").fill("aa, bbb");
  await expect(extensions(page)).toHaveCount(4);
});

test("results come as they are found, and a stopped list says that it is not complete", async ({ page }) => {
  await page.goto("#view=extensions&v=baBBAbABAAAAAbbabbaaBaabbAbaBaabAbbbaBAABabaaBBAbbAAbabbaBB");
  await expect(extensions(page).nth(1)).toBeVisible();
  await press(page, "Stop");
  await expect(page.locator(".found")).toContainText("The list is not complete");
  expect(JSON.parse(await saved(page, "JSON")).complete).toBe(false);
});
