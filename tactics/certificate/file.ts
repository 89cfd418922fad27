// Puts events into a sealed certificate file.

import { createHash } from "node:crypto";
import { brotliCompressSync, constants } from "node:zlib";
import { FORMAT_VERSION, MAGIC } from "../../kernel/format.js";
import { ByteWriter, EventEncoder } from "./encoder.js";

export const SEAL_LENGTH = 32;
/** A frame ends at the first event that takes it past this size. */
const FRAME_SIZE = 4 << 20;
const COMPRESSION_QUALITY = 5;

/** @param events each event's kind and fields */
export function sealCertificate(events: Iterable<Uint8Array>): Uint8Array {
  const file = new ByteWriter();
  file.raw(Buffer.from(MAGIC, "latin1"));
  file.number(FORMAT_VERSION);
  let frame = new ByteWriter();
  const flush = (): void => {
    const params = {
      [constants.BROTLI_PARAM_QUALITY]: COMPRESSION_QUALITY,
      // A window larger than the frame would only cost memory.
      [constants.BROTLI_PARAM_LGWIN]: Math.min(22, Math.max(16, 32 - Math.clz32(frame.size))),
      [constants.BROTLI_PARAM_SIZE_HINT]: frame.size,
    };
    const compressed = brotliCompressSync(frame.bytes(), { params });
    file.number(compressed.length);
    file.raw(compressed);
    frame = new ByteWriter();
  };
  for (const event of events) {
    frame.number(event.length);
    frame.raw(event);
    if (frame.size >= FRAME_SIZE) flush();
  }
  if (frame.size > 0) flush();
  file.number(0);
  file.raw(createHash("sha256").update(file.bytes()).digest());
  return file.bytes();
}

/** The seal in hexadecimal, which is the file's name when another imports it. */
export function sealOf(certificate: Uint8Array): string {
  return Buffer.from(certificate.subarray(-SEAL_LENGTH)).toString("hex");
}

export function importEvent(seal: string): Uint8Array {
  const out = new EventEncoder("import");
  out.raw(Buffer.from(seal, "hex"));
  return out.bytes();
}
