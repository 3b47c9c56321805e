import { ActionIcon, Button, NativeSelect, SegmentedControl } from "@mantine/core";
import { ArrowDownWideNarrow, ClipboardCheck, Columns3, Keyboard, ListPlus } from "lucide-react";
import { useState } from "react";
import type { Findings } from "../../findings/useFindings";
import type { Scheme } from "../../risk/scheme";
import { optionsOf } from "../../risk/vocabulary";
import { count } from "../../ui/format";
import { STEPS, type Step } from "../model/column";
import { type Arrangement, FORMS, type Form } from "../model/forms";
import { FilterMenu } from "./FilterMenu";
import { FindBox } from "./FindBox";
import classes from "./tools.module.css";
import type { Arrange } from "./useArrangement";
import type { Filter } from "./useView";

interface Props {
  scheme: Scheme;
  arrangement: Arrangement;
  arrange: Arrange;
  filter: Filter;
  findings: Findings;
  findingsOpen: boolean;
  onFilter: (changed: Filter) => void;
  onOpen: (what: "columns" | "help" | "findings") => void;
  onRowMenu: (at: { x: number; y: number }) => void;
  /** Gives the focus back to the grid. */
  onDone: () => void;
}

export const TOOLBAR = "worksheet-tools";

export function Toolbar(props: Props) {
  const { arrangement, arrange, filter, onFilter, onOpen, onDone } = props;
  const { page } = props.findings;
  const [pointed, setPointed] = useState(false);
  return (
    // A tool that is clicked hands the focus back, so that typing can go on; one reached by keys keeps it.
    <section
      id={TOOLBAR}
      className={classes.toolbar}
      aria-label="Worksheet tools"
      onKeyDown={(event) => {
        if (event.key !== "Escape" && event.key !== "F6") return;
        event.preventDefault();
        onDone();
      }}
      onClick={(event) =>
        event.detail > 0 && (event.target as HTMLElement).closest("[data-returns]") && setTimeout(onDone)
      }
    >
      <NativeSelect
        size="xs"
        aria-label="Column set"
        data={optionsOf(FORMS)}
        value={arrangement.form}
        onPointerDown={() => setPointed(true)}
        onBlur={() => setPointed(false)}
        onChange={({ target }) => {
          arrange({ form: target.value as Form });
          if (pointed) onDone();
        }}
      />
      <SegmentedControl
        size="xs"
        data-returns
        aria-label="Step"
        transitionDuration={0}
        data={[{ value: "all", label: "All" }, ...optionsOf(STEPS)]}
        value={arrangement.step ?? "all"}
        onChange={(step) => arrange({ step: step === "all" ? undefined : (step as Step) })}
      />
      <Button variant="subtle" leftSection={<Columns3 size="1.1em" />} onClick={() => onOpen("columns")}>
        Columns
      </Button>
      <Button
        variant="subtle"
        aria-haspopup="menu"
        leftSection={<ListPlus size="1.1em" />}
        onClick={({ currentTarget }) => {
          const { left, bottom } = currentTarget.getBoundingClientRect();
          props.onRowMenu({ x: left, y: bottom });
        }}
      >
        Rows
      </Button>
      <span className={classes.gap} />
      <FindBox text={filter.find ?? ""} onChange={(find) => onFilter({ find })} onEnter={onDone} />
      <FilterMenu scheme={props.scheme} filter={filter} onChange={onFilter} />
      <Button
        data-returns
        variant={filter.worstFirst ? "filled" : "subtle"}
        aria-pressed={filter.worstFirst === true}
        leftSection={<ArrowDownWideNarrow size="1.1em" />}
        onClick={() => onFilter({ worstFirst: !filter.worstFirst })}
      >
        Worst first
      </Button>
      <Button
        variant={props.findingsOpen ? "filled" : "subtle"}
        aria-expanded={props.findingsOpen}
        leftSection={<ClipboardCheck size="1.1em" />}
        onClick={() => onOpen("findings")}
      >
        Findings{page && ` ${count(page.errors + page.warnings)}`}
      </Button>
      <ActionIcon aria-label="Keys" title="Keys (F1)" onClick={() => onOpen("help")}>
        <Keyboard size="1.2em" />
      </ActionIcon>
    </section>
  );
}
