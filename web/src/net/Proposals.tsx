import { Button } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { ForEditors } from "../accounts/ReadOnly";
import { answer, api, type Schemas } from "../api/client";
import { analysisKey } from "../api/queryClient";
import { type Analysis, useAnalysisQuery } from "../app/useAnalysis";
import { useEdits } from "../edits/useEdits";
import type { Scheme } from "../risk/scheme";
import { Empty } from "../ui/Empty";
import { count, counted } from "../ui/format";
import { Loaded } from "../ui/Loaded";
import { Page, Section } from "../ui/Page";
import { Pager } from "../ui/Pager";
import { Aside, Table } from "../ui/Table";
import { Confirmation } from "./Confirmation";
import { ShiftList, severityText } from "./ShiftList";
import { type ModeName, modeText, modeWords } from "./useNet";

const SHIFTS_SHOWN = 3;

/** Links that matching wordings suggest, as in a sheet that was just imported. */
export function Proposals({ analysis }: { analysis: Analysis }) {
  const [offset, setOffset] = useState(0);
  const [acceptingAll, setAcceptingAll] = useState(false);
  const edits = useEdits(analysis.id);
  const query = useAnalysisQuery(analysis.id, ["proposals", offset], (path) =>
    api.GET("/api/internal/analyses/{id}/net/proposals", { params: { path, query: { offset } } }),
  );
  // Each link alters what the next would do, so none is accepted on figures that are out of date.
  const waiting = query.isFetching || edits.state.pending.length > 0;
  return (
    <Loaded query={query}>
      {({ paging, proposals }) =>
        proposals.length === 0 ? (
          <Empty title="No link to propose">
            A link is proposed where an effect or a cause reads the same as a failure mode of another item.
          </Empty>
        ) : (
          <Page>
            <Section
              title="Proposed links"
              note="These effects and causes read the same as a failure mode of another item. Severity flows down each link that you accept."
              tools={
                <>
                  <Pager slice={paging} onMove={setOffset} />
                  <ForEditors>
                    <Button onClick={() => setAcceptingAll(true)}>Accept all…</Button>
                  </ForEditors>
                </>
              }
            >
              <Table
                columns={["Failure mode", "Leads to", "Why", "Severity", { name: "Accept", unseen: true }]}
              >
                {proposals.map((each) => (
                  <tr key={`${each.lower.id} ${each.upper.id}`}>
                    <th scope="row">
                      <Named name={each.lower} />
                    </th>
                    <td>
                      <Named name={each.upper} />
                    </td>
                    <td>
                      {each.ends.length > 1 ? "Effect and cause match" : `The ${each.ends[0]} matches`}
                      {!each.certain && <Aside>The wording fits several modes</Aside>}
                    </td>
                    <td>
                      <Consequence proposal={each} scheme={analysis.scheme} />
                    </td>
                    <td>
                      <ForEditors>
                        {!each.loop && (
                          <Button
                            variant="default"
                            aria-label={`Accept: ${modeWords(each.lower)} leads to ${modeWords(each.upper)}`}
                            aria-disabled={waiting}
                            data-disabled={waiting || undefined}
                            onClick={() => waiting || edits.submit(each.changes)}
                          >
                            Accept
                          </Button>
                        )}
                      </ForEditors>
                    </td>
                  </tr>
                ))}
              </Table>
            </Section>
            {acceptingAll && <AcceptAll analysis={analysis} onClose={() => setAcceptingAll(false)} />}
          </Page>
        )
      }
    </Loaded>
  );
}

function Named({ name }: { name: ModeName }) {
  return (
    <>
      {modeText(name)}
      <Aside>{name.item}</Aside>
    </>
  );
}

function Consequence({
  proposal: { loop, shifts },
  scheme,
}: {
  proposal: Schemas["ProposedLink"];
  scheme: Scheme;
}) {
  if (loop) return <Aside>It would close a loop: {loop}.</Aside>;
  if (shifts.total === 0) return <Aside>No change</Aside>;
  return (
    <>
      {shifts.first.slice(0, SHIFTS_SHOWN).map(({ name, from, to }) => (
        <div key={`${name.id} ${from} ${to}`}>
          <b>
            {severityText(scheme, from)} → {severityText(scheme, to)}
          </b>{" "}
          {modeText(name)}
        </div>
      ))}
      {shifts.total > SHIFTS_SHOWN && <Aside>And {count(shifts.total - SHIFTS_SHOWN)} more</Aside>}
    </>
  );
}

function AcceptAll({ analysis: { id, scheme }, onClose }: { analysis: Analysis; onClose: () => void }) {
  const { submit } = useEdits(id);
  const query = useQuery({
    queryKey: analysisKey(id, "all-proposals"),
    queryFn: () =>
      answer(api.GET("/api/internal/analyses/{id}/net/proposals/all", { params: { path: { id } } })),
    gcTime: 0,
  });
  const all = query.data;
  const accept = () => {
    onClose();
    submit(all?.changes ?? []);
  };
  return (
    <Confirmation
      title="Accept all proposed links?"
      action={all ? `Make ${counted(all.links, "link")}` : "Make the links"}
      onConfirm={all?.links ? accept : undefined}
      onClose={onClose}
    >
      <Loaded query={query}>
        {({ leftOut, shifts }) => (
          <>
            {leftOut > 0 && (
              <p>
                {counted(leftOut, "proposal is", "proposals are")} left out, for fitting several modes or
                closing a loop.
              </p>
            )}
            <ShiftList shifts={shifts} scheme={scheme} />
          </>
        )}
      </Loaded>
    </Confirmation>
  );
}
