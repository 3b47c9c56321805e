import type { Level } from "./finding";
import classes from "./findings.module.css";

/** The same shape as in the corner of the cell. */
export function LevelMark({ level }: { level: Level }) {
  return (
    <b className={classes.level} data-level={level}>
      {level === "error" ? "Error" : "Warning"}
    </b>
  );
}
