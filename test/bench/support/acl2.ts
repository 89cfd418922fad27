// ACL2, the peer, where it is installed.

import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { spawn, type Run } from "./measure.js";
import { settings } from "./settings.js";

export const hasAcl2 = spawn(["sh", "-c", "command -v acl2"]).status === 0;

/** The community books: those that ACL2_SYSTEM_BOOKS names, or else Debian's. */
export function systemBooks(): string | undefined {
  const shared = existsSync("/usr/share") ? readdirSync("/usr/share") : [];
  const debian = shared.filter((name) => name.startsWith("acl2-"));
  return [process.env.ACL2_SYSTEM_BOOKS, ...debian.map((name) => join("/usr/share", name, "books"))]
    .filter((folder) => folder !== undefined)
    .find((folder) => existsSync(folder));
}

/** Gives ACL2 the forms. Undefined if it is not installed, or ends with a failure. */
export function runAcl2(input: string): (Run & { cpu: number }) | undefined {
  if (!hasAcl2) return undefined;
  const script = `TIMEFORMAT="%U %S"; time timeout ${settings.seconds} acl2`;
  // GCL would otherwise size its heap from the whole machine.
  const env = { GCL_MEM_MULTIPLE: process.env.GCL_MEM_MULTIPLE ?? "0.5" };
  const run = spawn(["bash", "-c", script], { input, env, seconds: settings.seconds + 5 });
  const [user, system] = run.stderr.trim().split(/\s+/).slice(-2).map(Number);
  return run.status === 0 ? { ...run, cpu: user + system } : undefined;
}

/** Has ACL2 admit each event of a book, which is less work than `certify-book`. */
export function loadInAcl2(book: string): ReturnType<typeof runAcl2> {
  return runAcl2(`(mv-let (failed value state) (ld ${JSON.stringify(book)} :ld-error-action :error)
    (prog2$ (good-bye (if (and (not failed) (eq value :eof)) 0 1)) state))`);
}
