import { Loader } from "@mantine/core";
import { useTimeout } from "@mantine/hooks";
import { useState } from "react";

/** Most answers come sooner, and a spinner would only flash. */
const SHOWN_AFTER_MS = 400;

export function Spinner() {
  const [shown, setShown] = useState(false);
  useTimeout(() => setShown(true), SHOWN_AFTER_MS, { autoInvoke: true });
  return (
    shown && <Loader role="progressbar" aria-label="Loading" size="sm" display="block" mx="auto" my="xl" />
  );
}
