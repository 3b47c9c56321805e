import { Button, CloseButton, NativeSelect } from "@mantine/core";
import { type KeyboardEvent, useEffect, useRef } from "react";
import { ForEditors } from "../accounts/ReadOnly";
import { count, counted } from "../ui/format";
import { Pager } from "../ui/Pager";
import { type Finding, keyOf } from "./finding";
import classes from "./findings.module.css";
import { LevelMark } from "./LevelMark";
import type { Findings, FindingsQuery } from "./useFindings";

interface Props {
  findings: Findings;
  query: FindingsQuery;
  /** Rises when the list is to take the focus. */
  summons: number;
  onQuery: (query: FindingsQuery) => void;
  onJump: (finding: Finding) => void;
  onWaive: (finding: Finding) => void;
  onRules: () => void;
  onClose: () => void;
}

const WAIVED = "(waived)";

export function FindingsPanel({
  findings,
  query,
  summons,
  onQuery,
  onJump,
  onWaive,
  onRules,
  onClose,
}: Props) {
  const { page, error, behind } = findings;
  const panel = useRef<HTMLElement>(null);
  const visited = useRef(0);
  const entries = () => [...(panel.current?.querySelectorAll<HTMLElement>("[data-finding-entry]") ?? [])];
  const loaded = page !== undefined;
  // biome-ignore lint/correctness/useExhaustiveDependencies: each summons takes the focus once
  useEffect(() => {
    const all = entries();
    if (loaded)
      (all[Math.min(visited.current, all.length - 1)] ?? panel.current?.querySelector("select"))?.focus();
  }, [summons, loaded]);

  const keyDown = (event: KeyboardEvent) => {
    if (event.key === "Escape" || event.key === "F8") onClose();
    const all = entries();
    const at = all.findIndex((entry) => entry.parentElement?.contains(document.activeElement));
    if (at < 0 || (event.key !== "ArrowDown" && event.key !== "ArrowUp")) return;
    event.preventDefault();
    all[at + (event.key === "ArrowDown" ? 1 : -1)]?.focus();
  };

  const sorts = page && [
    { value: "", label: `${counted(page.errors, "error")}, ${counted(page.warnings, "warning")}` },
    ...page.rules
      .filter(({ id, open }) => open > 0 || id === query.rule)
      .map(({ id, open }) => ({ value: id, label: `${id} (${count(open)})` })),
    { value: WAIVED, label: `Waived (${count(page.waived)})` },
  ];
  return (
    <aside ref={panel} className={classes.panel} aria-label="Findings" aria-busy={behind} onKeyDown={keyDown}>
      <header>
        <NativeSelect
          size="xs"
          flex={1}
          aria-label="Findings to list"
          data={sorts ?? []}
          value={query.waived ? WAIVED : (query.rule ?? "")}
          onChange={({ target: { value } }) =>
            onQuery({
              ...query,
              offset: 0,
              waived: value === WAIVED,
              rule: value === WAIVED ? undefined : value || undefined,
            })
          }
        />
        <Button variant="default" onClick={onRules}>
          Rules
        </Button>
        <CloseButton aria-label="Close the findings" onClick={onClose} />
      </header>
      {error && <p role="alert">{error.message}</p>}
      {page?.total === 0 && <p>{query.waived ? "No finding is waived." : "The audit finds nothing here."}</p>}
      <ul>
        {page?.findings.map((finding, index) => {
          const rule = page.rules.find(({ id }) => id === finding.rule);
          return (
            <li key={keyOf(finding as Finding)}>
              <button
                type="button"
                data-finding-entry
                onClick={() => {
                  visited.current = index;
                  onJump(finding as Finding);
                }}
              >
                <LevelMark level={(finding as Finding).level} /> {finding.message}
                <small>{finding.subject}</small>
                {finding.waiver && <small>Waived: {finding.waiver}</small>}
                <small className={classes.why}>
                  {rule?.why} {rule?.remedy}
                </small>
              </button>
              <ForEditors>
                <Button size="compact-xs" variant="subtle" onClick={() => onWaive(finding as Finding)}>
                  {finding.waiver ? "Reopen" : "Waive"}
                </Button>
              </ForEditors>
            </li>
          );
        })}
      </ul>
      {page && page.total > query.limit && (
        <footer>
          <Pager slice={{ ...query, total: page.total }} onMove={(offset) => onQuery({ ...query, offset })} />
        </footer>
      )}
    </aside>
  );
}
