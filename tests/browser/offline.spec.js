import { execFileSync } from "node:child_process";
import { appendFileSync, cpSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";

import { serve } from "../../site/server.js";
import { expect, expectVerdict, field, picture, test } from "./page.js";

test.use({ serviceWorkers: "allow" });

const isControlled = (page) => page.waitForFunction(() => navigator.serviceWorker.controller !== null);

/** A server of the test's own, which it can change or stop. */
async function site(folder) {
  const server = serve(folder, 0, "/a/b/");
  await new Promise((listening) => server.on("listening", listening));
  const stop = () => new Promise((closed) => server.close(closed).closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}/a/b/`, stop };
}

/** The site built again, with another title and another worker. */
function nextRelease(folder) {
  cpSync("dist", folder, { recursive: true });
  let page = readFileSync(join(folder, "index.html"), "utf8").replace(/<meta name="freefold-offline"[^>]*>/, "");
  for (const hashed of readdirSync(folder).filter((name) => /^(worker|fonts)-/.test(name))) {
    renameSync(join(folder, hashed), join(folder, hashed.split("-")[0]));
    page = page.replaceAll(hashed, hashed.split("-")[0]);
  }
  for (const made of ["offline.js", "freefold.html"]) rmSync(join(folder, made));
  writeFileSync(join(folder, "index.html"), page.replace("<html", "<html data-release=next"));
  appendFileSync(join(folder, "worker/start.js"), "// next");
  execFileSync("node", ["site/finish.js", folder]);
  return folder;
}

test("everything that a first visit fetches is at most 600 KB gzipped", () => {
  const files = readdirSync("dist", { recursive: true }).map((path) => join("dist", path));
  const fetched = files.filter((path) => statSync(path).isFile() && !path.endsWith("freefold.html"));
  expect(fetched.reduce((sum, path) => sum + gzipSync(readFileSync(path)).length, 0)).toBeLessThanOrEqual(600_000);
});

test("after one visit the site works with its server gone, and it can be installed", async ({ page, context }) => {
  const { url, stop } = await site(() => "dist");
  const asked = [];
  context.on("request", (request) => asked.push(request.url()));
  await page.goto(url);
  await isControlled(page);
  const session = await context.newCDPSession(page);
  const { installabilityErrors } = await session.send("Page.getInstallabilityErrors");
  expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);
  await stop();
  await page.goto(`${url}index.html#u=aa&v=aaa`);
  await expectVerdict(page, "no");
  expect(asked.filter((address) => !address.startsWith(url))).toEqual([]);
});

test("a new release is taken whole or not at all, and an open tab keeps its own worker", async ({ page }, info) => {
  let folder = "dist";
  const { url, stop } = await site(() => folder);
  await page.goto(url);
  await isControlled(page);
  const update = () =>
    page.evaluate(async () => {
      const registration = await navigator.serviceWorker.getRegistration();
      const incoming = (await registration.update()).installing;
      while (!["activated", "redundant"].includes(incoming.state)) await new Promise((wait) => setTimeout(wait, 20));
      return incoming.state;
    });

  // As during an upload: the new service worker is there, but the page is still the old one.
  folder = nextRelease(info.outputPath("half"));
  cpSync("dist/index.html", join(folder, "index.html"));
  expect(await update()).toBe("redundant");

  folder = nextRelease(info.outputPath("whole"));
  expect(await update()).toBe("activated");
  await page.getByRole("link", { name: "Step through", exact: true }).click();
  await expect(page.locator(".stepper")).toBeVisible();
  await stop();
  await page.reload();
  await expect(page.locator("html")).toHaveAttribute("data-release", "next");
  await expect(page.locator(".stepper")).toBeVisible();
});

test("the single file is offered, and opens from a disk with every view", async ({ page, context }, info) => {
  await page.goto("");
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("link", { name: "as one file" }).click()]);
  const file = pathToFileURL(resolve(info.outputPath("freefold.html")));
  await download.saveAs(info.outputPath("freefold.html"));
  await page.goto("about:blank");
  const asked = [];
  page.on("request", (request) => asked.push(request.url()));
  await context.setOffline(true);
  await page.goto(file.href);
  await field(page, "v").fill("[a^3,b]");
  await expect(picture(page, "core").locator(".edge")).toHaveCount(4);
  for (const [view, part] of [["Step through", ".stepper"], ["Fold", ".folder"], ["Whitehead", "[data-verdict]"], ["Learn", ".try"], ["Many pairs", ".list"]]) {
    await page.getByRole("link", { name: view, exact: true }).click();
    await expect(page.locator(part)).toBeVisible();
  }
  expect(asked.filter((address) => !/^(blob|data):/.test(address))).toEqual([file.href]);
});

test("without WebAssembly the page says so", async ({ context }) => {
  const page = await context.newPage();
  await page.addInitScript(() => delete globalThis.WebAssembly);
  await page.goto("");
  await expect(page.getByText("Freefold needs WebAssembly")).toBeVisible();
});
