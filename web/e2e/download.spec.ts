import { readFile } from "node:fs/promises";
import { expect, expectAccessible, test, upload } from "./harness";
import { analysisWith, edit, item, mode } from "./outline";

test("a template and reports are downloaded, with notices shown and a refusal not saved", async ({
  page,
  expectedErrors,
}) => {
  const names: string[] = [];
  page.on("download", (file) => names.push(file.suggestedFilename()));
  const choose = async (name: string) => {
    await page.getByRole("button", { name: "Download" }).click();
    await page.getByRole("menuitem", { name }).click();
  };

  await page.goto("/");
  await page.getByRole("button", { name: "New analysis" }).click();
  await page.getByRole("radio", { name: /Ethical/ }).check();
  await page.getByRole("button", { name: "Blank Excel template" }).click();
  await expect.poll(() => names).toEqual(["ethical-template.xlsx"]);

  const id = await analysisWith(page, "automotive-design", [item("Fan", [mode("Burns 🔥", [9, 4, 5])])]);
  const { header } = await (await page.request.get(`/api/v1/analyses/${id}`)).json();
  await edit(page, id, [
    { op: "set", id: "analysis", field: "title", from: header.title, to: "Lüfter/风扇" },
  ]);
  await page.goto(`/analyses/${id}/overview`);
  await choose("Report (.pdf)");
  await expect(page.getByRole("alert")).toContainText("🔥 (U+1F525)");

  await choose("In another form");
  await page.getByRole("radio", { name: "Criticality" }).check();
  await page.getByLabel("File type").selectOption("html");
  await expectAccessible(page);
  const report = page.waitForEvent("download");
  await page.getByRole("dialog").getByRole("button", { name: "Download" }).click();
  expect(await readFile(await (await report).path(), "utf8")).toContain("Compensating provisions");

  const columns = Array.from({ length: 151 }, (_, at) => ({ id: `c${at}`, text: `Gauge ${at}` }));
  const file = await (await page.request.get(`/api/v1/analyses/${id}/download`)).json();
  const wide = await upload(page.request, "wide.fmea.json", JSON.stringify({ ...file, columns }));
  expectedErrors.push(/status of 400/);
  await page.goto(`/analyses/${wide}/overview`);
  await choose("Report (.pdf)");
  await expect(page.getByRole("alert")).toContainText("Save it as .xlsx instead.");
  expect(names).toEqual(["ethical-template.xlsx", "Lüfter 风扇.pdf", "Lüfter 风扇.html"]);
});
