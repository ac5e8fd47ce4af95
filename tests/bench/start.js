// An offline start, beside an empty Preact PWA built with the same tools.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { serve } from "../support/server.js";
import { PHONE, percentile, report, throttle } from "./harness.js";

const RUNS = 21;

/** Resolves with the time from navigation until the frame that first shows a question and a button is done. */
function watchForQuestion() {
  globalThis.usable = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!document.querySelector("h1") || !document.querySelector("main button")) return;
      observer.disconnect();
      requestAnimationFrame(() => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve(performance.now());
        port2.postMessage(0);
      });
    });
    observer.observe(document, { subtree: true, childList: true });
  });
}

/** Installs an app, stops its server, and returns a function that times one start in a new tab. */
async function installed(browser, folder, taps = []) {
  const site = await serve(folder);
  const context = await browser.newContext(PHONE);
  await context.addInitScript(watchForQuestion);
  const first = await context.newPage();
  await first.goto(site.url);
  await first.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");
  for (const name of taps) await first.getByRole("button", { name }).click();
  await first.close();
  await site.stop();
  return async () => {
    const page = await context.newPage();
    // The last tab is still closing, and this one's process still starting.
    await page.waitForTimeout(400);
    await throttle(page);
    await page.goto(site.url, { waitUntil: "commit" });
    // Asking the page anything sooner would compete with it.
    await new Promise((resolve) => setTimeout(resolve, 1200));
    const time = await page.evaluate(() => globalThis.usable);
    await page.close();
    return time;
  };
}

export async function start(browser) {
  const outDir = mkdtempSync(join(tmpdir(), "chipwise-empty-"));
  await build({
    configFile: false,
    logLevel: "error",
    root: "tests/bench/empty-app",
    base: "./",
    build: { outDir },
    plugins: [
      VitePWA({ injectRegister: false, workbox: { clientsClaim: true, inlineWorkboxRuntime: true } }),
    ],
  });
  const apps = [
    await installed(browser, outDir),
    await installed(browser, "dist/app", ["Shapeoko 3", "Makita"]),
  ];
  const times = [[], []];
  // In turns, so that a busy moment slows both alike.
  for (let run = 0; run < RUNS; run++)
    for (const [index, open] of apps.entries()) times[index].push(await open());
  const [empty, ours] = times.map((each) => percentile(each, 0.5));
  report("offline start, empty Preact PWA, median", empty, "ms");
  report("offline start, Chipwise, median", ours, "ms");
  report("offline start, ratio", ours / empty, "×", 1.5);
  rmSync(outDir, { recursive: true });
}
