import type { Schemas } from "../api/client";
import { type Column, NumberCell } from "../ui/Table";
import { PriorityBadge } from "./badges";
import { factorNames, type Scheme, scalesOf, written } from "./scheme";

/** The columns for the ratings, RPN and Action Priority that a scheme has. */
export function figureColumns(scheme: Scheme): (Column | undefined)[] {
  return [
    ...scalesOf(scheme).map(({ factor }) => ({
      name: factorNames[factor].charAt(0),
      hint: factorNames[factor],
      number: true,
    })),
    scheme.rpnBands && { name: "RPN", hint: "Risk priority number", number: true },
    scheme.actionPriority && { name: "AP", hint: "Action Priority", number: true },
  ];
}

export function FigureCells({ scheme, of }: { scheme: Scheme; of: Schemas["Evaluation"] }) {
  return (
    <>
      {scalesOf(scheme).map(({ factor, scale }) => (
        <NumberCell key={factor}>{written(scale, of[factor])}</NumberCell>
      ))}
      {scheme.rpnBands && (
        <NumberCell>
          <b>{of.rpn ?? "–"}</b>
        </NumberCell>
      )}
      {scheme.actionPriority && (
        <NumberCell>{of.actionPriority ? <PriorityBadge priority={of.actionPriority} /> : "–"}</NumberCell>
      )}
    </>
  );
}
