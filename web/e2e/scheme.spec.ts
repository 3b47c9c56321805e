import { expect, expectAccessible, test } from "./harness";
import { analysisWith, item, mode, tab } from "./outline";

const pump = () => [item("Pump", [mode("Leaks", [8, 6, 4]), mode("Hums", [3, 7, 8])])];

test("a change of scheme shows which verdicts it would change, and only Apply saves it", async ({
  page,
  expectedErrors,
}) => {
  expectedErrors.push(/status of 400/);
  const id = await analysisWith(page, "automotive-design", pump());
  await page.goto(`/analyses/${id}/scheme`);
  const trial = page.getByRole("region", { name: "What would change" });

  await page.getByRole("radio", { name: "RPN bands" }).check();
  await expect(trial.getByRole("status")).toHaveText("2 verdicts would change");
  await page.getByLabel("Start of the high band").fill("50");
  await expect(trial.getByRole("alert")).toBeVisible();
  await expect(page.getByRole("button", { name: "Apply" })).toBeDisabled();
  await page.getByLabel("Start of the high band").fill("180");
  await expect(trial.getByRole("link")).toHaveText(["Hums"]);
  await expect(trial).toContainText("Acceptable to Recommended");
  await expectAccessible(page);

  await tab(page, "Overview").click();
  await expect(page.getByRole("link", { name: "Current: 1 acceptable" })).toBeVisible();
  await tab(page, "Scheme").click();
  await page.getByRole("button", { name: "Apply" }).click();
  await expect(page.getByLabel("Name", { exact: true })).toHaveValue(/\(edited\)$/);
  await expect(page.getByRole("heading", { name: "Verdicts now" })).toBeVisible();
  await tab(page, "Overview").click();
  await expect(page.getByRole("link", { name: "Current: 1 action recommended" })).toBeVisible();
});

test("a built-in scheme is copied, edited, saved as a file and loaded again", async ({ page }) => {
  const id = await analysisWith(page, "automotive-design", pump());
  await page.goto(`/analyses/${id}/scheme`);
  const startFrom = async (choice: string) => {
    await page.getByRole("button", { name: "Start from another scheme" }).click();
    await page.getByRole("menuitem", { name: choice }).click();
  };
  await startFrom("Ethical and safety FMECA");
  await page.getByLabel("Severity D at occurrence B").selectOption("Required");
  await page.getByRole("radio", { name: "Appetite" }).check();
  await page.getByLabel("The worst system impact that is within the appetite").selectOption("8");
  await page.getByRole("radio", { name: "Severity" }).check();
  await page.getByLabel("Severity 10 label").fill("Katastrophal");

  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "Save as a scheme file" }).click();
  const file = await (await download).path();
  await page.getByRole("button", { name: "Discard" }).click();
  await expect(page.getByLabel("Severity 10 label")).toHaveValue(/Hazardous/);

  const chooser = page.waitForEvent("filechooser");
  await startFrom("Load a scheme file");
  await (await chooser).setFiles(file);
  await expect(page.getByLabel("Severity 10 label")).toHaveValue("Katastrophal");
  await page.getByRole("button", { name: "Apply" }).click();
  await expect(tab(page, "Register")).toBeVisible();
  const { scheme } = await (await page.request.get(`/api/v1/analyses/${id}`)).json();
  expect(scheme).toMatchObject({
    id: "ethical-edited",
    appetite: 8,
    matrix: { D: { B: "action-required" } },
  });
});
