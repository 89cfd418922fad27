// Certifies every book that Proofp ships, and checks each certificate with the kernel alone.
// The base is left out, since the build proves and checks it.

import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const root = resolve(dirname(fileURLToPath(import.meta.url)), "..");
const scratch = mkdtempSync(join(tmpdir(), "proofp-"));
const env = { ...process.env, PROOFP_CACHE: join(scratch, "cache"), ACL2_SYSTEM_BOOKS: "" };
const run = (...args) =>
  spawnSync(process.execPath, args, { cwd: root, env, encoding: "utf8", maxBuffer: Infinity });

const books = ["books", "reflection", "machines"]
  .filter((folder) => existsSync(join(root, folder)))
  .flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true }).map((name) => join(folder, name)),
  )
  .filter((path) => path.endsWith(".lisp") && !path.startsWith(join("books", "base")))
  .sort();

for (const book of books) {
  const out = mkdtempSync(join(scratch, "out-"));
  const certified = run("dist/bin/proofp.js", "certify", book, "--out", out);
  const certificate = join(out, `${basename(book, ".lisp")}.pcert`);
  const last = certified.status === 0 ? run("dist/kernel/main.js", certificate) : certified;
  console.log(`${last.status === 0 ? "ok  " : "FAIL"} ${book}`);
  if (last.status === 0) continue;
  console.log(last.stdout + last.stderr);
  process.exitCode = 1;
}
rmSync(scratch, { recursive: true });
