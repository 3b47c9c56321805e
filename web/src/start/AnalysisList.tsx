import { ActionIcon, Button, Group, Modal, TextInput } from "@mantine/core";
import { Copy, Search, Trash2 } from "lucide-react";
import { useRef, useState } from "react";
import { Link } from "wouter";
import { may } from "../accounts/roles";
import type { Schemas } from "../api/client";
import { analysisPath, rowsPath } from "../app/links";
import { stateNames } from "../revisions/useRevisions";
import { VerdictMark } from "../risk/badges";
import { Callout } from "../ui/Callout";
import { Choices } from "../ui/Choices";
import { Empty } from "../ui/Empty";
import { count, momentText } from "../ui/format";
import { Loaded } from "../ui/Loaded";
import { Section } from "../ui/Page";
import { Aside, NumberCell, Table } from "../ui/Table";
import { type Deed, useDeed, useListings } from "./useCatalogue";

type Listing = Schemas["ListedAnalysis"];

const shelves = [
  { value: "kept", label: "In use" },
  { value: "bin", label: "Bin" },
];

export function AnalysisList() {
  const [search, setSearch] = useState("");
  const [shelf, setShelf] = useState("kept");
  const [doomed, setDoomed] = useState<Listing>();
  const [justBinned, setJustBinned] = useState<Listing>();
  const searchBox = useRef<HTMLInputElement>(null);
  const listings = useListings(search, shelf === "bin");
  const { mutate } = useDeed();

  const perform = (listing: Listing, deed: Deed) => {
    setDoomed(undefined);
    mutate(
      { id: listing.id, deed },
      {
        onSuccess: () => {
          setJustBinned(deed === "bin" ? listing : undefined);
          // The button that had the focus has gone with its row.
          if (deed !== "duplicate") {
            searchBox.current?.focus();
          }
        },
      },
    );
  };

  const tools = (
    <>
      <Choices label="Which analyses" choices={shelves} value={shelf} onChange={setShelf} />
      <TextInput
        ref={searchBox}
        type="search"
        size="xs"
        w="16rem"
        aria-label="Search analyses"
        placeholder="Title, number, customer, team"
        leftSection={<Search size="1em" />}
        value={search}
        onChange={(event) => setSearch(event.target.value)}
      />
    </>
  );
  return (
    <Section title="Your analyses" tools={tools}>
      {justBinned && (
        <Callout
          alert
          action={
            <Button variant="default" onClick={() => perform(justBinned, "restore")}>
              Undo
            </Button>
          }
        >
          “{titleOf(justBinned)}” is in the bin.
        </Callout>
      )}
      <Loaded query={listings}>
        {(all) =>
          all.length === 0 ? (
            <Nothing search={search} binned={shelf === "bin"} />
          ) : (
            <Table
              columns={[
                "Title",
                { name: "Scheme", width: "18.5rem" },
                "Revision",
                { name: "Risks", number: true },
                {
                  name: "Open high risks",
                  number: true,
                  hint: "Action is required, even after the completed actions",
                },
                { name: "Overdue actions", number: true },
                { name: "Changed", number: true },
                { name: "Tools", unseen: true, width: "1%" },
              ]}
            >
              {all.map((listing) => (
                <Row
                  key={listing.id}
                  listing={listing}
                  onDeed={(deed) => (deed === "delete" ? setDoomed(listing) : perform(listing, deed))}
                />
              ))}
            </Table>
          )
        }
      </Loaded>
      <Modal
        opened={doomed !== undefined}
        onClose={() => setDoomed(undefined)}
        title="Delete for good?"
        returnFocus
      >
        <p>“{doomed && titleOf(doomed)}” and its history will be gone. This cannot be undone.</p>
        <Group justify="flex-end" mt="md" gap="xs">
          <Button data-autofocus variant="default" onClick={() => setDoomed(undefined)}>
            Keep it
          </Button>
          <Button onClick={() => doomed && perform(doomed, "delete")}>Delete for good</Button>
        </Group>
      </Modal>
    </Section>
  );
}

const titleOf = (listing: Listing) => listing.title || "Untitled analysis";

function Nothing({ search, binned }: { search: string; binned: boolean }) {
  if (search.trim()) {
    return <Empty title={`Nothing matches “${search.trim()}”`} />;
  }
  return binned ? (
    <Empty title="The bin is empty">What you move here stays until you delete it for good.</Empty>
  ) : (
    <Empty title="No analyses yet">Drop a sheet, start blank, or look at an example.</Empty>
  );
}

function Row({ listing, onDeed }: { listing: Listing; onDeed: (deed: Deed) => void }) {
  const { id, openHighRisks, unratedRisks, overdueActions } = listing;
  const title = titleOf(listing);
  const owns = may(listing, "owner");
  const revision = `${listing.revision}, ${stateNames[listing.revisionState]}`;
  return (
    <tr>
      <th scope="row">
        <Link href={analysisPath(id)}>
          <b>{title}</b>
        </Link>
        {!owns && <Aside>Shared with you as {listing.role}</Aside>}
      </th>
      <td>
        <Aside>{listing.schemeName}</Aside>
      </td>
      <td style={{ whiteSpace: "nowrap" }}>
        <Link href={analysisPath(id, "revisions")}>
          {listing.revisionState === "in-review" ? <b>{revision}</b> : revision}
        </Link>
      </td>
      <NumberCell>{count(listing.risks)}</NumberCell>
      <NumberCell>
        {openHighRisks > 0 ? (
          <Link href={rowsPath(id, { stage: "current", verdict: "action-required" })}>
            <VerdictMark verdict="action-required" labelled />
            <b>{count(openHighRisks)}</b>
          </Link>
        ) : (
          0
        )}
        {unratedRisks > 0 && (
          <Aside>
            <Link href={rowsPath(id, { stage: "current", verdict: "unrated" })}>
              {count(unratedRisks)} unrated
            </Link>
          </Aside>
        )}
      </NumberCell>
      <NumberCell>
        {overdueActions > 0 ? (
          <Link href={`${analysisPath(id, "actions")}?standing=overdue`}>
            <b>{count(overdueActions)} overdue</b>
          </Link>
        ) : (
          0
        )}
      </NumberCell>
      <NumberCell>{momentText(listing.changedAt)}</NumberCell>
      <td style={{ verticalAlign: "middle", paddingBlock: 0 }}>
        {listing.binnedAt ? (
          owns && (
            <Group gap={4} wrap="nowrap">
              <Button
                size="compact-xs"
                variant="default"
                aria-label={`Restore ${title}`}
                onClick={() => onDeed("restore")}
              >
                Restore
              </Button>
              <Button
                size="compact-xs"
                variant="default"
                aria-label={`Delete ${title}`}
                onClick={() => onDeed("delete")}
              >
                Delete
              </Button>
            </Group>
          )
        ) : (
          <Group gap={0} wrap="nowrap">
            <ActionIcon
              aria-label={`Duplicate ${title}`}
              title="Duplicate"
              onClick={() => onDeed("duplicate")}
            >
              <Copy size="1.1em" />
            </ActionIcon>
            {owns && (
              <ActionIcon
                aria-label={`Move ${title} to the bin`}
                title="Move to the bin"
                onClick={() => onDeed("bin")}
              >
                <Trash2 size="1.1em" />
              </ActionIcon>
            )}
          </Group>
        )}
      </td>
    </tr>
  );
}
