import { expect, press, test } from "./page.js";

/** Each method to a yes and to a no, and an obstruction. Where a run is short, every step of it. */
const RUNS = [
  "u=ababbb&v=aaaabb&method=test-subgroups&detail=full",
  "u=aabb&v=aab&method=test-subgroups",
  "u=ababbb&v=aaaabb&method=fast&detail=full",
  "u=abAB&v=aabABAbaBB&method=fast&detail=full",
  "u=abab&v=aa&method=exhaustive&detail=full",
  "u=aa&v=ab&method=exhaustive",
  "u=aa&v=aaab&method=fast",
];

/** Runs in the page: steps to the end, and gives the boxes of each step. */
async function measureSteps() {
  const stepper = document.querySelector(".stepper");
  const shown = (selector) => [...stepper.querySelectorAll(selector)].filter((element) => element.checkVisibility());
  const box = (element) => ["left", "top", "right", "bottom"].map((side) => Math.round(element.getBoundingClientRect()[side]));
  const isWithin = (inner, outer) => inner.every((side, i) => (i < 2 ? side >= outer[i] - 1 : side <= outer[i] + 1));
  const whole = [0, 0, innerWidth, innerHeight];
  const steps = [];
  for (;;) {
    await new Promise(requestAnimationFrame);
    const [picture, sentence, lines] = [shown("svg[data-graph]")[0], shown(".sentence")[0], shown(".code [aria-current]")];
    const labels = shown("svg[data-graph] text");
    const step = stepper.dataset.step;
    steps.push({
      step,
      boxes: [picture, sentence, ...shown(".transport button")].map(box),
      checks: {
        isUnscrolled: scrollY === 0 && document.documentElement.scrollWidth <= innerWidth,
        isInWindow: [picture, sentence, ...lines, ...shown(".transport :is(button, input)")].every((part) => isWithin(box(part), whole)),
        isLineLit: lines.length > 0 && lines.every((line) => isWithin(box(line), box(line.parentElement))),
        isSentenceWhole: sentence.scrollHeight <= sentence.clientHeight + 1,
        isRightPicture: picture.dataset.graph === (shown(".part-two .panel").length ? "whitehead" : "core"),
        isPictureDrawn: picture.querySelector(".edge") !== null || /graphs with|We go back/.test(sentence.textContent),
        areLabelsLarge: labels.every((text) => parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a >= 14),
        areLabelsAll: shown(".crowded").length === 0,
      },
    });
    if (sentence.dataset.verdict) return steps;
    dispatchEvent(new KeyboardEvent("keydown", { key: "PageDown", cancelable: true }));
    while (stepper.dataset.step === step) await new Promise((resolve) => setTimeout(resolve, 5));
  }
}

for (const [width, height, share, presentShare] of [[360, 640, 0.25, 0.38], [1280, 720, 0.38, 0.52], [1920, 1080, 0.38, 0.52]]) {
  for (const isPresenting of [false, true]) {
    test(`the stage holds still and fits ${width} × ${height}${isPresenting ? " in Present" : ""}`, async ({ page }) => {
      await page.setViewportSize({ width, height });
      await page.addInitScript((value) => sessionStorage.setItem("freefold-present", value), `${isPresenting}`);
      for (const run of RUNS) {
        await page.goto(`#view=step&${run}`);
        await expect(page.locator(".stepper")).toHaveAttribute("data-step", "0");
        await page.evaluate(() => document.fonts.ready);
        const steps = await page.evaluate(measureSteps);
        const [, top, , bottom] = steps[0].boxes[0];
        expect(steps.length, run).toBeGreaterThan(1);
        expect(bottom - top, run).toBeGreaterThanOrEqual((isPresenting ? presentShare : share) * height);
        const faults = steps.flatMap(({ step, boxes, checks }) => {
          const all = { ...checks, isStill: `${boxes}` === `${steps[0].boxes}` };
          return Object.keys(all).filter((name) => !all[name]).map((name) => `step ${step}: ${name}`);
        });
        expect(faults, run).toEqual([]);
      }
    });
  }
}

test("Present fills the screen, a clicker steps and folds, and leaving the screen ends it", async ({ page }) => {
  await page.goto("#view=step");
  await press(page, "Present");
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  await page.getByLabel("Speed").focus();
  await page.keyboard.press("PageDown");
  await expect(page.locator(".stepper")).toHaveAttribute("data-step", "1");
  await page.keyboard.press("PageUp");
  await expect(page.locator(".stepper")).toHaveAttribute("data-step", "0");
  await page.getByRole("link", { name: "Fold", exact: true }).click();
  await page.keyboard.press("PageDown");
  await expect(page.locator(".folder")).toHaveAttribute("data-folds", "1");
  await page.evaluate(() => document.exitFullscreen());
  await expect(page.locator("html")).not.toHaveAttribute("data-present");
});
