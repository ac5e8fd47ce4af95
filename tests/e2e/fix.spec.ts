import {
  expect,
  field,
  goOffline,
  heading,
  numbers,
  openTab,
  save,
  see,
  tap,
  test,
  typeInAcrylic,
  walnutCard,
} from "./app.ts";

test("offline, a first correction is three taps from the card", async ({ page, site }) => {
  await walnutCard(page);
  await goOffline(page, site);
  await tap(page, "Cut going wrong?");
  await see(page, "Chatter");
  await tap(page, "Show what to change");
  // 69 in/min × 14,500 / 17,000 = 59.
  await expect(page.getByText(/override to 86% of your 69.*dial 2½.*59\sin\/min/)).toBeVisible();
});

test("a typed cut: stop first, follow worse, and save the result with what was tried", async ({ page }) => {
  await openTab(page, "Fix");
  await see(page, "Melting");
  await tap(page, "Add your numbers");
  await typeInAcrylic(page);
  await expect(page.locator(".body > *").first()).toContainText("Stop the machine");
  await expect(page.getByText(/Your chip is 0.00037\sin/)).toBeVisible();
  await expect(page.getByText(/override to 200% of your 20.*as far as it goes.*back to 100%/)).toBeVisible();
  await tap(page, "Worse");
  await page.reload();
  await expect(page.getByText(/Undo that first. Set feed to 20\sin\/min/)).toBeVisible();
  await expect(page.getByText("Set the spindle to dial 1")).toBeVisible();
  await tap(page, "Better", "it is good now");
  await save(page, "Sign");
  await openTab(page, "Saved");
  await tap(page, "Sign");
  await expect(numbers(page)).toContainText(["10,000 rpm", "20 in/min"]);
  await expect(page.getByText("Feed faster: worse")).toBeVisible();
  await expect(page.getByText("Slow the spindle: better")).toBeVisible();
});

test("a favorite keeps what was tried on it", async ({ page }) => {
  await walnutCard(page);
  await save(page, "Tray");
  await openTab(page, "Saved");
  await tap(page, "Tray", "Cut going wrong?");
  await see(page, "Hot cutter");
  await tap(page, "Show what to change", "Same");
  await openTab(page, "Saved");
  await tap(page, "Tray");
  await expect(page.getByText("Fit a sharp cutter: same")).toBeVisible();
});

test("numbers can be checked with no symptom, and a missing one is asked for", async ({ page }) => {
  await openTab(page, "Fix");
  await tap(page, "Check my numbers", "Check these numbers");
  await expect(field(page, "Spindle")).toHaveAccessibleDescription(/Type a number/);
  await typeInAcrylic(page);
  await expect(page.getByText("The chip is too thin.")).toBeVisible();
});

test("with no numbers, the general corrections come at once", async ({ page }) => {
  await openTab(page, "Fix");
  await see(page, "Dust");
  await tap(page, "Show what to change");
  await expect(page.getByRole("heading", { level: 3 })).toContainText([
    "Feed faster",
    "Slow the spindle",
    "Inspect the machine",
  ]);
  await tap(page, "Add my numbers");
  await expect(heading(page)).toHaveText("Your numbers");
});
