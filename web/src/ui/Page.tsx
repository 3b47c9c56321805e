import { type ReactNode, useId } from "react";
import classes from "./Page.module.css";

/** The padded column in which a screen's sections stand. */
export function Page({ narrow, children }: { narrow?: boolean; children: ReactNode }) {
  return (
    <div className={classes.page} data-narrow={narrow}>
      {children}
    </div>
  );
}

/** Sections side by side, while there is room. */
export function Columns({ children }: { children: ReactNode }) {
  return <div className={classes.columns}>{children}</div>;
}

interface SectionProps {
  title: string;
  /** A line on how to read it. */
  note?: ReactNode;
  tools?: ReactNode;
  children?: ReactNode;
}

export function Section({ title, note, tools, children }: SectionProps) {
  const heading = useId();
  return (
    <section className={classes.section} aria-labelledby={heading}>
      <div className={classes.head}>
        <div>
          <h2 id={heading}>{title}</h2>
          {note && <Note>{note}</Note>}
        </div>
        {tools && <div className={classes.tools}>{tools}</div>}
      </div>
      {children}
    </section>
  );
}

export function Note({ children }: { children: ReactNode }) {
  return <p className={classes.note}>{children}</p>;
}

export function Toolbar({ children }: { children: ReactNode }) {
  return <div className={classes.toolbar}>{children}</div>;
}

/** A screen in panes that each scroll by themselves. */
export function Panes({ columns, children }: { columns: string; children: ReactNode }) {
  return (
    <div className={classes.panes} style={{ gridTemplateColumns: columns }}>
      {children}
    </div>
  );
}

export function Pane({ label, shaded, children }: { label: string; shaded?: boolean; children: ReactNode }) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be within reach of the keyboard
    <section className={classes.pane} aria-label={label} data-shaded={shaded} tabIndex={0}>
      {children}
    </section>
  );
}
