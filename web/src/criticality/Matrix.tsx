import { Button, Group, Modal, VisuallyHidden } from "@mantine/core";
import { useState } from "react";
import { Link } from "wouter";
import { api, type Schemas } from "../api/client";
import { rowsPath } from "../app/links";
import { type Analysis, useAnalysisQuery } from "../app/useAnalysis";
import { VerdictMark } from "../risk/badges";
import { verdictNames } from "../risk/vocabulary";
import { Choices } from "../ui/Choices";
import { count, counted, figure } from "../ui/format";
import { Loaded } from "../ui/Loaded";
import { Note, Section } from "../ui/Page";
import { Pager } from "../ui/Pager";
import { useQueryParameters } from "../ui/useQueryParameters";
import classes from "./criticality.module.css";
import { ModeTable } from "./ModeTable";

type Form = Schemas["MatrixForm"];

const forms: { value: Form; label: string }[] = [
  { value: "qualitative", label: "Qualitative" },
  { value: "quantitative", label: "Quantitative" },
];

const axes: Record<Form, { name: string; lack: string }> = {
  qualitative: { name: "Occurrence level", lack: "a class or a level" },
  quantitative: { name: "Cm per million missions", lack: "a class or a criticality number" },
};

/** A cell by row and column, or without them the modes that have no cell. */
interface Listed {
  title: string;
  cell?: { row: number; column: number };
}

export function Matrix({ analysis }: { analysis: Analysis }) {
  const [parameters, setParameters] = useQueryParameters();
  const [listed, setListed] = useState<Listed>();
  const usual = analysis.scheme.matrix ? "qualitative" : "quantitative";
  const form = forms.find(({ value }) => value === parameters.get("matrix"))?.value ?? usual;
  const { matrix: zones, riskClasses, verdictBy } = analysis.scheme;
  const zoneIsNoVerdict = form === "qualitative" && zones && (riskClasses || verdictBy !== "matrix");
  const query = useAnalysisQuery(analysis.id, ["criticality", form], (path) =>
    api.GET("/api/internal/analyses/{id}/criticality/{form}", { params: { path: { ...path, form } } }),
  );
  return (
    <Section
      title="Criticality matrix"
      note={`Each mode by its worst effect, before any action.${zoneIsNoVerdict ? " A risk's own verdict can differ from its zone." : ""}`}
      tools={
        <Choices
          label="Form of the matrix"
          choices={forms}
          value={form}
          onChange={(matrix) => setParameters({ matrix })}
        />
      }
    >
      <Loaded query={query}>
        {(matrix) => (
          <>
            {matrix.rows.length > 0 ? (
              <Cells analysisId={analysis.id} matrix={matrix} onList={setListed} />
            ) : (
              <Note>No mode has both a class and a criticality number yet.</Note>
            )}
            <div className={classes.legend}>
              {matrix.rows[0]?.cells[0]?.zone &&
                (["action-required", "action-recommended", "acceptable"] as const).map((zone) => (
                  <span key={zone}>
                    <VerdictMark verdict={zone} /> {verdictNames[zone]}
                  </span>
                ))}
              {matrix.unplaced > 0 && (
                <Button
                  ml="auto"
                  variant="default"
                  onClick={() => setListed({ title: `Modes that lack ${axes[matrix.form].lack}` })}
                >
                  {counted(matrix.unplaced, "mode lacks", "modes lack")} {axes[matrix.form].lack}
                </Button>
              )}
            </div>
          </>
        )}
      </Loaded>
      <Modal
        opened={listed !== undefined}
        onClose={() => setListed(undefined)}
        title={listed?.title}
        size="76rem"
      >
        {listed && <ModeList analysisId={analysis.id} form={form} cell={listed.cell} />}
      </Modal>
    </Section>
  );
}

function Cells({
  analysisId,
  matrix,
  onList,
}: {
  analysisId: string;
  matrix: Schemas["ModeMatrix"];
  onList: (listed: Listed) => void;
}) {
  const columns = matrix.classes.map((name, column) => ({ name, column })).toReversed();
  return (
    <table className={classes.matrix}>
      <thead>
        <tr>
          <th scope="col">{axes[matrix.form].name}</th>
          {columns.map(({ name }) => (
            <th key={name} scope="col">
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {matrix.rows.map(({ label, cells }, row) => (
          <tr key={label}>
            <th scope="row">{label.replace(/(?<![.\d])\d{4,}/g, (whole) => count(Number(whole)))}</th>
            {columns.map(({ name, column }) => {
              const { zone, total, modes } = cells[column] as Schemas["ModeCell"];
              return (
                <td key={name} data-verdict={zone ?? undefined}>
                  {zone && <VerdictMark labelled verdict={zone} />}
                  {modes.map(({ riskId, item, mode, criticality }) => (
                    <Link
                      key={riskId}
                      href={rowsPath(analysisId, { risk: riskId })}
                      title={`${item}: ${mode}`}
                    >
                      <span>
                        {mode || "Unnamed failure mode"} <small>{item}</small>
                      </span>
                      {matrix.form === "quantitative" && <b> {figure(criticality)}</b>}
                    </Link>
                  ))}
                  {total > modes.length && (
                    <Button
                      mt={4}
                      size="compact-xs"
                      variant="default"
                      onClick={() => onList({ title: `${name}, ${label}`, cell: { row, column } })}
                    >
                      All {count(total)} modes
                      <VisuallyHidden>{` in ${name}, ${label}`}</VisuallyHidden>
                    </Button>
                  )}
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function ModeList({ analysisId, form, cell }: { analysisId: string; form: Form; cell: Listed["cell"] }) {
  const [offset, setOffset] = useState(0);
  const query = useAnalysisQuery(analysisId, ["modes", form, cell, offset], ({ id }) =>
    cell
      ? api.GET("/api/internal/analyses/{id}/criticality/{form}/{row}/{column}", {
          params: { path: { id, form, ...cell }, query: { offset } },
        })
      : api.GET("/api/internal/analyses/{id}/criticality/{form}/unplaced", {
          params: { path: { id, form }, query: { offset } },
        }),
  );
  return (
    <Loaded query={query}>
      {({ paging, modes }) => (
        <>
          <Group justify="flex-end" mb="xs">
            <Pager slice={paging} onMove={setOffset} />
          </Group>
          <ModeTable analysisId={analysisId} modes={modes} />
        </>
      )}
    </Loaded>
  );
}
