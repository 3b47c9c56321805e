import { useMemo, useState } from "react";
import { parseRowLink, type RowLink } from "../../app/links";
import { newId } from "../../edits/change";
import { useQueryParameters } from "../../ui/useQueryParameters";

export type Filter = Omit<RowLink, "risk"> & { find?: string; worstFirst?: boolean };

export const NO_FILTER: Record<keyof Filter, undefined> = {
  stage: undefined,
  verdict: undefined,
  severity: undefined,
  occurrence: undefined,
  disagree: undefined,
  status: undefined,
  overdue: undefined,
  family: undefined,
  find: undefined,
  worstFirst: undefined,
};

/** Which rows are shown. It is kept in the address, which is how a chart leads to its rows. */
export function useView() {
  const [parameters, setParameters] = useQueryParameters();
  const [round, setRound] = useState(0);
  const { risk, ...linked } = parseRowLink(parameters.toString());
  const find = parameters.get("find")?.trim() || undefined;
  const key = JSON.stringify({
    ...linked,
    find,
    worstFirst: parameters.get("worstFirst") === "true" || undefined,
  });
  // biome-ignore lint/correctness/useExhaustiveDependencies: each round applies the same filter afresh
  const view = useMemo(() => {
    const filter: Filter = JSON.parse(key);
    return { filter, narrowed: Object.keys(filter).some((name) => name !== "stage"), applied: newId() };
  }, [key, round]);

  const change = (changed: Filter & { risk?: string }) => {
    const values = Object.entries(changed).map(([name, value]) => [name, String(value || "") || undefined]);
    setParameters({ risk: undefined, ...Object.fromEntries(values) });
  };
  return { view, risk, change, reapply: () => setRound(round + 1) };
}

export type View = ReturnType<typeof useView>["view"];
