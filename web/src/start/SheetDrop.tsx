import { Button, FileButton } from "@mantine/core";
import { useWindowEvent } from "@mantine/hooks";
import { notifications } from "@mantine/notifications";
import { useMutation } from "@tanstack/react-query";
import { FileSpreadsheet } from "lucide-react";
import { useRef, useState } from "react";
import { useLocation } from "wouter";
import { answer, api, asUpload } from "../api/client";
import { analysisPath } from "../app/links";
import { Callout } from "../ui/Callout";
import { counted } from "../ui/format";
import { Note } from "../ui/Page";
import classes from "./start.module.css";

/** Takes a file that is chosen, or dropped anywhere in the window. */
export function SheetDrop() {
  const [, navigate] = useLocation();
  const [over, setOver] = useState(false);
  const resetChooser = useRef<() => void>(null);
  const upload = useMutation({
    mutationFn: async ([file, ...others]: File[]) => {
      if (!file || others.length > 0) {
        throw new Error("Drop one file at a time.");
      }
      return answer(api.POST("/api/internal/imports", asUpload(file))).catch((error: Error) => {
        throw new Error(`${file.name}: ${error.message}`);
      });
    },
    onSettled: () => resetChooser.current?.(),
  });
  const open = (files: File[]) =>
    upload.mutate(files, {
      onSuccess: ({ analysisId, importId, notices }) => {
        navigate(analysisId ? analysisPath(analysisId) : `/import/${importId}`);
        if (notices > 0) {
          notifications.show({
            title: `Imported, with ${counted(notices, "notice")}`,
            message: "Read what was assumed or could not be used, at the foot of the Header screen.",
            autoClose: false,
          });
        }
      },
    });

  useWindowEvent("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
      setOver(true);
    }
  });
  useWindowEvent("dragleave", (event) => event.relatedTarget === null && setOver(false));
  useWindowEvent("drop", (event) => {
    setOver(false);
    if (event.dataTransfer?.files.length) {
      event.preventDefault();
      open([...event.dataTransfer.files]);
    }
  });

  return (
    <section className={`${classes.way} ${classes.drop}`} data-over={over}>
      <h2>
        <FileSpreadsheet size="1.15em" />
        Drop your sheet here
      </h2>
      <p>It opens as it is. You check how it was read before anything is kept.</p>
      <Note>Excel, CSV, OpenDocument, Word, Markdown, HTML or .fmea.json</Note>
      {upload.error && <Callout alert>{upload.error.message}</Callout>}
      <FileButton resetRef={resetChooser} onChange={(file) => file && open([file])}>
        {(props) => (
          <Button {...props} size="sm" loading={upload.isPending}>
            Choose a file
          </Button>
        )}
      </FileButton>
    </section>
  );
}
