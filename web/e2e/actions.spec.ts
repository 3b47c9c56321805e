import { randomUUID } from "node:crypto";
import { expect, expectAccessible, test } from "./harness";
import { action, analysisWith, cellsOf, item, mode } from "./outline";

test("an action is planned, re-rated and completed by keyboard, with the three stages apart", async ({
  page,
}) => {
  const id = await analysisWith(page, "automotive-design", [item("Hoist", [mode("Rope snaps", [10, 6, 6])])]);
  await page.goto(`/analyses/${id}/actions?standing=undecided`);
  const panel = page.getByRole("region", { name: "The chosen risk" });
  const expectRpns = async (...rpns: string[]) => {
    for (const [index, stage] of [/^Initial/, /^Current/, /^Forecast/].entries()) {
      await expect(cellsOf(panel, stage).nth(3)).toHaveText(rpns[index] ?? "");
    }
  };

  await page.getByLabel("New action").focus();
  await page.keyboard.type("Fit a second rope\nRigger");
  await page.keyboard.press("Tab");
  await page.keyboard.type("01012020");
  await page.getByLabel("Expected occurrence").press("2");
  await page.getByLabel("Expected severity").press("7");
  await expect(panel).toContainText("days late");
  await expect(panel).toContainText("A lower severity counts only where the action changes the design");
  await expectRpns("360", "360", "120");

  await page.getByLabel("Changes the design").press("Space");
  await expectRpns("360", "360", "84");
  await page.getByLabel("Status", { exact: true }).press("c");
  await page.getByLabel("Evidence").pressSequentially("Pull test 12\n");
  await expectRpns("360", "84", "84");
  await expect(page.getByRole("status", { name: "Save status" })).toHaveText("Saved");

  await page.reload();
  await expect(page.getByLabel("Evidence")).toHaveValue("Pull test 12");
  await expect(page.getByLabel("Due", { exact: true })).toHaveValue("2020-01-01");
  await expect(page.getByLabel("Completed on")).not.toHaveValue("");
  await page.getByRole("radio", { name: "Completed" }).check();
  await expect(page.getByRole("row", { name: "Fit a second rope" })).toContainText("Rigger · Completed");
  await expect(page.getByLabel("Evidence")).toBeVisible();
  await expectAccessible(page);
});

test("a justification settles a risk, even one with no cause, and the arrows walk the list", async ({
  page,
}) => {
  const rates = { failureRate: 900, alpha: 1, beta: 1, operatingHours: 1000, causes: [] };
  const id = await analysisWith(page, "mil-std-1629a", [
    item("Valve", [mode("Jams", [1, 5]), mode("Weeps", [2], { mode: rates })]),
  ]);
  await page.goto(`/analyses/${id}/actions`);
  await expect(page.getByRole("radio", { name: "To decide 2" })).toBeVisible();
  await expect(page.getByRole("radio", { name: "Jams" })).toBeChecked();

  await page.getByRole("radio", { name: "Jams" }).press("ArrowDown");
  await expect(page.getByRole("heading", { name: "Weeps" })).toBeVisible();
  await page.getByLabel("a justification for taking none").pressSequentially("A twin backs it up\n");

  await expect(page.getByRole("row", { name: "Weeps" })).toContainText("Justified: A twin backs it up");
  await expect(page.getByRole("radio", { name: "Weeps" })).toBeChecked();
  await expect(page.getByRole("radio", { name: "To decide 1" })).toBeVisible();
});

test("an owner's actions from two analyses are one list, the latest first, and lead to their risks", async ({
  page,
}) => {
  const owner = `Fitter ${randomUUID().slice(0, 8)}`;
  for (const [name, due] of [
    ["Grease it", "2999-01-01"],
    ["Shim it", "2020-01-01"],
  ] as const) {
    const cause = { actions: [action(name, { owner, due })] };
    await analysisWith(page, "simple-3", [
      item("Door", [mode("Sags", [3, 3, 3]), mode("Squeaks", [1, 3, 3], { cause })]),
    ]);
  }
  await page.goto("/actions");
  await page.getByRole("radio", { name: `${owner} 1 late of 2` }).check();
  await expect(page.getByRole("rowheader")).toHaveText([/^Shim it/, /^Grease it/]);
  await expectAccessible(page);

  await page.getByRole("link", { name: "Shim it" }).press("Enter");
  await expect(page.getByRole("textbox", { name: "Action 1" })).toHaveValue("Shim it");
});

test("a status that the arrow keys pass over is not saved", async ({ page }) => {
  const id = await analysisWith(page, "automotive-design", [item("Hoist", [mode("Rope snaps", [10, 6, 6])])]);
  await page.goto(`/analyses/${id}/actions`);
  await page.getByLabel("New action").pressSequentially("Fit a second rope\n");
  await page.getByLabel("Status", { exact: true }).focus();
  for (let step = 0; step < 4; step++) await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Tab");

  const history = async () => (await page.request.get(`/api/v1/analyses/${id}/history`)).text();
  await expect.poll(history).toContain("not-implemented");
  expect(await history()).not.toContain("completed");
});
