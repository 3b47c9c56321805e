import { Link } from "wouter";
import { Aside } from "../ui/Table";

/** A risk in a list: its mode as a link, and under that its cause or whatever else tells it apart. */
export function RiskName({ href, mode, detail }: { href: string; mode: string; detail?: string }) {
  return (
    <>
      <Link href={href}>{mode || "Unnamed failure mode"}</Link>
      {detail && <Aside>{detail}</Aside>}
    </>
  );
}
