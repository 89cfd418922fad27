// Certifies every book that Proofp ships, from an empty cache, and checks each certificate with the
// kernel alone. The base is left out, since the build proves and checks it.
// Arguments, if any, name the folders to take instead.

import { execFile, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

const FOLDERS =
  process.argv.length > 2 ? process.argv.slice(2) : ["books", "reflection", "machines"];

const root = resolve(dirname(fileURLToPath(import.meta.url)), "..");
const dist = join(process.env.PROOFP_BUILD ?? root, "dist");
const scratch = mkdtempSync(join(tmpdir(), "proofp-"));
const env = { ...process.env, PROOFP_CACHE: join(scratch, "cache"), ACL2_SYSTEM_BOOKS: "" };
const options = { cwd: root, env, encoding: "utf8", maxBuffer: Infinity };

function fail(message) {
  console.log(`FAIL ${message}`);
  process.exitCode = 1;
}

/** The books that have a certificate. */
function certifyAll() {
  const args = [join(dist, "bin", "proofp.js"), "certify", ...FOLDERS, "--json"];
  const { status, stdout } = spawnSync(process.execPath, [...args, "--out", join(scratch, "out")], {
    ...options,
    stdio: ["ignore", "pipe", "inherit"],
  });
  if (status !== 0) fail(`proofp certify exits with ${status}`);
  const { books = [] } = JSON.parse(stdout || "{}");
  for (const { file, line, event, message } of books.flatMap(({ errors }) => errors)) {
    fail(`${file}:${line}: ${event ?? ""}: ${message}`);
  }
  return books.filter(({ certificate }) => certificate !== null);
}

async function checkEach(queue) {
  for (let next = queue.shift(); next !== undefined; next = queue.shift()) {
    const args = [join(dist, "kernel", "main.js"), next.certificate];
    await promisify(execFile)(process.execPath, args, options).then(
      () => console.log(`accepted  ${next.book}`),
      ({ stdout, stderr }) => fail(`${next.book}\n${stdout}${stderr}`),
    );
  }
}

try {
  const queue = certifyAll().sort((a, b) => b.seconds - a.seconds);
  await Promise.all(Array.from({ length: availableParallelism() }, () => checkEach(queue)));
} finally {
  rmSync(scratch, { recursive: true });
}
