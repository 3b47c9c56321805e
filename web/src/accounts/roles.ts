import type { Schemas } from "../api/client";

export type Role = Schemas["MemberRole"];

/** Each includes those before it. */
export const roles: Role[] = ["viewer", "editor", "approver", "owner"];

/** Whether the user's role in an analysis includes this one. The server decides; this only shapes the screen. */
export function may(analysis: { role: Role }, needed: Role): boolean {
  return roles.indexOf(analysis.role) >= roles.indexOf(needed);
}

export const roleNames: Record<Role, string> = {
  viewer: "Viewer",
  editor: "Editor",
  approver: "Approver",
  owner: "Owner",
};

export const roleMeanings: Record<Role, string> = {
  viewer: "reads, comments, downloads and copies",
  editor: "also edits, and submits for review",
  approver: "also approves a revision, or sends it back",
  owner: "also shares and deletes",
};
