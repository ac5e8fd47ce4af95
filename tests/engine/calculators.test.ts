import { existsSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { depthFactor, feedFactor, widthFactor } from "../../src/engine/calculators/face-milling.ts";
import { RULES } from "../../src/engine/calculators/rules.ts";
import { solve } from "../../src/engine/calculators/solve.ts";
import { IN, LBF } from "../support/jobs.ts";

const USUAL = { side: "inside", milling: "face", substrate: "carbide", position: "centered" };
const run = (id, given, setting) => solve(RULES[id]({ ...USUAL, ...setting }), given);

function expectFound(solution, values) {
  for (const [term, value] of Object.entries(values))
    expect(solution.found[term] / value, term).toBeCloseTo(1, 3);
}

test.each([
  // π × 6.35 mm × 15,278.9 rpm = 304.8 m/min, which is 1,000 ft/min.
  ["speed", { diameter: 6.35, rpm: 15_278.9, surfaceSpeed: 304.8 }],
  ["feed", { rpm: 10_000, flutes: 3, chipload: 0.0333333, feed: 1000 }],
  ["feed", { rpm: 10_000, perRev: 0.1, feed: 1000 }],
  ["scale", { theirRpm: 24_000, theirFeed: 2400, rpm: 10_000, feed: 1000 }],
  ["power", { width: 0.01 * IN, depth: 0.25 * IN, feed: 75.2016 * IN, removal: 0.188 * IN ** 3 }],
  // 0.188 in³/min at 1.88 in³/min per hp is 0.1 hp: at 15,278.9 rpm, 0.4125 lbf·in, or 3.30 lbf on 1/4 in.
  ["power", { removal: 0.188 * IN ** 3, unitPower: 2.7303 / 1.88, power: 74.57 }],
  ["power", { power: 74.57, rpm: 15_278.9, torque: 0.4125 * LBF * 0.0254 }],
  ["power", { torque: 0.4125 * LBF * 0.0254, diameter: 6.35, force: 3.3 * LBF }],
])("%s solves for any one blank of %j", (id, values) => {
  for (const [blank, value] of Object.entries(values))
    expectFound(run(id, { ...values, [blank]: undefined }), { [blank]: value });
});

test("a quarter-width cut engages 60° and thins the chip by sin 60°", () => {
  expectFound(run("thinning", { diameter: 8, width: 2, chip: 0.05 }), {
    engagement: 60,
    thinning: 1.1547,
    chipload: 0.057735,
  });
  expectFound(run("thinning", { diameter: 8, engagement: 60, chipload: 0.057735 }), { width: 2, chip: 0.05 });
});

test("a 10 mm ball 1 mm deep cuts at 6 mm, and a 6 mm stepover leaves 1 mm", () => {
  expectFound(run("ball", { diameter: 10, depth: 1, rpm: 10_000, width: 6 }), {
    effectiveDiameter: 6,
    surfaceSpeed: 188.5,
    scallop: 1,
  });
  expectFound(run("ball", { diameter: 10, depth: 1, surfaceSpeed: 188.5, scallop: 1 }), {
    rpm: 10_000,
    width: 6,
  });
});

test("an inside arc slows down, and an outside one speeds up", () => {
  const arc = { diameter: 6, radius: 10, feed: 1000 };
  expectFound(run("arc", arc), { arcFeed: 700 });
  expectFound(run("arc", arc, { side: "outside" }), { arcFeed: 1300 });
  expectFound(run("arc", { ...arc, feed: undefined, arcFeed: 700 }), { feed: 1000 });
});

const face = {
  optimumSpeed: 100,
  averageSpeed: 150,
  optimumChipload: 0.4,
  chipload: 0.2,
  diameter: 100,
  width: 50,
  depth: 0.2 * IN,
  lead: 45,
};

test.each([
  ["tight-arc", "arc", { diameter: 6, radius: 2 }],
  ["tight-arc", "arc", { diameter: 6, radius: 3 }],
  ["too-wide", "thinning", { diameter: 6, width: 7 }],
  ["over-half-turn", "thinning", { diameter: 6, engagement: 200 }],
  ["above-the-ball", "ball", { diameter: 6, scallop: 4 }],
  ["conflict", "speed", { diameter: 6, rpm: 10_000, surfaceSpeed: 100 }],
  ["feed-ratio", "face", { ...face, chipload: 0.41 }],
  ["feed-ratio", "face", { ...face, chipload: 0.039 }],
  ["speed-ratio", "face", { ...face, averageSpeed: 99 }],
  ["speed-ratio", "face", { ...face, averageSpeed: 201 }],
  ["depth", "face", { ...face, depth: 1 }],
  ["depth", "face", { ...face, depth: 26 }],
  ["lead", "face", { ...face, lead: 10 }],
  ["lead", "face", { ...face, lead: 46 }],
  ["width-share", "face", { ...face, width: 9 }],
  ["width-share", "face", { ...face, width: 101 }],
  ["hss", "face", face, { substrate: "hss" }],
  ["slotting", "face", face, { milling: "slotting" }],
  ["off-center", "face", face, { position: "off-center" }],
])("refused as %s: %s %j", (refusal, id, given, setting = {}) => {
  expect(run(id, given, setting)).toEqual({ found: {}, refusal });
});

describe("face milling", () => {
  test("at a table point, V = 100 × 1.50 × 1.08 × 1.41", () => {
    expectFound(run("face", face), { surfaceSpeed: 228.42, rpm: 727.08 });
  });

  test("between rows and columns it interpolates", () => {
    expect(feedFactor(0.55, 1.625)).toBeCloseTo((1.5 + 1.75 + 1.35 + 1.5) / 4, 9);
    expect(depthFactor(1, 0.3 * IN, 30)).toBeCloseTo((0.94 + 0.9 + 1.16 + 1.1) / 4, 9);
    expect(widthFactor(0.15, 0.45)).toBeCloseTo((1.26 + 1.4 + 1.16 + 1.24) / 4, 9);
  });

  test("a slitting saw has no depth factor", () => {
    expectFound(run("face", { ...face, depth: 500, width: 10 }, { milling: "slitting" }), {
      depthFactor: 1,
      surfaceSpeed: 100 * 1.5 * 3.39,
    });
  });

  const printed = `${process.env.CHIPWISE_SAMPLES}/../data/face-milling.json`;
  test.skipIf(!existsSync(printed))("all 250 values are as printed", () => {
    const { columns, rows } = JSON.parse(readFileSync(printed, "utf8"));
    const pairs = rows.flatMap(({ feed_ratio: ratio, Ff, Fd, Far }) => [
      ...columns.Ff_vavg_over_vopt.map((column, index) => [feedFactor(ratio, column), Ff[index]]),
      ...[15, 45].flatMap((lead) =>
        columns.Fd_depth_in.map((depth, index) => [depthFactor(ratio, depth * IN, lead), Fd[lead][index]]),
      ),
      ...columns.Far_ar_over_D.map((column, index) => [widthFactor(ratio, column), Far[index]]),
    ]);
    for (const [ours, theirs] of pairs) expect(ours).toBeCloseTo(theirs, 9);
    expect(pairs.length + rows.length).toBe(250);
  });
});
