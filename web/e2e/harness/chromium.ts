import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const names = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome.exe"];

/** The browser that CHROMIUM names, else the first on the PATH. Undefined leaves it to Playwright's own. */
export function findChromium(): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return (
    process.env.CHROMIUM ||
    names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
  );
}
