import { MessageSquare } from "lucide-react";
import { counted } from "../ui/format";
import classes from "./comments.module.css";

/** Stands in a cell of the worksheet whose row has open threads. */
export function CommentMark({ threads }: { threads: number }) {
  const label = counted(threads, "open comment");
  return (
    <span className={classes.mark} role="img" aria-label={label} title={`${label} (Shift+F2)`} data-comments>
      <MessageSquare size="1em" fill="currentColor" />
      {threads > 1 && threads}
    </span>
  );
}
