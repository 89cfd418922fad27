// A log of what an attempt has asked of its context, so that its failure can be remembered together
// with the facts that it depends on.

/** Noted where a search goes through all the assumptions. */
export const EVERY_ASSUMPTION = {};

const log: object[] = [];
let openAttempts = 0;

/** A term stands for what is assumed of it, and a function for what is assumed of its calls. */
export function note(topic: object): void {
  if (openAttempts > 0) log.push(topic);
}

/** Gives the mark for `notedSince`. Attempts nest, and each must be ended. */
export function beginNoting(): number {
  openAttempts++;
  return log.length;
}

export function endNoting(): void {
  if (--openAttempts === 0) log.length = 0;
}

export function notedSince(mark: number): Set<object> {
  const topics = new Set(log.splice(mark));
  topics.forEach(note);
  return topics;
}
