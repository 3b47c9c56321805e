import { useSearchParams } from "wouter";

/** A screen's state, kept in its address so that Back and a reload return to it. Undefined removes a value. */
export function useQueryParameters() {
  const [parameters, replace] = useSearchParams();
  const set = (values: Record<string, string | number | undefined>) =>
    replace(
      () => {
        const next = new URLSearchParams(window.location.search);
        for (const [name, value] of Object.entries(values)) {
          if (value === undefined) {
            next.delete(name);
          } else {
            next.set(name, String(value));
          }
        }
        return next;
      },
      { replace: true },
    );
  return [parameters, set] as const;
}
