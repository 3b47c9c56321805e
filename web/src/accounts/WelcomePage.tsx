import { Button, TextInput } from "@mantine/core";
import { useHash } from "@mantine/hooks";
import { useQuery } from "@tanstack/react-query";
import { ApiError, answer, api, type Schemas } from "../api/client";
import { Loaded } from "../ui/Loaded";
import { Doorway } from "./Doorway";
import { Form, NewPassword, needed, newPassword } from "./Form";

/** Where a one-time link leads. */
export function WelcomePage() {
  const secret = useHash({ getInitialValueInEffect: false })[0].slice(1);
  const holder = useQuery({
    queryKey: ["link", secret],
    queryFn: () => answer(api.POST("/api/v1/session/link/holder", { body: { secret } })),
    staleTime: Infinity,
  });
  if (holder.error instanceof ApiError && holder.error.status === 404) {
    return (
      <Doorway title="This link no longer works">
        <p>{holder.error.message}</p>
        <Button component="a" href="/" size="sm" variant="default">
          Go to the sign-in page
        </Button>
      </Doorway>
    );
  }
  return <Loaded query={holder}>{(found) => <Welcome key={secret} secret={secret} {...found} />}</Loaded>;
}

function Welcome({ secret, email, name }: { secret: string } & Schemas["LinkHolder"]) {
  const first = email === null;
  const redeem = async (field: (name: string) => string) => {
    const who = first ? { name: field("name"), email: field("email") } : {};
    await answer(
      api.POST("/api/v1/session/link", { body: { secret, password: newPassword(field), ...who } }),
    );
    location.replace("/");
  };
  return (
    <Doorway title={first ? "Make the first administrator" : `Welcome, ${name}`}>
      <p>
        {first
          ? "You will invite the others, and own any analyses that are here already."
          : "Choose the password with which you will sign in."}
      </p>
      <Form wide action={first ? "Make my account" : "Set password and sign in"} send={redeem}>
        {first && <TextInput {...needed} name="name" label="Your name" autoComplete="name" autoFocus />}
        <TextInput
          {...needed}
          name="email"
          label="E-mail address"
          inputMode="email"
          autoComplete="username"
          defaultValue={email ?? ""}
          readOnly={!first}
        />
        <NewPassword autoFocus={!first} />
      </Form>
    </Doorway>
  );
}
