import { activeCell, cells, expectStored, keys, openWorksheet } from "./grid";
import { expect, expectAccessible, test } from "./harness";
import { edit } from "./outline";

test("severity is rated by criteria, by the second scale and by a loss statement", async ({ page }) => {
  const id = await openWorksheet(page, "ethical");
  const node = { id: "feed", text: "Loss of the camera feed", severityClass: "B" };
  await edit(page, id, [
    { op: "add", kind: "loss-statement", place: { parent: "analysis", after: null }, node },
  ]);
  await keys(page, "{ArrowRight*3}Misses a person{Tab}Someone is struck{Tab}3{Tab}7");
  await expect(cells(page, "weighed")).toHaveText(["7"]);

  await keys(page, "{Alt+Enter}");
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("People").selectOption("6");
  await expect(dialog).toContainText("System impact 6, severity 6.");
  await dialog.getByLabel("Loss of the camera feed").check();
  await expect(dialog).toContainText("System impact 9, severity 9.");
  await dialog.getByLabel("Exposure").fill("12");
  await dialog.getByLabel("TLV or STEL").fill("50");
  await expect(dialog).toContainText("Low-level: 12 is under 25% of 50.");
  await expectAccessible(page);

  await keys(page, "{Escape}{Tab*4}monthly");
  await expect(page.getByRole("region", { name: "Rating aid" })).toContainText("Rank 6: monthly");
  await keys(page, "{Tab*2}{Alt+Enter}");
  await expect(page.getByRole("heading", { name: "Inspection of product" })).toBeVisible();
  await keys(page, "4{Tab}safe, priv{Tab}{Alt+Enter}");
  await dialog.getByLabel("Algorithm").check();
  await keys(page, "{Enter}");
  await expect(cells(page, "families")).toHaveText(["Safety, Privacy"]);
  await expect(activeCell(page)).toHaveText("Algorithm");
  await expectStored(page, id, [{ severity: 9, occurrence: 6, detection: 4, verdict: "action-required" }]);
});

test("failure rates in any unit give Cm and Cr, and a bad value gets its message at the cell", async ({
  page,
}) => {
  await openWorksheet(page, "mil-std-1629a");
  await keys(page, "{ArrowRight*2}Open{Tab*5}Mission lost{Tab}II{Tab}0.5{Tab}30%{Tab}7.2e-6/h{Tab}1{Enter}");
  await keys(page, "Short{Tab*5}Mission lost{Tab}2{Tab}0.5{Tab}1.2{Tab}7200 FIT{Tab}1{Shift+Tab*2}");
  await expect(activeCell(page)).toHaveText("1.2Not saved");
  await expect(page.getByText('Mode ratio α is "1.2"; it must be from 0 to 1')).toBeVisible();
  await expectAccessible(page);

  await keys(page, "0.2{Tab}");
  await expect(cells(page, "cm")).toHaveText(["1.08", "0.72"]);
  await expect(cells(page, "cr")).toHaveText(["II: 1.8"]);

  await page.getByRole("button", { name: "Columns" }).click();
  await page.getByLabel("Show and type λ").selectOption("fit");
  await expect(page.getByRole("columnheader", { name: "λ FIT" })).toBeAttached();
  await expect(cells(page, "lambda")).toHaveText(["7200", "7200"]);
});

test("the typical modes are browsed by family, and one that is taken brings its family", async ({ page }) => {
  await openWorksheet(page, "ethical");
  await keys(page, "{ArrowRight*3}{Alt+ArrowDown}");
  const offers = page.getByRole("listbox", { name: "Suggestions" }).getByRole("option");
  await expect(offers.first()).toContainText("Robustness");
  await keys(page, "{ArrowDown*30}");
  await expect(offers.nth(30)).toBeInViewport();
  const family = await offers.nth(30).locator("i").innerText();
  await keys(page, "{Enter}");
  await expect(cells(page, "families")).toHaveText([family]);
});
