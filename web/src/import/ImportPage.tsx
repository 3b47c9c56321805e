import { Button, Loader } from "@mantine/core";
import { useRef, useState } from "react";
import { Link, useLocation } from "wouter";
import { analysisPath } from "../app/links";
import { Callout } from "../ui/Callout";
import { Empty } from "../ui/Empty";
import { Loaded } from "../ui/Loaded";
import { Toolbar } from "../ui/Page";
import classes from "./import.module.css";
import { Notices, type Spot } from "./Notices";
import { ReadingChoices } from "./ReadingChoices";
import { SheetBeside } from "./SheetBeside";
import { type ImportChoices, type Meaning, useFinish, usePreview } from "./useImport";

export function ImportPage({ importId }: { importId: string }) {
  const [, navigate] = useLocation();
  const [choices, setChoices] = useState<ImportChoices>({ columns: [], afresh: false });
  const [spot, setSpot] = useState<Spot>();
  const query = usePreview(importId, choices);
  const finish = useFinish(importId);
  // A choice that is refused must leave the controls standing, so that it can be put right.
  const lastGood = useRef(query.data);
  lastGood.current = query.data ?? lastGood.current;
  const shown = lastGood.current;

  if (!shown) {
    return query.error ? (
      <Empty title="There is nothing to preview">
        {query.error.message} <Link href="/">Go to the start page</Link>
      </Empty>
    ) : (
      <Loaded query={query}>{() => null}</Loaded>
    );
  }

  const { preview } = shown;
  const choose = (values: Partial<ImportChoices>) => {
    setChoices({ ...choices, ...values });
    setSpot(undefined);
    finish.reset();
  };
  const setMeaning = (index: number, meaning: Meaning) =>
    choose({ columns: [...choices.columns.filter((column) => column.index !== index), { index, meaning }] });
  const problem =
    (query.error ?? finish.error)?.message ??
    (preview.hasModes
      ? preview.problem
      : "No column of failure modes was recognised. Say which rows hold the headings, and choose above each column what it holds.");
  const settled = query.isSuccess && !query.isPlaceholderData;

  return (
    <>
      <Toolbar>
        <h2 className={classes.file} title={preview.fileName}>
          {preview.fileName}
        </h2>
        <ReadingChoices preview={preview} choices={choices} onChoose={choose} />
        <div className={classes.finish}>
          {query.isFetching && <Loader size="xs" role="progressbar" aria-label="Reading" />}
          <Button component={Link} href="/" variant="default">
            Cancel
          </Button>
          <Button
            disabled={!settled || preview.problem !== null}
            loading={finish.isPending}
            onClick={() =>
              finish.mutate(choices, { onSuccess: ({ id }) => navigate(analysisPath(id), { replace: true }) })
            }
          >
            Import
          </Button>
        </div>
      </Toolbar>
      {problem && <Callout alert>{problem}</Callout>}
      {preview.withheld && (
        <Callout>
          <b>Verdicts are withheld:</b> {preview.withheld} Choose a scheme that fits, or import the ratings
          without verdicts.
        </Callout>
      )}
      {preview.remembered && (
        <Callout
          action={
            <Button variant="default" onClick={() => choose({ afresh: true, columns: [] })}>
              Detect afresh
            </Button>
          }
        >
          These headings were corrected at an earlier import, and that mapping is used.
        </Callout>
      )}
      <SheetBeside
        key={preview.sheet}
        importId={importId}
        {...shown}
        pending={settled ? [] : choices.columns}
        spot={spot}
        onMeaning={setMeaning}
      />
      <Notices preview={preview} onPoint={setSpot} />
    </>
  );
}
