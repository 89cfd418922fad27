import { join } from "node:path";
import { expect, test } from "vitest";
import { names, ROOT, sharedWorkspace } from "../../cli/workspace.js";

const space = sharedWorkspace();

async function theoremsOf(book: string) {
  const { status, json } = await space.certify(book);
  expect(json.errors).toEqual([]);
  expect(status).toBe(0);
  return names(json.theorems);
}

test("defpun admits tail recursions that need not end", async () => {
  expect(await theoremsOf(join(__dirname, "partial-functions.lisp"))).toEqual(
    expect.arrayContaining(["FOREVER-DEF", "PRODUCT-DOWN-FROM-3", "COLLATZ-DEF", "CHASE-DEF"]),
  );
});

test("defpun refuses a call outside tail position", async () => {
  space.write(
    "grows.lisp",
    `(include-book "machines/methods/defpun" :dir :system)\n(defpun f (n) (+ 1 (f n)))`,
  );
  const { json } = await space.certify("grows.lisp");
  expect(json.errors).toMatchObject([{ line: 3, message: expect.stringContaining("tail") }]);
});

test("every method gives partial correctness, and total only if asked", async () => {
  const theorems = await theoremsOf(join(__dirname, "countdown.lisp"));
  expect(theorems.filter((name) => name.endsWith("IS-PARTIALLY-CORRECT"))).toHaveLength(5);
  expect(theorems.filter((name) => name.endsWith("IS-TOTALLY-CORRECT"))).toEqual([
    "TOTAL-INVARIANT-IS-TOTALLY-CORRECT",
    "TOTAL-CLOCK-IS-TOTALLY-CORRECT",
  ]);
});

test.for(["by-cutpoints", "by-clocks"])("the stack programs are correct %s", async (book) => {
  expect(await theoremsOf(join(ROOT, "machines/stack", `${book}.lisp`))).toEqual(
    expect.arrayContaining(["FACTORIAL-IS-TOTALLY-CORRECT", "FIBONACCI-IS-TOTALLY-CORRECT"]),
  );
});

test("the stack programs run", async () => {
  const top = (code: string) => `(machine-top (machine-run (machine 0 '(10) nil nil ${code}) 200))`;
  const { stdout } = await space.proofp(
    "eval",
    `(list ${top("*factorial*")} ${top("*fibonacci*")})`,
    "--book",
    join(ROOT, "machines/stack/programs.lisp"),
  );
  expect(stdout).toBe("(3628800 55)\n");
});

test("a wrong annotation fails at its own obligation", async () => {
  const spec = (name: string) => `(defspec ${name} :step down :run downs
    :pre (integerp s) :exit (equal s 0) :post (equal s 0))`;
  space.write(
    "wrong.lisp",
    `(include-book "machines/methods/top" :dir :system)
     (defun down (s) (1- s))
     (defun downs (s n) (if (zp n) s (downs (down s) (1- n))))
     ${["endless", "weak", "unmarked", "early"].map(spec).join("\n")}
     (prove-by-invariant endless :invariant (integerp s) :rank (nfix s))
     (prove-by-cutpoints weak :cutpoint t :assertion (natp s))
     (prove-by-cutpoints unmarked :cutpoint nil :assertion t :limit 3)
     (prove-by-clock early :clock 0)
     (prove-by-clock unknown :clock 0)`,
  );
  const { status, json } = await space.certify("wrong.lisp", "--keep-going");
  expect(status).toBe(1);
  expect(json.errors).toMatchObject([
    { event: "ENDLESS-RANK-FALLS" },
    { event: "WEAK-PATH-FROM-THE-START" },
    { event: "UNMARKED-PATH-FROM-THE-START" },
    { event: "EARLY-CLOCK-ARRIVES" },
    { message: expect.stringContaining("No DEFSPEC has the name UNKNOWN") },
  ]);
});
