// The fixtures are published figures; docs/sources.md credits them.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { analyzeCut, planCut } from "../../src/index.ts";
import { cutOf, idsWith, jobOf } from "../support/jobs.ts";

function rowsOf(name) {
  const lines = readFileSync(new URL(`../fixtures/${name}`, import.meta.url), "utf8")
    .trim()
    .split(/\r?\n/);
  return lines
    .slice(1)
    .map((line) => line.split(",").map((cell) => (Number.isNaN(Number(cell)) ? cell : Number(cell))));
}

const published = rowsOf("published-cuts.csv").map(
  ([
    source,
    machine,
    material,
    operation,
    diameterMm,
    flutes,
    fluteLengthMm,
    shankMm,
    stickoutMm,
    rpm,
    feed,
    plunge,
    doc,
    woc,
  ]) => {
    const job = jobOf(machine, material, operation, {
      diameterMm,
      flutes,
      fluteLengthMm,
      shankMm,
      stickoutMm,
    });
    return { source, job, analysis: analyzeCut(job, cutOf(rpm, feed, doc, woc, plunge)) };
  },
);

test("at most 5% of published cuts fail, and none that was really made", () => {
  const failing = published.filter(({ analysis }) => idsWith(analysis, "fail").length > 0);
  expect(published).toHaveLength(124);
  expect(failing.length / published.length).toBeLessThanOrEqual(0.05);
  expect(failing.filter(({ source }) => source.includes("really made"))).toEqual([]);
});

test.each(rowsOf("measured-forces.csv"))(
  "cutting energy in %s follows the measurements",
  (material, diameterMm, flutes, ktc, kte) => {
    for (const chipload of [0.025, 0.05]) {
      const job = jobOf("tormach-440", material, "slot", { diameterMm, flutes });
      const { powerW, handbookPowerW, mrrMm3Min } = analyzeCut(
        job,
        cutOf(5000, chipload * flutes * 5000, 1, diameterMm),
      );
      const ratio = (powerW * 60_000) / mrrMm3Min / (ktc + kte / ((chipload * 2) / Math.PI));
      expect(ratio).toBeGreaterThan(0.8);
      if (powerW > handbookPowerW) expect(ratio).toBeLessThan(1.2);
    }
  },
);

test.each([
  ["carvera", 3.175],
  ["shapeoko-makita", 6.35],
])("a default hardwood slot on %s is a third to 2.5 times each of its maker's", (machine, diameterMm) => {
  const makers = published.filter(
    ({ job }) =>
      job.machine.id === machine && job.material.id === "hardwood" && job.tool.diameterMm === diameterMm,
  );
  // The usual cutter: one that reaches further than 26 mm is held back by its bend.
  const usual = makers.filter(({ job }) => job.tool.stickoutMm <= 26);
  expect(usual.length).toBeGreaterThan(1);
  for (const { job, analysis } of usual) {
    const ratio = planCut(job).analysis.mrrMm3Min / analysis.mrrMm3Min;
    expect(ratio, `stickout ${job.tool.stickoutMm}`).toBeGreaterThanOrEqual(1 / 3);
    expect(ratio).toBeLessThanOrEqual(2.5);
  }
});
