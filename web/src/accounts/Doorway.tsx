import { useDocumentTitle } from "@mantine/hooks";
import type { ReactNode } from "react";
import classes from "./accounts.module.css";

/** A page for one who is not yet signed in. */
export function Doorway({ title, children }: { title: string; children: ReactNode }) {
  useDocumentTitle(`${title} · Faultline`);
  return (
    <main className={classes.doorway}>
      <p className={classes.brand}>
        <img src="/favicon.svg" alt="" />
        Faultline
      </p>
      <div className={classes.card}>
        <h1>{title}</h1>
        {children}
      </div>
    </main>
  );
}
