import type { Schemas } from "../api/client";

export type Role = Schemas["MemberRole"];

/** Each includes those before it. */
export const roles: Role[] = ["viewer", "editor", "approver", "owner"];

/** Whether the user's role in an analysis includes this one. The server decides; this only shapes the screen. */
export function may(analysis: { role: Role }, needed: Role): boolean {
  return roles.indexOf(analysis.role) >= roles.indexOf(needed);
}
