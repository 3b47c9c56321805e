import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { activeCell, expectSaved, keys } from "./grid";
import { expect, expectAccessible, test, upload } from "./harness";
import { openScreen, tab } from "./outline";

const BRAKE = readFileSync(new URL("../../examples/disc-brake-design.fmea.json", import.meta.url));

/** The severity cell on the first line of a risk. */
const severityOf = (page: Page, risk: string) =>
  page.locator(`tr[data-line="${risk}:0"] > td[data-column="severity"]`);

test("a severity flows down three levels, says where from, and is not lost in silence", async ({
  page,
  request,
  expectedErrors,
}) => {
  // The trial of a loop is refused.
  expectedErrors.push(/status of 400/);
  const id = await upload(request, "brake.fmea.json", BRAKE);
  await page.goto(`/analyses/${id}/worksheet?risk=cause24`);
  await severityOf(page, "cause24").click();
  await keys(page, "9");
  await expectSaved(page);

  await openScreen(page, "Failure net");
  await page.getByLabel("Search failure modes").fill("piston seal");
  await expect(page.getByRole("radio", { name: /^Stopping/ })).toBeHidden();
  await page.getByRole("radio", { name: /^Fluid leaks at the piston seal/ }).click();
  const graph = page.getByRole("region", { name: "Graph" });
  await expect(graph.getByRole("button")).toHaveText([
    /^Fluid leaks.*S 9/,
    /^Stopping distance.*S 9/,
    /^Road salt.*S 9/,
  ]);
  await expect(graph).toContainText("Rider overshoots a stop line");
  await expectAccessible(page);
  await graph.getByRole("button", { name: /^Fluid leaks/ }).focus();
  await keys(page, "{ArrowRight}{Enter}");
  await expect(page.getByRole("heading", { name: "Road salt corrodes the seal groove" })).toBeVisible();

  await page.getByRole("button", { name: "Add a mode below" }).click();
  const dialog = page.getByRole("dialog");
  await dialog.getByRole("radio", { name: /^Stopping distance grows/ }).click();
  await expect(dialog.getByRole("alert")).toContainText(
    '"Stopping distance grows" (Front brake) leads to "Road salt corrodes the seal groove" (Seal groove), which leads to "Fluid leaks at the piston seal" (Caliper)',
  );
  await expect(dialog.getByRole("button", { name: "Link", exact: true })).toBeDisabled();
  await expectAccessible(page);
  await keys(page, "{Escape}");

  await page.getByRole("link", { name: "Open in the worksheet" }).click();
  await severityOf(page, "cause28").click();
  await expect(activeCell(page)).toHaveText("9net");
  await expect(page.getByText('Severity flows down from "Rider overshoots a stop line"')).toBeVisible();
  await keys(page, "4");
  await expect(severityOf(page, "cause28")).toHaveText(/^9net\sown 4$/);

  await page.goto(`/analyses/${id}/worksheet?risk=mode7`);
  await page.locator('tr[data-line="cause11:0"] > td[data-column="mode"]').click();
  await keys(page, "{Control+Delete}");
  await expect(dialog).toContainText('"Road salt corrodes the seal groove" (Seal groove) leads to');
  await expect(dialog.getByRole("row", { name: /^Road salt/ }).getByRole("cell")).toHaveText(["1", "9", "4"]);
  await dialog.getByRole("button", { name: "Remove" }).click();
  await expect(severityOf(page, "cause28")).toHaveText("4");
  await page.getByRole("button", { name: /^Undo/ }).click();
  await expect(severityOf(page, "cause28")).toHaveText(/^9net/);
});

test("links are proposed for a sheet, accepted one by one or all, and made and taken away by hand", async ({
  page,
  request,
}) => {
  const sheet = `Item,Function,Failure mode,Effect,Severity,Cause,Occurrence,Detection
Lift,Raise the load,Load drops,Operator is crushed,10,Pump loses pressure,3,3
Pump,Give pressure,Pump loses pressure,Load sinks,6,Seal splits,4,4
Seal,Hold the oil,Seal splits,Oil on the floor,4,Wrong rubber,5,5
Valve,Hold the load,Valve sticks open,Noise,2,Dirt,3,3
`;
  const id = await upload(request, "lift.csv", sheet);
  const severities = async () =>
    (await (await request.get(`/api/v1/analyses/${id}/assessment`)).json()).risks.map(
      ({ severity }: { severity: number }) => severity,
    );
  await page.goto(`/analyses/${id}/net?view=proposals`);
  await expect(page.getByRole("row", { name: /^Seal splits/ })).toContainText("4 → 6");
  await expectAccessible(page);
  await page.getByRole("button", { name: /^Accept: “Seal splits”/ }).click();
  await expect(page.getByRole("row", { name: /^Pump loses/ })).toContainText("6 → 10 Seal splits");
  await page.getByRole("button", { name: "Accept all…" }).click();
  await page.getByRole("button", { name: "Make 1 link" }).click();
  await expect(page.getByText("No link to propose")).toBeVisible();
  expect(await severities()).toEqual([10, 10, 10, 2]);

  await page.getByRole("radio", { name: "Failure net" }).check();
  await page.getByRole("radio", { name: /^Valve sticks open/ }).click();
  await page.getByRole("button", { name: "Link “Noise”" }).click();
  const dialog = page.getByRole("dialog");
  await dialog.getByRole("radio", { name: /^Load drops/ }).click();
  await expect(dialog.getByRole("cell")).toHaveText(["1", "2", "10"]);
  await keys(page, "{Enter}");
  await expect.poll(severities).toEqual([10, 10, 10, 10]);

  await page.getByRole("link", { name: "Lift: Load drops" }).click();
  await expect(page.getByRole("button", { name: "Add a row to rate" })).toBeVisible();
  await page.getByRole("button", { name: /^Unlink “Valve sticks open”/ }).click();
  await expect(dialog).toContainText("1 severity falls");
  await dialog.getByRole("button", { name: "Unlink" }).click();
  await expect.poll(severities).toEqual([10, 10, 10, 2]);

  await tab(page, "Worksheet").click();
  await page.getByLabel("Column set").selectOption("aiag-vda");
  await expect(page.locator('td[data-column="higherFunction"]').nth(2)).toHaveText("Give pressure");
  await expect(page.locator('td[data-column="element"]').first()).toHaveText("Pump");
});
