import { Empty } from "../ui/Empty";

export function HistoryPage(_: { analysisId: string }) {
  return <Empty title="History" />;
}
