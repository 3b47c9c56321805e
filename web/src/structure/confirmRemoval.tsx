import { useSyncExternalStore } from "react";
import { answer, api, type Schemas } from "../api/client";
import { editsOf } from "../edits/useEdits";
import { Confirmation } from "../net/Confirmation";
import { ShiftList } from "../net/ShiftList";
import type { Scheme } from "../risk/scheme";
import { Callout } from "../ui/Callout";
import { count } from "../ui/format";

interface Question {
  name: string;
  contents: string | undefined;
  /** Absent where the server could not be asked. */
  hanging: Schemas["Hanging"] | undefined;
  settle: (confirmed: boolean) => void;
}

let question: Question | undefined;
const listeners = new Set<() => void>();

function show(next: Question | undefined) {
  question = next;
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
    question?.settle(false);
  };
}

/**
 * Whether some nodes may go: at once where nothing hangs on them, else after asking in the page's RemovalDialog.
 * @param name what they are called in the question
 * @param contents what goes with them, if that alone is worth asking about
 */
export async function confirmRemoval(
  id: string,
  nodes: string[],
  name: string,
  contents?: string,
): Promise<boolean> {
  const hanging = await editsOf(id)
    .saved()
    .then(() =>
      answer(api.POST("/api/internal/analyses/{id}/dependants", { params: { path: { id } }, body: nodes })),
    )
    .catch(() => undefined);
  if (hanging?.total === 0 && hanging.shifts.total === 0 && !contents) return true;
  if (listeners.size === 0 || question) return false;
  return new Promise((resolve) => {
    const asking = document.activeElement;
    const settle = (confirmed: boolean) => {
      show(undefined);
      if (asking instanceof HTMLElement) setTimeout(() => asking.focus());
      resolve(confirmed);
    };
    show({ name, contents, hanging, settle });
  });
}

export function RemovalDialog({ scheme }: { scheme: Scheme }) {
  const asked = useSyncExternalStore(subscribe, () => question);
  if (!asked) return null;
  const { name, contents, hanging, settle } = asked;
  return (
    <Confirmation
      title={`Remove ${name}?`}
      action="Remove"
      onConfirm={() => settle(true)}
      onClose={() => settle(false)}
    >
      <p>
        {contents &&
          `With it ${contents.startsWith("1 ") && !contents.includes(" and ") ? "goes" : "go"} ${contents}. `}
        Undo brings everything back.
      </p>
      {!hanging && (
        <Callout>The server could not be asked whether any link or control plan row hangs on this.</Callout>
      )}
      {hanging && hanging.total > 0 && (
        <>
          <p>This hangs on it:</p>
          <ul>
            {hanging.first.map((sentence) => (
              <li key={sentence}>{sentence}</li>
            ))}
            {hanging.total > hanging.first.length && (
              <li>And {count(hanging.total - hanging.first.length)} more.</li>
            )}
          </ul>
        </>
      )}
      {hanging && hanging.shifts.total > 0 && <ShiftList shifts={hanging.shifts} scheme={scheme} />}
    </Confirmation>
  );
}
