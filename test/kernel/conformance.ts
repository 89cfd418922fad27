// Makes the files of conformance/ from its sources.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { checkCertificate } from "../../kernel/checker.js";
import { acl2 } from "../../kernel/packages.js";
import type { Report } from "../../kernel/report.js";
import { Cons, elements, list, type Sym, type Value } from "../../kernel/values.js";
import { assemble, brotli, counted, encode, framed, packed, readAll } from "./assembler.js";
import { sealed, sealOf } from "./assembler.js";
import { SAMPLE } from "./sample.js";

export const SUITE = join(__dirname, "../../conformance");

/** A line of the manifest. `report` is the rest of what our kernel says. */
export interface Entry {
  file: string;
  claims?: string;
  verdict: string;
  why: string;
  report: Partial<Report>;
}

/** `reason` is a part of "rule: message", so that no case is rejected for another reason. */
type Case = { verdict: string; reason?: string; bytes: Buffer; claims?: string };
type Topic = { name: string; why: string; cases: Case[] };
type Files = Map<string, Buffer>;

const word = (symbol: Value) => (symbol as Sym).name.toLowerCase();
const is = (name: string, form: Value) => form instanceof Cons && form.car === acl2(name);

/** Each import is written in place, and becomes a file of its own. */
function certificate(events: Value[], files: Files): Buffer {
  const link = (event: Value) => {
    if (!is("IMPORT", event) || typeof elements(event)[1] === "string") return event;
    const bytes = certificate(elements(event).slice(1), files);
    files.set(`${sealOf(bytes)}.pcert`, bytes);
    return list([acl2("IMPORT"), sealOf(bytes)]);
  };
  return assemble(events.map(link));
}

function readTopic(form: Value, files: Files): Topic {
  const [, name, why, ...cases] = elements(form);
  const readCase = ([verdict, ...events]: Value[]): Case => ({
    verdict: word(verdict),
    reason: word(verdict) === "rejected" ? (events.shift() as string) : undefined,
    claims: is("EXPECT", events[events.length - 1])
      ? (elements(events.pop() as Value)[1] as string).replace(/\n +/g, "\n")
      : undefined,
    bytes: certificate(events, files),
  });
  return { name: word(name), why: why as string, cases: cases.map(elements).map(readCase) };
}

/** The faults that lie below the events, where the sources cannot reach. */
function container(files: Files): Topic {
  const whole = assemble(SAMPLE);
  const body = whole.subarray(0, -32);
  const events = encode(SAMPLE).map(counted);
  const stream = Buffer.concat(events);
  const importing = (standIn: (seal: Buffer) => Buffer, value: number) => {
    const wanted = assemble(`(define ((missing () ${value})) ())`);
    files.set(`${sealOf(wanted)}.pcert`, standIn(wanted.subarray(-32)));
    return assemble(`(import "${sealOf(wanted)}")`);
  };
  const invalid: [string, Buffer][] = [
    ["not a binary certificate", Buffer.alloc(0)],
    ["not a binary certificate", sealed(Buffer.from(body.with(5, 13)))],
    ["its seal is wrong", body],
    ["its seal is wrong", Buffer.from(whole.with(-1, whole[whole.length - 1] ^ 1))],
    ["unknown format version", sealed(Buffer.from(body.with(6, 2)))],
    ["the data ends too early", sealed(body.subarray(0, -1))],
    ["bytes follow the end mark", sealed(Buffer.concat([body, Buffer.of(0)]))],
    ["a frame is damaged", packed([Buffer.of(255, 255)])],
    ["a frame is damaged", packed([brotli(stream).subarray(0, -1)])],
    ["the data ends too early", framed(stream.subarray(0, -1), stream.subarray(-1))],
    ["the data ends too early", assemble("(raw)")],
    ["unknown event", assemble("(raw 8)")],
    ["cannot read", assemble(`(import "${"0".repeat(64)}")`)],
    ["another seal", importing(() => whole, 1)],
    ["its seal is wrong", importing((seal) => Buffer.concat([body, seal]), 2)],
  ];
  const compressed = readFileSync(join(__dirname, "fixtures/version-1.pcert"));
  const cases = [
    ...[whole, compressed, framed(...events), framed()].map((bytes) => ({
      verdict: "accepted",
      bytes,
    })),
    ...invalid.map(([reason, bytes]) => ({ verdict: "rejected", reason, bytes })),
  ];
  return { name: "file", why: "A file is whole, sealed, and has the imports it names.", cases };
}

/** By their paths in the suite. Throws if the kernel disagrees with a source. */
export function generate(): Files {
  const files: Files = new Map();
  const topics = readdirSync(join(SUITE, "sources"))
    .sort()
    .flatMap((name) => readAll(readFileSync(join(SUITE, "sources", name), "utf8")))
    .map((form) => readTopic(form, files));
  const readImport = (seal: string) => files.get(`${seal}.pcert`) ?? readFileSync(seal);
  const [entries, wrong]: [Entry[], string[]] = [[], []];
  for (const { name, why, cases } of [container(files), ...topics])
    cases.forEach(({ verdict, reason = "", bytes, claims }, i) => {
      const [file, claimsFile] = ["pcert", "claims"].map((type) => `${name}-${i + 1}.${type}`);
      const { verdict: found, ...report } = checkCertificate(bytes, { readImport, expect: claims });
      const said = `${report.error?.rule}: ${report.error?.message}`;
      if (found !== verdict || !said.includes(reason)) wrong.push(`${file}: ${found}, ${said}`);
      files.set(file, bytes);
      if (claims !== undefined) files.set(claimsFile, Buffer.from(`${claims}\n`));
      const { error, steps } = report;
      const brief = error ? { steps, error } : report;
      entries.push({ file, claims: claims && claimsFile, verdict, why, report: brief });
    });
  if (wrong.length > 0) throw new Error(wrong.join("\n"));
  const manifest = entries.map((entry) => `${JSON.stringify(entry)}\n`).join("");
  return new Map([
    ...[...files].map(([name, bytes]) => [`certificates/${name}`, bytes] as const),
    ["manifest.jsonl", Buffer.from(manifest)],
  ]);
}
