import { CircleAlert } from "lucide-react";
import type { ReactNode } from "react";
import classes from "./Callout.module.css";

/** Something the user must not miss. It is not a risk, so it has weight but no colour. */
export function Callout({
  alert,
  action,
  children,
}: {
  alert?: boolean;
  action?: ReactNode;
  children: ReactNode;
}) {
  return (
    <div className={classes.callout} role={alert ? "alert" : undefined}>
      <CircleAlert size="1.15em" />
      <div className={classes.text}>{children}</div>
      {action}
    </div>
  );
}
