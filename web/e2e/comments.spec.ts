import { activeCell, expectSaved, keys, openWorksheet, PUMP } from "./grid";
import { expect, expectAccessible, test } from "./harness";
import { openScreen } from "./outline";

test("a comment is made by keyboard, answered live, found again, and outlives its row", async ({
  page,
  context,
}) => {
  const id = await openWorksheet(page, "automotive-design", [PUMP], "?risk=Seal");
  const other = await context.newPage();
  await other.goto(`/analyses/${id}/comments`);
  await expect(other.getByText("No comments yet")).toBeVisible();

  await expect(activeCell(page)).toContainText("Seal worn");
  await keys(page, "{Shift+F2}");
  await expect(page.getByLabel("New comment on the cause “Seal worn”")).toBeFocused();
  await keys(page, "Why <b>6</b>?{Control+Enter}");
  await expect(page.getByLabel("Your name")).toBeFocused();
  await keys(page, "Asker{Tab}{Control+Enter}");
  await expect(other.getByRole("article", { name: "Thread on Seal worn" })).toContainText("Why <b>6</b>?");

  await other.getByLabel("Your name").fill("Helper");
  await other.getByLabel("Reply on Seal worn").fill("From field returns");
  await other.getByRole("button", { name: "Reply" }).click();
  await expect(page.getByRole("dialog")).toContainText("From field returns");
  await expectAccessible(page);
  await keys(page, "{Escape}");
  await expect(activeCell(page).getByRole("img", { name: "1 open comment" })).toBeVisible();

  await other.getByRole("link", { name: "Seal worn" }).click();
  await activeCell(other).getByRole("img", { name: "1 open comment" }).click();
  await expect(other.getByRole("dialog")).toContainText("Why <b>6</b>?");
  await other.close();

  await keys(page, "{Control+Delete}");
  await expect(page.getByRole("gridcell", { name: "Seal worn" })).toBeHidden();
  await expectSaved(page);
  await openScreen(page, "Comments");
  await expect(page.getByRole("article")).toContainText("This row has been removed");
  await expectAccessible(page);
  await page.getByRole("button", { name: "Resolve" }).click();
  await expect(page.getByText("No thread is open")).toBeVisible();
});
