import { Button, Menu } from "@mantine/core";
import { useFileDialog } from "@mantine/hooks";
import { ChevronDown } from "lucide-react";
import { answer, api, asUpload } from "../api/client";
import type { Scheme } from "../risk/scheme";
import { complain } from "../ui/complain";
import { Note } from "../ui/Page";
import { useBuiltInSchemes } from "./useBuiltInSchemes";

interface Props {
  label: string;
  /** Said before the label to those who cannot see what stands beside the button. */
  name?: string;
  onPick: (scheme: Scheme) => void;
  onDetect?: () => void;
}

/** Offers the built-in schemes, and one from a file. */
export function SchemePicker({ label, name, onPick, onDetect }: Props) {
  const schemes = useBuiltInSchemes();
  const chooser = useFileDialog({
    multiple: false,
    accept: ".json",
    resetOnOpen: true,
    onChange: (files) => {
      const file = files?.[0];
      if (file) {
        answer(api.POST("/api/internal/schemes/from-file", asUpload(file))).then(
          onPick,
          complain(`${file.name} cannot be used`),
        );
      }
    },
  });
  return (
    <Menu position="bottom-start">
      <Menu.Target>
        <Button
          variant="default"
          maw="20rem"
          aria-label={name && `${name}: ${label}`}
          rightSection={<ChevronDown size="1em" />}
        >
          {label}
        </Button>
      </Menu.Target>
      <Menu.Dropdown maw="40rem">
        {onDetect && <Menu.Item onClick={onDetect}>Detect it from the sheet</Menu.Item>}
        {schemes.data?.map((scheme) => (
          <Menu.Item key={scheme.id} onClick={() => onPick(scheme)}>
            {scheme.name}
            <Note>{scheme.audience}</Note>
          </Menu.Item>
        ))}
        <Menu.Divider />
        <Menu.Item onClick={chooser.open}>Load a scheme file…</Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}
