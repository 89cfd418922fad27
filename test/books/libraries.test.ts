// The libraries are what their pages say, repeat no lemma, and are certified with no assumption.

import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { printForm } from "../../frontend/syntax/printer.js";
import { ROOT, sharedWorkspace } from "../cli/workspace.js";
import { accepted, include, refuses } from "./cases.js";
import { booksIn, read, repeatsAmong } from "./libraries-statements.js";
import { shownIn, statedIn, type Statement, statementsOf, textOf } from "./libraries-statements.js";

const LIBRARIES = readdirSync(join(ROOT, "books")).filter((folder) =>
  ["top.lisp", "examples.lisp"].every((book) => existsSync(join(ROOT, "books", folder, book))),
);

const BOOKS = LIBRARIES.flatMap((library) => booksIn(`books/${library}`));

const pageOf = (library: string) => `docs/libraries/${library}.md`;
const printed = ({ name, formula }: Statement) => `${name} ${printForm(formula)}`;

describe("the pages", () => {
  test("are one for each library, and the index lists each", () => {
    const pages = readdirSync(join(ROOT, "docs/libraries"));
    expect(pages.sort()).toEqual(LIBRARIES.map((library) => `${library}.md`).sort());
    for (const page of pages) expect(textOf("docs/libraries.md")).toContain(`(libraries/${page})`);
  });

  test("hold the index's headline theorems", () => {
    const main = new Set(LIBRARIES.map(pageOf).flatMap(shownIn).map(printed));
    const headlines = shownIn("docs/libraries.md").map(printed);
    expect(headlines).not.toEqual([]);
    expect(headlines.filter((each) => !main.has(each))).toEqual([]);
  });
});

test("each book starts with what it gives", () => {
  expect(BOOKS.filter((file) => !textOf(file).startsWith("; "))).toEqual([]);
});

describe("repeated lemmas", () => {
  test("are found through other variables, packages and conjunctions", () => {
    const one = `(defthm a (equal (len (append x y)) (+ (len x) (len y))))
      (defthm c (equal (len (append x x)) (+ (len x) (len x))))`;
    const other = `(local (defthmd b
      (and (p x) (equal (len (binary-append u bits::v)) (+ (len u) (len v))))))`;
    const statements = [...statementsOf(read(one), "one"), ...statementsOf(read(other), "other")];
    expect(repeatsAmong(statements)).toEqual(["A in one, B in other"]);
  });

  test("are not in the libraries", () => {
    // Reflection cites this one from the base, where it is disabled and in a package of its own.
    const isPublic = ({ name }: Statement) => name !== "QUOTED-ENVIRONMENT-IS-ALISTP";
    expect(repeatsAmong(booksIn("books").flatMap(statedIn).filter(isPublic))).toEqual([]);
  });
});

// The run over all libraries comes first, and fills the cache for the tests after it.
const workspace = sharedWorkspace();
workspace.timeout = 400_000;

test("every book of every library is certified, with no assumption", async () => {
  const folders = LIBRARIES.map((library) => join(ROOT, "books", library));
  const { status, json } = await workspace.certify(folders[0], ...folders.slice(1));
  expect([...json.books, ...json.included].flatMap(({ errors }) => errors)).toEqual([]);
  expect(json.books.map((book) => [book.status, book.assumed])).toEqual(
    BOOKS.map(() => ["certified", []]),
  );
  expect(status).toBe(0);
}, 420_000);

/** Forms that fail unless the world has the theorem just as shown, and a witness for it. */
const checksOf = ({ name, formula }: Statement) => `
  (skip-proofs (defthm |shown ${name}| ${printForm(formula)} :rule-classes nil))
  (assert-event (equal (getpropc '${name} 'theorem) (getpropc '|shown ${name}| 'theorem))
                :msg "The page misstates ${name}.")
  (assert-event (assoc '${name} (table-alist 'witnessed (w state))) :msg "${name} has no witness.")`;

async function faultsOf(library: string, shown: Statement[]): Promise<string[]> {
  workspace.write("page.lisp", include(`${library}/examples`) + shown.map(checksOf).join(""));
  const { errors } = (await workspace.certify("page.lisp", "--keep-going")).json;
  return errors.map(({ message }) => message);
}

describe("each theorem is as its page shows it, and has a witness", () => {
  test.for(LIBRARIES)("%s", async (library) => {
    const shown = shownIn(pageOf(library));
    expect(shown).not.toEqual([]);
    expect(await faultsOf(library, shown)).toEqual([]);
  });

  test("but not one that is misstated, or lacks a witness", async () => {
    const page = `(defthm rev-of-rev (equal (rev (rev x)) x))
      (defthm len-of-rev (equal (len (rev x)) (len x)))`;
    expect(await faultsOf("lists", statementsOf(read(page), "page"))).toEqual([
      expect.stringContaining("The page misstates REV-OF-REV."),
      expect.stringContaining("LEN-OF-REV has no witness."),
    ]);
  });
});

describe("witness", () => {
  const setting = `${include("testing/witness")}
    (defthm two-claims
      (and (implies (natp x) (<= 0 x))
           (implies (consp x) (let ((z (car x))) (implies (equal z y) (equal y z)))))
      :rule-classes nil)
    (encapsulate (((f *) => *)) (local (defun f (x) (nfix x))) (defthm natp-of-f (natp (f x))))
    (defthm abstract (implies (< 3 (f x)) (< 2 (f x))))
    (defun-sk above-something (x) (exists y (< y x)))
    (defthm quantified (implies (above-something x) (< (above-something-witness x) x)))
    (defthm vacuous (implies (and (consp x) (stringp x)) (equal x 0)) :rule-classes nil)
    (witness two-claims (x 1) (y 2) :and (x '(1)) (y 1))
    (witness abstract (x '(1 2 3 4)) :functions ((f len)))
    (witness abstract (x 2) :functions ((f (lambda (x) (+ 2 (nfix x))))))
    (witness quantified (x 3) :prove (("Goal" :use (:instance above-something-suff (x 3) (y 1)))))`;
  const unmet = "do not meet a hypothesis";
  refuses(workspace, setting, [
    ["a vacuous theorem", "(witness vacuous (x '(1)))", unmet],
    ["a vacuous theorem, by proof too", "(witness vacuous (x '(1)) :prove t)", "Could not prove"],
    ["values for only one of two claims", "(witness two-claims (x 1) (y 1))", unmet],
    ["an unmet inner hypothesis", "(witness two-claims (x 1) (y 2) :and (x '(1)) (y 2))", unmet],
    ["a constrained function left abstract", "(witness abstract (x 5))", unmet],
    ["an instance that misses", "(witness abstract (x '(1)) :functions ((f len)))", unmet],
    ["a false instance", "(witness abstract (x 7) :functions ((f fix)))", "Could not prove"],
    ["a quantifier left to evaluation", "(witness quantified (x 3))", unmet],
    ["a missing variable", "(witness two-claims (x 1))", "Y of TWO-CLAIMS needs one value"],
    ["a variable too many", "(witness vacuous (x 1) (z 2))", "no variable left for (Z 2)"],
    ["a name that is no theorem", "(witness len (x 1))", "LEN is not a theorem"],
    ["an unknown option", "(witness vacuous (x 1) :by t)", "The options are"],
  ]);
});

describe("defcost", () => {
  test("counts through stobjs, other relations, stubs and many branches", async () => {
    const letters = [..."abcdefghijklmnopqrs"];
    workspace.write(
      "counted.lisp",
      `${include("costs/defcost")}${include("ordinals/lexicographic")}
      (defun ack (m n)
        (declare (xargs :measure (llist m n) :well-founded-relation l<))
        (cond ((zp m) (+ 1 n)) ((zp n) (ack (- m 1) 1)) (t (ack (- m 1) (ack m (- n 1))))))
      (defcost tests (ack) :step 0 :prices ((zp 1)))
      (assert-event (equal (tests '(ack '1 '1) nil) '(3 6)))

      (defstobj st (n :type integer :initially 0))
      (defun bump (k st)
        (declare (xargs :stobjs st :guard (natp k)))
        (if (zp k) st (let ((st (update-n (+ 1 (n st)) st))) (bump (- k 1) st))))
      (defcost writes (bump) :step 0 :prices ((zp 0) (n 0) (update-n 1)))
      (assert-event (equal (writes '(bump '3 st) '((st 4))) '((7) 3)))

      (defstub oracle (x) t)
      (defun ask (x) (mv-let (a b) (mv (oracle x) x) (or a (hide (mbe :logic (car b) :exec 0)))))
      (defcost asking (ask) :step 0 :prices ((oracle 10) (mv-nth 0) (car 1)))
      (thm (equal (cadr (asking '(ask x) (list (cons 'x x)))) (if (oracle x) 10 11)))

      (defun many (${letters.join(" ")}) (list ${letters.map((x) => `(or (car ${x}) (cdr ${x}))`).join(" ")}))
      (defcost halves (many) :step 0 :prices ((car 1) (cdr 100)))
      (assert-event (equal (halves-of-many '(1) ${letters.slice(1).fill("nil").join(" ")}) 1819))
      (assert-event (not (or (halves '(car) nil) (halves '(len x) nil) (halves 3 nil))))`,
    );
    const { theorems } = await accepted(workspace, "counted");
    expect(theorems.map(({ name }) => name)).toEqual(
      expect.arrayContaining(["TESTS-CALLS-ACK", "TESTS-RUNS-ACK", "WRITES-RUNS-BUMP"]),
    );
  });

  describe("on bad input", () => {
    const setting = `${include("costs/defcost")} (defun run (x) (declare (xargs :mode :program)) x)`;
    refuses(workspace, setting, [
      ["an unknown function", "(defcost c (nothing))", "NOTHING is not a function of the logic"],
      ["a program", "(defcost c (run))", "RUN is not a function of the logic"],
      ["a negative price", "(defcost c (len) :prices ((cdr -1)))", "(CDR -1) is not a function"],
      ["a computed price for IF", "(defcost c (len) :prices ((if (len x))))", "but for IF"],
    ]);
  });
});

test("the arithmetic rules reach the forms that the page shows", async () => {
  const rows = [...textOf(pageOf("arithmetic")).matchAll(/\| `(\(.*?\))`.*?\| `(\(.*\))` +\|$/gm)];
  const types = "(and (integerp a) (integerp b) (integerp c) (integerp k) (integerp m) (natp n)";
  const claims = rows.map(
    ([, from, to]) =>
      `(thm (implies ${types} (integerp q) (integerp r) (integerp x) (posp y))
                     (${/^\((equal|<|integerp) /.test(from) ? "iff" : "equal"} ${from} ${to}))
            :hints (("Goal" :do-not-induct t :do-not '(eliminate-destructors))))`,
  );
  expect(claims.length).toBeGreaterThan(8);
  workspace.write("forms.lisp", include("arithmetic/top") + claims.join("\n"));
  expect((await workspace.certify("forms.lisp", "--keep-going")).json.errors).toEqual([]);
});
