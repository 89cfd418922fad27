// The two ways in which a check fails, and the resources that it may use.

/** The certificate is invalid. */
export class Rejected extends Error {}

/** A limit was reached, so nothing is known about the certificate. */
export class Declined extends Error {}

export function reject(message: string): never {
  throw new Rejected(message);
}

export const DEFAULT_LIMITS = Object.freeze({
  /** Bytes in one frame, once decompressed. */
  frameBytes: 2 ** 28,
  /** Bytes in all frames of all files, once decompressed. */
  totalBytes: 2 ** 32,
  /** Terms and formulas that exist at one time, and entries in any table of one event. */
  nodes: 2 ** 25,
  /** Work in one evaluation. A function call costs 1. */
  fuel: 2e9,
  /** Bits in an integer, rounded down to a power of 2. */
  integerBits: 2 ** 24,
  /** Characters in all printed statements together. */
  printedCharacters: 2 ** 25,
  /** Stack, heap and time bind only a check that runs in a worker. */
  stackMb: 1024,
  heapMb: 4096,
  seconds: 3600,
});

export type Limits = Record<keyof typeof DEFAULT_LIMITS, number>;

/** The result of `run`, or else of `otherwise` on the error that it throws. */
export function attempt<A, B>(run: () => A, otherwise: (error: unknown) => B): A | B {
  try {
    return run();
  } catch (error) {
    return otherwise(error);
  }
}

/** Blames the certificate for an error, unless the checker ran out of stack or of room. */
export function blame(message: string, error: unknown): never {
  throw error instanceof RangeError ? error : new Rejected(message);
}

export function decline(limit: keyof Limits | "ids"): never {
  throw new Declined(`the limit ${limit} was reached`);
}

/** The limits in force, less what has been used up. Outside `metered`, nothing runs out. */
export const meter: Limits = { ...DEFAULT_LIMITS, fuel: Infinity, totalBytes: Infinity };

export function spend(fuel: number): void {
  if ((meter.fuel -= fuel) < 0) decline("fuel");
}

export function metered<Result>(limits: Partial<Limits>, run: () => Result): Result {
  const before = { ...meter };
  Object.assign(meter, limits);
  try {
    return run();
  } finally {
    Object.assign(meter, before);
  }
}
