import { useSessionStorage } from "@mantine/hooks";
import type { Scheme } from "../risk/scheme";
import { highestFirst } from "./bands";

/** A copy of `whole` in which `part`, found by identity at any depth, has new values. */
export function altered<W, T extends object>(whole: W, part: T, values: Partial<T>): W {
  if ((whole as unknown) === part) {
    return { ...whole, ...values };
  }
  if (Array.isArray(whole)) {
    return whole.map((element) => altered(element, part, values)) as W;
  }
  if (typeof whole === "object" && whole !== null) {
    const members = Object.entries(whole).map(([key, value]) => [key, altered(value, part, values)]);
    return Object.fromEntries(members) as W;
  }
  return whole;
}

export interface Draft {
  /** The analysis's scheme when the editing began. If that is replaced meanwhile, applying is a conflict. */
  base: Scheme;
  scheme: Scheme;
}

/** The scheme being edited; null until something is changed. It outlasts a look at another screen. */
export function useDraft(analysisId: string) {
  const [draft, setDraft] = useSessionStorage<Draft | null>({
    key: `scheme-draft:${analysisId}`,
    defaultValue: null,
    getInitialValueInEffect: false,
  });
  return [draft, setDraft] as const;
}

/** A scheme in the order in which the editor shows it. */
export function editable(scheme: Scheme): Scheme {
  return { ...scheme, rpnBands: scheme.rpnBands && highestFirst(scheme.rpnBands) };
}
