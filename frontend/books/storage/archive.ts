// The file that holds a certified book: a JSON header, then sections that are read on demand.

import { openSync, readSync } from "node:fs";

/** Gives the bytes from `start` up to `end`. */
export type ByteSource = (start: number, end: number) => Uint8Array;

export interface Archive<Header> {
  readonly header: Header;
  readonly sections: readonly Section[];
}

export interface Section {
  readonly length: number;
  readonly read: ByteSource;
}

export const whole = (section: Section): Uint8Array => section.read(0, section.length);

export function jsonIn(bytes: Uint8Array): unknown {
  return JSON.parse(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString());
}

export function packArchive(header: unknown, sections: readonly Uint8Array[]): Buffer {
  const json = Buffer.from(JSON.stringify([header, sections.map(({ length }) => length)]));
  const size = Buffer.alloc(4);
  size.writeUInt32LE(json.length);
  return Buffer.concat([size, json, ...sections]);
}

export function openArchive<Header>(source: ByteSource): Archive<Header> {
  let end = 4 + Buffer.from(source(0, 4)).readUInt32LE();
  const [header, lengths] = jsonIn(source(4, end)) as [Header, number[]];
  const sections = lengths.map((length): Section => {
    const start = end;
    end += length;
    return { length, read: (from, to) => source(start + from, start + to) };
  });
  return { header, sections };
}

export function memorySource(bytes: Uint8Array): ByteSource {
  return (start, end) => bytes.subarray(start, end);
}

/** The file stays open, so replacing it cannot mix two versions. */
export function fileSource(path: string): ByteSource {
  const descriptor = openSync(path, "r");
  return (start, end) => {
    const bytes = Buffer.allocUnsafe(end - start);
    const count = readSync(descriptor, bytes, 0, bytes.length, start);
    if (count < bytes.length) throw new Error(`${path} is cut short`);
    return bytes;
  };
}
