// Reads the numbers and strings of a binary file.

import { BookError } from "../../syntax/errors.js";

export class ByteReader {
  private readonly buffer: Buffer;

  constructor(
    bytes: Uint8Array,
    public offset = 0,
  ) {
    this.buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  get done(): boolean {
    return this.offset >= this.buffer.length;
  }

  byte(): number {
    return this.buffer[this.advance(1)];
  }

  /** Unsigned LEB128. */
  number(): number {
    let value = 0;
    for (let scale = 1; ; scale *= 0x80) {
      const byte = this.byte();
      value += (byte & 0x7f) * scale;
      if (byte < 0x80) return value;
    }
  }

  bytes(length = this.number()): Buffer {
    return this.buffer.subarray(this.advance(length), this.offset);
  }

  string(length = this.number()): string {
    return this.buffer.toString("latin1", this.advance(length), this.offset);
  }

  /** A count, then that many items. */
  many<Item>(item: () => Item): Item[] {
    const items: Item[] = [];
    for (let count = this.number(); count > 0; count--) items.push(item());
    return items;
  }

  private advance(length: number): number {
    const start = this.offset;
    if (!(length <= this.buffer.length - start)) throw new BookError("The file ends too soon.");
    this.offset += length;
    return start;
  }
}
