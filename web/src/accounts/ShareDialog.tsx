import { ActionIcon, Button, Group, Modal, NativeSelect, Select, Stack } from "@mantine/core";
import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { X } from "lucide-react";
import { useState } from "react";
import { useLocation } from "wouter";
import { answer, api, type Schemas } from "../api/client";
import { analysisKey } from "../api/queryClient";
import type { Analysis } from "../app/useAnalysis";
import { optionsOf } from "../risk/vocabulary";
import { Callout } from "../ui/Callout";
import { Loaded } from "../ui/Loaded";
import { Note } from "../ui/Page";
import { Aside, Table } from "../ui/Table";
import classes from "./accounts.module.css";
import { may, type Role, roleMeanings, roleNames, roles } from "./roles";
import { useMembers } from "./useMembers";
import { useMe } from "./useSession";

type Member = Schemas["Member"];

/** With no role, the person's is taken away. */
type Grant = { accountId: string; role?: Role };

const GIVING_UP = "You will no longer be an owner, and only an owner can undo that. Go on?";

export function ShareDialog({
  analysis,
  ...modal
}: {
  analysis: Analysis;
  opened: boolean;
  onClose: () => void;
}) {
  return (
    <Modal {...modal} size="38rem" title={may(analysis, "owner") ? "Share this analysis" : "Members"}>
      <Sharing analysis={analysis} />
    </Modal>
  );
}

function Sharing({ analysis }: { analysis: Analysis }) {
  const me = useMe();
  const members = useMembers(analysis.id);
  const granting = useGranting(analysis.id);
  const owns = may(analysis, "owner");
  const grant = (wanted: Grant) => {
    const others = members.data?.filter(({ person, role }) => role === "owner" && person.id !== me?.id);
    if (wanted.accountId !== me?.id || !others?.length || confirm(GIVING_UP)) {
      granting.mutate(wanted);
    }
  };
  return (
    <Stack gap="sm">
      {owns && <NewMember members={members.data ?? []} onGrant={grant} />}
      {granting.error && <Callout alert>{granting.error.message}</Callout>}
      <Loaded query={members}>
        {(all) => (
          <Table
            form={owns}
            columns={[
              "Member",
              { name: "Role", width: "9rem" },
              owns && { name: "Remove", unseen: true, width: "2.5rem" },
            ]}
          >
            {all.map((member) => (
              <MemberRow key={member.person.id} member={member} onGrant={owns ? grant : undefined} />
            ))}
          </Table>
        )}
      </Loaded>
      <dl className={classes.roles}>
        {roles.map((role) => (
          <div key={role}>
            <dt>{roleNames[role]}</dt>
            <dd>{roleMeanings[role]}</dd>
          </div>
        ))}
      </dl>
      <Note>Only its members can open this analysis, or find it in a list.</Note>
    </Stack>
  );
}

function MemberRow({ member, onGrant }: { member: Member; onGrant?: (grant: Grant) => void }) {
  const { id: accountId, name, email } = member.person;
  return (
    <tr>
      <th scope="row">
        {name}
        {member.disabled && " (disabled)"}
        <Aside>{email}</Aside>
      </th>
      <td>
        {onGrant ? (
          <NativeSelect
            size="xs"
            aria-label={`Role of ${name}`}
            data={optionsOf(roleNames)}
            value={member.role}
            onChange={({ target }) => onGrant({ accountId, role: target.value as Role })}
          />
        ) : (
          roleNames[member.role]
        )}
      </td>
      {onGrant && (
        <td>
          <ActionIcon aria-label={`Remove ${name}`} title="Remove" onClick={() => onGrant({ accountId })}>
            <X size="1.1em" />
          </ActionIcon>
        </td>
      )}
    </tr>
  );
}

function NewMember({ members, onGrant }: { members: Member[]; onGrant: (grant: Grant) => void }) {
  const people = useQuery({ queryKey: ["people"], queryFn: () => answer(api.GET("/api/v1/people")) });
  const [accountId, setAccountId] = useState<string | null>(null);
  const [role, setRole] = useState<Role>("editor");
  const others = (people.data ?? []).filter(({ id }) => members.every(({ person }) => person.id !== id));
  const add = () => {
    if (accountId) {
      onGrant({ accountId, role });
      setAccountId(null);
    }
  };
  return (
    <Group gap="xs" align="end" wrap="nowrap">
      <Select
        searchable
        selectFirstOptionOnChange
        data-autofocus
        openOnFocus={false}
        withScrollArea={false}
        flex={1}
        limit={8}
        label="Add a person"
        placeholder="Name or e-mail address"
        nothingFoundMessage="Nobody else. An administrator invites people."
        data={others.map(({ id, name, email }) => ({ value: id, label: `${name} (${email})` }))}
        value={accountId}
        onChange={setAccountId}
      />
      <NativeSelect
        label="As"
        data={optionsOf(roleNames)}
        value={role}
        onChange={({ target }) => setRole(target.value as Role)}
      />
      <Button size="sm" onClick={add}>
        Add
      </Button>
    </Group>
  );
}

function useGranting(id: string) {
  const me = useMe();
  const queries = useQueryClient();
  const [, navigate] = useLocation();
  return useMutation({
    mutationFn: ({ accountId, role }: Grant) => {
      const params = { path: { id, accountId } };
      return answer<unknown>(
        role
          ? api.PUT("/api/v1/analyses/{id}/members/{accountId}", { params, body: { role } })
          : api.DELETE("/api/v1/analyses/{id}/members/{accountId}", { params }),
      );
    },
    onSuccess: (_, { accountId, role }) =>
      accountId === me?.id && !role
        ? navigate("/")
        : queries.invalidateQueries({ queryKey: analysisKey(id, "details") }),
  });
}
