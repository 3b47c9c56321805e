import { Button, Menu } from "@mantine/core";
import { ChevronDown } from "lucide-react";
import { editsOf } from "../edits/useEdits";
import { complain } from "../ui/complain";
import { download } from "../ui/download";
import { Note } from "../ui/Page";

const formats = [
  { format: "csv", name: "Worksheet (.csv)", note: "Opens in Excel" },
  { format: "json", name: "Faultline file (.fmea.json)", note: "The whole analysis, with its scheme" },
];

export function DownloadMenu({ analysisId }: { analysisId: string }) {
  // A file that lacked the last few edits would look complete.
  const fetchAs = (format: string) =>
    editsOf(analysisId)
      .saved()
      .then(
        () => download(`/api/v1/analyses/${encodeURIComponent(analysisId)}/download?format=${format}`),
        complain("Nothing was downloaded"),
      );
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button variant="default" rightSection={<ChevronDown size="1em" />}>
          Download
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {formats.map(({ format, name, note }) => (
          <Menu.Item key={format} onClick={() => fetchAs(format)}>
            {name}
            <Note>{note}</Note>
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
