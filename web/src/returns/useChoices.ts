import { useState } from "react";
import type { Schemas } from "../api/client";

export type Offer = Schemas["OfferedChange"];
export type Choice = "take" | "decline" | "later";
export type Choices = ReturnType<typeof useChoices>;

export const isConflict = ({ ours }: Offer) => ours !== null;

/** What is chosen for each offer. A choice outlasts a new review for as long as its offer does. */
export function useChoices(atFirst: (offer: Offer) => Choice) {
  const [made, setMade] = useState<ReadonlyMap<string, Choice>>(new Map());
  const of = (offer: Offer) => made.get(offer.id) ?? atFirst(offer);
  return {
    of,
    choose: (offers: Offer[], choice: Choice) =>
      setMade(new Map([...made, ...offers.map(({ id }) => [id, choice] as const)])),
    idsOf: (offers: Offer[], choice: Choice) =>
      offers.filter((offer) => of(offer) === choice).map(({ id }) => id),
    forget: () => setMade(new Map()),
  };
}
