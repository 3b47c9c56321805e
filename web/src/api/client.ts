import createClient from "openapi-fetch";
import { sendWithCredentials } from "./credentials";
import type { components, paths } from "./schema";

export type Schemas = components["schemas"];

export const api = createClient<paths>({ fetch: sendWithCredentials });

/** RFC 9457 problem details, with whatever members the route adds. */
export interface Problem {
  title?: string;
  detail?: string;
  [member: string]: unknown;
}

/** A request that failed. Its message is written for the user. */
export class ApiError extends Error {
  /** @param status 0 where the server could not be reached */
  constructor(
    readonly status: number,
    readonly problem: Problem,
  ) {
    super(problem.detail ?? problem.title ?? `The server answered with status ${status}.`);
  }

  /** Whether the same request may succeed later. */
  get passing(): boolean {
    return this.status === 0 || this.status >= 500;
  }
}

/** The body of a successful answer: `await answer(api.GET(...))`. Anything else throws an ApiError. */
export async function answer<T>(
  request: Promise<{ data?: T; error?: unknown; response: Response }>,
): Promise<T> {
  const { data, error, response } = await request.catch((cause: unknown) => {
    if (cause instanceof DOMException && cause.name === "AbortError") {
      throw cause;
    }
    throw new ApiError(0, { detail: "Faultline is not answering. Check that it is still running." });
  });
  if (!response.ok) {
    throw new ApiError(
      response.status,
      typeof error === "object" && error !== null ? (error as Problem) : {},
    );
  }
  return data as T;
}

/** The options of a request whose body is a form with one file, and any other fields. */
export function asUpload<Fields extends Record<string, string>>(file: File, fields = {} as Fields) {
  const form = new FormData();
  form.set("file", file);
  for (const [name, value] of Object.entries(fields)) {
    form.set(name, value);
  }
  return { body: { ...fields, file: file.name }, bodySerializer: () => form };
}
