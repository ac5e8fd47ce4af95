import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeLink, encodeLink } from "../../src/formats/link.ts";
import { anyFavorite, favoriteOf, seeded } from "../support/jobs.ts";

const link = encodeLink(favoriteOf("Tray"));

test("a link loses nothing", () => {
  fc.assert(
    fc.property(anyFavorite, ({ name, notes, job, cut }) => {
      const recipe = { name, notes, job, cut, totalDepthMm: 12.7 };
      expect(decodeLink(`https://example.org/app/#/${encodeLink(recipe)}`)).toEqual({ ok: true, recipe });
    }),
    seeded(200),
  );
});

test("a link is found in a quoted mail", () => {
  const mail = `Try this: https://example.org/#/${link.slice(0, 60)}\n> ${link.slice(60)}. Bye`;
  expect(decodeLink(mail).recipe.name).toBe("Tray");
});

test("a link that is cut short or changed is refused", () => {
  for (let at = "open/1.".length; at < link.length; at++) {
    expect(decodeLink(link.slice(0, at)).message).toMatch(/cut short or changed/);
    const changed = link.slice(0, at) + (link[at] === "A" ? "B" : "A") + link.slice(at + 1);
    expect(decodeLink(changed).message).toMatch(/cut short or changed/);
  }
});

test("a newer link, and text that is no link, are told apart", () => {
  expect(decodeLink(link.replace("open/1.", "open/2.")).message).toMatch(/newer/);
  expect(decodeLink("https://example.org/").message).toMatch(/not a Chipwise link/);
});
