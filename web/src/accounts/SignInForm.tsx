import { Button, Divider, Stack, TextInput } from "@mantine/core";
import { answer, api } from "../api/client";
import { Note } from "../ui/Page";
import { Form, needed } from "./Form";
import { keepReturnPath, PROVIDER_PAGE } from "./provider";
import { refreshSession } from "./useSession";

interface Props {
  provider: string | null;
  /** The address of one whose session has ended. Their page must stay, so the provider opens in another tab. */
  again?: string;
}

export function SignInForm({ provider, again }: Props) {
  const signIn = async (field: (name: string) => string) => {
    await answer(
      api.POST("/api/v1/session", { body: { email: field("email"), password: field("password") } }),
    );
    await refreshSession();
  };
  return (
    <Stack gap="sm">
      {provider && (
        <>
          <Button
            component="a"
            size="sm"
            variant="default"
            href={PROVIDER_PAGE}
            {...(again ? { target: "_blank" } : { onClick: keepReturnPath })}
          >
            Continue with {provider}
          </Button>
          <Divider label="or" />
        </>
      )}
      <Form wide action="Sign in" send={signIn}>
        <TextInput
          {...needed}
          name="email"
          label="E-mail address"
          inputMode="email"
          autoComplete="username"
          defaultValue={again}
          readOnly={Boolean(again)}
          autoFocus={!again}
        />
        <TextInput
          {...needed}
          name="password"
          label="Password"
          type="password"
          autoComplete="current-password"
          data-autofocus
        />
      </Form>
      <Note>Forgotten your password? Ask an administrator.</Note>
    </Stack>
  );
}
