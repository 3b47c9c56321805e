import { Button, Group, Modal, Stack, TextInput } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { Link, useLocation } from "wouter";
import { analysisPath } from "../app/links";
import { useRevisions } from "../revisions/useRevisions";
import { Callout } from "../ui/Callout";
import { count } from "../ui/format";
import { Loaded } from "../ui/Loaded";
import { Note, Section } from "../ui/Page";
import { Table } from "../ui/Table";
import { derive, useDescendants } from "./useFoundation";

const columns = ["Analysis", { name: "Derived from", width: "12rem" }, { name: "Standing", width: "24rem" }];

/** A foundation's side: what is derived from it, and the way to derive more. */
export function Descendants({ analysisId }: { analysisId: string }) {
  const revisions = useRevisions(analysisId).data;
  const approved = revisions?.find(({ state }) => state === "approved")?.number;
  return (
    <Section
      title="Analyses derived from this one"
      note="A derived analysis starts as a copy of an approved revision. It is offered the changes of each later one, and keeps its own edits."
      tools={approved && <Derive analysisId={analysisId} revision={approved} />}
    >
      {revisions && !approved && (
        <p>
          To use this analysis as a foundation, first{" "}
          <Link href={analysisPath(analysisId, "revisions")}>have a revision approved</Link>.
        </p>
      )}
      <Loaded query={useDescendants(analysisId)}>
        {(descendants) =>
          descendants.length === 0 ? (
            approved && <p>There are none yet.</p>
          ) : (
            <>
              <Table columns={columns}>
                {descendants.map(({ id, title, derivedFrom, decidedUpTo, latest, behind }) => (
                  <tr key={id}>
                    <td>
                      <Link href={analysisPath(id, "foundation")}>{title || "Untitled analysis"}</Link>
                    </td>
                    <td>Revision {derivedFrom}</td>
                    <td>
                      {behind ? (
                        <>
                          <b>Behind:</b> at revision {decidedUpTo} of {latest}
                        </>
                      ) : (
                        "Up to date"
                      )}
                    </td>
                  </tr>
                ))}
              </Table>
              <Note>
                {count(descendants.filter(({ behind }) => behind).length)} of {count(descendants.length)}{" "}
                behind
              </Note>
            </>
          )
        }
      </Loaded>
    </Section>
  );
}

function Derive({ analysisId, revision }: { analysisId: string; revision: number }) {
  const [opened, { open, close }] = useDisclosure();
  const [title, setTitle] = useState("");
  const [, navigate] = useLocation();
  const { mutate, isPending, error } = useMutation({
    mutationFn: () => derive(analysisId, title),
    onSuccess: ({ id }) => navigate(analysisPath(id)),
  });
  return (
    <>
      <Button onClick={open}>Derive an analysis</Button>
      <Modal opened={opened} onClose={close} title={`Derive an analysis from revision ${revision}`}>
        <form
          onSubmit={(event) => {
            event.preventDefault();
            if (!isPending) mutate();
          }}
        >
          <Stack gap="sm">
            <TextInput
              data-autofocus
              required
              withAsterisk={false}
              label="Title"
              description="It gets the rows, the scheme and the ground rules, and a header of its own."
              value={title}
              onChange={({ target }) => setTitle(target.value)}
            />
            {error && <Callout alert>{error.message}</Callout>}
            <Group justify="end" gap="xs">
              <Button variant="default" onClick={close}>
                Cancel
              </Button>
              <Button type="submit" aria-busy={isPending}>
                Derive
              </Button>
            </Group>
          </Stack>
        </form>
      </Modal>
    </>
  );
}
