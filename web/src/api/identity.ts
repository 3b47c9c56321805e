/** Whose page this is. It is settled once: for another person, the page is loaded afresh. */
let account: string | null | undefined;
let settle: () => void;

/** Resolves once someone has signed in, or the server has said that it has no accounts. */
export const identified = new Promise<void>((resolve) => {
  settle = resolve;
});

/** The id of the page's account: null without accounts, and undefined until `identified`. */
export function pageAccount(): string | null | undefined {
  return account;
}

export function identify(id: string | null) {
  if (account === undefined) {
    account = id;
    settle();
  }
}
