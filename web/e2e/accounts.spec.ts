import type { Page } from "@playwright/test";
import { expectSaved, expectStored, keys, openWorksheet, PUMP } from "./grid";
import { expect, expectAccessible } from "./harness";
import { ADMINISTRATOR, PASSWORD, test } from "./harness/team";
import { tab } from "./outline";

const button = (page: Page, name: string | RegExp) => page.getByRole("button", { name, exact: true });
const cell = (page: Page, text: string) => page.getByRole("gridcell").filter({ hasText: text });

async function fillIn(page: Page, fields: Record<string, string>) {
  for (const [label, text] of Object.entries(fields)) {
    await page.getByLabel(label, { exact: true }).fill(text);
  }
  await page.keyboard.press("Enter");
}

async function fromUserMenu(page: Page, entry: string) {
  await button(page, /^Signed in as/).click();
  await page.getByRole("menuitem", { name: entry }).click();
}

const newPassword = { "New password": PASSWORD, "The same again": PASSWORD };

// This must be the first test on the server with accounts, since any other uses up the printed link.
test("the first administrator invites a colleague, who views, edits once allowed, and scripts", async ({
  page,
  team,
  request,
  expectedErrors,
}) => {
  expectedErrors.push(/status of 40[04]/);
  await page.goto("/");
  await expect(page.getByRole("heading", { name: "Nobody has an account yet" })).toBeVisible();
  await page.goto((await team.setupLink()) ?? "");
  await fillIn(page, {
    "Your name": ADMINISTRATOR.name,
    "E-mail address": ADMINISTRATOR.email,
    ...newPassword,
  });

  await page.getByRole("link", { name: "People" }).click();
  await button(page, "Invite someone").click();
  await fillIn(page, { Name: "Vic Viewer", "E-mail address": "vic@example.com" });
  const invitation = await page.getByLabel("One-time link").inputValue();
  await expectAccessible(page);
  await page.keyboard.press("Escape");

  const vic = await team.stranger();
  await vic.goto(invitation);
  await fillIn(vic, { ...newPassword, "The same again": "a slip of the hand" });
  await expect(vic.getByRole("alert")).toContainText("differ");
  await fillIn(vic, newPassword);
  await fromUserMenu(vic, "Sign out");
  await expect(vic.getByRole("heading", { name: "Sign in" })).toBeVisible();
  await vic.goto(invitation);
  await expect(vic.getByRole("heading", { name: "This link no longer works" })).toBeVisible();

  await page.getByRole("link", { name: "Analyses" }).click();
  const sheet =
    "Failure mode,Severity,Cause,Occurrence,Detection,Recommended action\nLeaks,8,Seal worn,6,4,Test seals\n";
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "Pump.csv", mimeType: "text/csv", buffer: Buffer.from(sheet) });
  await button(page, /^Import/).click();
  await expect(cell(page, "Seal worn")).toBeVisible();
  await expect(page).toHaveURL(/worksheet/);
  const worksheet = page.url();
  const id = /analyses\/([^/]+)/.exec(worksheet)?.[1] ?? "";

  await vic.goto(worksheet);
  await fillIn(vic, { "E-mail address": "vic@example.com", Password: "not the password" });
  await expect(vic.getByRole("alert")).toContainText("wrong");
  await expectAccessible(vic);
  await fillIn(vic, { Password: PASSWORD });
  await expect(vic.getByText("not shared with vic@example.com")).toBeVisible();

  await button(page, "Share").click();
  await page.getByRole("combobox", { name: "Add a person" }).fill("vic");
  await page.getByRole("option", { name: /Vic Viewer/ }).click();
  await page.getByLabel("As", { exact: true }).selectOption("Viewer");
  await button(page, "Add").click();
  await expect(page.getByLabel("Role of Vic Viewer")).toHaveValue("viewer");
  await page.getByLabel("Role of Ada Admin").selectOption("Editor");
  await expect(page.getByRole("alert")).toContainText("needs an owner");
  await expectAccessible(page);

  await vic.reload();
  await expect(vic.getByRole("banner").getByText("Read only")).toBeVisible();
  await cell(vic, "Seal worn").click();
  await keys(vic, "Mine{Enter}{Delete}");
  await expect(cell(vic, "Seal worn")).toBeVisible();
  await tab(vic, "Header").click();
  await expect(vic.getByLabel("Site")).not.toBeEditable();

  await page.getByLabel("Role of Vic Viewer").selectOption("Editor");
  await fillIn(vic, { Site: "Plant 2" });
  await expectSaved(vic);
  await tab(vic, "Actions").click();
  await button(vic, "Assign to a member").click();
  await vic.getByRole("menuitem", { name: "Vic Viewer" }).click();
  await expectSaved(vic);
  await fromUserMenu(vic, "My actions");
  await expect(vic.getByRole("link", { name: "Test seals" })).toBeVisible();

  await fromUserMenu(vic, "Your account");
  await fillIn(vic, { "What it is for": "Nightly report" });
  const headers = { Authorization: `Bearer ${await vic.getByLabel("Token", { exact: true }).inputValue()}` };
  await vic.keyboard.press("Escape");
  await expectAccessible(vic);
  const read = () => request.get(`/api/v1/analyses/${id}`, { headers });
  expect(await (await read()).json()).toMatchObject({
    role: "editor",
    version: 2,
    header: { site: "Plant 2" },
  });
  await button(vic, "Revoke Nightly report").click();
  await expect(vic.getByText("You have no tokens")).toBeVisible();
  expect((await read()).status()).toBe(401);
});

test("an edit outlasts the end of its session, and is never saved in another's name", async ({
  team,
  expectedErrors,
}) => {
  expectedErrors.push(/status of 401/);
  const [ann, bo] = [await team.person("Ann"), await team.person("Bo")];
  const { page } = ann;
  const id = await openWorksheet(page, "automotive-design", [PUMP]);
  await team.share(ann, id, bo, "editor");
  const again = page.getByRole("dialog", { name: "Sign in again" });
  const overtype = async (old: string, text: string, meanwhile: () => Promise<unknown>) => {
    await cell(page, old).click();
    await keys(page, text);
    await meanwhile();
    await keys(page, "{Enter}");
    await expect(again).toContainText("keeps 1 unsaved change");
  };

  await overtype("Seal worn", "Seal torn", () => page.request.delete("/api/v1/session"));
  await fillIn(page, { Password: PASSWORD });
  await expect(again).toBeHidden();
  await expectStored(bo.page, id, [{ cause: "Seal torn" }, {}, {}]);

  await overtype("Seal torn", "Seal split", () =>
    page.request.post("/api/v1/session", { data: { email: bo.email, password: PASSWORD } }),
  );
  page.on("dialog", (leaving) => leaving.accept());
  await button(page, "Continue as Bo").click();
  await fromUserMenu(page, "Sign out");
  await expect(page.getByRole("heading", { name: "Sign in" })).toBeVisible();
  await expectStored(bo.page, id, [{ cause: "Seal torn" }, {}, {}]);

  await fillIn(page, { "E-mail address": ann.email, Password: PASSWORD });
  await expectStored(bo.page, id, [{ cause: "Seal split" }, {}, {}]);
});
