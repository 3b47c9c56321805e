import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, expectAccessible, test } from "./harness";
import { analysisWith, edit, item, mode, openScreen } from "./outline";

/** The workbook with wordings replaced in its cells, as by someone who edits it. */
function edited(workbook: Buffer, wordings: Record<string, string>): Buffer {
  const reworded = (part: Uint8Array) =>
    strToU8(Object.entries(wordings).reduce((xml, [from, to]) => xml.replaceAll(from, to), strFromU8(part)));
  const parts = Object.entries(unzipSync(workbook)).map(([name, part]) => [name, reworded(part)]);
  return Buffer.from(zipSync(Object.fromEntries(parts)));
}

test("an edited export is reviewed, merged with edits made meanwhile, and undone in one step", async ({
  page,
}) => {
  const leaks = mode("Seal leaks", [8, 6, 3]);
  const modes = [leaks, mode("Shaft hums", [7, 4, 2]), mode("Vent clogs", [6, 2, 2])];
  const id = await analysisWith(page, "automotive-design", [item("Pump", modes)]);
  const stored = async () => {
    const { risks } = await (await page.request.get(`/api/v1/analyses/${id}/assessment`)).json();
    return risks.map((risk: { mode: string }) => risk.mode);
  };
  const exported = await (await page.request.get(`/api/v1/analyses/${id}/download?format=xlsx`)).body();
  const buffer = edited(exported, {
    "Seal leaks": "Seal weeps",
    "Shaft hums": "Shaft whines",
    "Vent clogs": "Vent ices",
  });
  await edit(page, id, [{ op: "set", id: leaks.id, field: "text", from: "Seal leaks", to: "Seal drips" }]);

  await page.goto(`/analyses/${id}/history`);
  await openScreen(page, "Merge");
  await page.locator("input[type=file]").setInputFiles({ name: "back.xlsx", mimeType: "", buffer });
  await expect(page.getByRole("radio", { name: 'Here: "Seal drips"' })).toBeChecked();
  await expectAccessible(page);
  await page.getByRole("radio", { name: 'In the file: "Seal weeps"' }).check();
  await page.getByRole("radio", { name: /Decline: .*Vent ices/ }).check();
  await page.getByRole("button", { name: "Take in 2 changes" }).click();
  await expect(page.getByText("Took in 2 changes")).toBeVisible();
  expect(await stored()).toEqual(["Seal weeps", "Shaft whines", "Vent clogs"]);

  await page.getByRole("button", { name: "Undo" }).click();
  await expect.poll(stored).toEqual(["Seal drips", "Shaft hums", "Vent clogs"]);
});
