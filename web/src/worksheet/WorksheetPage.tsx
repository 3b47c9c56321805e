import { Empty } from "../ui/Empty";

export function WorksheetPage(_: { analysisId: string }) {
  return <Empty title="Worksheet" />;
}
