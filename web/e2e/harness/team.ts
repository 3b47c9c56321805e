/** Tests on a second server, which has accounts. They share it, and each invites its own people. */
import { randomUUID } from "node:crypto";
import { type APIRequestContext, type BrowserContext, type Page, request } from "@playwright/test";
import { test as base, expect } from ".";
import { type Served, serve } from "./jar";

export const PASSWORD = "belt seal pump valve";
export const ADMINISTRATOR = { name: "Ada Admin", email: "admin@example.com" };

export interface Person {
  id: string;
  name: string;
  email: string;
  /** In a browser of their own, signed in. `page.request` acts as them. */
  page: Page;
}

export interface Team {
  /** The link that the server printed, while nobody has used it. */
  setupLink(): Promise<string | undefined>;
  /** A page in a new browser, where nobody is signed in. */
  stranger(): Promise<Page>;
  person(name: string): Promise<Person>;
  share(owner: Person, analysisId: string, member: Person, role: string): Promise<void>;
}

export const test = base.extend<{ team: Team }, { teamServer: Served }>({
  teamServer: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright requires the pattern
    async ({}, use) => {
      const served = await serve("--accounts");
      await use(served);
      await served.stop();
    },
    { scope: "worker", timeout: 180_000 },
  ],

  baseURL: ({ teamServer }, use) => use(teamServer.address),

  team: async ({ teamServer, browser, watch }, use) => {
    const contexts: BrowserContext[] = [];
    const administrator = await request.newContext({ baseURL: teamServer.address });
    const session = async (of: APIRequestContext) => (await of.get("/api/v1/session")).json();

    const setupLink = async () =>
      (await session(administrator)).awaitsAdministrator ? /\S+#\S+/.exec(teamServer.output)?.[0] : undefined;

    const signInAdministrator = async () => {
      const link = await setupLink();
      if (link) {
        await redeem(administrator, link, ADMINISTRATOR);
      } else if (!(await session(administrator)).account) {
        await post(administrator, "/api/v1/session", { email: ADMINISTRATOR.email, password: PASSWORD });
      }
    };

    const stranger = async () => {
      const context = await browser.newContext({ baseURL: teamServer.address });
      contexts.push(context);
      watch(context);
      return context.newPage();
    };

    const person = async (name: string) => {
      await signInAdministrator();
      const email = `${randomUUID().slice(0, 8)}@example.com`;
      const { account, link } = await (await post(administrator, "/api/v1/accounts", { name, email })).json();
      const page = await stranger();
      await redeem(page.request, link.url);
      await page.context().setExtraHTTPHeaders(await csrfHeader(page.request));
      return { id: account.id, name, email, page };
    };

    const share: Team["share"] = async (owner, analysisId, member, role) => {
      const path = `/api/v1/analyses/${analysisId}/members/${member.id}`;
      await expect(await owner.page.request.put(path, { data: { role } })).toBeOK();
    };

    await use({ setupLink, stranger, person, share });
    await Promise.all([administrator.dispose(), ...contexts.map((context) => context.close())]);
  },
});

/** What the web app would add to a request from this browser. */
export async function csrfHeader(browser: APIRequestContext) {
  await browser.get("/api/v1/session");
  const { cookies } = await browser.storageState();
  return { "Faultline-Csrf": cookies.find(({ name }) => name === "faultline-csrf")?.value ?? "" };
}

async function post(browser: APIRequestContext, path: string, data: object) {
  const response = await browser.post(path, { data, headers: await csrfHeader(browser) });
  await expect(response).toBeOK();
  return response;
}

function redeem(browser: APIRequestContext, link: string, who = {}) {
  return post(browser, "/api/v1/session/link", {
    secret: new URL(link).hash.slice(1),
    password: PASSWORD,
    ...who,
  });
}
