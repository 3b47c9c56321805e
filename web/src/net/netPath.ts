import { analysisPath } from "../app/links";

/** The failure net around a mode, or around the mode of an effect or a cause. */
export const netPath = (analysisId: string, node: string) =>
  `${analysisPath(analysisId, "net")}?around=${encodeURIComponent(node)}`;
