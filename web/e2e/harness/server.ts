import { serve } from "./jar";

/** Starts the server that the tests share, unless FAULTLINE_URL names a running one. */
export default async function startServer() {
  if (process.env.FAULTLINE_URL) {
    return undefined;
  }
  const { address, stop } = await serve();
  process.env.FAULTLINE_URL = address;
  return stop;
}
