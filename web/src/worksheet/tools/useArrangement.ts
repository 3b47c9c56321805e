import { useLocalStorage } from "@mantine/hooks";
import { useCallback, useMemo } from "react";
import type { Scheme } from "../../risk/scheme";
import { type Arrangement, firstArrangement } from "../model/forms";

const UNCHANGED: Partial<Arrangement> = {};

export type Arrange = (change: Partial<Arrangement> | ((now: Arrangement) => Partial<Arrangement>)) => void;

/** Kept in this browser for each analysis. It alters nothing that others see. */
export function useArrangement(analysisId: string, scheme: Scheme) {
  const [chosen, setChosen] = useLocalStorage<Partial<Arrangement>>({
    key: `faultline.worksheet.${analysisId}`,
    defaultValue: UNCHANGED,
    getInitialValueInEffect: false,
    sync: false,
  });
  const arrangement = useMemo(() => ({ ...firstArrangement(scheme), ...chosen }), [scheme, chosen]);
  const arrange: Arrange = useCallback(
    (change) =>
      setChosen((before) => ({
        ...before,
        ...(typeof change === "function" ? change({ ...firstArrangement(scheme), ...before }) : change),
      })),
    [scheme, setChosen],
  );
  return { arrangement, arrange, formChosen: chosen.form !== undefined };
}
