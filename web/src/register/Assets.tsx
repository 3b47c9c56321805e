import { useState } from "react";
import { Link } from "wouter";
import { api, type Schemas } from "../api/client";
import { rowsPath } from "../app/links";
import { type Analysis, useAnalysisQuery } from "../app/useAnalysis";
import { useEdits } from "../edits/useEdits";
import { ChoiceField, TextField } from "../fields/inputs";
import { stored } from "../fields/stored";
import { treatmentNames } from "../risk/scheme";
import { optionsOf } from "../risk/vocabulary";
import { Loaded } from "../ui/Loaded";
import { Section } from "../ui/Page";
import { Pager } from "../ui/Pager";
import { Aside, NumberCell, Table } from "../ui/Table";

const decisions = [{ value: "", label: "Not decided" }, ...optionsOf(treatmentNames)];

/** To two decimals, since rounding 200.04 to 200 would hide that it is past a limit. */
const globalRpn = new Intl.NumberFormat("en", { maximumFractionDigits: 2 });

export function Assets({ analysis }: { analysis: Analysis }) {
  const [offset, setOffset] = useState(0);
  const query = useAnalysisQuery(analysis.id, ["assets", offset], (path) =>
    api.GET("/api/internal/analyses/{id}/register/assets", { params: { path, query: { offset } } }),
  );
  return (
    <Loaded query={query}>
      {({ version, paging, assets }) => (
        <Section
          title="Assets and their treatment"
          note="Global RPN is the sum of each mode's highest initial RPN times its share of the asset's failures. The risk class says how much harm the asset's use can do, and sets how high that sum may go."
          tools={<Pager slice={paging} onMove={setOffset} />}
        >
          <Table
            form
            columns={[
              { name: "Asset", width: "17%" },
              { name: "Risk class", width: "13.5rem" },
              { name: "Global RPN", number: true, width: "6.5rem" },
              { name: "The scheme calls for", width: "23%" },
              { name: "The team's decision", width: "9.5rem" },
              "Why",
            ]}
          >
            {assets.map((asset) => (
              <AssetRow key={asset.id} analysis={analysis} version={version} asset={asset} />
            ))}
          </Table>
        </Section>
      )}
    </Loaded>
  );
}

function AssetRow({
  analysis,
  version,
  asset,
}: {
  analysis: Analysis;
  version: number;
  asset: Schemas["Asset"];
}) {
  const edits = useEdits(analysis.id);
  const name = asset.name || "Unnamed item";
  const riskClasses = [
    { value: "", label: asset.ownRiskClass ? "Inherit" : `${asset.riskClass} (inherited)` },
    ...(analysis.scheme.riskClasses ?? []).map((each) => ({ value: each.id, label: each.name })),
  ];
  return (
    <tr>
      <th scope="row">
        <Link href={rowsPath(analysis.id, { risk: asset.riskId })}>{name}</Link>
      </th>
      <td>
        <ChoiceField
          size="xs"
          aria-label={`Risk class of ${name}`}
          options={riskClasses}
          field={stored(edits, version, asset.id, "riskClass", asset.ownRiskClass)}
        />
      </td>
      <NumberCell>
        <b>{asset.globalRpn === null ? "–" : globalRpn.format(asset.globalRpn)}</b>
      </NumberCell>
      <td>
        {asset.recommended && <b>{treatmentNames[asset.recommended]}</b>}
        <Aside>{asset.reason}</Aside>
      </td>
      <td>
        <ChoiceField
          size="xs"
          aria-label={`Decision on ${name}`}
          options={decisions}
          field={stored(edits, version, asset.id, "decision", asset.decision)}
        />
      </td>
      <td>
        <TextField
          size="xs"
          aria-label={`Reason for the decision on ${name}`}
          field={stored(edits, version, asset.id, "decisionReason", asset.decisionReason)}
        />
      </td>
    </tr>
  );
}
