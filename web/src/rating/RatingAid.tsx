import { Button } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { useQuery } from "@tanstack/react-query";
import { Link } from "wouter";
import { analysisKey } from "../api/queryClient";
import { netPath } from "../net/netPath";
import { factorNames, type Rank, ranksWorstFirst, type Scale, type Scheme, written } from "../risk/scheme";
import { statesLikelihood } from "../worksheet/editing/paste";
import type { Column } from "../worksheet/model/column";
import { fieldOf, type Node } from "../worksheet/model/tree";
import { rankLikelihood } from "./likelihood";
import classes from "./rating.module.css";
import { classOf, descriptionIn, guideFor, mayContinue, rankNamed } from "./scales";

interface Props {
  analysisId: string;
  scheme: Scheme;
  column: Column & { type: "rating" };
  node: Node | undefined;
  mode: Node | undefined;
  /** What is being typed into the cell. */
  typed: string;
  /** For a linked effect, what the failure net gives it. */
  inheritance?: string | null;
  onChoose: (rank: string) => void;
  onDetails: () => void;
}

/** The scale of the active cell. It lies under the grid, so it never covers the row being rated. */
export function RatingAid({
  analysisId,
  scheme,
  column,
  node,
  mode,
  typed,
  inheritance,
  onChoose,
  onDetails,
}: Props) {
  const [stated] = useDebouncedValue(statesLikelihood(column, typed, scheme) ? typed.trim() : "", 200);
  const likelihood = useQuery({
    queryKey: analysisKey(analysisId, "likelihood", stated, mode?.id),
    queryFn: () => rankLikelihood(analysisId, stated, mode?.id),
    enabled: stated !== "",
  }).data;
  const scale = scheme[column.factor];
  if (!scale) return null;
  const ranked = stated !== "" && stated === typed.trim() ? likelihood : undefined;
  const chosen =
    typed === "" ? fieldOf(node, column.field as string) : (ranked?.rank ?? rankNamed(scale, typed)?.rank);
  const guide = guideFor(scheme, column, node);
  const details = detailsOf(scheme, column);
  const ranks = ranksWorstFirst(scale);
  return (
    <section className={classes.aid} aria-label="Rating aid">
      <header>
        <h2>{guide?.name ?? (column.slot === "action" ? factorNames[column.factor] : column.name)}</h2>
        <p role="status">
          {ranked
            ? `${ranked.rank === null ? "" : `Rank ${written(scale, ranked.rank)}: `}${ranked.reason}`
            : inheritance
              ? "This effect is linked, so the worse of your rank and the failure net’s counts."
              : howToType(scheme, column, scale)}
        </p>
        {inheritance && node && <Link href={netPath(analysisId, node.id)}>Show in the failure net</Link>}
        {details && (
          <Button
            size="compact-xs"
            variant="default"
            onClick={onDetails}
            onMouseDown={(event) => event.preventDefault()}
          >
            {details} (Alt+Enter)
          </Button>
        )}
      </header>
      <div
        className={classes.ranks}
        style={{
          gridTemplateRows: `repeat(${ranks.length <= 5 ? ranks.length : Math.ceil(ranks.length / 2)}, auto)`,
        }}
      >
        {ranks.map((rank) => (
          <button
            key={rank.rank}
            type="button"
            tabIndex={ranks.length > 12 ? 0 : -1}
            aria-pressed={rank.rank === chosen}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => onChoose(String(rank.rank))}
          >
            <kbd>{written(scale, rank.rank)}</kbd>
            <span>{guide ? descriptionIn(guide, rank.rank) : <Described scale={scale} rank={rank} />}</span>
          </button>
        ))}
      </div>
    </section>
  );
}

function Described({ scale, rank }: { scale: Scale; rank: Rank }) {
  const within = classOf(scale, rank.rank);
  return (
    <>
      <b>
        {rank.label}
        {within && ` (${within.id})`}.
      </b>{" "}
      {rank.description}
    </>
  );
}

function howToType(scheme: Scheme, column: Column & { type: "rating" }, scale: Scale): string {
  const rank = `Type the rank${mayContinue(scale, "1") ? " (1 then 0 for 10)" : ""}`;
  const forms = scheme.occurrenceTables?.map(({ form }) => form);
  if (column.factor !== "occurrence" || !forms) return `${rank}.`;
  const shares = forms.some((form) => form !== "frequency");
  const examples = [
    shares && "1 in 400",
    forms.includes("frequency") && "monthly",
    shares && "3e-6/h over 5000 h",
  ];
  return `${rank}, or how often, then Enter: ${examples.filter(Boolean).join("  ·  ")}`;
}

/** What Alt+Enter offers on a rating cell, if anything. */
export function detailsOf(scheme: Scheme, column: Column): string | undefined {
  if (column.slot === "detection" && column.type === "rating") {
    return (scheme.detectionTables?.length ?? 0) > 1 ? "Next table" : undefined;
  }
  const ofEffect = column.slot === "effect" || column.slot === "end";
  const severity = column.type === "rating" || column.type === "severity";
  const more = scheme.severityCriteria || scheme.satisfaction || scheme.lowExposureShare;
  if (!ofEffect || !severity) return undefined;
  return more ? "Criteria, losses and exposure" : undefined;
}
