// What every benchmark shares: its settings, a scratch folder, and running and timing a command.

import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { settings } from "./settings.js";

export interface Run {
  /** Null if it was stopped. */
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
  /** In seconds. */
  readonly wall: number;
}

export interface Usage {
  /** In seconds, on all threads. */
  readonly cpu: number;
  readonly megabytes: number;
}

interface RunOptions {
  readonly seconds?: number;
  readonly input?: string;
  readonly env?: NodeJS.ProcessEnv;
}

export const ROOT = resolve(__dirname, "../../..");
const BUILD = resolve(process.env.PROOFP_BUILD ?? ROOT);
export const PROOFP = join(BUILD, "dist/bin/proofp.js");
export const CHECKER = join(BUILD, "dist/kernel/main.js");

export const scratch = fs.mkdtempSync(join(tmpdir(), "proofp-bench-"));
process.on("exit", () => fs.rmSync(scratch, { recursive: true }));

const ENVIRONMENT = {
  ...process.env,
  PROOFP_CACHE: join(scratch, "cache"),
  // Reading them doubles Node's own start-up, which would flatter every ratio to it.
  NODE_EXTRA_CA_CERTS: undefined,
};

export function spawn([file, ...args]: string[], options: RunOptions = {}): Run {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(file, args, {
    cwd: scratch,
    env: { ...ENVIRONMENT, ...options.env },
    input: options.input,
    encoding: "utf8",
    maxBuffer: Infinity,
    timeout: 1000 * (options.seconds ?? settings.seconds),
    killSignal: "SIGKILL",
  });
  return { status, stdout, stderr, wall: (performance.now() - start) / 1000 };
}

export const node = (args: string[], options?: RunOptions): Run =>
  spawn([process.execPath, ...args], options);

/** A run of Node that reports what it used. The reporting takes a few milliseconds. */
export function metered(args: string[], options?: RunOptions): Run & Usage {
  const run = node(["--require", join(__dirname, "usage.cjs"), ...args], options);
  const [, cpu, megabytes] = /usage: (\S+) (\S+)\n$/.exec(run.stderr) ?? [];
  return { ...run, cpu: Number(cpu), megabytes: Number(megabytes) };
}

export function succeeded<Done extends Run>(run: Done, ...statuses: number[]): Done {
  if ([0, ...statuses].includes(run.status ?? NaN)) return run;
  const outcome = run.status === null ? "ran out of time" : `ended with status ${run.status}`;
  throw new Error(`A command ${outcome}: ${(run.stdout + run.stderr).slice(0, 1000)}`);
}

export const newFolder = (): string => fs.mkdtempSync(join(scratch, "run-"));

/** Writes a book in a folder of its own, unless one is given. */
export function writeBook(text: string, name = "book", folder = newFolder()): string {
  const path = join(folder, `${name}.lisp`);
  fs.writeFileSync(path, `(in-package "ACL2")\n${text}\n`);
  return path;
}

/** The arguments that certify a book into a new folder. */
export function certifying(book: string, ...flags: string[]): string[] {
  return [PROOFP, "certify", book, "--out", newFolder(), "--json", ...flags];
}

export const certificateOf = (run: Run): string => JSON.parse(run.stdout).certificate;

/** The size of a certificate with all that it imports. */
export function bytesWithImports(certificate: string): number {
  const folder = dirname(certificate);
  return sum(fs.readdirSync(folder).map((name) => fs.statSync(join(folder, name)).size));
}

/** The processor seconds of work in this process. */
export function cpuSeconds(work: () => unknown): number {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
}

export function repeat<Result>(count: number, work: (index: number) => Result): Result[] {
  return Array.from({ length: count }, (_, index) => work(index));
}

export const sum = (values: number[]): number => values.reduce((total, each) => total + each, 0);

export const median = (values: number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1];
