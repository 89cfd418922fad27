// `proofp/tactics` as a user meets it: built, and imported by name.

import { transformSync } from "esbuild";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { BUILD, ROOT, Workspace } from "../cli/workspace.js";

const PAGE = readFileSync(join(ROOT, "docs/tactics.md"), "utf8");
const blocks = (language) =>
  [...PAGE.matchAll(new RegExp("```" + language + "\\n(.*?)```", "gs"))].map((match) => match[1]);

async function run(files, program) {
  const { code } = transformSync(program, { loader: "ts", format: "esm" });
  const workspace = new Workspace({ ...files, "main.mjs": code });
  mkdirSync(workspace.path("node_modules"));
  symlinkSync(BUILD, workspace.path("node_modules/proofp"), "junction");
  const outcome = await workspace.node("main.mjs");
  expect(outcome.stderr).toBe("");
  return { workspace, outcome };
}

describe("the library of tactics", { timeout: 100_000 }, () => {
  it("runs the manual's example, which needs its tactic", async () => {
    const alone = `console.log(certifyWith("digest.lisp", {}, { out: "alone" }).ok);`;
    const program = blocks("ts")[1] + alone;
    const { workspace, outcome } = await run({ "digest.lisp": blocks("lisp")[0] }, program);
    expect(outcome.stdout.split("\n")).toEqual([join(".proofp", "digest.pcert"), "false", ""]);
    const report = (await workspace.kernel(".proofp/digest.pcert")).json;
    expect(report.verdict).toBe("accepted");
    expect(report.theorems.map(({ name }) => name)).toEqual(["SAME-DIGEST"]);
  });

  it("combines tactics, and reports those that fail or cheat", async () => {
    const truth = "(equal (len (append x y)) (+ (len x) (len y)))";
    const claims = {
      inducts: truth,
      "falls-back": truth,
      splits: "(implies (not (consp x)) (equal (len x) 0))",
      unfinished: truth,
      inapplicable: truth,
      loops: truth,
      "false-claim": "(consp x)",
      cheats: "(consp x)",
    };
    const book = Object.entries(claims).map(([n, c]) => `(defthm ${n} ${c} :rule-classes nil)`);
    const { outcome } = await run(
      { "book.lisp": book.join("\n") },
      `import { certifyWith, parse, proofs, tactics } from "proofp/tactics";
       const { then, orElse, repeat, auto, induct, cases, simplify, preprocess, fertilize } = tactics;
       const flip = (goal) => ({ clauses: [[parse(goal, goal.clause[0] === parse(goal, "a") ? "b" : "a")]] });
       console.log(JSON.stringify(certifyWith("book.lisp", {
         INDUCTS: then(induct("(len x)"), repeat(orElse(preprocess, simplify))),
         "FALLS-BACK": orElse(fertilize, auto),
         SPLITS: then(cases("(and x (atom x))"), repeat(simplify)),
         UNFINISHED: induct(),
         INAPPLICABLE: then(induct(), fertilize, auto),
         LOOPS: repeat(flip),
         "FALSE-CLAIM": auto,
         CHEATS: (goal) => ({ clauses: [], justify: () => proofs.contradiction(
           ["(consp x)", "(not (consp x))"].map((text) => proofs.denied(parse(goal, text)))) }),
       }, { keepGoing: true })));`,
    );
    const { theorems, errors } = outcome.json;
    const proved = theorems.filter(({ status }) => status === "proved").map(({ name }) => name);
    expect(proved).toEqual(["INDUCTS", "FALLS-BACK", "SPLITS"]);
    expect(Object.fromEntries(errors.map(({ event, message }) => [event, message]))).toEqual({
      UNFINISHED: expect.stringContaining("leaves goals unproved"),
      INAPPLICABLE: expect.stringContaining("does not apply"),
      LOOPS: expect.stringContaining("100 repetitions"),
      "FALSE-CLAIM": expect.stringContaining("it is false"),
      CHEATS: expect.stringContaining("assumes what its goal does not"),
    });
    const { counterexample } = errors.find(({ event }) => event === "FALSE-CLAIM");
    expect(counterexample).toEqual({ X: expect.stringMatching(/^[^(]/) });
  });
});
