import { Button, Checkbox, Group, Modal, NativeSelect, Stack } from "@mantine/core";
import {
  classesWorstFirst,
  type Guide,
  ranksWorstFirst,
  type Scheme,
  spanText,
  written,
} from "../risk/scheme";
import type { Figures } from "../worksheet/model/figures";
import { type Change, fieldOf, listOf, type Node, textOf } from "../worksheet/model/tree";
import { ExposureCheck } from "./ExposureCheck";
import classes from "./rating.module.css";
import { descriptionIn, rankOn, ratingText } from "./scales";

interface Props {
  analysisId: string;
  scheme: Scheme;
  effect: Node;
  /** Absent while an edit to the effect is on its way. */
  figures: Figures["effects"][string] | undefined;
  losses: readonly Node[];
  onChange: (change: Change) => void;
  onClose: () => void;
}

/** Rates one effect on each of the scheme's criteria and on its second scale. */
export function SeverityDialog({ analysisId, scheme, effect, figures, losses, onChange, onClose }: Props) {
  const scale = scheme.severity;
  const rows = classesWorstFirst(scale);
  const guides = [
    ...(scheme.severityCriteria ?? []).map((guide) => ({ guide, field: `criteria.${guide.id}` })),
    ...(scheme.satisfaction ? [{ guide: scheme.satisfaction, field: "satisfaction" }] : []),
  ];
  const select = (name: string, field: string, guide?: Guide) => {
    const from = fieldOf(effect, field);
    const ranks = ranksWorstFirst(scale).filter(
      ({ rank }) => !guide || descriptionIn(guide, rank) || rank === from,
    );
    const unusable = from === null || rankOn(scale, from) ? [] : [String(from)];
    return (
      <NativeSelect
        size="xs"
        label={name}
        data-autofocus={field === guides[0]?.field || undefined}
        value={String(from ?? "")}
        data={[
          { value: "", label: "–" },
          ...unusable,
          ...ranks.toReversed().map(({ rank }) => ({ value: String(rank), label: written(scale, rank) })),
        ]}
        onChange={({ target }) =>
          onChange({ op: "set", id: effect.id, field, from, to: target.value ? Number(target.value) : null })
        }
      />
    );
  };
  const linked = listOf(effect, "losses");
  return (
    <Modal
      opened
      onClose={onClose}
      size="72rem"
      yOffset="3vh"
      returnFocus={false}
      title={`Severity of "${textOf(effect) || "this effect"}"`}
    >
      <table className={classes.criteria}>
        <thead>
          <tr>
            <th scope="col">{select("As a whole", "severity")}</th>
            {guides.map(({ guide, field }) => (
              <th key={field} scope="col">
                {select(guide.name, field, guide)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.id}>
              <th scope="row">
                {row.id} {row.name} <span>{spanText(row)}</span>
              </th>
              {guides.map(({ guide, field }) => {
                const rank = Number(fieldOf(effect, field));
                return (
                  <td key={field} data-chosen={(row.from <= rank && rank <= row.to) || undefined}>
                    {(guide.entries ?? [])
                      .filter(({ from, to }) => from <= row.to && to >= row.from)
                      .map(({ description }) => description)
                      .join(" ")}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
      <div className={classes.more}>
        <Stack gap={6}>
          <h3>Loss statements</h3>
          {losses.length === 0 && (
            <p>Where no criterion fits, write loss statements into the ground rules and rate by them here.</p>
          )}
          {losses.map((loss) => (
            <Checkbox
              key={loss.id}
              size="xs"
              label={`${textOf(loss)} (class ${loss.severityClass ?? "not given"})`}
              checked={linked.includes(loss.id)}
              onChange={({ target }) =>
                onChange({
                  op: target.checked ? "link" : "unlink",
                  id: effect.id,
                  field: "losses",
                  target: loss.id,
                })
              }
            />
          ))}
        </Stack>
        {scheme.lowExposureShare !== undefined && <ExposureCheck analysisId={analysisId} />}
        <dl>
          {scheme.terms?.map(({ term, meaning }) => (
            <div key={term}>
              <dt>{term}.</dt> <dd>{meaning}</dd>
            </div>
          ))}
        </dl>
      </div>
      <Group justify="space-between" wrap="nowrap" mt="sm">
        <p role="status">
          <b>
            System impact {ratingText(scale, figures?.impact) || "–"}, severity{" "}
            {ratingText(scale, figures?.severity) || "–"}.
          </b>{" "}
          The worst rank governs.
          {figures?.inheritance && ` ${figures.inheritance}`}
          {scheme.satisfaction &&
            ` ${scheme.satisfaction.name} counts only where the impact is within the appetite of ${scheme.appetite}.`}
        </p>
        <Button onClick={onClose}>Done</Button>
      </Group>
    </Modal>
  );
}
