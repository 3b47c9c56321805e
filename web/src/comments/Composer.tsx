import { Button, Textarea } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import type { Signer } from "../revisions/useSigner";
import { Callout } from "../ui/Callout";
import classes from "./comments.module.css";

/** What was typed and not sent outlasts its box, which goes when a panel closes or a thread is resolved. */
const unsent = new Map<string, string>();

interface Props {
  /** Names the place, for what is left unsent there. */
  place: string;
  label: string;
  verb: string;
  /** A reply box is one line, and its label is not shown. */
  brief?: boolean;
  signer: Signer;
  send: (text: string) => Promise<void>;
  /** More buttons. */
  children?: ReactNode;
}

export function Composer({ place, label, verb, brief, signer, send, children }: Props) {
  const [text, setText] = useState(unsent.get(place) ?? "");
  const type = (typed: string) => {
    unsent.set(place, typed);
    setText(typed);
  };
  const { mutate, isPending, error } = useMutation({ mutationFn: send, onSuccess: () => type("") });
  return (
    <form
      className={classes.composer}
      data-brief={brief}
      onSubmit={(event) => {
        event.preventDefault();
        if (!isPending && text.trim() !== "" && signer.ready()) mutate(text);
      }}
    >
      <Textarea
        {...(brief
          ? {
              "aria-label": label,
              placeholder: "Reply",
              size: "xs",
              rows: Math.min(6, text.split("\n").length),
            }
          : { label, "data-autofocus": true, placeholder: "Ctrl+Enter sends", rows: 3 })}
        required
        withAsterisk={false}
        readOnly={isPending}
        value={text}
        onChange={({ target }) => type(target.value)}
        onKeyDown={({ key, ctrlKey, metaKey, currentTarget }) =>
          key === "Enter" && (ctrlKey || metaKey) && currentTarget.form?.requestSubmit()
        }
      />
      <Button type="submit" variant={brief ? "default" : "filled"} aria-busy={isPending}>
        {verb}
      </Button>
      {children}
      {error && <Callout alert>{error.message}</Callout>}
    </form>
  );
}
