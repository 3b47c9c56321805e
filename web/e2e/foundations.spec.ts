import type { Page } from "@playwright/test";
import { activeCell, expectSaved, expectStored, keys, PUMP } from "./grid";
import { expect, expectAccessible, test } from "./harness";
import { analysisWith, edit } from "./outline";

async function approve(page: Page, id: string) {
  const { version } = await (await page.request.get(`/api/v1/analyses/${id}`)).json();
  for (const step of ["submit", "approve"]) {
    const data = { version, name: "Approver A" };
    expect((await page.request.post(`/api/v1/analyses/${id}/revisions/${step}`, { data })).ok()).toBe(true);
  }
}

test("a foundation update is taken with one local override, and can be undone", async ({ page }) => {
  const foundation = await analysisWith(page, "automotive-design", [PUMP], "All pumps");
  await approve(page, foundation);
  await page.goto(`/analyses/${foundation}/foundation`);
  await page.getByRole("button", { name: "Derive an analysis" }).click();
  await page.getByLabel("Title").fill("Pump B");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("heading", { name: "Pump B" })).toBeVisible();
  const derived = new URL(page.url()).pathname.split("/")[2] as string;

  await page.getByRole("gridcell", { name: "Seal worn" }).click();
  await expect(activeCell(page)).toHaveText("Seal worn");
  await keys(page, "Seal hardened by heat{Enter}");
  await expectSaved(page);

  await edit(page, foundation, [
    { op: "set", id: "Seal", field: "text", from: "Seal worn", to: "Seal lip worn" },
    { op: "set", id: "hot", field: "severity", from: 8, to: 9 },
    { op: "set", id: "Bearing", field: "occurrence", from: 4, to: 2 },
  ]);
  await approve(page, foundation);
  await page.getByRole("link", { name: "Review its changes" }).click();
  await page.getByRole("radio", { name: 'Here: "Seal hardened by heat"' }).check();
  await page.getByRole("radio", { name: "Later: occurrence 4 to 2" }).check();
  await expectAccessible(page);
  await page.getByRole("button", { name: "Apply" }).click();
  await expect(page.getByText("Took 1 change and declined 1")).toBeVisible();
  await expect(page.getByRole("radio", { name: /^Here/ })).toBeHidden();
  const risks = (severity: number, occurrence: number) => [
    { cause: "Seal hardened by heat", severity },
    { cause: "Housing cracked", severity },
    { cause: "Bearing dry", occurrence },
  ];
  await expectStored(page, derived, risks(9, 4));

  await page.getByRole("button", { name: "Undo" }).click();
  await expect(page.getByRole("radio", { name: /^Take: severity/ })).toBeChecked();
  await page.getByRole("link", { name: "All pumps" }).click();
  await expect(page.getByRole("row", { name: /Pump B/ })).toContainText("Behind");
  await expectAccessible(page);

  await page.getByRole("link", { name: "Pump B" }).click();
  await page.getByRole("radio", { name: 'Here: "Seal hardened by heat"' }).check();
  await page.getByRole("button", { name: "Apply" }).click();
  await expect(page.getByRole("heading", { name: "Up to date with revision 2" })).toBeVisible();
  await expectStored(page, derived, risks(9, 2));
});
