import { answer } from "../api/client";
import { download } from "../ui/download";

/** The browser reads the file from memory only once the user has said where it goes. */
const KEPT_MS = 10 * 60_000;

/** Saves the file that a route answers with, and gives its writer's notices. A refusal throws. */
export async function saveFile(request: Parameters<typeof answer<Blob>>[0]): Promise<string[]> {
  const address = URL.createObjectURL(await answer(request));
  const { headers } = (await request).response;
  const name = /filename\*=UTF-8''([^;]+)/.exec(headers.get("Content-Disposition") ?? "")?.[1];
  download(address, decodeURIComponent(name ?? ""));
  setTimeout(() => URL.revokeObjectURL(address), KEPT_MS);
  return (headers.get("Faultline-Notice")?.split(", ") ?? []).map(decodeURIComponent);
}
