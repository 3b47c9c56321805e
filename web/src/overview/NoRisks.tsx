import { Link } from "wouter";
import { analysisPath } from "../app/links";
import { Empty } from "../ui/Empty";

export function NoRisks({ analysisId }: { analysisId: string }) {
  return (
    <Empty title="There are no risks yet">
      This fills as you enter and rate failure modes in the{" "}
      <Link href={analysisPath(analysisId)}>worksheet</Link>.
    </Empty>
  );
}
