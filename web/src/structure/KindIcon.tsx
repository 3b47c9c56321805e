import { Box, CloudSun, Cog, Package, Ruler, SquareArrowRight, Target, Users } from "lucide-react";
import { type Branch, ITEM_TYPES, kindName } from "./outline";

const ICONS = {
  item: Box,
  function: Target,
  characteristic: Ruler,
  "process-step": SquareArrowRight,
  people: Users,
  machine: Cog,
  material: Package,
  environment: CloudSun,
};

export function KindIcon({ branch }: { branch: Branch }) {
  const { type } = branch;
  const Icon = ICONS[type ?? branch.kind];
  const name = type ? ITEM_TYPES[type] : kindName(branch);
  return (
    <Icon size="1.05em" role="img" aria-label={name}>
      <title>{name}</title>
    </Icon>
  );
}
