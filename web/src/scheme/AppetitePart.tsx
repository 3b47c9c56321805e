import { NativeSelect } from "@mantine/core";
import { ranksWorstFirst, type Treatment, treatmentNames, written } from "../risk/scheme";
import { optionsOf } from "../risk/vocabulary";
import { Section } from "../ui/Page";
import { Table } from "../ui/Table";
import { Limit, type PartProps, Wording } from "./inputs";

const treatments = optionsOf(treatmentNames).filter(({ value }) => value !== "transfer");

/** How much risk the institution will live with. */
export function AppetitePart({ scheme, alter }: PartProps) {
  const ranks = ranksWorstFirst(scheme.severity).map(({ rank, label }) => ({
    value: String(rank),
    label: `${written(scheme.severity, rank)} ${label}`,
  }));
  return (
    <>
      <Section
        title="Appetite"
        note={`Risks beyond it are listed before all others.${scheme.satisfaction ? ` ${scheme.satisfaction.name} counts only within it, so a wider appetite can raise a severity.` : ""}`}
      >
        <NativeSelect
          label={`The worst ${scheme.satisfaction ? "system impact" : "severity"} that is within the appetite`}
          maw="22rem"
          data={scheme.satisfaction ? ranks : [{ value: "", label: "No appetite is set" }, ...ranks]}
          value={String(scheme.appetite ?? "")}
          onChange={(event) => alter(scheme, { appetite: Number(event.target.value) || undefined })}
        />
      </Section>
      {scheme.riskClasses && (
        <Section
          title="Risk classes"
          note="The first is the default. Limits are inclusive, and a risk past its asset's tolerate limit requires action."
        >
          <Table form columns={["Class", "Tolerate up to", "Treat up to", "Beyond that"]}>
            {scheme.riskClasses.map((each) => (
              <tr key={each.id}>
                <td>
                  <Wording
                    label={`Name of class ${each.id}`}
                    value={each.name}
                    onChange={(name) => alter(each, { name })}
                  />
                </td>
                {(["tolerateUpTo", "treatUpTo"] as const).map((limit) => (
                  <td key={limit}>
                    <Limit
                      label={`${each.name}: ${limit === "treatUpTo" ? "treat" : "tolerate"} up to`}
                      value={each[limit]}
                      onChange={(value) => alter(each, { [limit]: value })}
                    />
                  </td>
                ))}
                <td>
                  <NativeSelect
                    aria-label={`${each.name}: beyond the limits`}
                    size="xs"
                    data={treatments}
                    value={each.beyond}
                    onChange={(event) => alter(each, { beyond: event.target.value as Treatment })}
                  />
                </td>
              </tr>
            ))}
          </Table>
        </Section>
      )}
    </>
  );
}
