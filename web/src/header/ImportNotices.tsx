import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { answer, api } from "../api/client";
import { Section } from "../ui/Page";
import { Pager } from "../ui/Pager";
import { Table } from "../ui/Table";

const LIMIT = 50;

export function ImportNotices({ analysisId: id }: { analysisId: string }) {
  const [offset, setOffset] = useState(0);
  // No edit alters these, so their key is not the analysis's.
  const { data: notices } = useQuery({
    queryKey: ["notices", id],
    queryFn: () => answer(api.GET("/api/v1/analyses/{id}/notices", { params: { path: { id } } })),
    staleTime: Infinity,
  });
  if (!notices?.length) {
    return null;
  }
  return (
    <Section
      title="Import notices"
      note="What was assumed or skipped, and where in the original file."
      tools={<Pager slice={{ offset, limit: LIMIT, total: notices.length }} onMove={setOffset} />}
    >
      <Table columns={[{ name: "Place", width: "25%" }, "Notice"]}>
        {notices.slice(offset, offset + LIMIT).map(({ location, message }, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: two notices can be alike
          <tr key={index}>
            <td>{location ?? "Whole file"}</td>
            <td>{message}</td>
          </tr>
        ))}
      </Table>
    </Section>
  );
}
