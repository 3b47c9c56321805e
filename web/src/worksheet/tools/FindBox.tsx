import { TextInput } from "@mantine/core";
import { useDebouncedCallback } from "@mantine/hooks";
import { Search } from "lucide-react";
import { useState } from "react";
import { isComposing } from "../editing/keys";

export const FIND_BOX = "worksheet-find";

interface Props {
  text: string;
  onChange: (text: string) => void;
  onEnter: () => void;
}

export function FindBox({ text, onChange, onEnter }: Props) {
  // Until the box is left, it shows what is typed and not what has reached the address.
  const [typed, setTyped] = useState<string>();
  const apply = useDebouncedCallback(onChange, 250);
  return (
    <TextInput
      id={FIND_BOX}
      type="search"
      size="xs"
      w="11rem"
      aria-label="Find"
      placeholder="Find"
      leftSection={<Search size="1em" />}
      value={typed ?? text}
      onChange={({ target }) => {
        setTyped(target.value);
        apply(target.value);
      }}
      onBlur={() => {
        apply.flush();
        setTyped(undefined);
      }}
      onKeyDown={(event) => {
        if (isComposing(event.nativeEvent)) return event.stopPropagation();
        if (event.key === "Escape") apply("");
        if (event.key !== "Enter") return;
        event.preventDefault();
        onEnter();
      }}
    />
  );
}
