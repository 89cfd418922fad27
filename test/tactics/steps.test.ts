// Natural deduction, compiled to the kernel's rules.

import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { checkCertificate } from "../../kernel/index.js";
import { acl2 } from "../../kernel/packages.js";
import { NIL, T } from "../../kernel/values.js";
import { CertificateBuilder } from "../../tactics/certificate/builder.js";
import { sealCertificate } from "../../tactics/certificate/file.js";
import { refl, symm, trans } from "../../tactics/proof/equality.js";
import { eq, isTrue, negate } from "../../tactics/proof/formula.js";
import { tryDecide } from "../../tactics/proof/ground.js";
import { literal, term, terms } from "../../tactics/proof/notation.js";
import { ProofError, absurd, assume, cases, close, have } from "../../tactics/proof/proof.js";
import { instantiate } from "../../tactics/proof/proof.js";
import { variable } from "../../tactics/term.js";

function check(proof) {
  const certificate = new CertificateBuilder();
  certificate.theorem(acl2("CLAIM"), close(proof));
  const report = checkCertificate(sealCertificate(certificate.events.map(({ bytes }) => bytes)));
  expect(report.error).toBeUndefined();
  return report;
}

const VALUES = [NIL, T, 0, 1, 2];
const { formula } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom("a", "b", "c", "t", "nil"),
    fc.tuple(fc.constant("if"), tie("formula"), tie("formula"), tie("formula")),
    fc.tuple(fc.constantFrom("equal", "implies", "iff"), tie("formula"), tie("formula")),
  ),
}));
const textOf = (tree) => (Array.isArray(tree) ? `(${tree.map(textOf).join(" ")})` : tree);

function valueOf(tree, values) {
  if (!Array.isArray(tree)) return { ...values, t: T, nil: NIL }[tree];
  const [x, y, z] = tree.slice(1).map((arg) => valueOf(arg, values));
  if (tree[0] === "if") return x !== NIL ? y : z;
  const holds = {
    equal: x === y,
    implies: x === NIL || y !== NIL,
    iff: (x === NIL) === (y === NIL),
  };
  return holds[tree[0]] ? T : NIL;
}

describe("the ground decision procedure", () => {
  it("proves exactly the valid formulas, and the kernel accepts each proof", () => {
    const rows = VALUES.flatMap((a) => VALUES.flatMap((b) => VALUES.map((c) => ({ a, b, c }))));
    let proved = 0;
    const property = fc.property(formula, formula, (left, right) => {
      const tree = ["implies", left, right];
      const proof = tryDecide(isTrue(term(textOf(tree))), {});
      expect(proof !== undefined).toBe(rows.every((row) => valueOf(tree, row) !== NIL));
      if (proof === undefined) return;
      expect(proof.assumptions).toEqual([]);
      expect(check(proof).verdict).toBe("accepted");
      proved++;
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
    expect(proved).toBeGreaterThan(50);
  });
});

describe("derived rules", () => {
  const chain = (length) =>
    Array.from({ length }, (_, i) => assume(literal(`(= x${i} x${i + 1})`))).reduce((sofar, next) =>
      trans(sofar, next),
    );

  it("cost the same under any number of hypotheses", () => {
    const costOfSymmetry = (length) =>
      check(symm(chain(length))).steps - check(chain(length)).steps;
    expect(costOfSymmetry(60)).toBe(costOfSymmetry(3));
  });

  it("refuse premises that do not fit", () => {
    const [ab, cd] = ["(= a b)", "(= c d)"].map((text) => assume(literal(text)));
    expect(() => trans(ab, cd)).toThrow(ProofError);
    expect(() => absurd(ab, cd)).toThrow(ProofError);
  });

  it("never build what the proof does not use", () => {
    const never = () => expect.unreachable();
    const body = refl(term("a"));
    expect(have(literal("p"), never, body)).toBe(body);
    expect(cases(literal("p"), () => body, never)).toBe(body);
  });

  it("keep apart two justifications of one literal that rest on each other", () => {
    const [a, b] = terms("a b");
    const flip = (claim) => () => symm(assume(eq(claim.args[1], claim.args[0])));
    const [ab, ba] = [eq(a, b), eq(b, a)];
    const inner = have(ab, flip(ab), absurd(assume(ab), assume(negate(ab))));
    expect(check(have(ba, flip(ba), inner)).verdict).toBe("accepted");
  });

  it("instantiate a proof together with its assumptions", () => {
    const proof = instantiate(chain(2), new Map([[variable(acl2("X1")), term("(car y)")]]));
    expect(proof.assumptions).toContain(literal("(= x0 (car y))"));
    expect(check(proof).verdict).toBe("accepted");
  });
});
