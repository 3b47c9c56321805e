import { Menu } from "@mantine/core";
import { Link, useParams } from "wouter";
import { ForEditors } from "../../accounts/ReadOnly";
import { analysisPath } from "../../app/links";
import type { Command } from "../editing/keys";
import { columnAt, lineAt, spanAt } from "../model/cursor";
import { SLOT_RULES } from "../model/layout";
import type { Here } from "../session/Session";
import { childSlot, SLOT_NAMES } from "../session/shaping";
import classes from "./tools.module.css";

interface Props {
  at: { x: number; y: number };
  here: Here;
  /** What Alt+Enter does on this cell, if anything. */
  details: string | undefined;
  onCommand: (command: Command) => void;
  onClose: () => void;
}

/** All that can be done with the node in the active cell, each with its key. */
export function RowMenu({ at, here: { sheet, spot }, details, onCommand, onClose }: Props) {
  const { slot } = columnAt(sheet, spot);
  const [name, child] = [SLOT_NAMES[slot], childSlot(slot)];
  const isItem = SLOT_RULES[slot].kind === "item";
  const empty = spanAt(sheet, spot).node === undefined;
  const { id = "" } = useParams();
  const mode = lineAt(sheet, spot).spans.mode.node?.id;
  const entry = (label: string, keys: string, command: Command, disabled = empty) => (
    <Menu.Item
      disabled={disabled}
      rightSection={<span className={classes.keys}>{keys}</span>}
      onClick={() => onCommand(command)}
    >
      {label}
    </Menu.Item>
  );
  return (
    <Menu opened onClose={onClose} position="bottom-start" offset={2} returnFocus={false}>
      <Menu.Target>
        <button
          type="button"
          tabIndex={-1}
          aria-label="Rows"
          className={classes.anchor}
          style={{ left: at.x, top: at.y }}
        />
      </Menu.Target>
      <Menu.Dropdown>
        <ForEditors>
          {entry(`Add ${name} below`, "Ctrl+Enter", { type: "add-sibling" }, false)}
          {child && entry(`Add ${SLOT_NAMES[child]}`, "Ctrl+Shift+Enter", { type: "add-child" }, false)}
          {isItem && entry("Add item within this one", "", { type: "add-part" })}
          {entry(`Duplicate ${name}`, "Ctrl+D", { type: "duplicate" })}
          {details && entry(`${details}…`, "Alt+Enter", { type: "line-break" }, false)}
          <Menu.Divider />
          {entry("Move up", "Alt+Shift+↑", { type: "shift", to: "up" })}
          {entry("Move down", "Alt+Shift+↓", { type: "shift", to: "down" })}
          {isItem && entry("Move into the item above", "Alt+Shift+→", { type: "shift", to: "in" })}
          {isItem && entry("Move out of its item", "Alt+Shift+←", { type: "shift", to: "out" })}
          <Menu.Divider />
          {entry(`Remove ${name}`, "Ctrl+Delete", { type: "remove" })}
          <Menu.Divider />
        </ForEditors>
        {entry("Comments…", "Shift+F2", { type: "comments" }, false)}
        {mode && (
          <Menu.Item component={Link} href={`${analysisPath(id, "net")}?around=${mode}`}>
            Show in the failure net
          </Menu.Item>
        )}
      </Menu.Dropdown>
    </Menu>
  );
}
