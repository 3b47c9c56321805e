import { TextInput } from "@mantine/core";
import { useLocalStorage } from "@mantine/hooks";
import { useRef } from "react";
import { pageAccount } from "../api/identity";

export type Signer = ReturnType<typeof useSigner>;

/** Who signs a step or a comment. Without accounts that is a typed name, which the browser remembers. */
export function useSigner({ askFirst = false } = {}) {
  const signedIn = Boolean(pageAccount());
  const input = useRef<HTMLInputElement>(null);
  const [name, setName] = useLocalStorage({
    key: "faultline.signer",
    defaultValue: "",
    getInitialValueInEffect: false,
  });
  return {
    name: signedIn ? undefined : name,
    /** If the name is missing, asks for it and says no. */
    ready: () => input.current?.reportValidity() ?? true,
    field: !signedIn && (
      <TextInput
        ref={input}
        data-autofocus={(askFirst && name === "") || undefined}
        label="Your name"
        required
        withAsterisk={false}
        maxLength={100}
        pattern=".*\S.*"
        autoComplete="name"
        value={name}
        onChange={({ target }) => setName(target.value)}
      />
    ),
  };
}
