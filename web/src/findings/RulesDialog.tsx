import { Modal, NativeSelect } from "@mantine/core";
import { useState } from "react";
import { useReadOnly } from "../accounts/ReadOnly";
import type { Schemas } from "../api/client";
import { ROOT } from "../edits/change";
import { optionsOf } from "../risk/vocabulary";
import type { Change } from "../worksheet/model/tree";
import classes from "./findings.module.css";

interface Props {
  rules: readonly Schemas["RuleStanding"][];
  onChange: (change: Change) => void;
  onClose: () => void;
}

const LEVELS = optionsOf({ error: "Error", warning: "Warning", off: "Off" });

export function RulesDialog({ rules, onChange, onClose }: Props) {
  // The list that gave the rules lags behind what is chosen here.
  const [chosen, setChosen] = useState<Record<string, string | null>>({});
  const readOnly = useReadOnly();
  return (
    <Modal opened onClose={onClose} size="46rem" returnFocus={false} title="Audit rules for this analysis">
      <div className={classes.rules}>
        {rules.map(({ id, summary, usualLevel, chosenLevel }) => {
          const from = id in chosen ? chosen[id] : chosenLevel;
          return (
            <div key={id}>
              <p>
                <b>{id}</b> {summary}
              </p>
              <NativeSelect
                size="xs"
                aria-label={id}
                disabled={readOnly}
                data={LEVELS.map((level) =>
                  level.value === usualLevel ? { ...level, label: `${level.label} (usual)` } : level,
                )}
                value={from ?? usualLevel}
                onChange={({ target }) => {
                  const to = target.value === usualLevel ? null : target.value;
                  setChosen({ ...chosen, [id]: to });
                  onChange({ op: "set", id: ROOT, field: `rules.${id}`, from, to });
                }}
              />
            </div>
          );
        })}
      </div>
    </Modal>
  );
}
