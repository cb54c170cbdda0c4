/**
 * How `tswish/testing` talks to a `tswish --controlled` that it has started: lines of JSON, on two descriptors beyond the
 * standard three. The first request is run before the program's script, and has no reply.
 */
export const REQUESTS = 3;
export const REPLIES = 4;

export const PACKAGE = { name: "tswish::testing", version: "1.0" } as const;

export interface Request {
  readonly id: number;
  readonly script: string;
}

interface Failure {
  readonly message: string;
  readonly errorCode: readonly string[];
  readonly errorInfo: string;
  readonly line: number;
}

/** `endsProgram` says that the program is exiting in response to the request. */
export type Reply = { readonly id: number } & (
  | { readonly result: string; readonly endsProgram?: boolean }
  | { readonly failure: Failure }
);
