import { readFile } from "node:fs/promises";
import { openWorksheet, PUMP } from "./grid";
import { expect, expectAccessible, test } from "./harness";
import { edit, openScreen } from "./outline";

test("a revision is sent back, approved only as seen, compared, exported and restored", async ({ page }) => {
  const id = await openWorksheet(page, "automotive-design", [PUMP]);
  const dialog = page.getByRole("dialog");
  const press = (name: string) => page.getByRole("button", { name, exact: true }).first().click();
  const confirm = (name: string) => dialog.getByRole("button", { name, exact: true }).click();
  const heading = (name: string) => expect(page.getByRole("heading", { name })).toBeVisible();
  const othersRerate = (from: number, to: number) =>
    edit(page, id, [{ op: "set", id: "Seal", field: "occurrence", from, to }]);
  const submit = async () => {
    await press("Submit for review");
    await dialog.getByLabel("Your name").fill("Approver A");
    await confirm("Submit");
    await heading("Revision 1 is in review");
  };

  await openScreen(page, "Revisions");
  await submit();
  await press("Send back");
  await dialog.getByLabel("What has to change").fill("Rate the seal again");
  await confirm("Send back");
  await expect(page.getByText("Approver A sent it back: Rate the seal again")).toBeVisible();
  await submit();

  // An edit between looking and clicking.
  await press("Approve");
  await othersRerate(6, 5);
  await expect(dialog.getByRole("alert")).toContainText("just been edited");
  await expect(dialog.getByRole("button", { name: "Approve" })).toBeDisabled();
  await confirm("Cancel");
  await heading("Revision 1 is a draft");
  await submit();
  await press("Approve");
  await expect(dialog.getByText("occurrence 6 to 5")).toBeVisible();
  await expectAccessible(page);
  await confirm("Approve");
  await expect(dialog.getByLabel("I have read these changes")).toBeFocused();
  await page.keyboard.press("Space");
  await confirm("Approve");
  await expect(page.getByRole("link", { name: "Rev 1 approved" })).toBeVisible();

  await othersRerate(5, 2);
  await heading("Revision 2 is a draft");
  await expect(page.getByRole("region", { name: "Compare" })).toContainText("occurrence 5 to 2");
  await expectAccessible(page);

  await press("Download revision 1");
  const download = page.waitForEvent("download");
  await page.getByRole("menuitem", { name: "Report (.md)" }).click();
  expect(await readFile(await (await download).path(), "utf8")).toContain(
    "Revision 1, approved by Approver A",
  );

  const occurrence = async () =>
    (await (await page.request.get(`/api/v1/analyses/${id}/nodes/Seal`)).json()).node.occurrence;
  await press("Restore revision 1");
  await expect(dialog.getByText("occurrence 2 to 5")).toBeVisible();
  await confirm("Restore");
  await expect.poll(occurrence).toBe(5);
  await expect(dialog).toBeHidden();
  await press("Undo");
  await expect.poll(occurrence).toBe(2);
});
