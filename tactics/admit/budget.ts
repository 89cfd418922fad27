// Bounds work that is optional and may be exponential.

class Exhausted extends Error {}

/** The result of `work`, or nothing if it calls `spend` more than `limit` times. */
export function withinBudget<T>(limit: number, work: (spend: () => void) => T): T | undefined {
  let left = limit;
  try {
    return work(() => {
      if (--left < 0) throw new Exhausted();
    });
  } catch (error) {
    if (error instanceof Exhausted) return undefined;
    throw error;
  }
}
