import { Button, Group, Radio } from "@mantine/core";
import type { ReactNode } from "react";
import { useReadOnly } from "../accounts/ReadOnly";
import { counted } from "../ui/format";
import { Section } from "../ui/Page";
import { Aside } from "../ui/Table";
import classes from "./offers.module.css";
import { Paged } from "./Paged";
import { type Choice, type Choices, isConflict, type Offer } from "./useChoices";

const NAMES: Record<Choice, string> = { take: "Take", decline: "Decline", later: "Later" };

interface Props {
  offers: Offer[];
  choices: Choices;
  /** Where the changes come from: "the file". */
  source: string;
  /** Whether an offer can be left for another day. */
  canWait?: boolean;
  /** What carries the choices out. It stays in view. */
  children: ReactNode;
}

/** The review of a three-way merge: conflicts side by side, then the changes that apply cleanly. */
export function Offers({ offers, choices, source, canWait, children }: Props) {
  const readOnly = useReadOnly();
  const conflicts = offers.filter(isConflict);
  const clean = offers.filter((offer) => !isConflict(offer));
  const possible: Choice[] = canWait ? ["take", "decline", "later"] : ["take", "decline"];
  const radio = (offer: Offer, choice: Choice, label: string, name: string) => (
    <Radio
      key={choice}
      name={`offer-${offer.id}`}
      label={label}
      aria-label={name}
      disabled={readOnly}
      checked={choices.of(offer) === choice}
      onChange={() => choices.choose([offer], choice)}
    />
  );
  return (
    <>
      {conflicts.length > 0 && (
        <Section
          title={counted(conflicts.length, "conflict")}
          note={`Edited both here and in ${source}. Choose which side stands.`}
        >
          <Paged
            all={conflicts}
            columns={[
              "Row",
              { name: "Here", width: "27%" },
              { name: `In ${source}`, width: "27%" },
              canWait && { name: "Later", width: "5.75rem", unseen: true },
            ]}
          >
            {(offer) => (
              <tr key={offer.id} className={classes.offer}>
                <td>
                  {offer.subject}
                  {offer.description !== offer.theirs && (
                    <Aside>
                      In {source}: {offer.description}
                    </Aside>
                  )}
                </td>
                <td>{radio(offer, "decline", offer.ours ?? "", `Here: ${offer.ours}`)}</td>
                <td>{radio(offer, "take", offer.theirs ?? "", `In ${source}: ${offer.theirs}`)}</td>
                {canWait && <td>{radio(offer, "later", NAMES.later, `Later: ${offer.description}`)}</td>}
              </tr>
            )}
          </Paged>
        </Section>
      )}
      {clean.length > 0 && (
        <Section
          title={counted(clean.length, "change")}
          note={conflicts.length > 0 ? "Nothing here stands in the way of these." : undefined}
          tools={
            clean.length > 1 &&
            !readOnly &&
            possible.map((choice) => (
              <Button key={choice} variant="default" onClick={() => choices.choose(clean, choice)}>
                {choice === "later" ? "All later" : `${NAMES[choice]} all`}
              </Button>
            ))
          }
        >
          <Paged
            all={clean}
            columns={[{ name: "Row", width: "32%" }, "Change", { name: "Choice", width: "1%", unseen: true }]}
          >
            {(offer, above) => (
              <tr key={offer.id} className={classes.offer}>
                <td className={offer.subject === above?.subject ? classes.repeated : undefined}>
                  {offer.subject}
                </td>
                <td className={classes.sentence}>{offer.description}</td>
                <td>
                  <Group gap="lg" wrap="nowrap" className={classes.choice}>
                    {possible.map((choice) =>
                      radio(offer, choice, NAMES[choice], `${NAMES[choice]}: ${offer.description}`),
                    )}
                  </Group>
                </td>
              </tr>
            )}
          </Paged>
        </Section>
      )}
      {!readOnly && <div className={classes.bar}>{children}</div>}
    </>
  );
}
