import { Columns, Section } from "../ui/Page";
import { Table } from "../ui/Table";
import { type PartProps, Wording } from "./inputs";

/** The words that the scheme uses in a fixed sense, and the names of its families and drivers. */
export function TermsPart({ scheme, alter }: PartProps) {
  const tags = [
    { title: "Families", one: "Family", list: scheme.families },
    { title: "Drivers", one: "Driver", list: scheme.drivers },
  ];
  return (
    <>
      {scheme.terms && (
        <Section title="Terms">
          <Table form columns={[{ name: "Term", width: "26%" }, "Meaning"]}>
            {scheme.terms.map((each) => (
              <tr key={each.term}>
                <th scope="row">{each.term}</th>
                <td>
                  <Wording
                    label={each.term}
                    value={each.meaning}
                    onChange={(meaning) => alter(each, { meaning })}
                  />
                </td>
              </tr>
            ))}
          </Table>
        </Section>
      )}
      <Columns>
        {tags.map(
          ({ title, one, list }) =>
            list && (
              <Section key={title} title={title}>
                <Table form columns={["Name"]}>
                  {list.map((tag) => (
                    <tr key={tag.id}>
                      <td>
                        <Wording
                          label={`${one} ${tag.id}`}
                          value={tag.name}
                          onChange={(name) => alter(tag, { name })}
                        />
                      </td>
                    </tr>
                  ))}
                </Table>
              </Section>
            ),
        )}
      </Columns>
    </>
  );
}
