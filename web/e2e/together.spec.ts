import type { Page } from "@playwright/test";
import { cells, expectSaved, keys, openWorksheet, PUMP } from "./grid";
import { expect } from "./harness";
import { test } from "./harness/team";
import { openScreen, tab } from "./outline";

const cell = (page: Page, text: string) => page.getByRole("gridcell").filter({ hasText: text });

async function beginStep(page: Page, step: string) {
  await openScreen(page, "Revisions");
  await page.getByRole("button", { name: step, exact: true }).first().click();
  return page.getByRole("dialog");
}

test("two people edit together, settle a conflict, and approve a revision", async ({
  team,
  expectedErrors,
}) => {
  expectedErrors.push(/409/);
  const [ann, bo] = [await team.person("Ann Author"), await team.person("Bo Approver")];
  const id = await openWorksheet(ann.page, "automotive-design", [PUMP]);
  await team.share(ann, id, bo, "approver");
  await bo.page.goto(ann.page.url());

  await cell(ann.page, "Seal worn").click();
  await expect(cell(bo.page, "Seal worn")).toHaveAttribute("data-visitors", "AA");
  await keys(ann.page, "Seal cut");
  await cell(bo.page, "Seal worn").click();
  await keys(bo.page, "Seal hard{Enter}");
  await expect(cell(ann.page, "Seal hard")).toBeAttached();
  await keys(ann.page, "{Enter}");
  const conflict = ann.page.getByRole("dialog");
  await expect(conflict).toContainText("Bo Approver saved a change first");
  await expect(conflict.getByRole("cell")).toHaveText(["Seal hard", "Seal cut"]);
  await conflict.getByRole("button", { name: "Use mine" }).click();
  await expectSaved(ann.page);
  await expect(cells(bo.page, "cause")).toHaveText(["Housing cracked", "Seal cut", "Bearing dry"]);

  const submission = await beginStep(ann.page, "Submit for review");
  await submission.getByRole("button", { name: "Submit", exact: true }).click();
  await expect(ann.page.getByRole("heading", { name: "Revision 1 is in review" })).toBeVisible();
  await tab(ann.page, "History").click();
  const approval = await beginStep(bo.page, "Approve");
  await expect(approval).toContainText("Seal cut");
  await approval.getByLabel("I have read these changes").check();
  await approval.getByRole("button", { name: "Approve", exact: true }).click();
  await expect(ann.page.getByRole("link", { name: "Rev 1 approved" })).toBeVisible();
  await expect(ann.page.getByRole("row").nth(1)).toContainText("Ann Author");
  await expect(ann.page.getByRole("row").nth(2)).toContainText("Bo Approver");
});
