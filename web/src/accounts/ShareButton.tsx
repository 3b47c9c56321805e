import { ActionIcon, Tooltip } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { Users } from "lucide-react";
import type { Analysis } from "../app/useAnalysis";
import { may } from "./roles";
import { ShareDialog } from "./ShareDialog";
import { UserMenu } from "./UserMenu";
import { useMe } from "./useSession";

/** What accounts add to the bar of an analysis. */
export function ShareButton({ analysis }: { analysisId: string; analysis: Analysis }) {
  const [opened, { open, close }] = useDisclosure();
  if (!useMe()) {
    return null;
  }
  const name = may(analysis, "owner") ? "Share" : "Members";
  return (
    <>
      <Tooltip label={name}>
        <ActionIcon aria-label={name} onClick={open}>
          <Users size="1.15em" />
        </ActionIcon>
      </Tooltip>
      <ShareDialog analysis={analysis} opened={opened} onClose={close} />
      <UserMenu />
    </>
  );
}
