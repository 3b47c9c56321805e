import { activeCell, cells, expectSaved, expectStored, keys, longItem, openWorksheet, PUMP } from "./grid";
import { expect, expectAccessible, test } from "./harness";

const DESIGN = "automotive-design";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

test("keys typed while the server is stalled all land in their cells", async ({ page }) => {
  const id = await openWorksheet(page, DESIGN);
  let release = () => {};
  const stalled = new Promise<void>((resolve) => {
    release = resolve;
  });
  await page.route("**/api/**", (route) => stalled.then(() => route.continue()));

  await keys(
    page,
    "{ArrowRight*3}Leaks{Tab}Hot{Tab}8{Tab*2}Seal{Tab*2}6{Tab*2}4{Enter}Hums{Tab}Noise{Tab}3{Tab*2}Dry",
  );
  await expect(cells(page, "mode")).toHaveText(["Leaks", "Hums"]);
  // Duplicating and ranking both wait for the server, and what is typed after them waits its turn.
  await keys(page, "{Control+d}{F2} again{Tab*2}1 in 100{Tab*2}2{Tab}");
  release();

  await expectStored(page, id, [
    { item: null, mode: "Leaks", effects: ["Hot"], cause: "Seal", rpn: 192 },
    { mode: "Hums", cause: "Dry again", severity: 3, occurrence: 7, detection: 2 },
    { mode: "Hums", cause: "Dry", occurrence: null },
  ]);
});

test("an input method composes from the first key, and its Enter commits nothing", async ({
  page,
  context,
}) => {
  await openWorksheet(page, DESIGN, [PUMP]);
  const browser = await context.newCDPSession(page);
  const compose = (text: string) =>
    browser.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
  const input = page.getByRole("textbox", { name: "Failure mode" });

  await keys(page, "{ArrowRight*3}");
  await compose("も");
  await compose("もれ");
  await browser.send("Input.dispatchKeyEvent", {
    type: "rawKeyDown",
    key: "Enter",
    windowsVirtualKeyCode: 13,
  });
  await expect(input).toHaveValue("もれ");
  await browser.send("Input.insertText", { text: "漏れ" });
  await compose("한");
  await browser.send("Input.insertText", { text: "한" });
  await expect(input).toHaveValue("漏れ한");
  await expect(activeCell(page)).toHaveText("Leaks");

  await keys(page, "{Tab*2}");
  await compose("７");
  await browser.send("Input.insertText", { text: "７" });
  await expect(cells(page, "mode")).toHaveText(["漏れ한", "Hums"]);
  await expect(cells(page, "severity")).toHaveText(["7", "3"]);
});

test("a block from Excel makes its rows as one step, reports a bad rating, and copies back inert", async ({
  page,
}) => {
  await openWorksheet(page, DESIGN);
  const block = 'Leaks\t"Hot\nand wet"\t8\t\t=1+1\r\n\t\t\t\t<b>Crack</b>\r\nHums\tNoise\televen\t\tDry\r\n';
  await page.evaluate((text) => navigator.clipboard.writeText(text), block);
  await keys(page, "{ArrowRight*3}{Control+v}");

  await expect(cells(page, "cause")).toHaveText(["=1+1", "<b>Crack</b>", "Dry"]);
  await expect(cells(page, "severity")).toHaveText(["8", "eleven"]);
  await expect(page.getByRole("alert")).toContainText(
    'The severity is "eleven"; this scale runs from 1 to 10.',
  );
  await expectAccessible(page);

  await keys(page, "{Shift+ArrowDown}{Shift+ArrowRight*4}{Control+c}");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(block.replace("=1", "'=1"));

  await keys(page, "{Control+z}");
  await expect(cells(page, "cause")).toHaveCount(0);
  await keys(page, "{Control+y}");
  await expect(cells(page, "cause")).toHaveCount(3);
});

test("nodes are moved, duplicated, nested and removed, and the cursor goes with them", async ({ page }) => {
  await openWorksheet(page, DESIGN, [PUMP]);
  await keys(page, "{ArrowRight*7}{Alt+Shift+ArrowDown*2}");
  await expect(cells(page, "mode").first()).toHaveAttribute("rowspan", "1");
  await expect(cells(page, "cause")).toHaveText(["Seal worn", "Housing cracked", "Bearing dry"]);
  await expect(activeCell(page)).toHaveText("Housing cracked");

  await keys(page, "{ArrowLeft*4}{Control+d}Rattles{Enter}");
  await expect(cells(page, "mode")).toHaveText(["Leaks", "Hums", "Rattles"]);
  await keys(page, "{ArrowUp*2}{Control+Delete}");
  await expect(cells(page, "mode")).toHaveText(["Leaks", "Rattles"]);
  await keys(page, "{Control+z}");
  await expect(activeCell(page)).toHaveText("Hums");

  await keys(page, "{Home}{Shift+F10}");
  await expect(page.getByRole("menuitem", { name: "Remove item" })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole("menuitem", { name: "Add item within" }).press("Enter");
  await keys(page, "Impeller{Tab}");
  await expect(cells(page, "item")).toHaveText(["Pump", "Impellerin Pump"]);
});

test("a cause that names its effects is rated against those", async ({ page }) => {
  await openWorksheet(page, DESIGN, [PUMP]);
  await keys(page, "{ArrowRight*4}{Control+Enter}Puddle{Tab}2{Tab*2}");
  await expect(cells(page, "verdict").nth(1)).toContainText("by severity 8");
  await keys(page, "{Alt+Enter}");
  await expect(page.getByRole("checkbox", { name: "Engine overheats" })).toBeFocused();
  await keys(page, "{Tab} {Enter}");
  await expect(cells(page, "rpn")).toHaveText(["48", "48", "60"]);
  await expect(activeCell(page)).toContainText("→ Puddle");
});

test("rows are filtered by a link, found and sorted, and stay put while they are edited", async ({
  page,
}) => {
  await openWorksheet(page, DESIGN, [PUMP], "?verdict=acceptable&severity=8");
  await expect(cells(page, "cause")).toHaveText(["Housing cracked"]);
  await expect(page.getByText("1 of 3 rows")).toBeVisible();
  await page.getByRole("button", { name: "Filter" }).click();
  await expect(page.getByLabel("Verdict")).toHaveValue("acceptable");
  await expectAccessible(page);
  await page.getByRole("button", { name: "Show all" }).click();

  await keys(page, "{Control+f}BEARING{Enter}");
  await expect(activeCell(page).locator("mark")).toHaveText("Bearing");
  await expect(cells(page, "cause")).toHaveCount(1);
  await keys(page, "{Control+f}{Escape}");
  await expect(cells(page, "cause")).toHaveCount(3);

  await page.getByRole("button", { name: "Worst first" }).click();
  await expect(cells(page, "cause")).toHaveText(["Seal worn", "Housing cracked", "Bearing dry"]);
  await keys(page, "{ArrowRight*2}1{Tab}");
  await expect(cells(page, "rpn")).toHaveText(["32", "48", "60"]);
  await page.getByRole("button", { name: "Apply again" }).click();
  await expect(cells(page, "rpn")).toHaveText(["48", "32", "60"]);
});

test("a long analysis is drawn a screen at a time, and typing finds a cursor that was scrolled away", async ({
  page,
}) => {
  await openWorksheet(page, DESIGN, [longItem(600)], "?risk=b400");
  await expect(activeCell(page)).toHaveText("Cause 400b");
  await expect(activeCell(page)).toBeInViewport();
  await expect(page.getByRole("grid").getByText("Move coolant")).toBeInViewport();
  expect(await cells(page, "cause").count()).toBeLessThan(60);

  await page.mouse.move(600, 400);
  await page.mouse.wheel(0, 1_000_000);
  await expect(page.getByText("Cause 599b")).toBeInViewport();
  await page.mouse.wheel(0, -1_000_000);
  await expect(page.getByText("Cause 0a")).toBeInViewport();
  await keys(page, "Reworded{Enter}");
  await expect(activeCell(page)).toHaveText("Cause 401a");
  await expect(page.getByRole("gridcell", { name: "Reworded" })).toBeInViewport();

  await keys(page, "{Control+ArrowDown}Last{PageUp*7}{ArrowUp*2}");
  await expect(activeCell(page)).toHaveText("Cause 564a");
  await expect(activeCell(page)).toBeInViewport();
  await keys(page, "{Control+End}{ArrowUp}");
  await expect(activeCell(page)).toHaveText("Last");
  await expect(activeCell(page)).toBeInViewport();
});

test("suggestions come from other analyses, and take no key until asked", async ({ page }) => {
  await openWorksheet(page, DESIGN, [PUMP]);
  await openWorksheet(page, "simple-3");
  await keys(page, "{ArrowRight*4}engine overh");
  await expect(page.getByRole("option", { name: "Engine overheats" })).toBeVisible();
  await expectAccessible(page);
  await keys(page, "{ArrowDown}engine overh");
  await expect(page.getByRole("option", { name: "Engine overheats" })).toBeVisible();
  await keys(page, "{Alt+ArrowDown}{Tab}");
  await expect(cells(page, "effect")).toHaveText(["engine overh", "Engine overheats"]);
});

test("columns are chosen, resized, added, renamed and removed", async ({ page }) => {
  await openWorksheet(page, DESIGN, [PUMP]);
  const heading = (name: string) => page.getByRole("columnheader", { name });
  await expect(heading("Verdict")).toBeInViewport({ ratio: 0.99 });
  const box = async () => (await heading("Function").boundingBox()) ?? { x: 0, y: 0, width: 0 };
  const { x, y, width } = await box();
  await page.mouse.move(x + width - 3, y + 10);
  await page.mouse.down();
  await page.mouse.move(x + 300, y + 10);
  await page.mouse.up();
  await expect.poll(async () => (await box()).width).toBeGreaterThan(295);

  await page.getByRole("button", { name: "Columns" }).click();
  await page.getByLabel("New column").fill("Supplier");
  await keys(page, "{Enter}");
  await expectAccessible(page);
  await keys(page, "{Escape}{End}Acme{Enter}");
  await expect(cells(page, "mode").first()).toBeInViewport();
  await page.getByRole("button", { name: "Columns" }).click();
  await page.getByLabel("Name of Supplier").fill("Maker");
  await keys(page, "{Enter}");
  await expect(heading("Maker")).toBeAttached();
  await expect(page.getByRole("gridcell", { name: "Acme" })).toBeAttached();
  await page.getByRole("button", { name: "Remove with its values" }).click();
  await expect(heading("Maker")).toHaveCount(0);
  await page.getByRole("button", { name: "Close" }).click();

  await page.getByLabel("Column set").selectOption("aiag-vda");
  await page.getByText("Functions", { exact: true }).click();
  await expectSaved(page);
  await page.reload();
  await expect(page.getByRole("columnheader")).toHaveText([
    "Next higher level",
    "Item or step",
    "Function of the higher level",
    "Function",
    "Failure mode",
  ]);
});
