// The simulator runs generated functions, and the kernel must then prove each value that it gave.

import fc from "fast-check";
import { expect, test } from "vitest";
import { Workspace } from "../../cli/workspace.js";

const SEED = Number(process.env.PROOFP_SEED ?? 1);
const FUNCTIONS = 60;
const CALLS = 12;

const EDGES = [0n, 5n, 8n, 16n, 31n, 32n, 33n, 52n, 53n, 63n, 64n].flatMap((bits) =>
  [-1n, 0n, 1n].flatMap((step) => [(1n << bits) + step, step - (1n << bits)]),
);
const integer = fc.oneof(fc.constantFrom(...EDGES), fc.bigInt(-(2n ** 34n), 2n ** 34n));

interface Type {
  text: string;
  fit: (n: bigint) => bigint;
}
const type = fc.constantFrom<Type>(
  { text: "integer", fit: (n) => n },
  ...[5, 8, 31, 32, 53, 64].flatMap((bits) => [
    { text: `(unsigned-byte ${bits})`, fit: (n: bigint) => BigInt.asUintN(bits, n) },
    { text: `(signed-byte ${bits})`, fit: (n: bigint) => BigInt.asIntN(bits, n) },
  ]),
);

const form = (make: (...parts: unknown[]) => string, ...parts: fc.Arbitrary<unknown>[]) =>
  fc.tuple(...parts).map((values) => make(...values));
const variable = fc.constantFrom("x", "y", "z");

/** Integer expressions whose guards follow from types alone. */
function expression(depth: number): fc.Arbitrary<string> {
  if (depth === 0) return fc.oneof({ weight: 3, arbitrary: variable }, integer.map(String));
  const e = expression(depth - 1);
  const binary = fc.constantFrom("+", "-", "*", "logand", "logior", "logxor", "min");
  const bits = fc.constantFrom(1, 5, 8, 31, 32, 33, 52, 53, 64);
  const divisor = fc.constantFrom(1n, 3n, 256n, 2n ** 32n, 10n ** 10n, 2n ** 64n, -7n);
  const condition = fc.oneof(
    form((op, a, b) => `(${op} ${a} ${b})`, fc.constantFrom("<", "<=", "eql"), variable, e),
    form((n, a) => `(logbitp ${n} ${a})`, bits, e),
    form((n, a) => `(signed-byte-p ${n} ${a})`, bits, variable),
    form((n, a, b) => `(or (unsigned-byte-p ${n} ${a}) (eql ${a} ${b}))`, bits, variable, integer),
  );
  return fc.oneof(
    { weight: 5, arbitrary: form((op, a, b) => `(${op} ${a} ${b})`, binary, e, e) },
    form((a) => `(lognot ${a})`, e),
    form((a, n) => `(logand ${a} (1- (expt 2 ${n})))`, e, bits),
    form((a, n) => `(ash ${a} ${n})`, e, fc.integer({ min: -66, max: 66 })),
    form((a, n, k) => `(ash ${a} (- (logand ${n} 31) ${k}))`, e, e, fc.constantFrom(0, 9, 31)),
    form((op, a, n) => `(ifix (${op} ${a} ${n}))`, fc.constantFrom("floor", "mod"), e, divisor),
    form((c, a, b) => `(if ${c} ${a} ${b})`, condition, e, e),
    form((v, a, b) => `(let ((${v} ${a})) ${b})`, variable, e, e),
    form((k, a, b) => `(case (logand ${k} 3) (0 ${a}) ((1 5) ${b}) (2 x) (t y))`, e, e, e),
    form(
      (a, b, c) => `(mv-let (x y) (sorted ${a} ${b}) (let ((x (ifix x)) (y (ifix y))) ${c}))`,
      e,
      e,
      e,
    ),
    form((a, b) => `(ifix (stored ${a} ${b}))`, e, e),
  );
}

const PRELUDE = `
(defun sorted (a b) (declare (type integer a b)) (if (< a b) (mv a b) (mv b a)))
(defstobj st
  (words :type (array (signed-byte 32) (1)) :initially -1 :resizable t)
  (total :type integer :initially 0))
(defun pour (i n st)
  (declare (xargs :stobjs st :guard (and (natp i) (integerp n))))
  (if (zp i)
      (mv (total st) st)
    (let* ((st (resize-words i st))
           (st (if (and (signed-byte-p 32 n) (< 1 (words-length st))) (update-wordsi 1 n st) st))
           (old (if (< 1 (words-length st)) (wordsi 1 st) 0))
           (st (update-total (+ n (ifix old) (ifix (total st))) st)))
      (pour (- i 1) (ash n -16) st))))
(defun stored (a b)
  (declare (type integer a b))
  (with-local-stobj st (mv-let (sum st) (pour (if (< a 0) 2 5) (ifix b) st) sum)))
(in-theory (disable sorted stored min ifix floor mod ash lognot binary-logand binary-logior
                    binary-logxor logbitp signed-byte-p unsigned-byte-p))
(defthm min-type (implies (and (integerp x) (integerp y)) (integerp (min x y)))
  :rule-classes :type-prescription :hints (("Goal" :in-theory (enable min))))`;

/** Arguments that fail the guard make a function run by its logical definition. */
const stray = fc.constantFrom("1/2", "'a", "#c(1 2)", "'(1)", `${2n ** 70n}`);
const sample = fc.record({
  types: fc.tuple(type, type, type),
  body: expression(3),
  inputs: fc.array(fc.tuple(integer, integer, integer), { minLength: CALLS, maxLength: CALLS }),
  stray,
});

test("the kernel proves every value that the simulator computes", async () => {
  const samples = fc.sample(sample, { seed: SEED, numRuns: FUNCTIONS, unbiased: true });
  const definitions = samples.map(({ types, body }, index) => {
    const declared = types.map(({ text }, i) => `(type ${text} ${"xyz"[i]})`).join(" ");
    const guard = "(xargs :guard (and (integerp x) (integerp y) (integerp z)))";
    return `(defund f${index} (x y z) (declare ${guard} ${declared}) ${body})`;
  });
  const calls = samples.map(({ types, inputs, stray }, index) => {
    const fitting = inputs.map((input) => input.map((n, i) => types[i].fit(n)).join(" "));
    const all = [...fitting, `${stray} 3 -5`].map((args) => `(f${index} ${args})`);
    return `(list ${all.join(" ")})`;
  });
  const space = new Workspace({
    "functions.lisp": `${PRELUDE}\n${definitions.join("\n")}
      (defun results () (list ${calls.join("\n")}))`,
  });
  const { stdout, stderr } = await space.proofp("eval", "(results)", "--book", "functions.lisp");
  expect(stderr).toBe("");
  const values = [...stdout.slice(1).matchAll(/\((?:#C\([^)]*\)|\(1\)|[^()])*\)/g)];
  expect(values).toHaveLength(FUNCTIONS);

  const claims = calls.map(
    (call, index) => `(defthm same${index} (equal ${call} '${values[index][0]}) :rule-classes nil)`,
  );
  space.write("claims.lisp", `(include-book "functions")\n${claims.join("\n")}`);
  const { json } = await space.certify("claims.lisp");
  expect(json.errors).toEqual([]);
  expect(json.theorems).toHaveLength(FUNCTIONS);
});
