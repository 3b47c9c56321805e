import { Menu, UnstyledButton } from "@mantine/core";
import { ChevronDown } from "lucide-react";
import { Fragment } from "react";
import { Link } from "wouter";
import { analysisPath } from "./links";
import { groups, type Tab, tabs } from "./tabs";

/** The screens that a team may never need. While one is open, the button bears its name. */
export function MoreScreens({ analysisId, shown }: { analysisId: string; shown: Tab }) {
  return (
    <Menu position="bottom-start">
      <Menu.Target>
        <UnstyledButton
          aria-label={shown.group ? `${shown.name}, more screens` : "More screens"}
          aria-current={shown.group ? "page" : undefined}
        >
          {shown.group ? shown.name : "More"}
          <ChevronDown size={14} aria-hidden />
        </UnstyledButton>
      </Menu.Target>
      <Menu.Dropdown>
        {groups.map((group) => (
          <Fragment key={group}>
            <Menu.Label>{group}</Menu.Label>
            {tabs
              .filter((tab) => tab.group === group)
              .map(({ name, path }) => (
                <Menu.Item key={path} component={Link} href={analysisPath(analysisId, path)}>
                  {name}
                </Menu.Item>
              ))}
          </Fragment>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
