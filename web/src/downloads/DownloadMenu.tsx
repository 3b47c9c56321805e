import { Button, Loader, Menu } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { notifications } from "@mantine/notifications";
import { useMutation } from "@tanstack/react-query";
import { ChevronDown } from "lucide-react";
import { api } from "../api/client";
import { editsOf } from "../edits/useEdits";
import { keywordsOf } from "../risk/vocabulary";
import { complain } from "../ui/complain";
import { Note } from "../ui/Page";
import { formats, type Wanted } from "./choices";
import { FormDialog } from "./FormDialog";
import { saveFile } from "./saveFile";

async function save(id: string, query: Wanted) {
  // A file that lacked the last few edits would look complete.
  await editsOf(id).saved();
  return saveFile(
    api.GET("/api/v1/analyses/{id}/download", { params: { path: { id }, query }, parseAs: "blob" }),
  );
}

function tell(notices: string[]) {
  if (notices.length > 0) {
    const message = notices.map((notice) => <p key={notice}>{notice}</p>);
    notifications.show({ title: "Downloaded, with a notice", message, autoClose: false });
  }
}

/** For one revision or, without a number, the analysis as it stands. */
export function DownloadMenu({ analysisId, revision }: { analysisId: string; revision?: number }) {
  const [choosing, { open, close }] = useDisclosure();
  const { mutate, isPending } = useMutation({
    mutationFn: (wanted: Wanted) => save(analysisId, { ...wanted, revision }),
    onSuccess: tell,
    onError: complain("Nothing was downloaded"),
  });
  return (
    <>
      <Menu position="bottom-end">
        <Menu.Target>
          <Button
            variant="default"
            aria-label={revision ? `Download revision ${revision}` : undefined}
            aria-busy={isPending}
            rightSection={isPending ? <Loader size="1em" /> : <ChevronDown size="1em" />}
          >
            Download
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          {keywordsOf(formats).map((format) => (
            <Menu.Item key={format} onClick={() => mutate({ format })}>
              {formats[format].name}
              <Note>{formats[format].note}</Note>
            </Menu.Item>
          ))}
          <Menu.Divider />
          <Menu.Item onClick={open}>
            In another form…
            <Note>Classic, AIAG-VDA, criticality or risk register</Note>
          </Menu.Item>
        </Menu.Dropdown>
      </Menu>
      <FormDialog opened={choosing} onClose={close} onChoose={mutate} />
    </>
  );
}
