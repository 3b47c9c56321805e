/** The shared worker. A browser has only six connections to a host, so its tabs share one stream. */
import { Hub } from "./Hub";

const hub = new Hub();

addEventListener("connect", (event) => {
  for (const tab of (event as MessageEvent).ports) hub.serve(tab);
});
