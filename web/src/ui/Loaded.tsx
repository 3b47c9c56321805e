import { Button } from "@mantine/core";
import type { UseQueryResult } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Empty } from "./Empty";
import { Spinner } from "./Spinner";

/** Draws what a query fetched; until then a spinner, or why it failed. */
export function Loaded<T>({
  query,
  children,
}: {
  query: UseQueryResult<T>;
  children: (value: T) => ReactNode;
}) {
  if (query.data !== undefined) {
    return children(query.data);
  }
  if (query.error) {
    return (
      <Empty title="This could not be loaded">
        <p role="alert">{query.error.message}</p>
        <Button mt="sm" variant="default" onClick={() => query.refetch()}>
          Try again
        </Button>
      </Empty>
    );
  }
  return <Spinner />;
}
