// Types inputs at the real REPL, and gives what it said to each.

import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { BUILD, Workspace } from "../../cli/workspace.js";

export const LISTS = `
  (defun app (x y) (if (endp x) y (cons (car x) (app (cdr x) y))))
  (defun rev (x) (if (endp x) nil (app (rev (cdr x)) (list (car x)))))
  (defthm double-rev (implies (true-listp x) (equal (rev (rev x)) x)))
  (defstub p (x) t) (defstub q (x y) t) (defstub f (x) t) (defstub g (x y) t)`;

export function dialogue(setup: string, inputs: string[]): string[] {
  const workspace = new Workspace();
  const { stdout } = spawnSync(
    "sh",
    ["-c", '"$0" "$1" repl 2>&1', process.execPath, join(BUILD, "dist/bin/proofp.js")],
    {
      input: `${[setup, ...inputs].join("\n:trans next-input\n")}\n`,
      cwd: workspace.folder,
      env: { ...process.env, PROOFP_CACHE: workspace.path("cache") },
      encoding: "utf8",
      timeout: 100_000,
      maxBuffer: Infinity,
    },
  );
  return stdout.split(/^NEXT-INPUT\n/m).slice(1);
}
