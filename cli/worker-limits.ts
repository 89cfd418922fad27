// The stack and heap of a worker thread.

import type { ResourceLimits } from "node:worker_threads";
import { DEFAULT_LIMITS, type Limits } from "../kernel/limits.js";

/** For proving. A larger one costs more in page faults than it saves in collections. */
export const YOUNG_HEAP_MB = 48;
/** For a check, whose heap a stranger may fill: with more, Node aborts at a limit of gigabytes. */
export const SAFE_YOUNG_HEAP_MB = 12;

export function workerLimits(youngMb: number, limits: Partial<Limits> = {}): ResourceLimits {
  const { stackMb, heapMb } = { ...DEFAULT_LIMITS, ...limits };
  return {
    stackSizeMb: stackMb,
    maxOldGenerationSizeMb: heapMb,
    maxYoungGenerationSizeMb: Math.min(youngMb, heapMb),
  };
}
