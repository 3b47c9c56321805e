import type { APIRequestContext, Page } from "@playwright/test";
import { expect, expectAccessible, test, upload } from "./harness";

const SHEET = `Item,Function,Failure mode,Effect,Severity,Cause,Occurrence,Detection
Pump,Move coolant,Leaks,Engine overheats,8,Seal worn,6,4
`;
const EDITS = "**/edits";

let id: string;

test.beforeEach(async ({ page, request }) => {
  id = await upload(request, "pump.csv", SHEET);
  await page.goto(`/analyses/${id}/worksheet`);
  await expect(cell(page, "Seal worn")).toBeVisible();
});

const cell = (page: Page, text: string) => page.getByRole("gridcell").filter({ hasText: text });
const status = (page: Page) => page.getByRole("status", { name: "Save status" });

async function overtype(page: Page, old: string, text: string) {
  await cell(page, old).click();
  await page.keyboard.type(text);
  await page.keyboard.press("Enter");
}

async function stored(request: APIRequestContext) {
  const { risks } = await (await request.get(`/api/v1/analyses/${id}/assessment`)).json();
  const { version } = await (await request.get(`/api/v1/analyses/${id}`)).json();
  return { ...risks[0], version };
}

async function colleagueSends(request: APIRequestContext, change: object) {
  const { id: cause, version } = await stored(request);
  const data = { editId: `theirs-${version}`, seenVersion: version, changes: [{ id: cause, ...change }] };
  expect((await request.post(`/api/v1/analyses/${id}/edits`, { data })).ok()).toBe(true);
}

test("an edit is shown at once, and as saved only when the server has answered", async ({
  page,
  request,
}) => {
  let release = () => {};
  const held = new Promise<void>((resolve) => {
    release = resolve;
  });
  await page.route(EDITS, (route) => held.then(() => route.continue()));
  await overtype(page, "Seal worn", "Seal torn");
  await expect(cell(page, "Seal torn")).toBeVisible();
  await expect(status(page)).toHaveText("Saving");
  release();
  await expect(status(page)).toHaveText("Saved");
  expect(await stored(request)).toMatchObject({ cause: "Seal torn", version: 1 });
});

test("failed saves stay in sight, outlive a reload, and are each saved once", async ({
  page,
  request,
  expectedErrors,
}) => {
  expectedErrors.push(/ERR_FAILED/);
  // The first edit reaches the server, and only its answer is lost.
  await page.route(EDITS, (route) => route.fetch().then(() => route.abort()));
  await overtype(page, "Seal worn", "Seal torn");
  await expect(page.getByRole("button", { name: "1 change not saved" })).toBeVisible();
  await overtype(page, "Leaks", "Drips");
  await page.getByRole("button", { name: "2 changes not saved" }).click();
  await expect(page.getByRole("dialog")).toContainText("Drips");
  await expectAccessible(page);

  const warned = page.waitForEvent("dialog").then((warning) => warning.accept().then(() => warning.type()));
  await page.reload();
  expect(await warned).toBe("beforeunload");
  await expect(page.getByRole("button", { name: "2 changes not saved" })).toBeVisible();
  await expect(cell(page, "Drips")).toBeVisible();

  await page.unrouteAll({ behavior: "wait" });
  await expect(status(page)).toHaveText("Saved");
  expect(await stored(request)).toMatchObject({ cause: "Seal torn", mode: "Drips", version: 2 });
});

test("another tab saves what a closed one could not", async ({ page, context, request, expectedErrors }) => {
  expectedErrors.push(/ERR_FAILED/);
  await page.route(EDITS, (route) => route.abort());
  await overtype(page, "Seal worn", "Seal torn");
  await expect(page.getByRole("button", { name: "1 change not saved" })).toBeVisible();
  await (await context.newPage()).goto("/");
  await page.close();
  await expect.poll(() => stored(request)).toMatchObject({ cause: "Seal torn", version: 1 });
});

for (const [choice, cause] of [
  ["Keep theirs", "Seal perished"],
  ["Use mine", "Seal torn"],
] as const) {
  test(`a conflict shows both values, and "${choice}" settles it`, async ({
    page,
    request,
    expectedErrors,
  }) => {
    expectedErrors.push(/409/);
    await cell(page, "Seal worn").click();
    await page.keyboard.type("Seal torn");
    await colleagueSends(request, { op: "set", field: "text", from: "Seal worn", to: "Seal perished" });
    await page.keyboard.press("Enter");
    const dialog = page.getByRole("dialog");
    await expect(dialog.getByRole("cell")).toHaveText(["Seal perished", "Seal torn"]);
    // Someone who types on must not settle it by accident.
    await page.keyboard.type("a");
    for (const key of ["Tab", "b", "Tab", "c", "Enter", "Space"]) {
      await page.keyboard.press(key);
    }
    await page.keyboard.press("Escape");
    await expectAccessible(page);
    expect(await stored(request)).toMatchObject({ cause: "Seal perished", version: 1 });

    await page.waitForTimeout(1000);
    await dialog.getByRole("button", { name: choice }).press("Enter");
    await expect(status(page)).toHaveText("Saved");
    await expect(cell(page, cause)).toBeVisible();
    await expect(page.getByLabel(/, row \d+: /)).toBeFocused();
    expect(await stored(request)).toMatchObject({ cause });
  });
}

test("a refused edit shows the server's reason, and can be tried again", async ({
  page,
  request,
  expectedErrors,
}) => {
  expectedErrors.push(/400/);
  await request.post(`/api/v1/analyses/${id}/bin`);
  await overtype(page, "Seal worn", "Seal torn");
  await expect(page.getByRole("dialog")).toContainText("This analysis is in the bin");
  await request.post(`/api/v1/analyses/${id}/restore`);
  await page.getByRole("button", { name: "Try again" }).click();
  await expect(status(page)).toHaveText("Saved");
  expect(await stored(request)).toMatchObject({ cause: "Seal torn" });
});

test("history lists each change with its old and new value, and can bring back a row", async ({
  page,
  request,
}) => {
  await overtype(page, "Seal worn", "<b>Seal</b> torn");
  await expect.poll(() => stored(request)).toMatchObject({ version: 1 });
  await colleagueSends(request, { op: "remove" });
  await page.getByRole("link", { name: "History" }).click();
  const rows = page.getByRole("row");
  await expect(rows.nth(1)).toContainText(["Cause deleted"]);
  await expect(rows.nth(2).getByRole("cell")).toHaveText([
    /\d\d:\d\d:\d\d/,
    /^<b>Seal<\/b> torn.*Pump › Move coolant › Leaks$/,
    "Cause",
    "Seal worn",
    "<b>Seal</b> torn",
    "Take back",
  ]);
  await expectAccessible(page);

  await rows.nth(1).getByRole("button", { name: "Take back" }).click();
  await expect(rows.nth(1)).toContainText("Cause added");
  expect(await stored(request)).toMatchObject({ cause: "<b>Seal</b> torn", rpn: 192 });
});
