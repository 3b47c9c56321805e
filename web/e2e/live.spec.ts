import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import type { Page } from "@playwright/test";
import { activeCell, cells, expectSaved, expectStored, keys, longItem, openWorksheet, PUMP } from "./grid";
import { expect, expectAccessible, test } from "./harness";
import { analysisWith, edit, tab } from "./outline";

const cell = (page: Page, text: string) => page.getByRole("gridcell").filter({ hasText: text });
const reword = (id: string, from: string, to: string) => [{ op: "set", id, field: "text", from, to }];

test("two windows edit together, and neither overwrites or undoes the other unseen", async ({
  page,
  context,
  expectedErrors,
}) => {
  expectedErrors.push(/409/);
  const id = await openWorksheet(page, "automotive-design", [PUMP]);
  const other = await context.newPage();
  await other.goto(page.url());

  await cell(other, "Seal worn").click();
  await expect(cell(page, "Seal worn")).toHaveAttribute("data-visitors", "W2");
  await cell(page, "Bearing dry").click();
  await keys(page, "Bearing ");
  await keys(other, "Seal torn{Enter}");
  await expect(cell(page, "Seal torn")).toBeVisible();
  await keys(page, "seized{Enter}");
  await expect(cells(other, "cause")).toHaveText(["Housing cracked", "Seal torn", "Bearing seized"]);
  await expectAccessible(page);

  await keys(other, "{Control+z}");
  await expect(cells(page, "cause")).toHaveText(["Housing cracked", "Seal worn", "Bearing seized"]);
  await cell(other, "Bearing seized").click();
  await keys(other, "Bearing rusty{Enter}");
  await expect(cell(page, "Bearing rusty")).toBeVisible();
  await keys(page, "{Control+z}");
  await expect(page.getByRole("dialog", { name: /in the way of undo/ })).toContainText("Bearing rusty");
  await expect(page.getByRole("button", { name: "Use mine" })).toHaveCount(0);
  await page.getByRole("button", { name: "Keep theirs" }).click();

  // Text for a row that is removed meanwhile does not land in the next one.
  await cell(page, "Housing cracked").click();
  await keys(page, "Housing porous");
  await cell(other, "Housing cracked").click();
  await keys(other, "{Control+Delete}");
  await expect(cell(page, "Housing cracked")).toHaveCount(0);
  await keys(page, "{Enter}");
  await expect(page.getByRole("dialog").getByRole("cell")).toHaveText(["Deleted it", "Housing porous"]);
  await page.getByRole("button", { name: "Keep theirs" }).click();
  await expectSaved(page);
  await expectStored(page, id, [{ cause: "Seal worn" }, { cause: "Bearing rusty" }]);

  await tab(other, "History").click();
  await page.getByRole("button", { name: "Also here: Window 2" }).click();
  await page.getByRole("menuitem", { name: /Window 2.*History/ }).click();
  await edit(page, id, reword("hums", "Hums", "Whines"));
  await expect(page.getByRole("row").nth(1)).toContainText("Whines");
  await other.goto("/");
  await expect(page.getByRole("button", { name: /Also here/ })).toHaveCount(0);
});

test("the view stays on its rows while hundreds come and go above them", async ({ page }) => {
  const id = await openWorksheet(page, "automotive-design", [longItem(300)], "?risk=a200");
  await keys(page, "Half a ");
  const top = async () => (await activeCell(page).boundingBox())?.y;
  const before = await top();
  const modes = Array.from({ length: 250 }, (_, n) => ({ id: `new${n}`, text: `New ${n}` }));
  const node = { id: "above", functions: [{ id: "duty", modes }] };
  const item = { kind: "item", place: { parent: "analysis", after: null }, node };

  await edit(page, id, [{ op: "add", ...item }]);
  await expect(page.getByText("Row 651 of 850")).toBeVisible();
  expect(await top()).toBe(before);
  await edit(page, id, [{ op: "remove", ...item }]);
  await expect(page.getByText("Row 401 of 600")).toBeVisible();
  expect(await top()).toBe(before);
  await keys(page, "thought{Enter}");
  await expect(page.locator('tr[data-line^="a200:"]')).toContainText("Half a thought");
});

test("seven windows share one connection, and catch up when it has been cut", async ({
  page,
  browser,
  baseURL,
}) => {
  const sockets: Socket[] = [];
  let whole = true;
  const cable = createServer((near) => {
    const far = connect(Number(new URL(baseURL ?? "").port), "127.0.0.1");
    for (const end of [near, far]) sockets.push(end.on("error", () => {}));
    if (whole) near.pipe(far).pipe(near);
    else near.destroy();
  }).listen(0, "127.0.0.1");
  await once(cable, "listening");
  const context = await browser.newContext({
    baseURL: `http://127.0.0.1:${(cable.address() as AddressInfo).port}`,
  });
  const windows: { id: string; window: Page }[] = [];
  while (windows.length < 7) {
    const [id, window] = [
      await analysisWith(page, "automotive-design", [], "Before"),
      await context.newPage(),
    ];
    await window.goto(`/analyses/${id}/history`);
    await expect(window.getByText("Nothing has been changed yet")).toBeVisible();
    windows.push({ id, window });
  }

  whole = false;
  for (const socket of sockets) socket.destroy();
  for (const { id, window } of windows) {
    await expect(window.getByText("Reconnecting")).toBeVisible();
    await edit(page, id, [{ op: "set", id: "analysis", field: "title", from: "Before", to: "After" }]);
  }
  whole = true;
  for (const { window } of windows) {
    await expect(window.getByRole("heading", { level: 1 })).toHaveText("After");
    await expect(window.getByText("Reconnecting")).toHaveCount(0);
  }
  await context.close();
  for (const socket of sockets) socket.destroy();
  cable.close();
});
