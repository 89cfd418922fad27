// GL's books in processor seconds, from fresh processes of a build, beside ACL2 if it is installed:
//   npx tsx test/bench/gl.ts [PATTERN-OF-BOOKS] [BUILD-FOLDER]

import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

const [pattern = "^(?!isqrt-32)", build = "."] = process.argv.slice(2);
const CASES = resolve(__dirname, "../cases/gl");
const folder = mkdtempSync(join(tmpdir(), "proofp-bench-"));
const env = { PROOFP_CACHE: join(folder, "cache"), ...process.env };

/** Undefined if the command fails. */
function timed(command: string[], input = "") {
  const script = 'TIMEFORMAT="%U %S"; time "$@"';
  const options = { env, input, encoding: "utf8", maxBuffer: Infinity } as const;
  const { status, stdout, stderr } = spawnSync("bash", ["-c", script, "-", ...command], options);
  const [user, system] = stderr.trim().split(/\s+/).slice(-2).map(Number);
  return status === 0 ? { seconds: Number((user + system).toFixed(1)), stdout } : undefined;
}

function run(script: string, ...args: string[]) {
  const result = timed([process.execPath, resolve(build, "dist", script), ...args, "--json"]);
  if (result === undefined) throw new Error(`${args.join(" ")} failed`);
  return result;
}

function measure(book: string) {
  const { seconds, stdout } = run("bin/proofp.js", "certify", book, "--out", folder);
  const check = run("kernel/main.js", JSON.parse(stdout).certificate).seconds;
  const load = `(ld ${JSON.stringify(book)} :ld-error-action :error)`;
  const acl2 = timed(
    ["acl2"],
    `(mv-let (failed v state) ${load} (declare (ignore v))
    (prog2$ (good-bye (if failed 1 0)) state))`,
  )?.seconds;
  return {
    certify: seconds,
    check,
    ...(acl2 && { acl2, ratio: Number((seconds / acl2).toFixed(2)) }),
  };
}

try {
  const empty = join(folder, "empty.lisp");
  writeFileSync(empty, '(in-package "ACL2")\n(include-book "centaur/gl/gl" :dir :system)\n');
  const rows: Record<string, object> = {
    "GL itself": { certify: run("bin/proofp.js", "certify", empty, "--out", folder).seconds },
    "loading only": measure(empty),
  };
  for (const name of readdirSync(CASES).filter((each) => each.endsWith(".lisp"))) {
    if (new RegExp(pattern).test(name)) rows[name] = measure(join(CASES, name));
  }
  console.table(rows);
} finally {
  rmSync(folder, { recursive: true });
}
