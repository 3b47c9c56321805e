import type { Schemas } from "../api/client";
import { PriorityBadge, VerdictBadge, VerdictMark } from "../risk/badges";
import { written } from "../risk/scheme";
import { count, counted } from "../ui/format";
import classes from "./import.module.css";
import type { Preview } from "./useImport";

export function ReadAsHeading({ preview }: { preview: Preview }) {
  const total = preview.verdicts.reduce((sum, { risks }) => sum + risks, 0);
  return (
    <>
      <div className={classes.summary} role="status">
        <b>Read as {counted(total, "risk")}</b>
        {preview.verdicts.map(
          ({ verdict, risks }) =>
            risks > 0 && (
              <span key={verdict}>
                <VerdictMark verdict={verdict} labelled /> {count(risks)}
              </span>
            ),
        )}
      </div>
      <div className={classes.risk}>
        {["Mode, item", "Cause, effect", "S", "O", "D", "RPN", "AP", "Verdict"].map((name) => (
          <span key={name}>{name}</span>
        ))}
      </div>
    </>
  );
}

/** What one row of the sheet became. */
export function ReadAs({ row, preview }: { row: Schemas["PreviewRow"]; preview: Preview }) {
  const [risk, ...more] = row.risks;
  if (!risk) {
    const filled = row.cells.some(({ text }) => text !== "") && preview.problem === null;
    const fate = {
      header: "Headings",
      body: filled && "No risk of its own",
      outside: filled && "Outside the table",
    };
    return <div className={classes.fate}>{fate[row.role]}</div>;
  }
  const { initial } = risk;
  const pair = (first: string, second: string) => (
    <span title={`${first}\n${second}`}>
      <span className={classes.line}>{first || "–"}</span>
      <small className={classes.line}>{second}</small>
    </span>
  );
  return (
    <div className={classes.risk}>
      {pair(risk.mode, more.length > 0 ? `and ${counted(more.length, "more risk")}` : risk.item)}
      {pair(risk.cause, risk.effects.join("; "))}
      {(["severity", "occurrence", "detection"] as const).map((factor) => (
        <span key={factor}>{written(preview.scheme?.[factor], initial[factor])}</span>
      ))}
      <b>{initial.rpn}</b>
      <span>{initial.actionPriority && <PriorityBadge priority={initial.actionPriority} />}</span>
      <span>
        <VerdictBadge short verdict={initial.verdict} reason={initial.reason} />
      </span>
    </div>
  );
}
