// The checker as a book: its theorems, its use on goals, and its agreement with the kernel.

import fc from "fast-check";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { checkAnyFormat } from "../../../frontend/books/formats/check.js";
import { names, ROOT, sharedWorkspace } from "../../cli/workspace.js";
import { damagedAppeal, equal, formulaOver, not, or, PREAMBLE, show } from "./appeals.js";
import { EDGE_APPEALS, THEORY, validAppeal, type Form } from "./appeals.js";

const SEED = 2007;
const INCLUDE = `(include-book "reflection/checker/processor" :dir :system)`;
const COPY = readFileSync(join(__dirname, "copy.lisp"), "utf8");

const workspace = sharedWorkspace({ "copy.lisp": COPY });
let copy;
beforeAll(async () => void (copy = (await workspace.certify("copy.lisp")).json));

async function certify(name: string, text: string) {
  workspace.write(`${name}.lisp`, text);
  return (await workspace.certify(`${name}.lisp`, "--keep-going")).json;
}

async function kernelAccepts(appeal: string, conclusion: Form = "nil") {
  workspace.write("a.proof", `${PREAMBLE} (theorem it ${show(conclusion)} ${appeal})`);
  const { verdict } = (await checkAnyFormat(workspace.path("a.proof"))).report;
  expect(["conditional", "rejected"]).toContain(verdict);
  return verdict === "conditional";
}

/** The appeals on which a checker gives another verdict. The kernel itself runs the checker. */
async function disagreements(checker: string, cases: [Form, boolean][]) {
  const claims = cases.map(
    ([appeal, verdict], i) =>
      `(defthm case-${i} (equal (${checker} '${show(appeal)} *th*) ${verdict ? "t" : "nil"})
         :rule-classes nil)`,
  );
  const report = await certify(
    checker,
    [INCLUDE, `(defconst *th* ${THEORY})`, ...claims].join("\n"),
  );
  expect(report.theorems).toHaveLength(cases.length);
  return cases
    .filter((_, i) => report.theorems[i].status !== "proved")
    .map(([appeal, verdict]) => `${verdict ? "rejects" : "accepts"} ${show(appeal)}`);
}

describe("reflection", () => {
  test("a quoted induction becomes a theorem, with nothing assumed", async () => {
    expect(copy.errors).toEqual([]);
    const report = (await workspace.kernel(copy.certificate)).json;
    expect(report.verdict).toBe("accepted");
    expect(names(report.theorems)).toEqual(["COPY-IS-IDENTITY", "COPY-IS-IDENTITY-BY-PROOFP"]);
  });

  test("it takes a correct proof, true axioms and the right goal", async () => {
    const claim = (name: string, goal: string, checker: string, proof: string, theory: string) =>
      `(defthm ${name} ${goal} :rule-classes nil
         :hints (("Goal" :clause-processor (checker::by-${checker} clause (list ${proof} ${theory}))
                  :do-not-induct t)))`;
    const [goal, lie] = ["(equal (copy x) x)", "(pequal* x 'nil)"];
    const lies = `(checker::make-theory '(${lie}) nil nil)`;
    const report = await certify(
      "wrong",
      [
        `(include-book "copy")`,
        claim("right", goal, "proof3p", "*proof*", "*theory*"),
        claim("too-high", goal, "proofp", "*proof*", "*theory*"),
        claim(
          "no-descent",
          goal,
          "proof3p",
          "(update-nth 2 (take 3 (caddr *proof*)) *proof*)",
          "*theory*",
        ),
        claim("other-proof", goal, "proofp", "'(axiom (pequal* x x))", "*theory*"),
        claim("false-axiom", "(not (consp x))", "proofp", `'(axiom ${lie})`, lies),
      ].join("\n"),
    );
    const failed = ["TOO-HIGH", "NO-DESCENT", "OTHER-PROOF", "FALSE-AXIOM"];
    expect(report.errors.map(({ event }) => event)).toEqual(failed);
    expect(report.errors[0].message).toContain("PROOFP rejects the appeal");
    expect(report.errors[1].message).toContain("PROOF3P rejects the appeal");
  });
});

test("PROOFP and the kernel agree on valid and on damaged appeals", async () => {
  const judge = async (appeals: Form[]) => {
    const cases: [Form, boolean][] = [];
    for (const appeal of appeals)
      cases.push([appeal, await kernelAccepts(show(appeal), appeal[1])]);
    return cases;
  };
  const scale = Number(process.env.APPEALS ?? 150);
  const valid = await judge(fc.sample(validAppeal, { seed: SEED, numRuns: scale }));
  const damaged = await judge(fc.sample(damagedAppeal, { seed: SEED, numRuns: 4 * scale }));
  expect(valid.filter(([, verdict]) => !verdict).map(([appeal]) => show(appeal))).toEqual([]);
  expect(new Set(valid.map(([appeal]) => appeal[0])).size).toBe(12);
  expect(damaged.filter(([, verdict]) => !verdict).length).toBeGreaterThan(2 * scale);
  const edges = await judge(EDGE_APPEALS);
  expect(await disagreements("proofp", [...valid, ...damaged, ...edges])).toEqual([]);
});

describe("the tower", () => {
  const atoms = ["x", "y", "z"].map((name) => equal(name, ["car", name]));
  const truth = (a: Form, row: number): boolean => {
    if (a[0] === "por*") return truth(a[1], row) || truth(a[2], row);
    return a[0] === "pnot*" ? !truth(a[1], row) : ((row >> atoms.indexOf(a)) & 1) === 1;
  };
  const isTautology = (a: Form) => [0, 1, 2, 3, 4, 5, 6, 7].every((row) => truth(a, row));
  const part = formulaOver(fc.constantFrom(...atoms), 3);
  const implication = fc.tuple(part, part).map(([a, b]) => or(not(a), b));
  const formulas = fc.sample(implication, { seed: SEED, numRuns: 150 });

  test("PROOF3P accepts just what a truth table does", async () => {
    const cases = formulas.map((a): [Form, boolean] => [["tautology", a], isTautology(a)]);
    expect(cases.filter(([, verdict]) => verdict).length).toBeGreaterThan(20);
    expect(await disagreements("proof3p", cases)).toEqual([]);
  });

  test("PROOF2P checks a derived step's shape and its premises", async () => {
    const [a, b] = atoms;
    const [middle, same] = [
      ["propositional-schema", or(not(a), a)],
      ["axiom", equal("x", "x")],
    ];
    const follows = ["propositional-schema", or(not(same[1]), same[1])];
    const cases: [Form, boolean][] = [
      [["commute-or", or(a, not(a)), [middle]], true],
      [["commute-or", or(b, not(a)), [middle]], false],
      [["commute-or", or(a, not(a)), [middle, middle]], false],
      [["commute-or", or(a, b), [["axiom", or(b, a)]]], false],
      [["modus-ponens", same[1], [same, follows]], true],
      [["modus-ponens", a, [same, middle]], false],
      [["right-expansion", or(same[1], b), [same]], true],
      [["right-expansion", or(same[1], equal("x", ["car"])), [same]], false],
      [["tautology", middle[1]], false],
    ];
    expect(await disagreements("proof2p", cases)).toEqual([]);
  });

  test("the kernel accepts the expansions of tautologies", async () => {
    const goals = formulas.filter(isTautology).slice(0, 8);
    const expansions = goals.map((a) => `(checker::proof3p-expand '(tautology ${show(a)}) nil)`);
    const { stdout, stderr } = await workspace.proofp(
      ...["eval", `(list ${expansions.join(" ")})`, "--book", "copy.lisp"],
    );
    expect(stderr).toBe("");
    // Splits the printed list into its elements.
    let [depth, start] = [0, 0];
    const appeals: string[] = [];
    for (const { 0: bracket, index } of stdout.matchAll(/[()]/g)) {
      if (bracket === "(" && ++depth === 2) start = index;
      if (bracket === ")" && depth-- === 2) appeals.push(stdout.slice(start, index + 1));
    }
    expect(appeals).toHaveLength(goals.length);
    for (const [i, goal] of goals.entries())
      expect(await kernelAccepts(appeals[i], goal)).toBe(true);
  });

  test("the manual's recipe adds a level, and an unsound step is refused", async () => {
    const page = readFileSync(join(ROOT, "docs/checker.md"), "utf8");
    const recipe = [...page.matchAll(/```lisp\n(.*?)```/gs)].map((match) => match[1]).join("");
    const unsound = `(checker::defrule drop (a b) :from ((x (checker::por a b))) :infer a :by x)`;
    const report = await certify("recipe", recipe + unsound);
    expect(report.errors.map(({ line }) => line)).toEqual([recipe.split("\n").length]);
    const proved = names(report.theorems.filter(({ status }) => status === "proved"));
    expect(proved).toEqual(expect.arrayContaining(["CHECKER::PROOF4P-IS-SOUND", "CAR-OF-PAIR"]));
  });
});
