import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { checkAnyFormat } from "../../../frontend/books/formats/check.js";
import { exportCertificate } from "../../../frontend/books/formats/export.js";
import { ROOT, Workspace } from "../../cli/workspace.js";

const HEADER = "(proofp-certificate 1)\n";
const SAME = "(pequal* x x)";
const AXIOM = `(axiom ${SAME})`;

async function check(contents: string | Uint8Array, name = "a.proof") {
  return (await checkAnyFormat(new Workspace({ [name]: contents }).path(name))).report;
}

async function exported(text: string, format: "text" | "json") {
  const path = new Workspace({ "a.proof": Buffer.from(text, "latin1") }).path("a.proof");
  return (await exportCertificate(path, { format })).output as Uint8Array;
}

const examplesIn = (page: string, language: string) =>
  [...readFileSync(join(ROOT, "docs", page), "utf8").matchAll(/```(\w*)\n([^]*?)```/g)]
    .filter((match) => match[1] === language)
    .map((match) => match[2]);

test("certificates of format version 1 still check", async () => {
  const [text, json] = await Promise.all(
    ["tour.proof", "tour.json"].map((name) =>
      checkAnyFormat(join(ROOT, "test/cli/certificates", name)),
    ),
  );
  expect(text.report).toMatchObject({ verdict: "accepted", steps: 28 });
  expect(json.report.theorems).toEqual(text.report.theorems);
});

describe("text certificates", () => {
  test("the manual's examples are accepted", async () => {
    const report = await check(examplesIn("text-format.md", "lisp").join(""));
    expect(report).toMatchObject({ verdict: "accepted", steps: 5 });
  });

  test.each([
    ["a wrong conclusion", `(instantiation ${SAME} (${AXIOM}) ((x . y)))`, "instantiation"],
    [
      "a wrong inner conclusion",
      `(contraction ${SAME} ((expansion (por* ${SAME} (pequal* y y)) (${AXIOM}))))`,
      "expansion",
    ],
    ["a premise too many", `(axiom ${SAME} (${AXIOM}))`, "axiom"],
    ["a premise too few", `(cut ${SAME} (${AXIOM}))`, "cut"],
    ["extras that the rule lacks", `(axiom ${SAME} () (1))`, "axiom"],
    ["a proof of something else", "(axiom (pnot* (pequal* 't 'nil)))", "theorem"],
    ["an argument too many", "(base-eval (pequal* (car '1 '2) 'nil))", "base-eval"],
    ["an unquoted constant", "(base-eval (pequal* (car 1) 'nil))", "base-eval"],
    ["a wrong value", "(base-eval (pequal* (car '1) '1))", "base-eval"],
    [
      "NIL as a variable",
      `(instantiation (pequal* nil nil) (${AXIOM}) ((x . nil)))`,
      "instantiation",
    ],
    [
      "calls of two functions",
      "(functional-equality (por* (pnot* (pequal* a b)) (pequal* (car a) (cdr b))))",
      "functional-equality",
    ],
    ["an instruction that is no rule", `(load ${SAME})`, "load"],
    ["an unknown rule", `(constructor ${SAME})`, "constructor"],
    [
      "cases without substitutions",
      `(induction ${SAME} (${AXIOM}) ('0 (${SAME}) ()))`,
      "induction",
    ],
  ])("%s is rejected, with its event, rule and line", async (_, appeal, rule) => {
    const report = await check(`${HEADER}(theorem it ${SAME} ${appeal})`);
    expect(report).toMatchObject({ verdict: "rejected", error: { event: "IT", rule } });
    expect(report.error?.message).toMatch(/^line 2: /);
  });

  test.each([
    ["", /is empty/],
    ["(proofp-certificate 2)", /starts with/],
    [`${HEADER}(theorem it`, /never closed/],
    [`${HEADER}(axiom it ${SAME})`, /not a kind of event/],
    [`${HEADER}(define f (x) (f x))`, /not older/],
    [`${HEADER}(define f (x) x) (define f (x) x)`, /twice/],
    [`${HEADER}(begin-import) (assume it ${SAME})`, /no end/],
    [`${HEADER}(end-import)`, /out of place/],
    [`${HEADER}(assume it (pequal* p::x p::x))`, /no package/],
  ])("the file %j is rejected", async (text, message) => {
    const report = await check(text);
    expect(report.verdict).toBe("rejected");
    expect(report.error?.message).toMatch(message);
  });

  test("an import cannot hide an assumption", async () => {
    const report = await check(`${HEADER}(begin-import) (assume it (pequal* x y)) (end-import)`);
    expect(report.verdict).toBe("conditional");
  });
});

describe("JSON certificates", () => {
  const [example] = examplesIn("json-format.md", "json");

  test("the manual's example is accepted", async () => {
    expect((await check(example, "a.json")).theorems).toEqual([
      { name: "SEVEN-IS-SEVEN", statement: "(PEQUAL* '7 '7)" },
    ]);
  });

  test.each([
    ['"value": "7"', '"value": 7', /events.0.nodes.2.value must be an integer/],
    ['"value": "7"', '"value": "0x7"', /must be an integer/],
    ['"value": "7"', '"value": "7", "more": 1', /only the fields/],
    ['"integer", "value": "7"', '"ratio", "numerator": "2", "denominator": "4"', /lowest terms/],
    ['"integer", "value": "7"', '"string", "value": "\\u0100"', /below 256/],
    ['"left": 0', '"left": 1', /no earlier node 1/],
    ['"premises": [0]', '"premises": [1]', /no earlier step 1/],
    ['"premises": [0]', '"premises": [0], "measure": 0', /mixes/],
    ['"proofs": [1]', '"proofs": [0]', /does not establish/],
    ['"name": "X"', '"name": "(X)"', /not a symbol/],
    ['"version": 1', '"version": 2', /version must be 1/],
    ['"version": 1,', "", /version must be 1/],
    ['"events"', "events", /not JSON/],
  ])("with %s as %s is rejected", async (good, bad, message) => {
    expect(example).toContain(good);
    const report = await check(example.replace(good, bad), "a.json");
    expect(report.verdict).toBe("rejected");
    expect(report.error?.message).toMatch(message);
  });
});

describe.each(["text", "json"] as const)("export as %s", (format) => {
  const name = format === "text" ? "b.proof" : "b.json";

  test("keeps every character, in strings and names too", async () => {
    const codes = Array.from({ length: 256 }, (_, code) => code);
    const escaped = codes.map((code) => `\\${String.fromCharCode(code)}`).join("") + "\r\\\n";
    const steps = codes.map(
      (code) =>
        `(theorem c${code} #1=(pequal* (code-char '${code}) '#\\${code === 13 ? "Return" : String.fromCharCode(code)} ) (base-eval #1#))`,
    );
    const text = `${HEADER}${steps.join("\n")} (assume it (pequal* '"${escaped}" '|${escaped}|))`;
    const before = await check(Buffer.from(text, "latin1"));
    expect(before.theorems).toHaveLength(256);
    expect(await check(await exported(text, format), name)).toEqual(before);
  });

  test("keeps the sharing of terms, constants and proofs", async () => {
    let [term, value, appeal] = ["x", "0", AXIOM];
    for (let i = 1; i <= 60; i++) {
      term = `(cons #${i}=${term} #${i}#)`;
      value = `(#${100 + i}=${value} . #${100 + i}#)`;
      const [left, right] = [`#${200 + i}=${appeal}`, `#${200 + i}#`];
      appeal = `(contraction ${SAME} ((cut (por* ${SAME} ${SAME})
        ((expansion (por* ${SAME} ${SAME}) (${left})) (expansion (por* (pnot* ${SAME}) ${SAME}) (${right}))))))`;
    }
    const text = `${HEADER}(define big (x) (cons ${term} '${value})) (theorem it ${SAME} ${appeal})`;
    expect((await check(text)).steps).toBe(241);
    const output = await exported(text, format);
    expect(output.length).toBeLessThan(20_000);
    expect((await check(output, name)).verdict).toBe("accepted");
  });
});
