import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { Link } from "wouter";
import { answer, api } from "../api/client";
import { rowsPath } from "../app/links";
import { Loaded } from "../ui/Loaded";
import { Note } from "../ui/Page";
import { Pager } from "../ui/Pager";
import { Table } from "../ui/Table";
import classes from "./revisions.module.css";

interface Span {
  analysisId: string;
  from: number;
  to: number;
}

/** Two versions never change, so neither does what lies between them. */
export function useChanges({ analysisId: id, from, to }: Span, offset = 0) {
  return useQuery({
    queryKey: ["comparison", id, from, to, offset],
    queryFn: () =>
      answer(
        api.GET("/api/v1/analyses/{id}/comparison", {
          params: { path: { id }, query: { from, to, offset } },
        }),
      ),
    staleTime: Number.POSITIVE_INFINITY,
    placeholderData: (earlier, query) => (query?.queryKey[2] === from ? earlier : undefined),
  });
}

/** What changed between two versions, row by row. Rows are links only where they are the present ones. */
export function Changes({ linked, ...span }: Span & { linked?: boolean }) {
  const [offset, setOffset] = useState(0);
  return (
    <Loaded query={useChanges(span, offset)}>
      {({ paging, rows }) =>
        rows.length === 0 ? (
          <Note>There is no difference.</Note>
        ) : (
          <>
            <Table columns={[{ name: "Row", width: "38%" }, "Changes"]}>
              {rows.map(({ node, subject, changes }, at) => (
                // biome-ignore lint/suspicious/noArrayIndexKey: a removed row has no id, and rows hold no state
                <tr key={at}>
                  <td>
                    {linked && node ? (
                      <Link href={rowsPath(span.analysisId, { risk: node })}>{subject}</Link>
                    ) : (
                      subject
                    )}
                  </td>
                  <td>
                    <ul className={classes.list}>
                      {changes.map((words, place) => (
                        // biome-ignore lint/suspicious/noArrayIndexKey: two changes may read alike
                        <li key={place}>{words}</li>
                      ))}
                    </ul>
                  </td>
                </tr>
              ))}
            </Table>
            <Pager slice={paging} onMove={setOffset} />
          </>
        )
      }
    </Loaded>
  );
}
