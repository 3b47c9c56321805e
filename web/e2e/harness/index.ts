import { AxeBuilder } from "@axe-core/playwright";
import {
  type APIRequestContext,
  type BrowserContext,
  test as base,
  expect,
  type Page,
} from "@playwright/test";

export { expect };

/** All tests share one server, so each makes its own analyses and looks only at those. */
export const test = base.extend<{ expectedErrors: RegExp[]; watch: (browser: BrowserContext) => void }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright requires the pattern
  baseURL: ({}, use) => use(process.env.FAULTLINE_URL),

  /** Push a pattern to allow an error. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright requires the pattern
  expectedErrors: ({}, use) => use([]),

  /** Fails a test on any console error or request to another host, in its browser and any that it is given. */
  watch: [
    async ({ context, baseURL, expectedErrors }, use) => {
      const errors: string[] = [];
      const watch = (browser: BrowserContext) => {
        // Chromium reports a breach of the content security policy as a console error.
        browser.on("console", (message) => message.type() === "error" && errors.push(message.text()));
        browser.on("weberror", (error) => errors.push(String(error.error().stack)));
        browser.on("request", (request) => {
          if (new URL(request.url()).origin !== new URL(baseURL ?? "").origin) {
            errors.push(`Request to another host: ${request.url()}`);
          }
        });
      };
      watch(context);
      await use(watch);
      expect(errors.filter((error) => !expectedErrors.some((pattern) => pattern.test(error)))).toEqual([]);
    },
    { auto: true },
  ],
});

/** Fails where axe finds something serious or critical on the page as it stands. */
export async function expectAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ["violations"] })
    .analyze();
  const serious = violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`));
  expect(serious).toEqual([]);
}

/** Stores a sheet or a native file as a new analysis, and gives its id. */
export async function upload(
  request: APIRequestContext,
  name: string,
  content: string | Buffer,
): Promise<string> {
  const file = { name, mimeType: "application/octet-stream", buffer: Buffer.from(content) };
  const response = await request.post("/api/v1/analyses", { multipart: { file } });
  expect(response.status(), await response.text()).toBe(201);
  return (await response.json()).id;
}
