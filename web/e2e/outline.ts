/** Short ways to store an analysis for a test. */
import { randomUUID } from "node:crypto";
import type { Locator, Page } from "@playwright/test";
import { expect } from "./harness";

export async function edit(page: Page, id: string, changes: object[]) {
  const data = { editId: randomUUID(), changes };
  const response = await page.request.post(`/api/v1/analyses/${id}/edits`, { data });
  expect(response.status(), await response.text()).toBe(200);
}

/** Stores an analysis with these items, as in the native file, and gives its id. */
export async function analysisWith(
  page: Page,
  scheme: string,
  items: object[],
  title = "Test",
): Promise<string> {
  const { id } = await (await page.request.post("/api/v1/analyses", { data: { title, scheme } })).json();
  const place = { parent: "analysis", after: null };
  if (items.length > 0) {
    await edit(
      page,
      id,
      items.toReversed().map((node) => ({ op: "add", kind: "item", place, node })),
    );
  }
  return id;
}

const node = (text: string, fields: object) => ({ id: randomUUID(), text, ...fields });

export const item = (text: string, modes: object[]) => node(text, { functions: [node("Work", { modes })] });

/** A mode with one effect and one cause. Ratings are severity, occurrence and detection. */
export function mode(
  text: string,
  [severity, occurrence, detection]: number[],
  more: { mode?: object; effect?: object; cause?: object } = {},
) {
  return node(text, {
    effects: [node("Harm", { severity, ...more.effect })],
    causes: [node("Wear", { occurrence, controls: [node("Test", { detection })], ...more.cause })],
    ...more.mode,
  });
}

export const action = node;

/** The cells of the row that holds this text, without its heading. */
export const cellsOf = (within: Page | Locator, row: string | RegExp) =>
  within.getByRole("row", { name: row }).getByRole("cell");

export const tab = (page: Page, name: string) =>
  page.getByRole("navigation", { name: "Analysis" }).getByRole("link", { name });

/** Opens a screen that stands in the menu behind the tabs. */
export async function openScreen(page: Page, name: string) {
  await page.getByRole("button", { name: /more screens/i }).click();
  await page.getByRole("menuitem", { name, exact: true }).click();
}
