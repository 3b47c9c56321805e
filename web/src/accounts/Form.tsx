import { Button, Stack, TextInput } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Callout } from "../ui/Callout";

interface Props {
  action: string;
  /** Gets each input's text by its name. What it throws is shown, and what was typed stays. */
  send: (field: (name: string) => string) => Promise<unknown>;
  /** Whether the button is as wide as the form. */
  wide?: boolean;
  children: ReactNode;
}

/** A few inputs and one button. The inputs hold their own text, as password managers expect. */
export function Form({ action, send, wide, children }: Props) {
  const sending = useMutation({
    mutationFn: (form: HTMLFormElement) => {
      const fields = new FormData(form);
      return send((name) => String(fields.get(name) ?? ""));
    },
    onSuccess: (_, form) => form.reset(),
  });
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        if (!sending.isPending) {
          sending.mutate(event.currentTarget);
        }
      }}
    >
      <Stack gap="sm">
        {children}
        {sending.error && <Callout alert>{sending.error.message}</Callout>}
        <div>
          <Button type="submit" size="sm" fullWidth={wide} aria-busy={sending.isPending}>
            {action}
          </Button>
        </div>
      </Stack>
    </form>
  );
}

export const needed = { required: true, withAsterisk: false };

/** Read with `newPassword`. It is typed twice, since only an administrator could mend a slip. */
export function NewPassword({ autoFocus }: { autoFocus?: boolean }) {
  const common = { type: "password", autoComplete: "new-password", ...needed };
  return (
    <>
      <TextInput
        {...common}
        name="password"
        label="New password"
        description="12 characters or more. Try a few unrelated words."
        autoFocus={autoFocus}
      />
      <TextInput {...common} name="again" label="The same again" />
    </>
  );
}

export function newPassword(field: (name: string) => string): string {
  if (field("password") !== field("again")) {
    throw new Error("The two passwords differ. Type them again.");
  }
  return field("password");
}
