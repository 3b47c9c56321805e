import { activeCell, cells } from "./grid";
import { expect, expectAccessible, test } from "./harness";
import { action, analysisWith, item, mode } from "./outline";

test("every chart of the overview leads to its rows", async ({ page }) => {
  const actions = [action("Coat it", { status: "completed", occurrence: 2 })];
  const modes = [
    mode("Snaps", [10, 4, 2]),
    mode("Sticks", [5, 5, 6]),
    mode("Rusts", [5, 5, 10], { cause: { actions } }),
  ];
  const id = await analysisWith(page, "automotive-design", [item("Crane", modes)]);
  await page.goto(`/analyses/${id}/overview`);
  const expectRows = async (link: string, ...shown: string[]) => {
    await page.getByRole("link", { name: link }).press("Enter");
    await expect(cells(page, "mode")).toHaveText(shown);
    await page.goBack();
  };

  const bars = page.getByRole("img", { name: "Pareto chart" }).locator('path[stroke-width="1.5"]');
  await expect(bars).toHaveCount(3);
  await expectAccessible(page);
  await expectRows("Initial: 1 action recommended", "Rusts");
  await expectRows("Current: 2 acceptable", "Sticks", "Rusts");
  await expectRows("Completed 1", "Rusts");
  await expectRows("Severity 5, occurrence 5: 1 risk", "Sticks");
  await expectRows("Show 1 risk", "Snaps");

  await page.getByRole("radio", { name: "Current" }).press("ArrowLeft");
  await expectRows("Severity 5, occurrence 5: 2 risks", "Sticks", "Rusts");
  await expect(page.getByRole("region", { name: "Pareto of RPN" }).getByRole("link")).toHaveText([
    "Rusts",
    "Sticks",
    "Snaps",
  ]);
  await bars.nth(1).click();
  await expect(page).toHaveURL(/worksheet\?risk=/);
  await expect(page.getByRole("row").filter({ has: activeCell(page) })).toContainText("Sticks");
});
