import type { Locator, Page } from "@playwright/test";
import { activeCell, cells, expectSaved, expectStored, keys } from "./grid";
import { expect, expectAccessible, test } from "./harness";

async function tabTo(page: Page, target: Locator, key = "Tab") {
  await expect(target).toBeVisible();
  for (
    let presses = 0;
    presses < 40 && !(await target.evaluate((each) => each === document.activeElement));
    presses++
  ) {
    await page.keyboard.press(key);
  }
  await expect(target).toBeFocused();
}

test("the 13 steps of an FMEA are walked from a blank analysis by keyboard alone", async ({ page }) => {
  await page.goto("/");
  await tabTo(page, page.getByRole("button", { name: "New analysis" }));
  await keys(page, "{Enter}");
  await expect(page.getByLabel("Title")).toBeFocused();
  await keys(page, "Brake caliper{Enter}");
  await expect(page.getByText("Start typing in the row above")).toBeVisible();
  await expectAccessible(page);
  const id = page.url().split("/").at(-2) as string;

  await test.step("1. Fill in the header", async () => {
    await keys(page, "{F6}");
    await tabTo(page, page.getByRole("link", { name: "Header" }), "Shift+Tab");
    await keys(page, "{Enter}");
    await tabTo(page, page.getByLabel("Responsible"));
    await keys(page, "Brake design{Tab}Design, test, quality{Tab}");
    await tabTo(page, page.getByRole("link", { name: "Worksheet" }), "Shift+Tab");
    await keys(page, "{Enter}");
    await expect(activeCell(page)).toBeVisible();
  });

  await test.step("2. Name each function", () =>
    keys(page, "Piston seal{Tab}Hold pressure{Tab}No loss at 120 bar{Tab}"));

  await test.step("3. List how it can fail", () => keys(page, "Leaks{Tab}"));

  await test.step("4. List the effects", async () => {
    await keys(page, "Fluid on the disc{Control+Enter}Braking lost{ArrowUp}");
    await expect(cells(page, "effect")).toHaveText(["Fluid on the disc", "Braking lost"]);
    await expect(cells(page, "mode")).toHaveAttribute("rowspan", "2");
  });

  await test.step("5. Rate each effect", async () => {
    await keys(page, "{Tab}");
    await expect(page.getByRole("region", { name: "Rating aid" })).toContainText("nothing warns the user");
    await keys(page, "6{ArrowDown}10");
    await expect(cells(page, "severity")).toHaveText(["6", "10"]);
    await expectAccessible(page);
  });

  await test.step("6. List the causes", async () => {
    await keys(page, "{Tab*2}Seal cut at assembly{Control+Enter}Seal swells{ArrowUp}");
    await expect(cells(page, "cause")).toHaveText(["Seal cut at assembly", "Seal swells"]);
  });

  await test.step("7. Rate each cause, given its prevention controls", async () => {
    await keys(page, "{Tab}Lead-in chamfer{Tab}1 in 10,000{Enter}");
    await keys(page, "{Tab}Approved compound{Tab}2");
    await expect(cells(page, "occurrence")).toHaveText(["41 in 10,000", "2"]);
  });

  await test.step("8. List the controls", async () => {
    await keys(page, "{Tab}Soak test{ArrowUp}Visual check{Control+Enter}Pressure test{ArrowUp}");
    await expect(cells(page, "detectionControl")).toHaveText(["Visual check", "Pressure test", "Soak test"]);
  });

  await test.step("9. Rate each control", () => keys(page, "{Tab}8{ArrowDown}5{ArrowDown}3"));

  await test.step("10. Read the RPN", async () => {
    await expect(cells(page, "rpn")).toHaveText(["200", "60"]);
    await expect(cells(page, "priority")).toHaveText(["H", "L"]);
    await keys(page, "{ArrowUp*2}{ArrowRight*3}");
    await expect(activeCell(page)).toContainText("Required");
    await expect(page.getByText("H: severity 10, occurrence 4 and detection 5")).toBeVisible();
  });

  await test.step("11. Recommend actions", () => keys(page, "{Tab}Fit the seal with a sleeve{Tab}prev{Tab}"));

  await test.step("12. Name the tests and action items", async () => {
    await keys(page, "Assembly{Tab}31 Mar 2090{Tab}");
    await expect(cells(page, "due").first()).toHaveText("2090-03-31");
    await keys(page, "{Tab*5}9{Tab}2{Tab}3");
    await expect(cells(page, "forecast").first()).toContainText(/Acceptable.*= 60.*S held/s);
    await expect(cells(page, "current").first()).toContainText(/Required.*= 200/);
  });

  await test.step("13. Once the actions are done, rate again", async () => {
    await keys(
      page,
      "{Shift+Tab*2}10{Shift+Tab*5}completed{Tab}Sleeve in use{Tab}Trial report 12{Tab}2026-01-15{Tab}",
    );
    await expect(cells(page, "current").first()).toContainText(/Acceptable.*= 60/);
    await expect(cells(page, "verdict").first()).toContainText("Required");
    await expectSaved(page);
    await expectAccessible(page);
  });

  await expectStored(page, id, [
    {
      item: "Piston seal",
      function: "Hold pressure",
      mode: "Leaks",
      effects: ["Fluid on the disc", "Braking lost"],
      cause: "Seal cut at assembly",
      rpn: 200,
      revised: { severity: 10, occurrence: 2, detection: 3, verdict: "acceptable" },
    },
    { cause: "Seal swells", severity: 10, occurrence: 2, detection: 3 },
  ]);
  const { header } = await (await page.request.get(`/api/v1/analyses/${id}`)).json();
  expect(header).toMatchObject({
    title: "Brake caliper",
    responsible: "Brake design",
    team: "Design, test, quality",
  });
});
