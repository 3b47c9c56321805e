import { type ReactNode, useState } from "react";
import { Pager } from "../ui/Pager";
import { type Column, Table } from "../ui/Table";

const AT_ONCE = 100;

interface Props<T> {
  all: T[];
  columns: (Column | false | undefined)[];
  /** Draws a row, knowing the one above it on the page. */
  children: (row: T, above: T | undefined) => ReactNode;
}

/** A table of what is all here already, a page at a time. */
export function Paged<T>({ all, columns, children }: Props<T>) {
  const [wanted, setOffset] = useState(0);
  const offset = wanted < all.length ? wanted : 0;
  const rows = all.slice(offset, offset + AT_ONCE);
  return (
    <>
      <Table columns={columns}>{rows.map((row, at) => children(row, rows[at - 1]))}</Table>
      <Pager slice={{ offset, limit: AT_ONCE, total: all.length }} onMove={setOffset} />
    </>
  );
}
