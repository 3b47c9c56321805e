import { Group, Stack, TextInput } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { answer, api } from "../api/client";
import { analysisKey } from "../api/queryClient";
import { readAmount } from "../worksheet/editing/values";

/** Says on which side of "low-level" an exposure lies. Nothing of it is stored. */
export function ExposureCheck({ analysisId: id }: { analysisId: string }) {
  const [typed, setTyped] = useState({ exposure: "", limit: "" });
  const filled = typed.exposure.trim() !== "" && typed.limit.trim() !== "";
  const [exposure, limit] = [
    readAmount("The exposure", typed.exposure),
    readAmount("The limit", typed.limit),
  ];
  const problem =
    exposure.problem ?? limit.problem ?? (limit.value === 0 ? "The limit must be above 0." : undefined);
  const query = { exposure: exposure.value as number, limit: limit.value as number };
  const side = useQuery({
    queryKey: analysisKey(id, "exposure", query),
    queryFn: () =>
      answer(api.GET("/api/internal/analyses/{id}/rating/exposure", { params: { path: { id }, query } })),
    enabled: filled && !problem,
  });
  const field = (label: string, key: keyof typeof typed) => (
    <TextInput
      size="xs"
      inputMode="decimal"
      label={label}
      value={typed[key]}
      onChange={({ target }) => setTyped({ ...typed, [key]: target.value })}
    />
  );
  const verdict = side.data && `${side.data.lowLevel ? "Low-level" : "Not low-level"}: ${side.data.reason}`;
  return (
    <Stack gap={6}>
      <h3>Exposure check</h3>
      <Group grow gap="xs">
        {field("Exposure", "exposure")}
        {field("Its limit (TLV or STEL)", "limit")}
      </Group>
      <p role="status">
        {filled
          ? (problem ?? verdict ?? side.error?.message)
          : "Only where people are exposed to a substance. Give both in the same unit."}
      </p>
    </Stack>
  );
}
