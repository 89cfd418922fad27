import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BUILD, Workspace } from "../workspace.js";
import { checked, statuses, TWO_BOOKS } from "./books.js";

const PROOFP = join(BUILD, "dist/bin/proofp.js");
const [A, B] = Object.keys(TWO_BOOKS);
const CERTIFICATES = ["out/src/a/top.pcert", "out/src/b/top.pcert"];

const filesOf = (space: Workspace) => readdirSync(space.folder, { recursive: true }) as string[];
const temporaries = (space: Workspace) => filesOf(space).filter((name) => name.endsWith(".tmp"));
const verdicts = (space: Workspace) =>
  CERTIFICATES.filter((each) => existsSync(space.path(each))).map(
    (each) => checked(space, each)[0],
  );

/** Kills the process in the middle of a write. */
const killer = (writes: number) => `
const fs = require("node:fs");
const write = fs.writeFileSync;
let left = ${writes};
fs.writeFileSync = (path, bytes) => {
  write(path, --left > 0 ? bytes : bytes.slice(0, bytes.length >> 1));
  while (left === 0) process.kill(process.pid, "SIGKILL");
};`;

test("runs that are killed as they write leave only whole files, and their litter is removed", async () => {
  const space = new Workspace(TWO_BOOKS);
  const args = ["--require", "./killer.cjs", PROOFP, "certify", "src", "--out", "out", "-j", "1"];
  let writes = 1;
  for (; ; writes++) {
    space.write("killer.cjs", killer(writes));
    const { stdout } = await space.node(...args);
    expect(verdicts(space).filter((verdict) => verdict !== "accepted")).toEqual([]);
    if (stdout.startsWith("Certified 2 books")) break;
    expect(writes).toBeLessThan(12);
    if (writes === 1) expect(temporaries(space)).toHaveLength(1);
    for (const name of temporaries(space)) utimesSync(space.path(name), 0, 0);
  }
  expect(writes).toBeGreaterThan(3);
  expect(verdicts(space)).toEqual(["accepted", "accepted"]);
  expect(temporaries(space)).toEqual([]);
});

test("a full disk fails the book, and takes away its old certificate", async () => {
  const space = new Workspace({ ...TWO_BOOKS, [CERTIFICATES[0]]: "old", [CERTIFICATES[1]]: "old" });
  const limited = ['ulimit -f 0; exec "$@"', "sh", process.execPath, PROOFP];
  const { status, stdout } = spawnSync("sh", ["-c", ...limited, "certify", "src", "--out", "out"], {
    cwd: space.folder,
    env: { ...process.env, PROOFP_CACHE: "cache" },
    encoding: "utf8",
  });
  expect([status, stdout]).toEqual([1, expect.stringMatching(/Cannot write out.*too large/)]);
  expect(filesOf(space).filter((name) => /\.(pcert|book|receipt|tmp)$/.test(name))).toEqual([]);
  expect(Object.values(statuses(await space.certify("src")))).toEqual(["certified", "certified"]);
});

test("two runs can share a cache and an output folder, and a damaged cache is made again", async () => {
  const space = new Workspace(TWO_BOOKS);
  const run = () => space.certify("src", "-j", "1");
  expect((await Promise.all([run(), run()])).map(({ status }) => status)).toEqual([0, 0]);
  expect(verdicts(space)).toEqual(["accepted", "accepted"]);
  for (const name of filesOf(space).filter((each) => /\.(book|receipt)$/.test(each))) {
    space.write(name, space.read(name).subarray(0, -1));
  }
  expect(statuses(await run())).toEqual({ [A]: "certified", [B]: "certified" });
});

test("a single book that now fails loses its certificate", async () => {
  const space = new Workspace({ "a.lisp": "(defthm wrong (equal x y))", "out/a.pcert": "old" });
  expect((await space.certify("a.lisp")).status).toBe(1);
  expect(readdirSync(space.path("out"))).toEqual([]);
});
