import * as v from "valibot";
import { expect, test } from "vitest";
import { search } from "../../src/catalog/search.ts";
import { machineSchema, materialSchema } from "../../src/formats/job-schema.ts";
import { machines, materials } from "../../src/index.ts";

const ids = (list) => list.map(({ id }) => id);

test("the public ids exist, once each", () => {
  expect(ids(machines)).toEqual(
    expect.arrayContaining(
      "shapeoko-makita shapeoko-dewalt shapeoko-ccr carvera carvera-air nomad-883 longmill tormach-440".split(
        " ",
      ),
    ),
  );
  expect(ids(materials)).toEqual(
    expect.arrayContaining(
      "hardwood softwood plywood mdf acrylic polycarbonate acetal hdpe uhmw aluminum-6061 brass copper steel-mild steel-4140 stainless-304".split(
        " ",
      ),
    ),
  );
  for (const list of [machines, materials]) expect(new Set(ids(list)).size).toBe(list.length);
});

test("every entry has a source, and is stored whole", () => {
  for (const [list, schema] of [
    [machines, machineSchema],
    [materials, materialSchema],
  ]) {
    for (const entry of list) {
      expect(entry.source).not.toBe("");
      expect(v.parse(schema, entry)).toEqual(entry);
    }
  }
});

test.each([
  ["aluminium", "aluminum-6061"],
  ["Plexiglass", "acrylic"],
  ["delrin", "acetal"],
  ["red oak", "oak-red"],
  ["ipê", "ipe"],
])("searching for %s finds %s", (query, id) => {
  expect(search(materials, query, ({ name, keywords }) => `${name} ${keywords}`)[0].id).toBe(id);
});
