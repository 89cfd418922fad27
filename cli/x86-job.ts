// The worker's side of `proofp x86 run`, on this process's own standard streams.

import { readFileSync, readSync } from "node:fs";
import { readElf } from "../machines/x86/elf.js";
import { Machine } from "../machines/x86/machine.js";
import { type Outcome, runProcess } from "../machines/x86/process.js";
import { write } from "./terminal.js";

const CHUNK = 65536;

function read(): Uint8Array {
  for (const buffer = Buffer.alloc(CHUNK); ;) {
    try {
      return buffer.subarray(0, readSync(0, buffer));
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EOF") return new Uint8Array();
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

export function runExecutable(path: string): Outcome {
  const executable = readElf(readFileSync(path), path);
  return runProcess(new Machine(), executable, { read, write });
}
