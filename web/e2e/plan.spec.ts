import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { expect, expectAccessible, test, upload } from "./harness";
import { openScreen, tab } from "./outline";

const FMEA = "../examples/sheets/pump-shaft-pfmea.csv";
const PLAN = "../examples/sheets/pump-shaft-control-plan.csv";

const boxes = (page: Page, name: string) => page.getByRole("textbox", { name, exact: true });
const findings = (page: Page) => page.getByRole("button", { name: /^Findings:/ });

test("a team's own plan is cross-checked, taken in as one step, and then checked live", async ({
  page,
  expectedErrors,
}) => {
  const id = await upload(page.request, "pfmea.csv", readFileSync(FMEA));
  await page.goto(`/analyses/${id}/history`);
  await openScreen(page, "Control plan");
  await expect(page.getByText("This analysis has no control plan")).toBeVisible();

  expectedErrors.push(/status of 400/);
  await page.locator("input[type=file]").setInputFiles(FMEA);
  await expect(page.getByRole("alert")).toContainText("holds an FMEA");
  await page.locator("input[type=file]").setInputFiles(PLAN);
  await expect(page.getByRole("row", { name: /"Case depth" has the class/ })).toContainText("G12");
  await expect(page.getByRole("row", { name: /Adds The step "OP60 Pack"/ })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole("button", { name: "Take the plan in" }).click();
  await expect(findings(page)).toHaveText("Findings: 2 errors, 6 warnings");
  await expect(page.getByLabel("Phase")).toHaveValue("production");

  await page.getByRole("button", { name: "Undo" }).click();
  await expect(page.getByText("This analysis has no control plan")).toBeVisible();
  await page.getByRole("button", { name: "Redo" }).click();

  await findings(page).click();
  const finding = (text: string) => page.getByRole("listitem").filter({ hasText: text });
  await finding("has no reaction plan").getByRole("button", { name: "Go to the row" }).click();
  await page.keyboard.type("Add water\n");
  await finding("Case depth").getByRole("button", { name: "Go to the row" }).click();
  await page.keyboard.type("CC\n");
  await finding('"OP60 Pack"').getByRole("button", { name: "Waive" }).click();
  await page.getByLabel("Why it can stand").fill("Packing has its own FMEA");
  await page.keyboard.press("Enter");
  await expect(findings(page)).toHaveText("Findings: 1 error, 4 warnings");
  await expectAccessible(page);

  await page.getByRole("button", { name: "Export the plan" }).click();
  const downloading = page.waitForEvent("download");
  await page.getByRole("menuitem", { name: /Excel/ }).click();
  const buffer = readFileSync(await (await downloading).path());
  await page.locator("input[type=file]").setInputFiles({ name: "plan.xlsx", mimeType: "", buffer });
  await expect(page.getByText("Nothing: the stored plan reads the same.")).toBeVisible();
  await expect(page.getByText("1 error, 4 warnings")).toBeVisible();
});

test("a plan is started from the FMEA and filled in by keyboard, and shared facts change in both", async ({
  page,
}) => {
  const id = await upload(page.request, "pfmea.csv", readFileSync(FMEA));
  await page.goto(`/analyses/${id}/plan`);
  await page.getByRole("button", { name: "Start from the FMEA" }).click();
  await expect(findings(page)).toHaveText("Findings: 0 errors, 14 warnings");

  const { keyboard } = page;
  const typeAcross = async (...texts: string[]) => {
    for (const text of texts) {
      await keyboard.type(text);
      await keyboard.press("Tab");
    }
  };
  await boxes(page, "Special class").first().focus();
  await typeAcross("KC", "", "By hand", "1", "Each set-up", "Stop is pinned");
  await keyboard.type("Pin it\n");
  await keyboard.press("Control+d");
  await expect(boxes(page, "Reaction plan").nth(1)).toHaveValue("Pin it");
  await keyboard.press("Control+Enter");
  await typeAcross("Squareness", "", "", "0.2 mm", "Square", "1", "Daily");
  await keyboard.press("Control+k");
  await page.getByRole("checkbox", { name: /Length measured with a caliper/ }).check();
  await expectAccessible(page);
  await keyboard.press("Escape");
  await expect(boxes(page, "Control method").nth(2)).toHaveValue("Length measured with a caliper");
  await keyboard.press("Alt+ArrowUp");
  await expect(boxes(page, "Product characteristic").nth(1)).toHaveValue("Squareness");
  await keyboard.press("Control+Delete");
  await expect(boxes(page, "Control method")).toHaveCount(14);
  await keyboard.press("Control+z");
  await expect(boxes(page, "Specification").nth(1)).toHaveValue("0.2 mm");

  await tab(page, "Worksheet").click();
  await expect(page.getByRole("gridcell", { name: "KC" })).toBeVisible();
  await page.getByRole("gridcell", { name: "Stop is pinned" }).click();
  await keyboard.type("Stop is welded\n");
  await openScreen(page, "Control plan");
  await expect(boxes(page, "Control method").first()).toHaveValue("Stop is welded");
});
