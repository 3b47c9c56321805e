import classes from "./badges.module.css";
import { type Priority, type Verdict, verdictNames } from "./vocabulary";

const shapes: Record<Verdict, string> = {
  "action-required": "M6 .8 11.6 11H.4z",
  "action-recommended": "M6 .5 11.5 6 6 11.5.5 6z",
  acceptable: "M6 1.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9z",
  unrated: "M1.5 5h9v2h-9z",
};

const shortNames: Record<Verdict, string> = {
  ...verdictNames,
  "action-required": "Required",
  "action-recommended": "Recommended",
};

/** A verdict's shape in its colour. Give `labelled` where no word beside it names the verdict. */
export function VerdictMark({ verdict, labelled }: { verdict: Verdict; labelled?: boolean }) {
  return (
    <svg
      className={classes.mark}
      data-verdict={verdict}
      viewBox="0 0 12 12"
      role="img"
      aria-label={verdictNames[verdict]}
      aria-hidden={!labelled}
    >
      <path d={shapes[verdict]} />
    </svg>
  );
}

export function VerdictBadge({
  verdict,
  short,
  reason,
}: {
  verdict: Verdict;
  short?: boolean;
  reason?: string;
}) {
  return (
    <span className={classes.badge} data-verdict={verdict} title={reason}>
      <VerdictMark verdict={verdict} />
      {(short ? shortNames : verdictNames)[verdict]}
    </span>
  );
}

const priorities: Record<Priority, { name: string; shade: Verdict }> = {
  H: { name: "High", shade: "action-required" },
  M: { name: "Medium", shade: "action-recommended" },
  L: { name: "Low", shade: "acceptable" },
};

export function PriorityBadge({ priority }: { priority: Priority }) {
  const { name, shade } = priorities[priority];
  return (
    <abbr className={classes.priority} data-verdict={shade} title={`${name} Action Priority`}>
      {priority}
    </abbr>
  );
}
