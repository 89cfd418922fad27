// The conformance suite as a product: its files are current, and its runner tells right from wrong.

import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BUILD } from "../cli/workspace.js";
import { generate, SUITE } from "./conformance.js";

test("the files are those that write-conformance.ts makes of the sources", () => {
  const files = generate();
  const onDisk = readdirSync(join(SUITE, "certificates")).map((name) => `certificates/${name}`);
  expect([...onDisk, "manifest.jsonl"].sort()).toEqual([...files.keys()].sort());
  const stale = [...files].filter(
    ([name, bytes]) => !bytes.equals(readFileSync(join(SUITE, name))),
  );
  expect(stale.map(([name]) => name)).toEqual([]);
});

const run = (...args: string[]) =>
  spawnSync(process.execPath, [join(SUITE, "run.mjs"), ...args], { encoding: "utf8" });

test("the runner passes our checker, and fails one that accepts everything", () => {
  const checker = [process.execPath, join(BUILD, "dist/kernel/main.js")];
  expect(run("--only", "false-by-claims", "--", ...checker)).toMatchObject({
    status: 0,
    stdout: "4 of 4 verdicts are right.\n",
  });
  const { status, stdout } = run("--only", "^propositional-schema", "--", "true");
  expect(stdout).toMatch(/^propositional-schema-2.pcert: accepted, but should be rejected\. /);
  expect(stdout).toContain("1 of 2 verdicts are right.");
  expect(status).toBe(1);
  expect(run().status).toBe(64);
});
