/** Unsaved edits in the browser's storage, so that they outlive a reload, a closed tab or a crash. */
import { pageAccount } from "../api/identity";
import { type EditRequest, newId } from "./change";

/** Each account has its own, so that what one left unsaved is never sent in another's name. */
const prefix = () => `faultline.unsaved${pageAccount() ? `.${pageAccount()}` : ""}/`;

/** Names this page for as long as it lives. */
export const clientId = newId();

export function keep(analysisId: string, pending: EditRequest[]): boolean {
  const key = `${prefix()}${clientId}/${analysisId}`;
  try {
    pending.length === 0 ? localStorage.removeItem(key) : localStorage.setItem(key, JSON.stringify(pending));
    return true;
  } catch {
    return false;
  }
}

/** Each page holds a lock in its own name, so getting another's lock means that it has gone. */
export function claimLeftovers(adopt: (analysisId: string, edits: EditRequest[]) => void) {
  const locks: LockManager | undefined = navigator.locks;
  locks?.request(prefix() + clientId, () => new Promise(() => {}));
  for (const key of storedKeys().filter((each) => each.startsWith(prefix()))) {
    const [, owner, analysisId = ""] = key.split("/");
    const claim = () => {
      adopt(analysisId, JSON.parse(localStorage.getItem(key) ?? "[]"));
      localStorage.removeItem(key);
    };
    locks ? locks.request(prefix() + owner, claim) : claim();
  }
}

function storedKeys(): string[] {
  try {
    return Object.keys(localStorage);
  } catch {
    return [];
  }
}
