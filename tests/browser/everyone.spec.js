import AxeBuilder from "@axe-core/playwright";

import { expect, picture, press, test } from "./page.js";

/** Each view in a state that shows most of it, and something that is there once it has settled. */
const VIEWS = [
  ["#u=aabb&v=[a^2,b^3]", "[data-problem=endo][data-answer]"],
  ["#u=aa&v=a^", "[role=alert]"],
  ["#view=step&step=28", "[data-graph=whitehead], .strip"],
  ["#view=step&u=aabb&v=abaB&method=fast&step=999", ".assembly"],
  ["#view=step&u=aabb&v=abAB&method=fast&step=999", ".evidence"],
  ["#u=cAACa,BBAb&v=cb,bbbcB", ".certificate"],
  ["#view=fold", ".shortening"],
  ["#view=extensions&v=[a,b]^3", "[data-graph=square-polygon]"],
  ["#view=whitehead&u=abaab,b&v=a,b", "[data-verdict]"],
  ...[1, 2, 3, 4, 5, 6, 7].map((lesson) => [`#view=learn&lesson=${lesson}`, "svg[data-graph], .substitution"]),
  ["#view=pairs", "textarea"],
];

for (const [colorScheme, width] of [["light", 1280], ["dark", 360]]) {
  test.describe(`${colorScheme} at ${width} px`, () => {
    test.use({ colorScheme, viewport: { width, height: 800 } });
    for (const [link, settled] of VIEWS) {
      test(`${link} is accessible and fits`, async ({ page }) => {
        await page.goto(link);
        await page.locator(settled).first().waitFor();
        if (link === "#view=pairs") {
          await press(page, "Decide them");
          await page.getByText("5 of 5 done").waitFor();
        }
        await page.locator(".help summary").click();
        const { violations } = await new AxeBuilder({ page }).analyze();
        expect(violations.map(({ id, nodes }) => [id, nodes.slice(0, 3).map((node) => node.html.slice(0, 200) + node.failureSummary)])).toEqual([]);
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
      });
    }
  });
}

test("every field keeps the focus and the caret while what is typed is unreadable", async ({ page }) => {
  const links = ["decide", "step", "fold", "extensions", "whitehead", "pairs"].map((view) => `#view=${view}`);
  for (const link of [...links, ...[1, 2, 3, 4, 5, 6, 7].map((lesson) => `#view=learn&lesson=${lesson}`)]) {
    await page.goto("about:blank");
    await page.goto(link);
    await page.locator("textarea").first().waitFor();
    // The last first, since a field may be shown only while those above it can be read.
    for (const field of (await page.locator("textarea, input[name=rank]").all()).reverse()) {
      await field.fill("");
      await page.keyboard.type("(a");
      await page.keyboard.press("ArrowLeft");
      await page.keyboard.type("b^-2)");
      await expect(field).toHaveValue("(b^-2)a");
    }
  }
});

test("presenting enlarges the type, and the theme is remembered", async ({ page }) => {
  await page.goto("");
  const style = (name) => page.evaluate((name) => getComputedStyle(document.documentElement)[name], name);
  const [size, paper] = [parseFloat(await style("fontSize")), await style("backgroundColor")];
  await press(page, "Present");
  await press(page, "Dark");
  await page.reload();
  await expect.poll(async () => parseFloat(await style("fontSize"))).toBeGreaterThan(1.2 * size);
  expect(await style("backgroundColor")).not.toBe(paper);
});

test("with reduced motion a fold is made at once", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.goto("#view=fold&h=ab,aB&w=");
  await page.getByRole("button", { name: "Fold", exact: true }).press("Enter");
  await expect(page.locator(".folder")).toHaveAttribute("data-folds", "1");
  expect(await picture(page, "folding").locator(".edge").count()).toBe(3);
});

test("labels are no larger in the real font than the layout assumes", async ({ page }) => {
  await page.goto("#view=fold&h=x1^-12x2X10,+mwM,+x2^3x1mm,+w^-2x10w&w=");
  await page.evaluate(() => document.fonts.ready);
  const boxes = await picture(page, "topological").locator("text").evaluateAll((texts) => texts.map((text) => text.getBoundingClientRect().toJSON()));
  const frame = await picture(page, "topological").boundingBox();
  expect(boxes.length).toBeGreaterThan(3);
  for (const [i, a] of boxes.entries()) {
    expect(a.left >= frame.x && a.right <= frame.x + frame.width).toBe(true);
    const meets = (b) => a.left < b.right && b.left < a.right && Math.abs(a.top + a.bottom - b.top - b.bottom) < a.height;
    expect(boxes.slice(0, i).some(meets)).toBe(false);
  }
});
