// Notices changes to the files of a project. It polls, which works on every file system and with
// every editor's way of saving, and spends a bounded share of one core on that.

import { statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

const SHORTEST_PAUSE_MS = 150;
const PAUSE_PER_POLLING_TIME = 20;
const ABSENT = "absent";

export class Watcher {
  private readonly stamps = new Map<string, string>();
  private books = new Set<string>();

  /** `listBooks` gives the paths of the project's books as they are now. */
  constructor(private readonly listBooks: () => readonly string[]) {
    this.poll();
  }

  /** Watches files that were read at some time after `since`. One written since counts as changed. */
  add(paths: Iterable<string>, since: number): void {
    for (const path of paths) {
      if (this.stamps.has(path)) continue;
      const { stamp, time } = stampOf(path);
      this.stamps.set(path, time > since ? "" : stamp);
    }
  }

  /** Waits for a change, and then for a moment of quiet, since one save may be several writes. */
  async next(): Promise<{ changed: Set<string>; hasNewBooks: boolean }> {
    const [changed, before] = [new Set<string>(), this.books];
    for (;;) {
      const start = performance.now();
      const found = this.poll();
      if (found.length === 0 && changed.size > 0) {
        return { changed, hasNewBooks: [...this.books].some((path) => !before.has(path)) };
      }
      for (const path of found) changed.add(path);
      const cost = performance.now() - start;
      await sleep(Math.max(SHORTEST_PAUSE_MS, PAUSE_PER_POLLING_TIME * cost));
    }
  }

  private poll(): string[] {
    const before = this.books;
    this.books = new Set(this.listBooks());
    return [...new Set([...this.stamps.keys(), ...this.books])].filter((path) => {
      const [old, { stamp }] = [this.stamps.get(path), stampOf(path)];
      this.stamps.set(path, stamp);
      return stamp !== old || before.has(path) !== this.books.has(path);
    });
  }
}

function stampOf(path: string): { stamp: string; time: number } {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return { stamp: [ino, size, mtimeMs, ctimeMs].join(), time: ctimeMs };
  } catch {
    return { stamp: ABSENT, time: 0 };
  }
}
