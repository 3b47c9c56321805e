import { Button, Checkbox, NativeSelect } from "@mantine/core";
import { type ReactNode, useState } from "react";
import { ForEditors } from "../accounts/ReadOnly";
import type { Level } from "../findings/finding";
import { LevelMark } from "../findings/LevelMark";
import { Callout } from "../ui/Callout";
import { counted } from "../ui/format";
import { Columns, Page, Section } from "../ui/Page";
import { Pager } from "../ui/Pager";
import { type Column, Table } from "../ui/Table";
import { FindingText, FmeaLink, tally } from "./PlanFindings";
import type { PlanFile, Review } from "./usePlanFile";

const PAGE = 50;
const fates = { changed: "Changes", removed: "Removes", kept: "Keeps", added: "Adds" } as const;

function List<T>({ columns, all, cells }: { columns: Column[]; all: T[]; cells: (each: T) => ReactNode[] }) {
  const [wanted, setOffset] = useState(0);
  const offset = wanted < all.length ? wanted : 0;
  return (
    all.length > 0 && (
      <>
        <Table columns={columns}>
          {all.slice(offset, offset + PAGE).map((each, at) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: two entries can be alike
            <tr key={at}>
              {cells(each).map((cell, column) => (
                // biome-ignore lint/suspicious/noArrayIndexKey: the columns are fixed
                <td key={column}>{cell}</td>
              ))}
            </tr>
          ))}
        </Table>
        <Pager slice={{ offset, limit: PAGE, total: all.length }} onMove={setOffset} />
      </>
    )
  );
}

/** A team's own plan against the FMEA, and what taking it in would do. */
export function PlanReview({
  analysisId,
  review,
  file,
}: {
  analysisId: string;
  review: Review;
  file: PlanFile;
}) {
  const { take, open, close } = file;
  const problem = take.error ?? file.review.error;
  const byFate = Object.entries(fates).map(([fate, verb]) => ({
    verb,
    all: review.consequences.filter((each) => each.fate === fate),
  }));
  const changing = review.consequences.some(({ fate }) => fate !== "kept");
  const where = (address: string | null) =>
    review.sheets.length > 1
      ? address
      : address?.slice(address.lastIndexOf("!") + 1).replace(/^\d/, "Row $&");
  return (
    <Page>
      <Section
        title={review.file.name}
        note={`A control plan of ${counted(review.rows, "row")}. Nothing is saved until you take it in.`}
        tools={
          <>
            {review.sheets.length > 1 && (
              <NativeSelect
                size="xs"
                aria-label="Sheet"
                data={[{ value: "", label: "Sheet: the fullest plan" }, ...new Set(review.sheets)]}
                value={review.sheet ?? ""}
                onChange={({ target }) => open({ ...review, sheet: target.value || undefined })}
              />
            )}
            <Button variant="default" onClick={close}>
              Close
            </Button>
            <ForEditors>
              <Button
                loading={take.isPending}
                disabled={file.review.isPending}
                onClick={() => take.mutate(review)}
              >
                Take the plan in
              </Button>
            </ForEditors>
          </>
        }
      >
        {problem && (
          <Callout
            alert
            action={
              <Button variant="default" onClick={() => open(review)}>
                Review again
              </Button>
            }
          >
            {problem.message}
          </Callout>
        )}
      </Section>
      <Columns>
        <div style={{ display: "grid", gap: "1.75rem" }}>
          <Section
            title="Cross-check"
            note={
              review.findings.length === 0
                ? "The plan and the FMEA agree, and no row is incomplete."
                : tally(review)
            }
          >
            <List
              columns={[{ name: "Level", width: "6rem" }, "Finding", { name: "Where", width: "9rem" }]}
              all={review.findings}
              cells={({ finding, cell }) => [
                <LevelMark key="level" level={finding.level as Level} />,
                <FindingText key="text" finding={finding} />,
                where(cell) ?? <FmeaLink key="link" {...{ analysisId, finding }} />,
              ]}
            />
          </Section>
          {review.notices.length > 0 && (
            <Section title="Assumed or left out in reading">
              <List
                columns={["Notice", { name: "Where", width: "9rem" }]}
                all={review.notices}
                cells={({ message, location }) => [message, where(location)]}
              />
            </Section>
          )}
        </div>
        <Section
          title="What taking it in would do"
          note={
            changing
              ? "The FMEA's wording and classes stay as they are. One Undo takes it all back."
              : "Nothing: the stored plan reads the same."
          }
        >
          {review.absentRows > 0 && (
            <Checkbox
              label={`Remove the ${counted(review.absentRows, "stored row")} that the file does not have`}
              checked={file.review.isPending ? file.review.variables.replace : review.replace}
              onChange={({ target }) => open({ ...review, replace: target.checked })}
            />
          )}
          <List
            columns={[{ name: "Effect", width: "5.5rem" }, "What", { name: "From", width: "9rem" }]}
            all={byFate.flatMap(({ verb, all }) => all.map((each) => ({ ...each, verb })))}
            cells={({ verb, words, row }) => [verb, words, where(row)]}
          />
        </Section>
      </Columns>
    </Page>
  );
}
