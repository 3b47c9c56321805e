import { randomUUID } from "node:crypto";
import { expect, expectAccessible, test } from "./harness";

test("a blank analysis is started by keyboard, under the scheme chosen", async ({ page }) => {
  const title = `Kettle ${randomUUID()}`;
  await page.goto("/");
  await page.getByRole("button", { name: "New analysis" }).press("Enter");
  await expect(page.getByLabel("Title")).toBeFocused();
  await page.keyboard.type(title);
  await expect(page.getByText("For small teams and first analyses")).toBeVisible();
  await expectAccessible(page);
  await page.getByRole("radio", { name: "Simple, 1-3" }).press("Space");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/\/analyses\/\w+\/worksheet$/);

  await page.getByRole("link", { name: "Faultline" }).click();
  await expect(page.getByRole("row", { name: title })).toContainText("Simple, 1-3");
});

test("an analysis is found, duplicated, binned, restored and deleted", async ({ page, request }) => {
  const title = `<b>Winch</b> ${randomUUID()}`;
  await request.post("/api/v1/analyses", { data: { title } });
  await page.goto("/");
  await page.getByRole("searchbox").fill(title.slice(-12));
  const titles = page.getByRole("rowheader");
  await expect(titles).toHaveText([title]);
  await expectAccessible(page);

  await page.getByRole("button", { name: "Duplicate" }).click();
  await expect(titles).toHaveText([`${title} (copy)`, title]);
  const bin = page.getByRole("button", { name: `Move ${title} to the bin` });
  await bin.click();
  await expect(titles).toHaveText([`${title} (copy)`]);
  await page.getByRole("button", { name: "Undo" }).click();
  await expect(titles).toHaveCount(2);

  await bin.click();
  await expect(titles).toHaveCount(1);
  await page.getByRole("radio", { name: "Bin" }).check();
  await page.getByRole("button", { name: `Delete ${title}` }).click();
  await page.getByRole("button", { name: "Delete for good" }).click();
  await expect(page.getByText("Nothing matches")).toBeVisible();
});

test("an example opens as a copy", async ({ page }) => {
  await page.goto("/");
  await page.getByRole("listitem").getByRole("button").first().click();
  await expect(page).toHaveURL(/\/analyses\/\w+\/worksheet$/);
});
