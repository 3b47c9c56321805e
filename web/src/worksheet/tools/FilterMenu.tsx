import { Button, Checkbox, Chip, Group, Input, NativeSelect, Popover, Stack } from "@mantine/core";
import { Funnel } from "lucide-react";
import { factorNames, ranksWorstFirst, type Scheme, written } from "../../risk/scheme";
import { optionsOf, stageNames, statusNames, verdictNames } from "../../risk/vocabulary";
import type { Filter } from "./useView";

interface Props {
  scheme: Scheme;
  filter: Filter;
  onChange: (changed: Filter) => void;
}

const RANKED = ["severity", "occurrence"] as const;
const DISAGREE = "RPN and Action Priority disagree";

/** The filter in words, leaving out the order and the text sought. */
export function conditionsOf(filter: Filter, scheme: Scheme): string[] {
  const { verdict, status, family } = filter;
  return [
    verdict && verdictNames[verdict],
    ...RANKED.map(
      (factor) =>
        filter[factor] &&
        `${factorNames[factor]} ${filter[factor].map((rank) => written(scheme[factor], rank)).join(", ")}`,
    ),
    filter.disagree && DISAGREE,
    status && `Action: ${statusNames[status].toLowerCase()}`,
    filter.overdue && "Action overdue",
    family && `Family: ${scheme.families?.find(({ id }) => id === family)?.name ?? family}`,
  ].filter((condition) => typeof condition === "string");
}

export function FilterMenu({ scheme, filter, onChange }: Props) {
  const active = conditionsOf(filter, scheme).length;
  const select = (
    label: string,
    name: "verdict" | "stage" | "status" | "family",
    options: { value: string; label: string }[],
  ) => (
    <NativeSelect
      size="xs"
      label={label}
      data={name === "stage" ? options : [{ value: "", label: "Any" }, ...options]}
      value={filter[name] ?? (name === "stage" ? "initial" : "")}
      onChange={({ target }) => onChange({ [name]: target.value })}
    />
  );
  const tick = (label: string, name: "overdue" | "disagree") => (
    <Checkbox
      size="xs"
      label={label}
      checked={filter[name] === true}
      onChange={({ target }) => onChange({ [name]: target.checked })}
    />
  );
  return (
    <Popover position="bottom-end" width="27rem" trapFocus>
      <Popover.Target>
        <Button variant={active > 0 ? "filled" : "subtle"} leftSection={<Funnel size="1.1em" />}>
          Filter{active > 0 && ` ${active}`}
        </Button>
      </Popover.Target>
      <Popover.Dropdown>
        <Stack gap="xs">
          <Group grow gap="xs">
            {select("Verdict", "verdict", optionsOf(verdictNames))}
            {select("By which ratings", "stage", optionsOf(stageNames))}
          </Group>
          {RANKED.map((factor) => (
            <Group key={factor} gap={4} role="group" aria-label={factorNames[factor]}>
              <Input.Label size="xs" w="100%" labelElement="div">
                {factorNames[factor]}
              </Input.Label>
              <Chip.Group
                multiple
                value={filter[factor]?.map(String) ?? []}
                onChange={(ranks) => onChange({ [factor]: ranks.map(Number) })}
              >
                {ranksWorstFirst(scheme[factor]).map(({ rank }) => (
                  <Chip
                    key={rank}
                    size="xs"
                    radius="sm"
                    icon={null}
                    value={String(rank)}
                    styles={{ label: { paddingInline: "0.75rem" } }}
                  >
                    {written(scheme[factor], rank)}
                  </Chip>
                ))}
              </Chip.Group>
            </Group>
          ))}
          <Group grow gap="xs">
            {select("With an action that is", "status", optionsOf(statusNames))}
            {scheme.families &&
              select(
                "Family",
                "family",
                scheme.families.map(({ id, name }) => ({ value: id, label: name })),
              )}
          </Group>
          {tick("With an overdue action", "overdue")}
          {scheme.actionPriority && scheme.rpnBands && tick(DISAGREE, "disagree")}
        </Stack>
      </Popover.Dropdown>
    </Popover>
  );
}
