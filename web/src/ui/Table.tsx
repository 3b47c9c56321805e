import { VisuallyHidden } from "@mantine/core";
import type { ReactNode } from "react";
import classes from "./table.module.css";

export type Column =
  string | { name: string; width?: string; number?: boolean; unseen?: boolean; hint?: string };

interface Props {
  /** One that is false is left out, for columns that only some schemes have. */
  columns: (Column | false | undefined)[];
  /** Whether its cells hold inputs. */
  form?: boolean;
  children: ReactNode;
}

/** The workbench's plain table. Its children are the rows. */
export function Table({ columns, form, children }: Props) {
  const shown = columns.flatMap((column) => (typeof column === "string" ? { name: column } : column || []));
  return (
    <table className={form ? `${classes.table} ${classes.form}` : classes.table}>
      <thead>
        <tr>
          {shown.map(({ name, width, number, unseen, hint }) => (
            <th
              key={name}
              scope="col"
              title={hint}
              style={{ width }}
              className={number ? classes.number : undefined}
            >
              {unseen ? <VisuallyHidden>{name}</VisuallyHidden> : name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>{children}</tbody>
    </table>
  );
}

export function NumberCell({ children }: { children: ReactNode }) {
  return <td className={classes.number}>{children}</td>;
}

/** A second, quieter line in a cell. */
export function Aside({ children }: { children: ReactNode }) {
  return <div className={classes.soft}>{children}</div>;
}
