import { readFile } from "node:fs/promises";
import { expect, expectAccessible, test } from "./harness";
import { analysisWith, edit, item, mode, tab } from "./outline";

test("header, own fields, ground rules and loss statements are kept, and come with the download", async ({
  page,
}) => {
  const id = await analysisWith(page, "ethical", []);
  await page.goto(`/analyses/${id}/header`);
  await page.getByLabel("Title").fill("Loan <scoring>");
  await page.getByLabel("Started").fill("2027-03-01");
  await page.getByLabel("Add a field of your own").pressSequentially("Model no. 2\n");
  await expect(page.getByRole("textbox", { name: "Model no. 2" })).toBeFocused();
  await page.keyboard.type("v4");
  await page.getByRole("textbox", { name: "Ground rules" }).pressSequentially("One\nTwo");
  await page.getByLabel("New loss statement").pressSequentially("No feed\n");
  await page.getByLabel("Severity of loss statement 1").selectOption("B Critical");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Loan <scoring>");
  await expectAccessible(page);

  await page.getByLabel("Site").pressSequentially("Dropped");
  await page.keyboard.press("Escape");
  await page.getByLabel("Team").pressSequentially("Still typing");
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "Download" }).click();
  await page.getByRole("menuitem", { name: "Faultline file" }).click();

  const file = JSON.parse(await readFile(await (await download).path(), "utf8"));
  expect(file).toMatchObject({
    title: "Loan <scoring>",
    started: "2027-03-01",
    team: "Still typing",
    groundRules: "One\nTwo",
    extra: { "Model no. 2": "v4" },
    lossStatements: [{ text: "No feed", severityClass: "B" }],
  });
  expect(file).not.toHaveProperty("site");
});

test("half a date changes nothing, and text that was being typed outlasts the Back button", async ({
  page,
}) => {
  const id = await analysisWith(page, "simple-3", []);
  await edit(page, id, [{ op: "set", id: "analysis", field: "started", from: null, to: "2027-03-01" }]);
  await page.goto(`/analyses/${id}/actions`);
  await tab(page, "Header").click();
  await page.getByLabel("Started").press("Backspace");
  await page.getByLabel("Customer").pressSequentially("Port");
  await expect(page.getByLabel("Started")).toHaveValue("2027-03-01");
  await page.goBack();

  const header = async () => (await (await page.request.get(`/api/v1/analyses/${id}`)).json()).header;
  await expect.poll(header).toMatchObject({ started: "2027-03-01", customer: "Port" });
});

test("withheld verdicts are explained on every screen, until the user lifts that", async ({ page }) => {
  const id = await analysisWith(page, "automotive-design", [item("Fan", [mode("Stops", [9, 9, 9])])]);
  await edit(page, id, [
    { op: "set", id: "analysis", field: "verdictsWithheld", from: null, to: "1 looks worst." },
  ]);
  await page.goto(`/analyses/${id}/overview`);
  await expect(page.getByText("Verdicts are withheld: 1 looks worst.")).toBeVisible();
  await expect(page.getByRole("link", { name: "Current: 1 unrated" })).toBeVisible();

  await expect(page.getByRole("region", { name: "Pareto" })).toContainText("There is none while");

  await page.getByRole("button", { name: "Give verdicts anyway" }).press("Enter");
  await expect(page.getByRole("link", { name: "Current: 1 action required" })).toBeVisible();
  await page.keyboard.press("Control+z");
  await expect(page.getByRole("button", { name: "Give verdicts anyway" })).toBeVisible();
});
