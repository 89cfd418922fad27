import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import manifest from "../../package.json";
import { ROOT, Workspace } from "./workspace.js";

const PROGRAM = `
const { certify, check } = require("proofp");
const { certifyWith } = require("proofp/tactics");
if (typeof certifyWith !== "function") throw new Error("no tactic library");
const { checkFile } = require("proofp/kernel");
certify("node_modules/proofp/books/examples/sort.lisp").then(async ({ certificate }) => {
  const reports = [await check(certificate), await checkFile(certificate)];
  console.log(JSON.stringify(reports.map(({ verdict }) => verdict)));
});`;

test("the packed package works outside the checkout, as commands and as a library", async () => {
  const space = new Workspace({
    "use.cjs": PROGRAM,
    "a.lisp": '(include-book "xdoc/top" :dir :system)',
  });
  const installed = space.path("node_modules/proofp");
  const pack = ["pack", "--silent", "--ignore-scripts", "--pack-destination", space.folder];
  execFileSync("npm", pack, { cwd: ROOT });
  // Unpacked by hand, so that the test needs no network.
  mkdirSync(installed, { recursive: true });
  const archive = space.path(`proofp-${manifest.version}.tgz`);
  execFileSync("tar", ["-xzf", archive, "-C", installed, "--strip-components=1"]);
  for (const name of Object.keys(manifest.dependencies)) {
    symlinkSync(join(ROOT, "node_modules", name), space.path(`node_modules/${name}`));
  }

  expect(existsSync(join(installed, "machines/llvm/examples/sumarr.ll"))).toBe(true);
  const [proofp, kernel] = Object.values(manifest.bin).map((file) => join(installed, file));
  expect((await space.node(proofp, "certify", "a.lisp")).status).toBe(0);
  expect((await space.node("use.cjs")).json).toEqual(["accepted", "accepted"]);
  expect((await space.node(kernel, ".proofp/sort.pcert")).status).toBe(0);
  expect((await space.node(proofp, "export", ".proofp/sort.pcert", "--out", "a.json")).status).toBe(
    0,
  );
  expect((await space.node(proofp, "check", "a.json")).status).toBe(0);
});
