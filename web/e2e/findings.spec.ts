import { activeCell, cells, keys, openWorksheet, PUMP } from "./grid";
import { expect, expectAccessible, test } from "./harness";

test("findings follow the typing, lead to their cells, and are waived or switched off", async ({ page }) => {
  await openWorksheet(page, "automotive-design", [PUMP]);
  const list = page.getByRole("complementary", { name: "Findings" });
  const [action, cause] = [cells(page, "action").nth(1), cells(page, "cause").nth(1)];
  await expect(action).toHaveAttribute("data-finding", "error");

  await keys(page, "{ArrowRight*7}Seal worn{Enter}");
  await expect(cause).toHaveAttribute("data-finding", "warning");
  await expect(page.getByText("The same mode and cause stand further up.")).toBeVisible();
  await keys(page, "Seal cut{Enter}");
  await expect(cause).not.toHaveAttribute("data-finding");

  await keys(page, "{F8}");
  await expect(list.getByRole("button", { name: "Action is required" })).toBeFocused();
  await expect(list.getByRole("listitem")).toHaveCount(2);
  await expectAccessible(page);
  await keys(page, "{Enter}");
  await expect(activeCell(page)).toHaveAttribute("data-column", "action");
  await expect(activeCell(page)).toBeInViewport();

  await keys(page, "{F8}{Tab}{Enter}");
  await expect(page.getByLabel("Why it can stand")).toBeFocused();
  await keys(page, "Replaced at each service{Enter}");
  await expect(action).not.toHaveAttribute("data-finding");
  await list.getByLabel("Findings to list").selectOption({ label: "Waived (1)" });
  await expect(list).toContainText("Waived: Replaced at each service");
  await list.getByRole("button", { name: "Reopen" }).click();
  await expect(action).toHaveAttribute("data-finding", "error");

  await list.getByRole("button", { name: "Rules" }).click();
  await page.getByLabel("action-missing").selectOption("warning");
  await expect(action).toHaveAttribute("data-finding", "warning");
  await expectAccessible(page);
  await page.getByLabel("action-missing").selectOption("off");
  await expect(action).not.toHaveAttribute("data-finding");
  await expect(page.getByRole("button", { name: "Findings 1" })).toBeAttached();
});
