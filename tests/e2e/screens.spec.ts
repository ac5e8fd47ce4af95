import AxeBuilder from "@axe-core/playwright";
import { expect, heading, test } from "./app.ts";
import { TOURS } from "./tour.ts";

function layoutFaults() {
  const shown = [...document.querySelectorAll("body *")].filter(
    (element) => element.checkVisibility() && !element.closest(".unseen"),
  );
  const describe = (element) =>
    `${element.tagName}.${element.getAttribute("class")} ${element.textContent.slice(0, 30)}`;
  // Longer ones may have no line that holds them.
  const SHORT_WORD = /(?<!\S)[^\s–-]{2,10}(?!\S)/g;
  const brokenWords = (element) =>
    [...element.childNodes]
      .filter((node) => node.nodeType === Node.TEXT_NODE)
      .flatMap((node) =>
        [...node.data.matchAll(SHORT_WORD)].filter(({ 0: word, index }) => {
          const range = new Range();
          range.setStart(node, index);
          range.setEnd(node, index + word.length);
          return new Set([...range.getClientRects()].map(({ top }) => top)).size > 1;
        }),
      )
      .map(([word]) => word);
  const faults = [];
  for (const element of shown) {
    const box = element.getBoundingClientRect();
    const frame = element.ownerSVGElement?.getBoundingClientRect();
    if (frame) {
      if (element.tagName === "text" && (box.right > frame.right || box.left < frame.left))
        faults.push(`clipped: ${describe(element)}`);
      continue;
    }
    const spills =
      element.scrollWidth > element.clientWidth + 1 &&
      element.clientWidth > 0 &&
      !element.matches("input, select");
    if (box.right > innerWidth + 1 || spills) faults.push(`too wide: ${describe(element)}`);
    const target = element.matches("button, a, summary, select, input:not(.cover), label:has(.cover)");
    if (element.matches("[inputmode=decimal]") && element.scrollWidth > element.clientWidth)
      faults.push(`hidden digits: ${element.value}`);
    for (const word of brokenWords(element)) faults.push(`broken word: ${word} in ${describe(element)}`);
    if (target && Math.min(box.width, box.height) < 47.5) faults.push(`small target: ${describe(element)}`);
  }
  return faults;
}

const VIEWS = {
  "320 px, light": { viewport: { width: 320, height: 568 }, axe: true },
  "320 px, metric": { viewport: { width: 320, height: 568 }, locale: "en-AU", tours: { plan: TOURS.plan } },
  "360 px, dark": { colorScheme: "dark", axe: true },
  landscape: { viewport: { width: 640, height: 360 } },
  "tablet, dark": { viewport: { width: 1024, height: 768 }, colorScheme: "dark" },
  "200% text": { textSize: "200%" },
};

for (const [view, { axe, textSize, tours = TOURS, ...options }] of Object.entries(VIEWS)) {
  test.describe(view, () => {
    // axe injects a script, which the app's own policy forbids.
    test.use({ ...options, bypassCSP: Boolean(axe) });
    for (const [name, tour] of Object.entries(tours)) {
      test(`${name}: nothing is clipped, tiny or scrolls sideways${axe ? ", and axe finds nothing" : ""}`, async ({
        page,
      }) => {
        if (textSize)
          await page.evaluate(
            (size) => document.documentElement.style.setProperty("font-size", size),
            textSize,
          );
        await tour(page, async () => {
          const title = await heading(page).textContent();
          await page.evaluate(() => {
            for (const fold of document.querySelectorAll("details")) fold.open = true;
            return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
          });
          expect.soft(await page.evaluate(layoutFaults), title).toEqual([]);
          if (!axe) return;
          const { violations } = await new AxeBuilder({ page }).analyze();
          expect
            .soft(
              violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
              title,
            )
            .toEqual([]);
        });
      });
    }
  });
}
