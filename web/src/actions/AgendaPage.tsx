import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { Link } from "wouter";
import type { Account } from "../accounts/useSession";
import { answer, api, type Schemas } from "../api/client";
import { analysisPath } from "../app/links";
import { VerdictBadge } from "../risk/badges";
import { statusNames } from "../risk/vocabulary";
import { Choices } from "../ui/Choices";
import { Empty } from "../ui/Empty";
import { count, counted } from "../ui/format";
import { Loaded } from "../ui/Loaded";
import { Page, Pane, Panes, Section } from "../ui/Page";
import { Pager } from "../ui/Pager";
import { Aside, Table } from "../ui/Table";
import { useQueryParameters } from "../ui/useQueryParameters";
import { Due } from "./Due";

/** No owner's name can be this, since names are trimmed. */
const EVERYONE = " ";

function useAgenda(mine: boolean) {
  const [parameters, setParameters] = useQueryParameters();
  const query = {
    mine,
    owner: parameters.get("owner") ?? undefined,
    offset: Number(parameters.get("offset")) || 0,
  };
  const agenda = useQuery({
    queryKey: ["agenda", query],
    queryFn: () => answer(api.GET("/api/v1/actions", { params: { query } })),
    placeholderData: keepPreviousData,
  });
  return { agenda, query, setParameters };
}

/** What the user still has to do, in all their analyses. */
export function MyActionsPage({ me }: { me: Account }) {
  const { agenda, setParameters } = useAgenda(true);
  return (
    <Loaded query={agenda}>
      {({ paging, entries }) =>
        paging.total === 0 ? (
          <Empty title="No action of yours is pending">
            An action is yours where its owner is written as “{me.name}” or {me.email}.
          </Empty>
        ) : (
          <Page>
            <Section
              title="My actions"
              note={`${counted(paging.total, "pending action")} of “${me.name}” or ${me.email}, the longest overdue first.`}
              tools={<Pager slice={paging} onMove={(offset) => setParameters({ offset })} />}
            >
              <Entries entries={entries} />
            </Section>
          </Page>
        )
      }
    </Loaded>
  );
}

/** What everyone still has to do, in all analyses. */
export function AgendaPage() {
  const { agenda, query, setParameters } = useAgenda(false);
  return (
    <Loaded query={agenda}>
      {({ owners, paging, entries }) => {
        if (owners.length === 0) {
          return (
            <Empty title="No action is pending">
              Actions that are not yet completed show here, from all your analyses.
            </Empty>
          );
        }
        const sum = (of: typeof owners, key: "pending" | "overdue") =>
          of.reduce((total, owner) => total + owner[key], 0);
        const everyone = { name: EVERYONE, pending: sum(owners, "pending"), overdue: sum(owners, "overdue") };
        const chosen = owners.find(({ name }) => name.toLowerCase() === query.owner?.toLowerCase());
        const nameOf = (name: string) => (name === EVERYONE ? "Everyone" : name || "No owner");
        return (
          <Panes columns="17rem minmax(0, 1fr)">
            <Pane shaded label="Owners">
              <Choices
                stacked
                label="Owner"
                choices={[everyone, ...owners].map(({ name, pending, overdue }) => ({
                  value: name,
                  label: nameOf(name),
                  tally: overdue > 0 ? `${count(overdue)} late of ${count(pending)}` : count(pending),
                }))}
                value={chosen?.name ?? query.owner ?? EVERYONE}
                onChange={(owner) =>
                  setParameters({ owner: owner === EVERYONE ? undefined : owner, offset: undefined })
                }
              />
            </Pane>
            <Pane label="Pending actions">
              <Page>
                <Section
                  title={nameOf(query.owner ?? EVERYONE)}
                  note={`${counted(paging.total, "pending action")}, the longest overdue first.`}
                  tools={<Pager slice={paging} onMove={(offset) => setParameters({ offset })} />}
                >
                  <Entries entries={entries} />
                </Section>
              </Page>
            </Pane>
          </Panes>
        );
      }}
    </Loaded>
  );
}

function Entries({ entries }: { entries: Schemas["AgendaEntry"][] }) {
  return (
    <Table
      columns={[
        "Due",
        { name: "Action", width: "34%" },
        "Owner",
        "Status",
        "Risk now",
        { name: "Analysis", width: "17%" },
      ]}
    >
      {entries.map(({ analysisId, analysisTitle, riskId, mode, cause, verdict, action }) => (
        <tr key={`${analysisId} ${action.id}`}>
          <td>
            <Due action={action} />
          </td>
          <th scope="row">
            <Link href={`${analysisPath(analysisId, "actions")}?risk=${riskId}`}>
              {action.text ?? action.taken ?? "Unnamed action"}
            </Link>
            <Aside>{[mode, cause].filter(Boolean).join(": ")}</Aside>
          </th>
          <td>{action.owner ?? "–"}</td>
          <td>{statusNames[action.status ?? "open"]}</td>
          <td>
            <VerdictBadge short verdict={verdict} />
          </td>
          <td>
            <Aside>{analysisTitle}</Aside>
          </td>
        </tr>
      ))}
    </Table>
  );
}
