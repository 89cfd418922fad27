import { describe, expect, it } from "vitest";
import { readAll } from "../../../frontend/syntax/reader.js";
import { decodeSource } from "../../../frontend/syntax/source.js";
import { Packages } from "../../../kernel/packages.js";

const CLEAN = '; café\n(a "é\nb")\n';
const utf16 = (text) => Buffer.from(text, "utf16le");
const read = (bytes, warn?) => readAll(decodeSource(bytes), { packages: new Packages(), warn });

describe("files as people save them", () => {
  it.each([
    ["CRLF", Buffer.from(CLEAN.replaceAll("\n", "\r\n"))],
    ["a byte-order mark", Buffer.from(`\ufeff${CLEAN}`)],
    ["UTF-16LE", utf16(`\ufeff${CLEAN}`)],
    ["UTF-16BE", utf16(`\ufeff${CLEAN}`).swap16()],
    ["UTF-16 without a mark", utf16(CLEAN)],
  ])("reads %s as the clean file", (_name, bytes) => {
    expect(decodeSource(bytes)).toBe('; caf\xc3\xa9\n(a "\xc3\xa9\nb")\n');
  });

  it("warns of UTF-8 in a string, but not of Latin-1 or of comments", () => {
    const lines = (bytes) => {
      const found = [];
      read(bytes, ({ position }) => found.push(position.line));
      return found;
    };
    expect(lines(Buffer.from(CLEAN))).toEqual([2]);
    expect(lines(Buffer.from(CLEAN, "latin1"))).toEqual([]);
  });

  it.each([
    [Buffer.from("(in-package “ACL2”)"), "typographic double quote"],
    [Buffer.from('(in-package "ACL2”)'), "typographic double quote"],
    [Buffer.from("(car ‘(a))"), "typographic single quote"],
    [Buffer.from("(car\u00a0x)"), "no-break space"],
    [Buffer.from("(car\u00a0x)", "latin1"), "no-break space"],
    [Buffer.from("(\u2212 x)"), "typographic dash"],
  ])("names what a word processor did, case %#", (bytes, cause) => {
    expect(() => read(bytes)).toThrow(cause);
  });

  it("leaves the same characters alone in comments and strings, and the bytes of other letters", () => {
    expect(read(Buffer.from('; “a”\n"“b”" voilà'))).toHaveLength(2);
  });
});
