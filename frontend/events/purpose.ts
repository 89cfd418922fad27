// A macro's own words for the failure of an event that it made.

import type { Session } from "./session.js";

const purposes = new WeakMap<object, string>();

/** Runs events. If one fails, `sentence` will head the message, unless an inner one does. */
export function withPurpose(session: Session, sentence: string, work: () => void): void {
  const mark = (error: unknown): void => {
    if (error instanceof Error && !purposes.has(error)) purposes.set(error, sentence);
  };
  const earlier = session.failures.length;
  try {
    work();
  } catch (error) {
    mark(error);
    throw error;
  } finally {
    for (const { error } of session.failures.slice(earlier)) mark(error);
  }
}

/** The message that describes `error`, under the sentence that a macro gave for it. */
export function underPurpose(error: unknown, message: string): string {
  const sentence = error instanceof Error ? purposes.get(error) : undefined;
  return sentence === undefined ? message : `${sentence}\n${message}`;
}
