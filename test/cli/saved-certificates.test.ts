// Text and JSON certificates as editors and other systems save them.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { checkAnyFormat } from "../../frontend/books/formats/check.js";
import { Workspace } from "./workspace.js";

const fixture = (name: string) => readFileSync(join(__dirname, "certificates", name), "utf8");
const [TEXT, JSON_TEXT] = [fixture("tour.proof"), fixture("tour.json")];
const HEADER = "(proofp-certificate 1)\n";

async function report(path: string, contents: string | Uint8Array) {
  return (await checkAnyFormat(path, { bytes: Buffer.from(contents) })).report;
}

const WAYS: [string, (text: string) => string | Uint8Array][] = [
  ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["CR alone", (text) => text.replaceAll("\n", "\r")],
  ["a byte-order mark", (text) => `\ufeff${text}`],
  ["UTF-16", (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le")],
  ["big-endian UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ["UTF-16 without a mark", (text) => Buffer.from(text, "utf16le")],
  ["tabs", (text) => text.replace(/^ +/gm, "\t")],
  ["no final newline", (text) => text.trimEnd()],
  ["blank lines around it", (text) => `\n \n${text}\n \n`],
];

describe.each([
  ["tour.proof", TEXT],
  ["tour.json", JSON_TEXT],
])("%s", (name, text) => {
  test.each(WAYS)("with %s gives the same result, under any name", async (_, save) => {
    const clean = await report(name, text);
    expect(clean.theorems.length).toBeGreaterThan(5);
    for (const path of [name, name.toUpperCase(), "saved.txt"]) {
      expect(await report(path, save(text))).toEqual(clean);
    }
  });
});

test.each<(typeof WAYS)[number]>([
  [
    "upper case",
    (text) =>
      text.replace(/"(\\.|[^"])*"|\|.*?\||#\\a|[a-z]+/g, (x) =>
        /^[a-z]/.test(x) ? x.toUpperCase() : x,
      ),
  ],
  ["form feeds", (text) => text.replaceAll("\n\n", "\n\f\n")],
  ["UTF-8 in comments", (text) => `; caf\u00e9 \u201c\u65e5\u201d\n#| \u00a0 |#${text}; \u00e9`],
  ["Latin-1 in comments", (text) => Buffer.from(`; caf\xe9\xa0\n${text}`, "latin1")],
])("a text certificate with %s gives the same result", async (_, save) => {
  expect(await report("a.proof", save(TEXT))).toEqual(await report("a.proof", TEXT));
});

test.each<[string, string | Uint8Array, RegExp]>([
  ["a.proof", " \r\n", /the file is empty/],
  ["a.json", "", /the file is empty/],
  ["a.proof", "; nothing", /has only comments/],
  ["a.proof", `\`\`\`lisp\n${TEXT}`, /starts with \(proofp-certificate 1\), not with .*LISP/],
  ["a.proof", `${HEADER}(assume a\u00a0(pequal* x y))`, /line 2: .*no-break space/],
  ["a.proof", `${HEADER}(assume a (pequal* x \u2018nil))`, /line 2: .*typographic single quote/],
  ["a.json", "{\n\u201cformat\u201d: 1}", /line 2: .*typographic double quote/],
  ["a.json", '{"format":\n\u00a01}', /line 2: .*no-break space/],
  ["a.json", Buffer.from('{\n"name": "caf\xe9"}', "latin1"), /line 2: this is not UTF-8/],
  ["a.json", '{\n"version": 1,\n}', /line 3: this is not JSON/],
  ["a.json", '{"events": [\n1,\n]}', /line 2: this is not JSON/],
  ["a.json", '{"events":\n// none\n[]}', /line 2: this is not JSON: Unexpected token '\/'$/],
  ["a.json", JSON_TEXT.replace('"variable"', '"Variable"'), /but is an object of kind "Variable"/],
  ["a.json", JSON_TEXT.replace(/("version": ?)1/, '$1"1"'), /version must be 1, but is "1"/],
])("a fault in %s is named (%#)", async (path, contents, cause) => {
  const { verdict, error } = await report(path, contents);
  expect([verdict, error?.message]).toEqual(["rejected", expect.stringMatching(cause)]);
});

test("a string is read a byte at a time, with a warning if it holds UTF-8", async () => {
  const claim = (length: number) =>
    `${HEADER}(theorem a #1=(pequal* (length '"\u00e9") '${length}) (base-eval #1#))`;
  const latin1 = await report("a.proof", Buffer.from(claim(1), "latin1"));
  expect([latin1.verdict, latin1.warnings]).toEqual(["accepted", undefined]);
  const name = "my proofs/caf\u00e9 1.proof";
  const { status, stderr } = await new Workspace({ [name]: claim(2) }).proofp("check", name);
  expect([status, stderr]).toEqual([0, expect.stringMatching(/warning: line 2: .*holds UTF-8/)]);
});
