import { Button, Checkbox, Radio } from "@mantine/core";
import { type ReactNode, useState } from "react";
import { Callout } from "../ui/Callout";
import { Empty } from "../ui/Empty";
import { counted } from "../ui/format";
import { Section, Toolbar } from "../ui/Page";
import { Pager } from "../ui/Pager";
import { Aside, type Column, Table } from "../ui/Table";
import type { Offer, Review } from "./useReturn";

const AT_ONCE = 100;

interface Props {
  review: Review;
  busy: boolean;
  onTake: (accepted: number[]) => void;
}

/** Clean changes start out accepted. A conflict starts on our side, and so does a file with no base. */
export function Offers({ review: { offers, hasBase, notices, file }, busy, onTake }: Props) {
  const conflicts = offers.filter(({ ours }) => ours !== null);
  const clean = offers.filter(({ ours }) => ours === null);
  const [accepted, setAccepted] = useState(() => new Set(hasBase ? clean.map(({ number }) => number) : []));
  const accept = (chosen: Offer[], yes: boolean) => {
    const next = new Set(accepted);
    for (const { number } of chosen) {
      yes ? next.add(number) : next.delete(number);
    }
    setAccepted(next);
  };
  const side = (offer: Offer, theirs: boolean) => (
    <td>
      <Radio
        name={`conflict-${offer.number}`}
        label={theirs ? offer.theirs : offer.ours}
        aria-label={`${theirs ? "In the file" : "Here"}: ${theirs ? offer.theirs : offer.ours}`}
        checked={accepted.has(offer.number) === theirs}
        onChange={() => accept([offer], theirs)}
      />
    </td>
  );
  const allAccepted = clean.every(({ number }) => accepted.has(number));

  return (
    <>
      {!hasBase && (
        <Callout>
          {file.name} was not exported from this analysis, so there is no telling who changed what. Every
          difference is listed, even one that would undo an edit made here.
        </Callout>
      )}
      {notices.length > 0 && (
        <Section title={`${counted(notices.length, "notice")} on reading the file`}>
          <Paged all={notices} columns={[{ name: "Where", width: "12rem" }, "Notice"]}>
            {({ location, message }) => (
              <tr key={`${location} ${message}`}>
                <td>{location}</td>
                <td>{message}</td>
              </tr>
            )}
          </Paged>
        </Section>
      )}
      {conflicts.length > 0 && (
        <Section
          title={counted(conflicts.length, "conflict")}
          note="Edited both here and in the file. Choose a side for each."
        >
          <Paged
            all={conflicts}
            columns={["Row", { name: "Here", width: "28%" }, { name: "In the file", width: "28%" }]}
          >
            {(offer) => (
              <tr key={offer.number}>
                <td>
                  {offer.subject}
                  <Aside>The file has: {offer.description}</Aside>
                </td>
                {side(offer, false)}
                {side(offer, true)}
              </tr>
            )}
          </Paged>
        </Section>
      )}
      {clean.length > 0 && (
        <Section
          title={`${counted(clean.length, "change")} in ${file.name}`}
          tools={
            <Button variant="default" onClick={() => accept(clean, !allAccepted)}>
              {allAccepted ? "Accept none" : "Accept all"}
            </Button>
          }
        >
          <Paged all={clean} columns={[{ name: "Row", width: "44%" }, "Change"]}>
            {(offer) => (
              <tr key={offer.number}>
                <td>{offer.subject}</td>
                <td>
                  <Checkbox
                    label={offer.description}
                    checked={accepted.has(offer.number)}
                    onChange={({ currentTarget }) => accept([offer], currentTarget.checked)}
                  />
                </td>
              </tr>
            )}
          </Paged>
        </Section>
      )}
      {offers.length === 0 ? (
        <Empty title="Nothing to take in">{file.name} has no change that is not here already.</Empty>
      ) : (
        <Toolbar>
          <Button disabled={accepted.size === 0} loading={busy} onClick={() => onTake([...accepted])}>
            Take in {counted(accepted.size, "change")}
          </Button>
        </Toolbar>
      )}
    </>
  );
}

function Paged<T>({
  all,
  columns,
  children,
}: {
  all: T[];
  columns: Column[];
  children: (row: T) => ReactNode;
}) {
  const [offset, setOffset] = useState(0);
  return (
    <>
      <Table columns={columns}>{all.slice(offset, offset + AT_ONCE).map(children)}</Table>
      <Pager slice={{ offset, limit: AT_ONCE, total: all.length }} onMove={setOffset} />
    </>
  );
}
