// The files that some work has read or looked for, to tell later whether it would go otherwise.

import { statSync } from "node:fs";

/** A stamp for each path. */
export type Footprint = Map<string, string>;

export function stampOf(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats === undefined ? "" : `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.mode}`;
  } catch {
    return "";
  }
}

export function isOutdated(footprint: Footprint): boolean {
  return [...footprint].some(([path, stamp]) => stampOf(path) !== stamp);
}
