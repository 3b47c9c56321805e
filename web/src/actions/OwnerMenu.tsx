import { ActionIcon, Menu } from "@mantine/core";
import { ChevronDown } from "lucide-react";
import { useMembers } from "../accounts/useMembers";

/** Offers the members by the names under which "My actions" finds them. */
export function OwnerMenu({ analysisId, onPick }: { analysisId: string; onPick: (name: string) => void }) {
  const members = useMembers(analysisId).data?.filter(({ disabled }) => !disabled);
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <ActionIcon size="sm" aria-label="Assign to a member" title="Assign to a member">
          <ChevronDown size="1em" />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown mah="20rem" style={{ overflowY: "auto" }}>
        {members?.map(({ person }) => (
          <Menu.Item key={person.id} onClick={() => onPick(person.name)}>
            {person.name}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
