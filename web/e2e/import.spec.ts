import { randomUUID } from "node:crypto";
import type { Page } from "@playwright/test";
import { expect, expectAccessible, test } from "./harness";
import { tab } from "./outline";

async function choose(page: Page, name: string, content: string) {
  await page.goto("/");
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Choose a file" }).press("Enter");
  await (await chooser).setFiles({ name, mimeType: "text/csv", buffer: Buffer.from(content) });
}

const finish = async (page: Page) => {
  await page.getByRole("button", { name: "Import", exact: true }).click();
  await expect(page).toHaveURL(/\/worksheet$/);
};

test("a sheet with unknown headings is mapped by hand, and the next one needs no correction", async ({
  page,
}) => {
  const headings = `Vika,Syy,Xa,Xb,Xc,${randomUUID()}`;
  await choose(page, "first.csv", `${headings}\nJumissa,Hihna,8,6,4,x\nVuotaa,Tiiviste,3,2,5,y\n`);
  await expect(page.getByRole("alert")).toContainText("No column of failure modes was recognised");
  await expect(page.getByRole("button", { name: "Import", exact: true })).toBeDisabled();

  const meanings = { A: "mode", B: "cause", C: "severity", D: "occurrence", E: "detection" };
  for (const [column, meaning] of Object.entries(meanings)) {
    await page.getByLabel(`Column ${column} holds`).selectOption(meaning);
  }
  await expect(page.getByRole("row", { name: "Jumissa" })).toContainText(/192.*Required/);
  await expectAccessible(page);
  await finish(page);
  await expect(page.getByRole("grid")).toContainText("Hihna");

  await choose(page, "second.csv", `${headings}\nRuostuu,Suola,9,2,7,z\n`);
  await expect(page.getByText("that mapping is used")).toBeVisible();
  await expect(page.getByRole("row", { name: "Ruostuu" })).toContainText("126");
  await page.getByRole("button", { name: "Detect afresh" }).click();
  await expect(page.getByRole("alert")).toContainText("No column of failure modes");
});

test("a notice leads to its cell far down a long sheet, and is still there after the import", async ({
  page,
}) => {
  const rows = Array.from({ length: 900 }, (_, at) => `Fault ${at},Wear,8,${at === 700 ? "ask Kim" : 2},7`);
  await choose(page, "long.csv", ["Failure mode,Cause,Severity,Occurrence,Detection", ...rows].join("\n"));
  await expect(page.getByRole("status")).toContainText("Read as 900 risks");
  expect(await page.getByRole("row").count()).toBeLessThan(50);

  await page.getByRole("button", { name: "Show long!D702" }).press("Enter");
  await expect(page.locator("td[aria-current]")).toHaveText("ask Kim");
  await expect(page.locator("td[aria-current]")).toBeInViewport();

  await finish(page);
  await tab(page, "Header").click();
  await expect(page.getByRole("row", { name: "long!D702" })).toContainText("ask Kim");
});

test("the scheme and the header rows can be changed, and a wrong choice put right", async ({
  page,
  expectedErrors,
}) => {
  expectedErrors.push(/status of 400/);
  await choose(
    page,
    "small.csv",
    "Failure mode,Cause,Severity,Occurrence,Detection\nStalls,Belt,3,2,2\nHums,Fan,9,1,1\n",
  );
  const stalls = page.getByRole("row", { name: "Stalls" });
  await expect(stalls).toContainText("Acceptable");

  await page.getByRole("button", { name: "Scheme:" }).click();
  await page.getByRole("menuitem", { name: "Simple, 1-3" }).click();
  await expect(stalls).toContainText("Required");

  await page.getByLabel("First row of the headings").fill("9");
  await expect(page.getByRole("alert")).toContainText("has rows 1 to 3");
  await page.getByLabel("First row of the headings").fill("1");
  await finish(page);
});

test("a dropped file that cannot be read gets a message with its name", async ({ page, expectedErrors }) => {
  expectedErrors.push(/status of 400/);
  await page.goto("/");
  await expect(page.getByText("Drop your sheet here")).toBeVisible();
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["%PDF-1.7\n"], "scan.pdf"));
    return transfer;
  });
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await expect(page.getByRole("alert")).toContainText(/^scan\.pdf: .*PDF/);
});
