// Typing into the wizard's fields, on one pass through its steps.
import { serve } from "../support/server.js";
import { PHONE, percentile, report, screenHelpers, throttle } from "./harness.js";

/** Each step's first field, from a gentle value to one that fails a check. */
const STEPS = {
  chipload: [0.0005, 0.006],
  depth: [0.02, 0.6],
  rpm: [10_000, 30_000],
  feed: [20, 250],
  plunge: [5, 70],
};
const VALUES = 40;

export async function input(browser) {
  const site = await serve();
  const script = await screenHelpers();
  const page = await browser.newPage({ ...PHONE, serviceWorkers: "block" });
  await page.goto(site.url);
  for (const name of ["Shapeoko 3", "Makita", "Hardwood", "Next", "Pocket"])
    await page.getByRole("button", { name }).first().click();
  await page.evaluate(script);
  await throttle(page);
  const all = [];
  for (const [step, [low, high]] of Object.entries(STEPS)) {
    await page.goto(`${site.url}#/plan/${step}`);
    await page.locator("h1", { hasText: new RegExp(step, "i") }).waitFor();
    await page.locator("[inputmode=decimal]").first().focus();
    // Out of order, so that warnings come and go.
    const texts = Array.from({ length: VALUES }, (_, index) =>
      String(Number((low * (high / low) ** (((index * 7) % VALUES) / VALUES)).toPrecision(3))),
    );
    const times = await page.evaluate(
      (each) => globalThis.bench.timeInputs(document.activeElement, each),
      texts,
    );
    report(`changed input, ${step}, median`, percentile(times, 0.5), "ms");
    all.push(...times);
    await page.locator("button", { hasText: "Use suggestion" }).click();
  }
  await page.close();
  report("changed input, the very first", all[0], "ms");
  report("changed input, all steps, median", percentile(all, 0.5), "ms");
  report("changed input, all steps, 95th percentile", percentile(all, 0.95), "ms", 16);
  await site.stop();

  // The least that any page could take here.
  const bare = await browser.newPage(PHONE);
  await bare.setContent(`<input oninput="nextSibling.textContent = value"><p>`);
  await bare.evaluate(script);
  await throttle(bare);
  const floor = await bare.evaluate(
    (count) =>
      globalThis.bench.timeInputs(
        document.querySelector("input"),
        Array.from({ length: count }, (_, index) => index),
      ),
    all.length,
  );
  report("changed input, a bare page that echoes it, 95th percentile", percentile(floor, 0.95), "ms");
  await bare.close();
}
