// Reads the parts of a static x86-64 ELF executable that a loader needs.

import { BookError } from "../../frontend/syntax/errors.js";

export interface Segment {
  readonly address: number;
  readonly bytes: Uint8Array;
  /** In memory, where zeros follow the bytes. */
  readonly size: number;
}

export interface Executable {
  readonly entry: number;
  readonly segments: readonly Segment[];
}

const [HEADER_SIZE, PROGRAM_HEADER_SIZE] = [64, 56];
const [ET_EXEC, ET_DYN] = [2, 3];
const [PT_LOAD, PT_INTERP] = [1, 3];
/** Where a position-independent executable goes. */
const LOAD_BIAS = 0x400000;
/** Memory is one array, indexed by address. */
const HIGHEST_ADDRESS = 2 ** 30;

export const hex = (value: number | bigint): string =>
  `0x${BigInt.asUintN(64, BigInt(value)).toString(16)}`;

export const hexBytes = (bytes: Iterable<number>): string =>
  Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join(" ");

/** `name` is for messages. */
export function readElf(file: Buffer, name: string): Executable {
  /** Blames the `size` bytes at `offset` unless `holds`. */
  function expect(holds: boolean, problem: string, offset: number, size: number): void {
    if (holds) return;
    const bytes = hexBytes(file.subarray(offset, offset + size)) || "the end of the file";
    throw new BookError(`${name} ${problem}; at offset ${hex(offset)}: ${bytes}`);
  }
  const quad = (offset: number): number => Number(file.readBigUInt64LE(offset));

  expect(file.toString("latin1", 0, 4) === "\x7fELF", "is not an ELF file", 0, 4);
  expect(file.length >= HEADER_SIZE, "ends within its header", file.length, 0);
  expect(file[4] === 2 && file[5] === 1, "is not 64-bit and little-endian", 4, 2);
  expect(file.readUInt16LE(18) === 62, "is not for x86-64", 18, 2);
  const type = file.readUInt16LE(16);
  expect(type === ET_EXEC || type === ET_DYN, "is not an executable", 16, 2);
  const bias = type === ET_DYN ? LOAD_BIAS : 0;

  const [table, stride, count] = [quad(32), file.readUInt16LE(54), file.readUInt16LE(56)];
  expect(stride >= PROGRAM_HEADER_SIZE, "has program headers that are too short", 54, 2);
  expect(table + stride * count <= file.length, "ends before its program headers do", 32, 8);

  const segments: Segment[] = [];
  for (let at = table; at < table + stride * count; at += stride) {
    const kind = file.readUInt32LE(at);
    expect(kind !== PT_INTERP, "is linked dynamically, and needs linking with -static", at, 4);
    const [offset, address] = [quad(at + 8), bias + quad(at + 16)];
    const [stored, size] = [quad(at + 32), quad(at + 40)];
    if (kind !== PT_LOAD || size === 0) continue;
    expect(stored === 0 || offset + stored <= file.length, "ends within a segment", at + 32, 8);
    expect(stored <= size, "has a segment that is smaller than its contents", at + 32, 16);
    const fits = address + size <= HIGHEST_ADDRESS;
    expect(fits, `has a segment that ends above ${hex(HIGHEST_ADDRESS)}`, at + 16, 32);
    segments.push({ address, size, bytes: file.subarray(offset, offset + stored) });
  }
  const entry = bias + quad(24);
  const isLoaded = segments.some(({ address, size }) => address <= entry && entry < address + size);
  expect(isLoaded, "has its entry point outside its segments", 24, 8);
  return { entry, segments };
}
