import { Menu, Tooltip, UnstyledButton } from "@mantine/core";
import { Unplug } from "lucide-react";
import { useEffect } from "react";
import { Link, useLocation } from "wouter";
import { analysisPath, rowsPath } from "../app/links";
import { tabs } from "../app/tabs";
import type { Analysis } from "../app/useAnalysis";
import { useEdits } from "../edits/useEdits";
import { NEW_ROW } from "../worksheet/model/layout";
import type { Position } from "./events";
import classes from "./live.module.css";
import { useOthers } from "./others";
import { useLive } from "./useLive";
import { moveTo } from "./whereabouts";

const MOST_SHOWN = 3;

/** Follows the analysis, and shows who else has it open. */
export function Company({ analysisId }: { analysisId: string; analysis: Analysis }) {
  const [location] = useLocation();
  const screen = location.split("/").at(-1) ?? "";
  useEffect(() => moveTo({ screen }), [screen]);
  const cutOff = useLive(analysisId);
  const others = useOthers();
  // Beside "not saved, retrying" it would say nothing new.
  const failing = useEdits(analysisId).state.trouble?.kind === "failed";
  if (cutOff && !failing) {
    return (
      <Tooltip label="Others' changes will appear once the server answers again.">
        <span role="status" className={classes.cutOff}>
          <Unplug size="1.15em" />
          Reconnecting
        </span>
      </Tooltip>
    );
  }
  if (others.length === 0) return null;
  const shown = others.length > MOST_SHOWN ? others.slice(0, MOST_SHOWN - 1) : others;
  const label = `Also here: ${others.map(({ name }) => name).join(", ")}`;
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <UnstyledButton className={classes.company} aria-label={label} title={label}>
          {shown.map(({ key, initials }) => (
            <span key={key} className={classes.face}>
              {initials}
            </span>
          ))}
          {others.length > shown.length && (
            <span className={classes.face}>+{others.length - shown.length}</span>
          )}
        </UnstyledButton>
      </Menu.Target>
      <Menu.Dropdown className={classes.list}>
        <Menu.Label>Also here. Choose one to go there.</Menu.Label>
        {others.map(({ key, name, initials, position }) => {
          const tab = tabs.find(({ path }) => path === position.screen);
          return (
            <Menu.Item
              key={key}
              component={Link}
              href={pathTo(analysisId, position, tab?.path)}
              leftSection={<span className={classes.face}>{initials}</span>}
              rightSection={<span className={classes.screen}>{tab?.name}</span>}
            >
              {name}
            </Menu.Item>
          );
        })}
      </Menu.Dropdown>
    </Menu>
  );
}

function pathTo(id: string, { node }: Position, tab: string | undefined): string {
  return node && node !== NEW_ROW ? rowsPath(id, { risk: node }) : analysisPath(id, tab);
}
