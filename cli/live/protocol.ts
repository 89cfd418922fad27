// What passes between a long-lived worker and the thread that owns it.

import type { MessagePort } from "node:worker_threads";
import type { documentService } from "./document-service.js";
import type { replService } from "./repl-service.js";

/** Each takes its options and a way to send notices, and gives methods on plain data. */
export interface Services {
  repl: typeof replService;
  document: typeof documentService;
}

export interface Setup {
  readonly service: keyof Services;
  readonly options: unknown;
  /** Shared memory, which a busy worker can read. `STOPPED` and `UNREAD` are its cells. */
  readonly signals: Int32Array;
  /** For the calls that are answered even in the middle of another. */
  readonly queries: MessagePort;
}

/** Holds the number of the last call that was told to stop. */
export const STOPPED = 0;
/** Holds how many notices are on their way. */
export const UNREAD = 1;

export interface Call {
  readonly id: number;
  readonly method: string;
  readonly args: unknown[];
}

export type Answer<Result> =
  | { readonly kind: "done"; readonly result: Result }
  | { readonly kind: "interrupted" }
  /** The worker is gone, with all that it held. Without a reason, it would not stop when asked. */
  | { readonly kind: "lost"; readonly reason?: string };

export type Message =
  { readonly notice: unknown } | { readonly id: number; readonly answer: Answer<unknown> };
