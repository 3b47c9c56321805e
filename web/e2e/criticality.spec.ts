import { activeCell, cells } from "./grid";
import { expect, expectAccessible, test } from "./harness";
import { analysisWith, cellsOf, item, mode, tab } from "./outline";

test("the criticality matrix lists its modes, and Cr is summed within a class", async ({ page }) => {
  const rated = (text: string, alpha: number) =>
    mode(text, [2, 4], { mode: { failureRate: 7.2, alpha, beta: 0.5, operatingHours: 1 } });
  const lamps = Array.from({ length: 8 }, (_, at) => mode(`Lamp ${at} is dark`, [4, 1]));
  const id = await analysisWith(page, "mil-std-1629a", [
    item("Relay", [rated("Opens", 0.2), rated("Welds", 0.3)]),
    item("Panel", lamps),
  ]);
  await page.goto(`/analyses/${id}/criticality`);
  const matrix = page.getByRole("region", { name: "Criticality matrix" });

  await expect(cellsOf(matrix, "B Probable").nth(2)).toHaveAccessibleName(/^Action required Welds.*Opens/);
  await expect(page.getByRole("region", { name: "Class I and II modes" }).getByRole("row")).toHaveText([
    /Cm/,
    /Welds.*1\.08$/,
    /Opens.*0\.72$/,
  ]);
  await expect(cellsOf(page.getByRole("region", { name: "Item criticality" }), "Relay")).toHaveText([
    "–",
    "–",
    "1.8",
    "–",
    "–",
  ]);
  await expect(tab(page, "Register")).toBeHidden();
  await expectAccessible(page);

  await page.getByRole("button", { name: "All 8 modes" }).click();
  await expect(page.getByRole("dialog").getByRole("link")).toHaveCount(8);
  await page.keyboard.press("Escape");

  await page.getByRole("radio", { name: "Quantitative" }).check();
  await expect(cellsOf(matrix, "0.1 to under 1").nth(2)).toHaveText("Opens Relay 0.72");
  await expect(
    page.getByRole("button", { name: "8 modes lack a class or a criticality number" }),
  ).toBeVisible();
  await matrix.getByRole("link", { name: "Welds" }).press("Enter");
  await expect(page.getByRole("row").filter({ has: activeCell(page) })).toContainText("Welds");
});

test("the register shows both severities, records the team's decision and weighs the families", async ({
  page,
}) => {
  const id = await analysisWith(page, "ethical", [
    item("Model", [
      mode("Annoys", [3, 10, 5], { mode: { families: ["user-values"] }, effect: { satisfaction: 9 } }),
      mode("Skews", [6, 5, 5], { mode: { families: ["bias-and-fairness"], drivers: ["data"] } }),
    ]),
  ]);
  await page.goto(`/analyses/${id}/register`);
  await expect(page.getByRole("rowheader")).toHaveText([/^Skews/, /^Annoys/]);
  await expect(page.getByRole("row", { name: "Skews" })).toContainText(
    /Bias and fairness.*Data.*Beyond appetite/,
  );
  await expect(cellsOf(page, "Annoys")).toHaveText([
    /Model/,
    "User values",
    "3",
    "9",
    "9",
    "10",
    "5",
    "450",
    "B, A",
    "Required",
  ]);

  await page.getByRole("radio", { name: "Assets and treatment" }).check();
  await expect(cellsOf(page, "Model").nth(2)).toHaveText(/^TreatGlobal RPN 300 in risk class High/);
  await page.getByLabel("Risk class of Model").selectOption("Limited");
  await expect(cellsOf(page, "Model").nth(2)).toHaveText(/^Tolerate/);
  await page.getByLabel("Decision on Model", { exact: true }).selectOption("Transfer");
  await page.getByLabel("Reason for the decision").pressSequentially("Insured\n");
  await expectAccessible(page);
  const items = async () =>
    (await (await page.request.get(`/api/v1/analyses/${id}/assessment`)).json()).items;
  await expect.poll(items).toMatchObject([{ globalRpn: 300, treatment: "transfer" }]);

  await page.getByRole("radio", { name: "Criticality by family" }).check();
  await expect(cellsOf(page, "User values")).toHaveText(["1", "225", "75%", ""]);
  await page.getByRole("link", { name: "Bias and fairness" }).press("Enter");
  await expect(cells(page, "mode")).toHaveText(["Skews"]);
});
