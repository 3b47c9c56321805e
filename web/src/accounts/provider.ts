/** The trip to the OpenID Connect provider, which always ends at the start page. */
import { SESSION } from "../api/credentials";

export const PROVIDER_PAGE = `${SESSION}/oidc`;

const RETURN_PATH = "faultline.return";

const refusals = new Map([
  ["unavailable", "The provider cannot be reached. Try again later, or sign in with a password."],
  ["failed", "The provider did not sign you in. Try again; if it goes on, the server's log has the cause."],
  [
    "unverified",
    "The provider did not vouch for your e-mail address. Verify it there, or ask an administrator.",
  ],
  ["uninvited", "You have no account here, or it is disabled. Ask an administrator to invite you."],
]);

/** Why the trip that has just ended signed nobody in. */
export function providerRefusal(): string | undefined {
  return refusals.get(new URLSearchParams(location.search).get("sign-in") ?? "");
}

export function keepReturnPath() {
  if (location.pathname !== "/") {
    sessionStorage.setItem(RETURN_PATH, location.pathname + location.search);
  }
}

export function takeReturnPath(): string | null {
  const path = sessionStorage.getItem(RETURN_PATH);
  sessionStorage.removeItem(RETURN_PATH);
  return location.pathname === "/" ? path : null;
}
