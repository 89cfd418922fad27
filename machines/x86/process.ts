// Runs an executable as a Linux process: lays out its memory, and serves its standard streams.

import { elements, type Integer, list, NIL, T } from "../../kernel/values.js";
import { type Executable, hex, hexBytes } from "./elf.js";
import type { Machine, Stop } from "./machine.js";

export interface Streams {
  /** Some more of standard input; nothing at its end. */
  read(): Uint8Array;
  write(descriptor: number, bytes: Uint8Array): void;
}

export interface Outcome {
  readonly status: number;
  readonly instructions: number;
  /** Why the program stopped, if it did not exit. */
  readonly problem?: string;
}

const PAGE = 4096;
const STACK_SIZE = 8 * 2 ** 20;
/** Unmapped, so that a stack that overflows faults. */
const STACK_GAP = 2 ** 20;
/** Zeros above the first stack pointer: no arguments, no environment, no auxiliary vector. */
const START_BLOCK = 64;
const RSP = 4;
/** Output is passed on after this many steps. */
const SLICE = 1_000_000;

/** As a shell reports a process that SIGILL, SIGFPE, SIGSEGV or SIGSYS ended. */
const [ILLEGAL, ARITHMETIC, SEGMENTATION, BAD_CALL] = [132, 136, 139, 159];
const PROBLEMS: Readonly<Record<string, (detail: Integer) => [number, string]>> = {
  "UNKNOWN-INSTRUCTION": () => [ILLEGAL, "unknown opcode"],
  "UNKNOWN-FLAG": () => [ILLEGAL, "use of an undefined flag"],
  "UNDEFINED-RESULT": () => [ILLEGAL, "undefined result"],
  "DIVIDE-ERROR": () => [ARITHMETIC, "divide error"],
  FAULT: (address) => [SEGMENTATION, `access to unmapped address ${hex(address)}`],
  "UNKNOWN-SYSTEM-CALL": (call) => [BAD_CALL, `unknown system call ${call}`],
};

function load(machine: Machine, { entry, segments }: Executable): void {
  const start = Math.min(...segments.map(({ address }) => address - (address % PAGE)));
  const end = Math.max(...segments.map(({ address, size }) => address + size));
  const gap = Math.ceil(end / PAGE) * PAGE;
  const top = gap + STACK_GAP + STACK_SIZE;
  machine.call("map-memory", start, gap, gap + STACK_GAP, top);
  for (const { address, bytes } of segments) machine.memory.set(bytes, address);
  for (let index = 0; index < 16; index++) machine.call("set-reg", index, 0);
  machine.call("set-reg", RSP, top - START_BLOCK);
  machine.call("set-flags-word", 0);
  machine.call("set-rip", entry);
  machine.call("update-status", NIL);
  supply(machine, [], true);
}

function supply(machine: Machine, bytes: Iterable<number>, isOpen: boolean): void {
  machine.call("update-input", list([...bytes]));
  machine.call("update-input-open", isOpen ? T : NIL);
}

function flush(machine: Machine, streams: Streams): void {
  for (const written of elements(machine.call("output")).reverse()) {
    const [descriptor, ...bytes] = elements(written) as number[];
    streams.write(descriptor, Uint8Array.from(bytes));
  }
  machine.call("update-output", NIL);
}

function explain(machine: Machine, { reason, detail }: Stop): Omit<Outcome, "instructions"> {
  if (reason === "EXIT") return { status: Number(detail) };
  const [status, cause] = PROBLEMS[reason](detail);
  const rip = machine.call("rip") as Integer;
  const length = machine.call("fetch") === NIL ? 8 : elements(machine.call("fetch"))[0];
  const code = hexBytes(elements(machine.call("code-at", rip, length)) as number[]);
  return { status, problem: `${cause} at ${hex(rip)}${code && `: ${code}`}` };
}

export function runProcess(machine: Machine, executable: Executable, streams: Streams): Outcome {
  load(machine, executable);
  for (let instructions = 0; ;) {
    instructions += machine.run(SLICE);
    flush(machine, streams);
    const { stop } = machine;
    if (stop === undefined) continue;
    if (stop.reason !== "NEEDS-INPUT") return { ...explain(machine, stop), instructions };
    const bytes = streams.read();
    supply(machine, bytes, bytes.length > 0);
    machine.call("update-status", NIL);
    // The system call starts again.
    instructions--;
  }
}
