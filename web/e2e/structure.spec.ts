import { expectSaved, keys } from "./grid";
import { expect, expectAccessible, test } from "./harness";
import { analysisWith } from "./outline";

test("a process is built and rearranged in the tree, and drawn as a flow", async ({ page }) => {
  const id = await analysisWith(page, "automotive-process", []);
  await page.goto(`/analyses/${id}/structure`);
  const add = async (what: string, name: string) => {
    await page.getByRole("button", { name: `Add ${what}` }).click();
    await keys(page, `${name}{Enter}`);
  };
  const lines = page.getByRole("treeitem");
  const line = (name: string) => lines.filter({ hasText: name });

  await add("process item", "Line");
  await add("step", "Solder");
  await keys(page, "{Control+Enter}Print{Control+Enter}Inspect{Enter}{ArrowUp}{Alt+Shift+ArrowUp}");
  await expect(lines).toContainText(["Line", "Print", "Solder", "Inspect"]);
  await add("function", "Lay paste");
  await page.getByLabel("Requirement").fill("On every pad");
  await add("characteristic", "Paste height");
  await page.getByLabel("Special class").fill("SC");
  await page.getByRole("button", { name: "Add work element" }).click();
  await page.getByRole("menuitem", { name: "Machine" }).click();
  await keys(page, "Oven{Enter}");
  await line("Oven").dragTo(line("Solder"));
  await expect(lines).toContainText(["Line", "Print", "On every pad", "SC", "Solder", "Oven", "Inspect"]);
  await expect(line("Oven")).toHaveAttribute("aria-level", "3");
  await expectSaved(page);
  await expectAccessible(page);

  await page.reload();
  await page.getByRole("radio", { name: "Process flow" }).check();
  const steps = page.getByRole("list", { name: "Process flow" }).locator("> li");
  await expect(steps).toHaveText([/Print.*Lay paste.*Paste height SC/, /Oven.*Solder/, /Inspect/]);
  await expectAccessible(page);

  await page.getByRole("button", { name: /Print/ }).click();
  await page.getByRole("tree").focus();
  await keys(page, "{Delete}");
  await expect(page.getByRole("dialog")).toContainText("With it go 1 function and 1 characteristic.");
  await page.getByRole("dialog").getByRole("button", { name: "Remove" }).click();
  await expect(lines).toContainText(["Line", "Solder", "Oven", "Inspect"]);
  await expect(lines).toHaveCount(4);
  await keys(page, "{Control+z}");
  await expect(line("Paste height")).toContainText("SC");
});
