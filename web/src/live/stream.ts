import { pageAccount } from "../api/identity";
import type { News } from "./events";
import { Hub } from "./Hub";
import HubWorker from "./worker?sharedworker";

let port: MessagePort | undefined;
let watched: string | null = null;
let hear: (news: News) => void = () => {};

/** Passes on the news of one analysis, until the function that it returns is called. */
export function watch(analysisId: string, listener: (news: News) => void): () => void {
  hear = listener;
  ask(analysisId);
  return () => ask(null);
}

function ask(analysisId: string | null) {
  watched = analysisId;
  port ??= listening(sharedHub() ?? ownHub());
  port.postMessage(watched);
}

function listening(hub: MessagePort): MessagePort {
  hub.onmessage = ({ data }: MessageEvent<News>) => {
    if (data.type === "lost" ? watched !== null : data.analysis === watched) hear(data);
  };
  return hub;
}

/** Some browsers have no shared workers, and some are set to refuse them. */
function sharedHub(): MessagePort | undefined {
  try {
    const worker = new HubWorker({ name: `faultline ${pageAccount() ?? ""}` });
    worker.onerror = () => {
      port = listening(ownHub());
      ask(watched);
    };
    return worker.port;
  } catch {
    return undefined;
  }
}

function ownHub(): MessagePort {
  const { port1, port2 } = new MessageChannel();
  new Hub().serve(port2);
  return port1;
}
