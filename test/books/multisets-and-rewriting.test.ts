// The macros of the multiset and rewriting libraries, as a user's book meets them.

import fc from "fast-check";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ROOT, sharedWorkspace, names } from "../cli/workspace.js";

const workspace = sharedWorkspace();
const TIMEOUT = 120_000;

async function certify(library: string, forms: string[]) {
  const include = `(include-book ${JSON.stringify(join(ROOT, "books", library))})`;
  workspace.write("book.lisp", [include, ...forms].join("\n"));
  return (await workspace.certify("book.lisp", "--keep-going")).json;
}

async function expectRefusals(library: string, setup: string[], cases: [string, string][]) {
  const { errors } = await certify(library, [...setup, ...cases.map(([form]) => form)]);
  expect(errors.map(({ message }) => message.replace(/\s+/g, " "))).toEqual(
    cases.map(([, cause]) => expect.stringContaining(cause)),
  );
}

describe("defmul", { timeout: TIMEOUT }, () => {
  const relations = [
    `(defthm naturals (and (implies (natp u) (o-p (nfix u)))
       (implies (and (natp u) (natp v) (< u v)) (o< (nfix u) (nfix v)))) :rule-classes nil)`,
    "(defun shorter (y x) (< (len y) (len x)))",
    `(defthm lengths (and (o-p (len y)) (implies (shorter y x) (o< (len y) (len x))))
       :rule-classes :well-founded-relation)`,
  ];

  test("needs no hints in any theory, and orders naturals as their sorted lists", async () => {
    const bag = fc.array(fc.nat(4), { maxLength: 5 });
    const sorted = (members: number[]) => [...members].sort().reverse().join("");
    const { errors, theorems } = await certify("multisets/top", [
      ...relations,
      "(in-theory (theory 'minimal-theory))",
      "(defmul lengths)",
      "(defmul lengths)",
      "(defmul (< naturals natp nfix u v) :name bag<)",
      "(defmul (o< nil o-p nil x y))",
      ...fc.sample(fc.tuple(bag, bag), { seed: 1, numRuns: 100 }).map(([n, m]) => {
        const expected = sorted(n) < sorted(m) ? "t" : "nil";
        return `(assert-event (equal (bag< '(${n.join(" ")}) '(${m.join(" ")})) ${expected}))`;
      }),
    ]);
    expect(errors).toEqual([]);
    expect(names(theorems)).toEqual(
      expect.arrayContaining(["MUL-SHORTER", "BAG<", "MUL-O<"].map((n) => `${n}-IS-WELL-FOUNDED`)),
    );
  });

  test("says what is wrong with its arguments, and admits no growing multiset", () =>
    expectRefusals(
      "multisets/top",
      [...relations, "(defmul lengths)"],
      [
        ["(defmul shorter)", "SHORTER is a function"],
        ["(defmul nothing)", "NOTHING is not a theorem"],
        ["(defmul car-cons)", "does not say that a relation is well founded"],
        ["(defmul 3)", "3 is neither the name of a theorem"],
        ["(defmul (shorter lengths natp len x y))", "the domain T and the embedding LEN"],
        ["(defmul lengths :name 3)", "cannot name a function"],
        [
          `(defun grow (m) (declare (xargs :measure m :well-founded-relation mul-shorter))
             (if (atom m) m (grow (cons nil m))))`,
          "GROW",
        ],
      ],
    ));
});

type Term = string | [string, ...Term[]];

const show = (term: Term): string =>
  typeof term === "string" ? term : `(${term.map(show).join(" ")})`;

/** The reduced word of a free group, with inverses as capitals. */
function word(term: Term): string[] {
  const invert = (letter: string) => String.fromCharCode(letter.charCodeAt(0) ^ 32);
  if (typeof term === "string") return [term];
  const letters = term.slice(1).flatMap(word);
  if (term[0] === "inv") return letters.reverse().map(invert);
  return letters.reduce<string[]>(
    (done, letter) => (done.at(-1) === invert(letter) ? done.slice(0, -1) : [...done, letter]),
    [],
  );
}

describe("defword-problem", { timeout: TIMEOUT }, () => {
  test("the normal forms for groups are the reduced words", async () => {
    const { term } = fc.letrec<{ term: Term }>((tie) => ({
      term: fc.oneof(
        { maxDepth: 5 },
        fc.constantFrom<Term>("a", "b", "a", "b", ["e"]),
        fc.tuple(fc.constant("inv"), tie("term")),
        { weight: 2, arbitrary: fc.tuple(fc.constant("*"), tie("term"), tie("term")) },
      ),
    }));
    const spelled = (letters: string[]) =>
      letters.length === 0
        ? "(e)"
        : letters
            .map((letter) => (letter < "a" ? `(inv ${letter})` : letter))
            .reduceRight((rest, first) => `(* ${first} ${rest})`);
    const { errors, theorems } = await certify("rewriting/groups", [
      ...fc
        .sample(term, { seed: 1, numRuns: 60 })
        .map((x) => `(assert-event (equal (group-normal-form '${show(x)}) '${spelled(word(x))}))`),
      "(defthm cancels (provable-p '(* (* a b) (inv b)) 'a *group-axioms*) :rule-classes nil)",
    ]);
    expect(errors).toEqual([]);
    expect(names(theorems)).toContain("CANCELS");
  });

  test("names the rule, pair, axiom or step at fault", () => {
    const erase = ":rules '(((f x) x)) :weights '(((f x) 1))";
    const faults = [
      [
        ":rules '(((f (f x)) (g x))) :weights '(((f x) 1))",
        "has the different normal forms (G (F 0)) and (F (G 0))",
      ],
      [":rules '(((f x y) (f y x)))", "do not show (F X Y) to be heavier than (F Y X)"],
      [":rules '(((f x) y)) :weights '(((f x) 9))", "do not show (F X) to be heavier than Y"],
      [":rules '(((f x)))", "is not of the form (LEFT RIGHT)"],
      [":rules '(((f x) x)) :weights '(((f x) (- x)))", "The surplus of F"],
      [":rules '(((f x) x)) :weights '((f . 1))", ":WEIGHTS must be a list of entries"],
      [`${erase} :axioms '(((f (f x)) x))`, "The rule ((F X) X) is no axiom"],
      [`${erase} :axioms '(((g x) x))`, "The axiom ((G X) X) has the different normal forms"],
      [`${erase} :axioms '(((f (f x)) x)) :chains '(((f x) x))`, "takes (F X) to X in one step"],
      ["", ":RULES are needed"],
    ];
    return expectRefusals(
      "rewriting/top",
      [],
      faults.map(([options, cause]) => [`(defword-problem p ${options})`, cause]),
    );
  });
});
