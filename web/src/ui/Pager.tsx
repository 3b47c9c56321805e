import { Button, Group } from "@mantine/core";
import { count } from "./format";
import { Note } from "./Page";

/** One page of a long list. */
interface Slice {
  offset: number;
  limit: number;
  total: number;
}

/** Leads from page to page; nothing where all fits on one. */
export function Pager({ slice, onMove }: { slice: Slice; onMove: (offset: number) => void }) {
  const { offset, limit, total } = slice;
  if (total <= limit) {
    return null;
  }
  const step = (name: string, to: number) => {
    const barred = to < 0 || to >= total;
    // Not `disabled`, which would drop the focus on reaching the last page.
    return (
      <Button
        variant="default"
        data-disabled={barred || undefined}
        aria-disabled={barred}
        onClick={() => barred || onMove(to)}
      >
        {name}
      </Button>
    );
  };
  return (
    <Group gap="xs" wrap="nowrap">
      <Note>
        {count(offset + 1)}–{count(Math.min(total, offset + limit))} of {count(total)}
      </Note>
      {step("Previous", offset - limit)}
      {step("Next", offset + limit)}
    </Group>
  );
}
