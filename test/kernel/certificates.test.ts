import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { checkCertificate } from "../../kernel/checker.js";
import { assemble, sealed } from "./assembler.js";
import { SAMPLE, SAMPLE_CLAIMS } from "./sample.js";

describe("the file", () => {
  const certificate = assemble(SAMPLE);
  const body = certificate.subarray(0, -32);
  const verdict = (bytes: Buffer) => checkCertificate(bytes).verdict;

  test("a certificate of format version 1 still checks", () => {
    const bytes = readFileSync(join(__dirname, "fixtures/version-1.pcert"));
    const report = checkCertificate(bytes, { expect: SAMPLE_CLAIMS });
    expect(report).toMatchObject({ verdict: "accepted", assumed: [] });
    expect(report.theorems.map(({ name }) => name)).toEqual([
      "SWAPPED",
      "P::PAIR",
      "CHOSEN",
      "INDUCED",
    ]);
  });

  test("cut at any byte, it is rejected, whether sealed again or not", () => {
    expect(verdict(certificate)).toBe("accepted");
    for (let n = 0; n < certificate.length; n++)
      expect(verdict(certificate.subarray(0, n))).toBe("rejected");
    for (let n = 0; n < body.length; n++)
      expect(verdict(sealed(body.subarray(0, n)))).toBe("rejected");
  });

  test("a changed byte breaks the seal", () => {
    for (let i = 0; i < certificate.length; i++)
      expect(verdict(Buffer.from(certificate.with(i, certificate[i] ^ 1)))).toBe("rejected");
  });
});
