import { readFileSync } from "node:fs";

import AxeBuilder from "@axe-core/playwright";

import { expect, field, press, test } from "./page.js";

/** The instances that the native tests pin: a task, a seed, the question's formulas and an answer. */
const PINNED = readFileSync("src/web/exercises/tests/instances.txt", "utf8").trim().split("\n").map((line) => {
  const [, name, seed, answer] = line.match(/^(\w+) (\d+): .* \| (.*)$/);
  return { name, seed, texts: answer.split("; ") };
});

const task = (page, name) => page.locator(`[data-task="${name}"]`);
const blank = (page, name, i = 0) => page.locator(`input[name="${name}-${i}"]`);
const judgement = (page, name) => task(page, name).locator("[data-judgement]");
const check = (page, name) => task(page, name).getByRole("button", { name: "Check" }).click();
const expectJudged = (page, name, outcome) => expect(judgement(page, name)).toHaveAttribute("data-judgement", outcome);
const homework = (name, seed = 1) => `#view=learn&task=${name}&seed=${seed}`;
const pinned = (name) => PINNED.find((instance) => instance.name === name);

/** Fills in the blanks. `use` is how a button or a box is pressed. */
async function fillIn(page, { name, texts }, use = (control) => control.click()) {
  await task(page, name).waitFor();
  for (const [i, text] of texts.entries()) {
    const controls = name === "fold" && i === 0 ? page.locator(".edges button") : blank(page, name, i);
    if ((await controls.count()) === 1) await controls.fill(text);
    else for (const number of text.split(",")) await use(controls.nth(Number(number)));
  }
}

/** A point of the screen on an edge of a task's picture. */
async function pointOn(edge) {
  await edge.scrollIntoViewIfNeeded();
  return edge.locator(".target").evaluate((path) => {
    const { x, y } = path.getPointAtLength(path.getTotalLength() / 2).matrixTransform(path.getScreenCTM());
    return [x, y];
  });
}

async function expectAccessible(page, width) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.map(({ id, nodes }) => [id, nodes[0].html.slice(0, 200), nodes[0].failureSummary])).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
}

test("the browser makes the instances that are pinned natively", async ({ page }) => {
  const instances = PINNED.filter(({ seed }) => seed === "4294967295");
  expect(instances).toHaveLength(14);
  for (const instance of instances) {
    await page.goto(homework(instance.name, instance.seed));
    await fillIn(page, instance);
    await check(page, instance.name);
    await expectJudged(page, instance.name, "right");
  }
});

test("a wrong try gets its reason, and a right answer other than the planted one counts", async ({ page }) => {
  await page.goto("#view=learn&lesson=2");
  await expect(task(page, "basis").getByText("An answer")).toHaveCount(0);
  await blank(page, "basis").fill("a, b^4");
  await page.keyboard.press("Enter");
  await expect(judgement(page, "basis")).toContainText("it generates less");
  await task(page, "basis").getByText("An answer").click();
  await expect(task(page, "basis").locator(".solution")).toContainText("Basis: b2, a−1");
  await blank(page, "basis").fill("ab^2, a");
  await expect(judgement(page, "basis")).toHaveCount(0);
  await check(page, "basis");
  await expectJudged(page, "basis", "right");
});

test("a text that cannot be judged is refused by name, and stays", async ({ page }) => {
  await page.goto(homework("relation"));
  for (const [text, cause] of [["a(b", "character 2"], ["ad", "d is none"], ["(ab)^400000", "500 letters"], ["ab".repeat(50_000), "2,000 characters"], ["a?<b>", "character"]]) {
    await blank(page, "relation").fill(text);
    await check(page, "relation");
    await expect(page.locator(".blank .error")).toContainText(cause);
    await expect(blank(page, "relation")).toHaveValue(text);
  }
  await expectAccessible(page, 1280);
});

test("what is typed outlasts another instance, another lesson and a reload", async ({ page }) => {
  await page.goto("#view=learn&lesson=6");
  const question = () => task(page, "witness").locator(".task-question").textContent();
  const first = await question();
  await blank(page, "witness").fill("ab^");
  const another = task(page, "witness").getByRole("button", { name: "Another one" });
  await another.press("Enter");
  await expect(page).toHaveURL(/seed=1,2$/);
  await expect(another).toBeFocused();
  await expect(blank(page, "witness")).toHaveValue("");
  expect(await question()).not.toBe(first);
  await page.goBack();
  await expect(blank(page, "witness")).toHaveValue("ab^");
  await page.getByRole("link", { name: "Next:" }).click();
  await page.reload();
  await page.getByRole("link", { name: "6. The whole algorithm" }).click();
  await expect(blank(page, "witness")).toHaveValue("ab^");
});

test("a homework link opens on its instance, and holds no answer", async ({ page, context }) => {
  await page.goto("#view=learn&lesson=4&seed=1,31");
  const question = await task(page, "label").locator(".task-question").textContent();
  await blank(page, "label").fill("abab");
  await task(page, "label").getByRole("link", { name: "Set as homework" }).click();
  await expect(page).toHaveURL(/#view=learn&lesson=4&task=label&seed=31$/);
  const student = await context.newPage();
  await student.goto(page.url());
  await expect(student.locator(".task-question")).toHaveText(question);
  await expect(student.locator(".task-question")).toBeInViewport();
  await expect(blank(student, "label")).toHaveValue("");
  await student.getByRole("link", { name: "Read lesson 4" }).click();
  await expect(task(student, "label").locator(".task-question")).toHaveText(question);
});

test("a flower folds from the keyboard, which never loses its place", async ({ page }) => {
  await page.goto(homework("fold"));
  await fillIn(page, pinned("fold"), async (button) => {
    await button.press("Enter");
    await expect(button).toBeFocused();
  });
  await page.keyboard.press("Enter");
  await expectJudged(page, "fold", "right");
  await press(page, "Undo");
  await check(page, "fold");
  await expect(judgement(page, "fold")).toContainText("not folded yet");
});

test("lesson 7 lists the extensions, and holds each against u", async ({ page }) => {
  await page.goto("#view=learn&lesson=7");
  await expect(page.locator(".shortlist li")).toHaveCount(4);
  await expect(page.locator(".shortlist")).toContainText("no injective f");
  await field(page, "u").fill("[a,b]");
  await expect(page.locator(".shortlist .fits")).toHaveCount(2);
  await field(page, "v").fill("(aab)^9000 b");
  await expect(page.locator(".shortlist")).toContainText("1 to 16 letters");
  await expect(page.getByRole("link", { name: "All extensions of v" })).toHaveAttribute("href", /v=\(aab\)\^9000\+b&view=extensions/);
});

test("a lesson prints light, with its pictures and blanks and without its controls", async ({ page }) => {
  await page.goto("#view=learn&lesson=4");
  await press(page, "Dark");
  await page.emulateMedia({ media: "print" });
  await expect(page.locator("html")).toHaveCSS("color", "rgb(36, 33, 28)");
  await expect(page.locator(":is(nav, footer, button:not(.term), .hint):visible")).toHaveCount(0);
  await expect(page.locator(".task svg[data-graph]:visible")).toHaveCount(2);
  await expect(blank(page, "label")).toBeVisible();
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true });

  test("arcs are marked by tapping the picture", async ({ page }) => {
    await page.goto(homework("invisible"));
    for (const arc of pinned("invisible").texts[0].split(",")) {
      await page.touchscreen.tap(...(await pointOn(page.locator(`.edge[data-arc="${arc}"]`))));
      await expect(blank(page, "invisible").nth(Number(arc))).toBeChecked();
    }
    await page.getByRole("button", { name: "Check" }).tap();
    await expectJudged(page, "invisible", "right");
  });

  test("a tapped edge lights its button, and a pair that does not fold says why", async ({ page }) => {
    await page.goto(homework("fold"));
    const edges = (letter) => page.locator(".edge").filter({ hasText: letter });
    await page.touchscreen.tap(...(await pointOn(edges("a").first())));
    await expect(page.locator('.edges [aria-pressed="true"]')).toContainText("a");
    await page.touchscreen.tap(...(await pointOn(edges("b").first())));
    await expect(page.locator(".refusal")).toContainText("different letters");
  });
});

for (const [colorScheme, width, lessons] of [["light", 1280, [2, 5, 7]], ["dark", 360, [2, 3, 4, 7]]]) {
  test.describe(`${colorScheme} at ${width} px`, () => {
    test.use({ colorScheme, viewport: { width, height: 800 } });
    for (const lesson of lessons) {
      test(`lesson ${lesson} is accessible and fits, with a right try and a wrong one`, async ({ page }) => {
        await page.goto(`#view=learn&lesson=${lesson}`);
        await expect(page.locator("[data-task]")).toHaveCount(2);
        const names = await page.locator("[data-task]").evaluateAll((tasks) => tasks.map((one) => one.dataset.task));
        await fillIn(page, pinned(names[0]));
        await blank(page, names[1]).fill("ab");
        for (const name of names) {
          await check(page, name);
          await task(page, name).getByText("Hint").click();
        }
        await expectJudged(page, names[0], "right");
        await expectAccessible(page, width);
      });
    }
  });
}
