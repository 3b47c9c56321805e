import { useDebouncedValue } from "@mantine/hooks";
import { useQuery } from "@tanstack/react-query";
import { answer, api, type Schemas } from "../api/client";
import type { Column } from "./model/column";
import type { Slot } from "./model/layout";

const KINDS: Partial<Record<Slot, Schemas["WordingKind"]>> = {
  function: "function",
  mode: "mode",
  effect: "effect",
  local: "effect",
  next: "effect",
  end: "effect",
  cause: "cause",
  prevention: "prevention",
  detection: "detection",
  action: "action",
};

/**
 * What to offer for the text being typed in a column. A list is only ever for that very text.
 *
 * @param asked whether the user has asked for the list, which then comes even for no text
 */
export function useSuggestions(
  id: string,
  column: Column | undefined,
  text: string,
  asked: boolean,
): string[] {
  const kind = column?.field === "text" ? KINDS[column.slot] : undefined;
  const [paused] = useDebouncedValue(text, 150);
  const long = text.trim().length >= (/^\p{Script=Latin}/u.test(text) ? 2 : 1);
  const offered = useQuery({
    queryKey: ["suggestions", id, kind, text],
    queryFn: () =>
      answer(
        api.GET("/api/internal/analyses/{id}/suggestions", {
          params: { path: { id }, query: { kind: kind ?? "mode", text } },
        }),
      ),
    enabled: kind !== undefined && text.length <= 100 && (asked || (long && paused === text)),
    gcTime: 0,
    retry: false,
    refetchOnWindowFocus: false,
  });
  if (column?.type !== "choice") return offered.data ?? [];
  const start = text.trim().toLowerCase();
  return column.options.map(({ label }) => label).filter((label) => label.toLowerCase().startsWith(start));
}
