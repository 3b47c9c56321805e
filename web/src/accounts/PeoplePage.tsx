import { ActionIcon, Button, Checkbox, Menu, Modal, TextInput } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { Ellipsis } from "lucide-react";
import { useState } from "react";
import { answer, api, type Schemas } from "../api/client";
import { complain } from "../ui/complain";
import { momentText } from "../ui/format";
import { Loaded } from "../ui/Loaded";
import { Page, Section } from "../ui/Page";
import { Table } from "../ui/Table";
import { Form, needed } from "./Form";
import { ShownOnce } from "./ShownOnce";
import { type Account, refreshSession } from "./useSession";

type Dialog =
  | { kind: "invite" }
  | { kind: "edit" | "disable"; account: Account }
  | ({ kind: "link" } & Schemas["Invitation"]);

export function PeoplePage({ me }: { me: Account }) {
  const accounts = useQuery({ queryKey: ["accounts"], queryFn: () => answer(api.GET("/api/v1/accounts")) });
  const [dialog, setDialog] = useState<Dialog>();
  const close = () => setDialog(undefined);

  const invite = async (body: Schemas["NewAccount"]) => {
    setDialog({ kind: "link", ...(await answer(api.POST("/api/v1/accounts", { body }))) });
    await accounts.refetch();
  };
  const alter = async ({ id: accountId }: Account, body: Schemas["AccountChange"]) => {
    await answer(api.PATCH("/api/v1/accounts/{accountId}", { params: { path: { accountId } }, body }));
    close();
    await Promise.all([accounts.refetch(), refreshSession()]);
  };
  const newLink = async (account: Account) => {
    const params = { path: { accountId: account.id } };
    setDialog({
      kind: "link",
      account,
      link: await answer(api.POST("/api/v1/accounts/{accountId}/link", { params })),
    });
  };
  const failed = complain("That did not work");

  return (
    <Page narrow>
      <Section
        title="People"
        note="Who can sign in. What each may do with an analysis is up to its owners."
        tools={<Button onClick={() => setDialog({ kind: "invite" })}>Invite someone</Button>}
      >
        <Loaded query={accounts}>
          {(all) => (
            <Table
              columns={[
                "Name",
                "E-mail address",
                "Account",
                "Status",
                { name: "Tools", unseen: true, width: "1%" },
              ]}
            >
              {all.map((account) => (
                <tr key={account.id}>
                  <th scope="row">
                    <b>{account.name}</b>
                    {account.id === me.id && " (you)"}
                  </th>
                  <td>{account.email}</td>
                  <td>{account.administrator ? "Administrator" : "Standard"}</td>
                  <td>{statusOf(account)}</td>
                  <td style={{ verticalAlign: "middle", paddingBlock: 0 }}>
                    <Menu position="bottom-end">
                      <Menu.Target>
                        <ActionIcon aria-label={`Manage ${account.name}`}>
                          <Ellipsis size="1.1em" />
                        </ActionIcon>
                      </Menu.Target>
                      <Menu.Dropdown>
                        <Menu.Item onClick={() => setDialog({ kind: "edit", account })}>Edit…</Menu.Item>
                        <Menu.Item disabled={account.disabled} onClick={() => newLink(account).catch(failed)}>
                          {account.invited ? "New invitation link" : "Link to reset the password"}
                        </Menu.Item>
                        {account.disabled ? (
                          <Menu.Item onClick={() => alter(account, { disabled: false }).catch(failed)}>
                            Enable
                          </Menu.Item>
                        ) : (
                          <Menu.Item
                            disabled={account.id === me.id}
                            onClick={() => setDialog({ kind: "disable", account })}
                          >
                            Disable…
                          </Menu.Item>
                        )}
                      </Menu.Dropdown>
                    </Menu>
                  </td>
                </tr>
              ))}
            </Table>
          )}
        </Loaded>
      </Section>
      <Modal opened={dialog?.kind === "invite"} onClose={close} title="Invite someone">
        <PersonForm action="Make the invitation" send={invite} />
      </Modal>
      {dialog?.kind === "edit" && (
        <Modal opened onClose={close} title={`Edit ${dialog.account.name}`}>
          <PersonForm action="Save" account={dialog.account} send={(body) => alter(dialog.account, body)} />
        </Modal>
      )}
      {dialog?.kind === "disable" && (
        <Modal opened onClose={close} title={`Disable ${dialog.account.name}?`}>
          <Form action="Disable" send={() => alter(dialog.account, { disabled: true })}>
            <p>
              Their sessions, tokens and links end at once, and their name stays in History. You become an
              owner of each analysis that only they own. You can enable the account again.
            </p>
          </Form>
        </Modal>
      )}
      {dialog?.kind === "link" && (
        <ShownOnce
          title={`A link for ${dialog.account.name}`}
          label="One-time link"
          secret={dialog.link.url}
          onClose={close}
        >
          Faultline sends no mail, so pass this on yourself. Whoever opens it sets the password of{" "}
          {dialog.account.email}. It works once, until {momentText(dialog.link.expiresAt)}.
        </ShownOnce>
      )}
    </Page>
  );
}

function statusOf({ disabled, invited }: Account): string {
  if (disabled) {
    return "Disabled";
  }
  return invited ? "Invited" : "Active";
}

interface PersonFormProps {
  action: string;
  account?: Account;
  send: (person: Schemas["NewAccount"]) => Promise<void>;
}

function PersonForm({ action, account, send }: PersonFormProps) {
  return (
    <Form
      action={action}
      send={(field) =>
        send({ name: field("name"), email: field("email"), administrator: field("administrator") !== "" })
      }
    >
      <TextInput
        {...needed}
        data-autofocus
        name="name"
        label="Name"
        description="As History will show it, and as the team names the owner of an action."
        autoComplete="off"
        defaultValue={account?.name}
      />
      <TextInput
        {...needed}
        name="email"
        label="E-mail address"
        autoComplete="off"
        defaultValue={account?.email}
      />
      <Checkbox
        name="administrator"
        label="Administrator: invites people, resets passwords, disables accounts"
        defaultChecked={account?.administrator}
      />
    </Form>
  );
}
