// A temporary folder in which a test runs the built commands.

import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { afterAll, inject, onTestFinished } from "vitest";

export const ROOT = resolve(__dirname, "../..");
/** PROOFP_BUILD names the folder of a build made with `--out`. */
export const BUILD = process.env.PROOFP_BUILD ?? ROOT;

export interface Outcome {
  status: number;
  stdout: string;
  stderr: string;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  readonly json: any;
}

export class Workspace {
  readonly folder = mkdtempSync(join(tmpdir(), "proofp test "));
  /** The milliseconds after which a command is ended. */
  timeout = 100_000;
  cache = this.path("cache");

  /** A `.lisp` file gains a first line that puts it in package ACL2, unless it has one. */
  constructor(files: Record<string, string | Uint8Array> = {}, finished = onTestFinished) {
    finished(() => rmSync(this.folder, { recursive: true }));
    for (const [name, contents] of Object.entries(files)) this.write(name, contents);
  }

  path(name: string) {
    return join(this.folder, name);
  }

  read(name: string) {
    return readFileSync(this.path(name));
  }

  write(name: string, contents: string | Uint8Array) {
    const isBare =
      name.endsWith(".lisp") && typeof contents === "string" && !/in-package/.test(contents);
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), isBare ? `(in-package "ACL2")\n${contents}` : contents);
  }

  node(...args: string[]): Promise<Outcome> {
    const env = { ...process.env, PROOFP_CACHE: this.cache, ACL2_SYSTEM_BOOKS: "" };
    const options = { cwd: this.folder, env, maxBuffer: Infinity, timeout: this.timeout };
    return new Promise((resolve) => {
      execFile(process.execPath, args, options, (error, stdout, stderr) =>
        resolve({
          status: error === null ? 0 : Number(error.code ?? NaN),
          stdout,
          stderr,
          get json() {
            return JSON.parse(stdout);
          },
        }),
      );
    });
  }

  proofp(...args: string[]) {
    return this.node(join(BUILD, "dist/bin/proofp.js"), ...args);
  }

  certify(book: string, ...flags: string[]) {
    return this.proofp("certify", book, "--out", "out", "--json", ...flags);
  }

  /** The kernel alone. */
  kernel(certificate: string, ...flags: string[]) {
    return this.node(join(BUILD, "dist/kernel/main.js"), certificate, "--json", ...flags);
  }
}

/** A folder for the tests of one file. It has the whole run's cache, so a library is proved once. */
export function sharedWorkspace(files: Record<string, string> = {}) {
  const workspace = new Workspace(files, afterAll as never);
  workspace.cache = inject("cache");
  return workspace;
}

export const names = (items: { name: string }[]) => items.map(({ name }) => name);
