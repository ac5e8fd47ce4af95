import fc from "fast-check";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { exportCarbideCreate } from "../../src/formats/export/carbide-create.ts";
import { exportFusion } from "../../src/formats/export/fusion.ts";
import { exportSpreadsheet } from "../../src/formats/export/spreadsheet.ts";
import { readToolLibrary } from "../../src/index.ts";
import { anyFavorite, favoriteOf, seeded } from "../support/jobs.ts";
import { bytes } from "../support/libraries.ts";

/** Lengths come back to a hundredth of a micron, and feeds to a hundredth of a mm/min. */
const near = (fields) =>
  Object.fromEntries(
    Object.entries(fields).map(([key, value]) => [
      key,
      typeof value === "number" ? expect.closeTo(value, key.endsWith("MmMin") ? 1.9 : 5) : value,
    ]),
  );

test.each([exportFusion, exportCarbideCreate, exportSpreadsheet])(
  "$name, then import, loses nothing of cutter or cut",
  (write) => {
    fc.assert(
      fc.property(anyFavorite, fc.constantFrom("in", "mm"), (favorite, units) => {
        const { name, content } = write([favorite], units);
        const { tools } = readToolLibrary(typeof content === "string" ? bytes(content) : content, name);
        expect(tools).toMatchObject([
          { ...near(favorite.job.tool), guessed: [], presets: [near(favorite.cut)] },
        ]);
      }),
      seeded(300),
    );
  },
);

test.each(["=1+1", "+A1", "-2", "@SUM(A1)", " =1"])(
  "%s stays text in a spreadsheet, and comes back as it was",
  (name) => {
    const favorite = favoriteOf("a", { name, notes: name });
    favorite.job.tool.name = name;
    for (const write of [exportSpreadsheet, exportCarbideCreate]) {
      const { content } = write([favorite], "mm");
      expect(
        Papa.parse(content)
          .data.flat()
          .filter((cell) => /^\s*[=+\-@]/.test(cell)),
      ).toEqual([]);
      expect(readToolLibrary(bytes(content)).tools[0].name).toBe(name.trim());
    }
  },
);

test("a Carbide Create row has 27 fields, whatever its name holds", () => {
  const { content } = exportCarbideCreate([favoriteOf("a", { name: '"a, b"\nc' })], "in");
  expect(
    content
      .trim()
      .split("\r\n")
      .map((row) => row.split(",").length),
  ).toEqual([27, 27]);
});
