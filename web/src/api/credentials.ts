/** What accounts add to each request. A server without them gets its requests as they are. */
import { pageAccount } from "./identity";

export const SESSION = "/api/v1/session";

const held = new Set<() => void>();
let tellOfSignOut = () => {};

/**
 * A request that finds its session ended waits until the page's own user has signed in again, and is then sent
 * again. So no screen needs to know, and no edit is lost or saved in another's name.
 */
export async function sendWithCredentials(request: Request): Promise<Response> {
  const account = pageAccount();
  if (account === null) {
    return fetch(request);
  }
  if (account === undefined || new URL(request.url).pathname.startsWith(SESSION)) {
    return fetch(await withCsrfToken(request));
  }
  request.headers.set("Faultline-Account", account);
  for (;;) {
    const response = await fetch(await withCsrfToken(request.clone()));
    if (response.status !== 401) {
      return response;
    }
    await signedInAgain(request.signal);
  }
}

export function onSignedOut(listener: () => void) {
  tellOfSignOut = listener;
}

export function anyAreHeld(): boolean {
  return held.size > 0;
}

/** Sends the waiting requests on. */
export function resume() {
  for (const release of [...held]) {
    release();
  }
}

function signedInAgain(signal: AbortSignal): Promise<void> {
  signal.throwIfAborted();
  return new Promise((resolve) => {
    const release = () => {
      held.delete(release);
      resolve();
    };
    held.add(release);
    signal.addEventListener("abort", release, { once: true });
    tellOfSignOut();
  });
}

async function withCsrfToken(request: Request): Promise<Request> {
  if (request.method !== "GET") {
    if (!csrfToken()) {
      // This sets the cookie.
      await fetch(SESSION);
    }
    request.headers.set("Faultline-Csrf", csrfToken() ?? "");
  }
  return request;
}

function csrfToken(): string | undefined {
  return /(?:^|; )faultline-csrf=([^;]+)/.exec(document.cookie)?.[1];
}
