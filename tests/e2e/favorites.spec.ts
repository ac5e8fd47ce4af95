import { expect, field, heading, numbers, openTab, save, tap, test, walnutCard } from "./app.ts";

test("save, search, adjust, copy, delete and undo", async ({ page }) => {
  await walnutCard(page);
  await save(page, "<b>Tray</b>");
  await openTab(page, "Saved");
  await page.getByRole("searchbox").fill("walnut");
  await tap(page, "<b>Tray</b>", "Adjust", "Next");
  await field(page, "Depth per pass").fill("0.08");
  await tap(page, "Skip to the numbers");
  await save(page, "Tray");
  await openTab(page, "Saved");
  await tap(page, "Tray", "Make a copy");
  await expect(heading(page)).toHaveText("Tray (copy)");
  await expect(numbers(page)).toContainText(["69 in/min", "0.080 in"]);
  await tap(page, "Delete");
  await expect(page.getByRole("button", { name: "Tray" })).toHaveCount(1);
  await tap(page, "Undo");
  await expect(page.getByRole("button", { name: "Tray" })).toHaveCount(2);
});

test("a save that fails says so, and keeps what was typed", async ({ page }) => {
  await walnutCard(page);
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = () => {
      IDBObjectStore.prototype.put = put;
      throw new DOMException("", "QuotaExceededError");
    };
  });
  await tap(page, /^Save$/);
  await field(page, "Notes").fill("Clamp it well");
  await tap(page.getByRole("dialog"), "Save");
  await expect(page.getByRole("alert")).toContainText("out of storage space");
  await tap(page.getByRole("dialog"), "Save");
  await openTab(page, "Saved");
  await tap(page, "Walnut");
  await expect(page.getByText("Clamp it well")).toBeVisible();
});
