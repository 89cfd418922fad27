// A trial is one generated instruction with a state to run it in, laid out as native.c reads it.

import { createHash } from "node:crypto";
import { elements, NIL, type Sym } from "../../../../kernel/values.js";
import { hexBytes } from "../../../../machines/x86/elf.js";
import type { Machine } from "../../../../machines/x86/machine.js";

const [BASE, PAGE, CODE] = [0x100000, 4096, 0x400];
const [RIP, FLAGS, SIGNAL, MEMORY] = [128, 136, 144, 152];
export const TRIAL_SIZE = MEMORY + PAGE;
const FLAG_BITS = { cf: 0x1, parity: 0x4, af: 0x10, zf: 0x40, sf: 0x80, df: 0x400, of: 0x800 };
const ALL_FLAGS = Object.values(FLAG_BITS).reduce((a, b) => a | b);
const [SIGILL, SIGTRAP, SIGBUS, SIGFPE, SIGSEGV] = [4, 5, 7, 8, 11];
/** Opcodes that hold many operations, or whose operations have many cases. */
const CROWDED = [0x80, 0x81, 0x83, 0xc0, 0xc1, 0xd0, 0xd1, 0xd2, 0xd3, 0xf6, 0xf7, 0xfe, 0xff];

export function generate(seed: number): Buffer {
  let state = createHash("sha256").update(String(seed)).digest().readInt32LE() || 1;
  const next = () => ((state ^= state << 13), (state ^= state >>> 17), (state ^= state << 5) >>> 0);
  const below = (n: number) => Math.floor((next() / 2 ** 32) * n);
  const chance = (percent: number) => below(100) < percent;
  const pick = <Item>(items: Item[]) => items[below(items.length)];
  const pointer = () => BigInt(BASE + 0x600 + below(0x800));
  const value = () => {
    if (chance(40)) return BigInt.asUintN(pick([64, 64, 53, 32]), BigInt(next()) * 0x9e3779b97f4an);
    if (chance(30)) return BigInt(below(70));
    const edge = 1n << BigInt(pick([0, 7, 8, 15, 16, 31, 32, 52, 53, 63]));
    return pick([edge, -edge]) + BigInt(below(3) - 1);
  };

  const trial = Buffer.alloc(TRIAL_SIZE);
  for (let at = MEMORY; at < TRIAL_SIZE; at += 4) trial.writeUInt32LE(next(), at);
  const inMemory = chance(50);
  for (let index = 0; index < 16; index++) {
    const points = chance(index === 4 ? 85 : inMemory ? 65 : 5);
    const word = points ? pointer() : inMemory && chance(50) ? BigInt(below(40)) : value();
    // The kernel cannot always enter a state whose stack pointer is not canonical.
    trial.writeBigInt64LE(BigInt.asIntN(index === 4 ? 48 : 64, word), 8 * index);
  }
  trial.writeUInt32LE(BASE + CODE, RIP);
  trial.writeUInt32LE((next() & ALL_FLAGS) | 0x202, FLAGS);

  const rex = () => 0x40 + below(16);
  const code = [
    ...(chance(10) ? [pick([0x67, 0x67, 0xf0, 0xf2, 0x2e, 0x3e, rex()])] : []),
    ...(chance(25) ? [0x66] : []),
    ...(chance(12) ? [0xf3] : []),
    ...(chance(60) ? [rex()] : []),
    ...(chance(20) ? [pick(CROWDED)] : chance(55) ? [below(256)] : []),
  ];
  const isPrefix = (byte = 0x40) => byte >> 4 === 4 || [0x66, 0x67, 0xf3, 0x2e].includes(byte);
  if (isPrefix(code.at(-1))) code.push(0x0f, chance(50) ? 0xa0 + below(48) : below(256));
  code.push(inMemory ? below(0xc0) : 0xc0 + below(0x40), below(256));
  // Runs of 00 and ff make displacements that stay within the page.
  if (chance(60)) code.push(...(chance(50) ? [below(256)] : []), ...Array(3).fill(pick([0, 255])));
  trial.set(code, MEMORY + CODE);
  return trial;
}

/** The ending, the flags, and a digest of the rest. After a fault, only the ending counts. */
export function summary(trial: Buffer): string {
  const signal = trial[SIGNAL];
  if (signal === SIGSEGV || signal === SIGBUS) return "fault";
  if (signal !== SIGTRAP) return signal === SIGFPE ? "divide-error" : "illegal";
  const hash = createHash("sha256").update(trial.subarray(0, FLAGS)).update(trial.subarray(MEMORY));
  return `${hash.digest("hex").slice(0, 10)} ${trial.readUInt32LE(FLAGS) & ALL_FLAGS}`;
}

export interface Prediction {
  readonly operation: string;
  readonly bytes: string;
  readonly after: Buffer;
  readonly unknownFlags: number;
}

export function agrees({ after, unknownFlags }: Prediction, observed: string): boolean {
  const masked = (text: string) => text.replace(/ \d+$/, (f) => ` ${Number(f) & ~unknownFlags}`);
  return masked(summary(after)) === masked(observed);
}

/** What the model does, unless the trial is outside what can be compared. */
export function predict(machine: Machine, trial: Buffer): Prediction | undefined {
  if (machine.call("lowest") !== BASE) machine.call("map-memory", BASE, 0, 0, BASE + PAGE);
  machine.memory.set(trial.subarray(MEMORY), BASE);
  machine.call("set-rip", BASE + CODE);
  const instruction = machine.call("fetch");
  if (instruction === NIL) return undefined;
  const [length, { name: operation }] = elements(instruction) as [number, Sym];
  // PUSHF would show the trap flag, which the real run needs.
  if (operation === "SYSCALL" || operation === "PUSHF") return undefined;

  for (let index = 0; index < 16; index++) {
    const word = trial.readBigInt64LE(8 * index);
    machine.call("set-reg", index, Number.isSafeInteger(Number(word)) ? Number(word) : word);
  }
  machine.call("set-flags-word", trial.readUInt32LE(FLAGS));
  machine.call("update-status", NIL);
  machine.run(1);

  const reason = machine.stop?.reason;
  const rip = BigInt(machine.call("rip") as number);
  // The model faults on fetching from such an address, and the processor on jumping to it.
  if (reason === "UNDEFINED-RESULT" || BigInt.asIntN(48, rip) !== rip) return undefined;
  const after = Buffer.alloc(TRIAL_SIZE);
  for (let index = 0; index < 16; index++) {
    after.writeBigInt64LE(BigInt(machine.call("reg", index) as number), 8 * index);
  }
  after.writeBigInt64LE(rip, RIP);
  after.writeUInt32LE(machine.call("flags-word") as number, FLAGS);
  after[SIGNAL] = reason ? ({ FAULT: SIGSEGV, "DIVIDE-ERROR": SIGFPE }[reason] ?? SIGILL) : SIGTRAP;
  after.set(machine.memory.subarray(BASE), MEMORY);
  const unknownFlags = Object.entries(FLAG_BITS)
    .filter(([flag]) => (machine.call(flag) as Sym).name === "UNKNOWN")
    .reduce((mask, [, bit]) => mask | bit, 0);
  const bytes = hexBytes(trial.subarray(MEMORY + CODE, MEMORY + CODE + length));
  return { operation, bytes, after, unknownFlags };
}
