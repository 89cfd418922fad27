// The container of a certificate: its seal, its header and its compressed frames.

import { createHash } from "node:crypto";
import { brotliDecompressSync as unpack } from "node:zlib";
import { Bytes } from "./decoder.js";
import { FORMAT_VERSION, MAGIC } from "./format.js";
import { attempt, blame, decline, meter, reject } from "./limits.js";

export const SEAL_BYTES = 32;

function decompress(frame: Buffer): Buffer {
  const options = { maxOutputLength: Math.min(meter.frameBytes, 2 ** 32), chunkSize: 2 ** 16 };
  const bytes = attempt(() => unpack(frame, options), blame.bind(null, "a frame is damaged"));
  return (meter.totalBytes -= bytes.length) < 0 ? decline("totalBytes") : bytes;
}

/** The bytes of each event, one frame in memory at a time. The seal is verified first. */
export function* eventsOf(certificate: Uint8Array, wanted?: string): Generator<Buffer> {
  const bytes = Buffer.from(certificate.buffer, certificate.byteOffset, certificate.length);
  if (bytes.toString("latin1", 0, MAGIC.length) !== MAGIC) reject("not a binary certificate");
  const seal = createHash("sha256").update(bytes.subarray(0, -SEAL_BYTES)).digest();
  if (!seal.equals(bytes.subarray(-SEAL_BYTES))) reject("the file is damaged: its seal is wrong");
  if (wanted && seal.toString("hex") !== wanted) reject("the import has another seal");
  const file = new Bytes(bytes.subarray(MAGIC.length, -SEAL_BYTES));
  if (file.number() !== FORMAT_VERSION) reject("unknown format version");
  for (let frame = file.take(); frame.length > 0; frame = file.take())
    for (const events = new Bytes(decompress(frame)); !events.atEnd();) yield events.take();
  if (!file.atEnd()) reject("bytes follow the end mark");
}
