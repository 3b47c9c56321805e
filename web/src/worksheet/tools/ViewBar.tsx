import { Button } from "@mantine/core";
import type { Scheme } from "../../risk/scheme";
import { count, counted } from "../../ui/format";
import type { RowWindow } from "../model/figures";
import { conditionsOf } from "./FilterMenu";
import classes from "./tools.module.css";
import type { Filter } from "./useView";

interface Props {
  scheme: Scheme;
  filter: Filter;
  window: RowWindow;
  onReapply: () => void;
  onClear: () => void;
}

/** Says that rows are left out or reordered, so that nobody takes a part for the whole. */
export function ViewBar({ scheme, filter, window, onReapply, onClear }: Props) {
  const words = [
    filter.find && `"${filter.find}"`,
    ...conditionsOf(filter, scheme),
    filter.worstFirst && "Worst first",
    filter.stage && filter.stage !== "initial" && `by ${filter.stage} ratings`,
  ];
  return (
    <div className={classes.viewBar}>
      <p role="status">
        <b>
          {count(window.total)} of {counted(window.unfiltered, "row")}
        </b>{" "}
        · {words.filter(Boolean).join(" · ")}
      </p>
      <Button
        size="compact-xs"
        variant="subtle"
        title="Rows stay put while you edit them"
        onClick={onReapply}
      >
        Apply again
      </Button>
      <Button size="compact-xs" variant="default" onClick={onClear}>
        Show all
      </Button>
    </div>
  );
}
