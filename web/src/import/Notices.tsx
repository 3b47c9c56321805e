import { UnstyledButton } from "@mantine/core";
import { count, counted } from "../ui/format";
import classes from "./import.module.css";
import type { Preview } from "./useImport";

/** A cell, or a whole row or column, by indexes from 0. */
export interface Spot {
  row: number | null;
  column: number | null;
}

export function Notices({ preview, onPoint }: { preview: Preview; onPoint: (spot: Spot) => void }) {
  const { notices, noticeCount } = preview;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be within reach of the keyboard
    <section className={classes.notices} aria-label="Notices" tabIndex={0}>
      <h2>{noticeCount === 0 ? "No notices" : counted(noticeCount, "notice")}</h2>
      <ul>
        {notices.map(({ location, message, row, column }, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: two notices can be alike
          <li key={index}>
            {row === null && column === null ? (
              <span>{location}</span>
            ) : (
              <UnstyledButton aria-label={`Show ${location}`} onClick={() => onPoint({ row, column })}>
                {location?.slice(location.lastIndexOf("!") + 1).replace(/^\d/, "Row $&")}
              </UnstyledButton>
            )}
            <p>{message}</p>
          </li>
        ))}
        {noticeCount > notices.length && (
          <li>
            <span />
            <p>The other {count(noticeCount - notices.length)} are listed under Header after the import.</p>
          </li>
        )}
      </ul>
    </section>
  );
}
