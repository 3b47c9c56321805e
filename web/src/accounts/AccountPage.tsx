import { Button, TextInput } from "@mantine/core";
import { notifications } from "@mantine/notifications";
import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { answer, api } from "../api/client";
import { complain } from "../ui/complain";
import { momentText } from "../ui/format";
import { Loaded } from "../ui/Loaded";
import { Columns, Note, Page, Section } from "../ui/Page";
import { Table } from "../ui/Table";
import { Form, NewPassword, needed, newPassword } from "./Form";
import { ShownOnce } from "./ShownOnce";
import type { Account } from "./useSession";

export function AccountPage({ me }: { me: Account }) {
  return (
    <Page narrow>
      <Section title={me.name} note={`${me.email}. An administrator can change your name and address.`} />
      <Columns>
        <Password me={me} />
        <Tokens />
      </Columns>
    </Page>
  );
}

function Password({ me }: { me: Account }) {
  const change = async (field: (name: string) => string) => {
    const body = { current: field("current"), password: newPassword(field) };
    await answer(api.POST("/api/v1/account/password", { body }));
    notifications.show({ message: "Your password is changed." });
  };
  if (!me.hasPassword) {
    return <Section title="Password" note="You sign in through your organisation, and have none here." />;
  }
  return (
    <Section title="Password" note="Changing it signs you out in every other browser.">
      <Form action="Change password" send={change}>
        <input hidden readOnly autoComplete="username" value={me.email} />
        <TextInput
          {...needed}
          name="current"
          label="Current password"
          type="password"
          autoComplete="current-password"
        />
        <NewPassword />
      </Form>
    </Section>
  );
}

function Tokens() {
  const [secret, setSecret] = useState<string>();
  const tokens = useQuery({ queryKey: ["tokens"], queryFn: () => answer(api.GET("/api/v1/account/tokens")) });
  const issue = async (field: (name: string) => string) => {
    setSecret((await answer(api.POST("/api/v1/account/tokens", { body: { name: field("name") } }))).secret);
    await tokens.refetch();
  };
  const revoke = (tokenId: string) =>
    answer(api.DELETE("/api/v1/account/tokens/{tokenId}", { params: { path: { tokenId } } }))
      .catch(complain("The token was not revoked"))
      .then(() => tokens.refetch());
  return (
    <Section title="API tokens" note="With a token, a script has your role in every analysis.">
      <Form action="Make a token" send={issue}>
        <TextInput {...needed} name="name" label="What it is for" autoComplete="off" maxLength={100} />
      </Form>
      <Loaded query={tokens}>
        {(all) =>
          all.length === 0 ? (
            <Note>You have no tokens.</Note>
          ) : (
            <Table columns={["Token", "Made", "Last used", { name: "Revoke", unseen: true, width: "1%" }]}>
              {all.map(({ id, name, createdAt, usedAt }) => (
                <tr key={id}>
                  <th scope="row">{name}</th>
                  <td>{momentText(createdAt)}</td>
                  <td>{usedAt ? momentText(usedAt) : "Never"}</td>
                  <td>
                    <Button
                      size="compact-xs"
                      variant="default"
                      aria-label={`Revoke ${name}`}
                      onClick={() => revoke(id)}
                    >
                      Revoke
                    </Button>
                  </td>
                </tr>
              ))}
            </Table>
          )
        }
      </Loaded>
      {secret && (
        <ShownOnce title="Your new token" label="Token" secret={secret} onClose={() => setSecret(undefined)}>
          Send it with each request, as the header <code>Authorization: Bearer TOKEN</code>.
        </ShownOnce>
      )}
    </Section>
  );
}
