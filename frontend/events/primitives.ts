// The kernel's primitives as a book sees them, with ACL2's formals and guards.

import { elements, type Sym } from "../../kernel/values.js";
import { termOfForm } from "../../tactics/proof/notation.js";
import { fn } from "../../tactics/term.js";
import { parseFormals } from "../language/names.js";
import { readAll } from "../syntax/reader.js";
import type { Entry, FunctionRecord } from "./records.js";

// These guards do not go through translation, as some of their functions come only with the base.
const SIGNATURES = `
  (if (x y z)) (equal (x y)) (consp (x)) (cons (x y))
  (car (x) (or (consp x) (equal x nil)))
  (cdr (x) (or (consp x) (equal x nil)))
  (acl2-numberp (x)) (complex-rationalp (x)) (rationalp (x)) (integerp (x))
  (binary-+ (x y) (and (acl2-numberp x) (acl2-numberp y)))
  (binary-* (x y) (and (acl2-numberp x) (acl2-numberp y)))
  (unary-- (x) (acl2-numberp x))
  (unary-/ (x) (and (acl2-numberp x) (not (equal x 0))))
  (< (x y) (and (rationalp x) (rationalp y)))
  (numerator (x) (rationalp x))
  (denominator (x) (rationalp x))
  (complex (x y) (and (rationalp x) (rationalp y)))
  (realpart (x) (acl2-numberp x))
  (imagpart (x) (acl2-numberp x))
  (characterp (x)) (stringp (x)) (symbolp (x))
  (char-code (x) (characterp x))
  (code-char (x) (and (integerp x) (<= 0 x) (< x 256)))
  (coerce (x y) (if (equal y 'list) (stringp x) (if (equal y 'string) (character-listp x) nil)))
  (symbol-name (x) (symbolp x))
  (symbol-package-name (x) (symbolp x))
  (intern-in-package-of-symbol (str sym) (and (stringp str) (symbolp sym)))
  (pkg-imports (pkg) (stringp pkg))
  (pkg-witness (pkg) (and (stringp pkg) (not (equal pkg ""))))
  (bad-atom<= (x y) (and (bad-atom x) (bad-atom y)))`;

export function primitiveEntries(): Entry[] {
  const functions = readAll(SIGNATURES).map((form): FunctionRecord => {
    const [name, names, guard] = elements(form);
    const formals = parseFormals(names);
    const record = { fn: fn(name as Sym, formals.length), formals, mode: "logic" } as const;
    return guard === undefined ? record : { ...record, guard: termOfForm(guard) };
  });
  const fns = functions.map(({ fn, formals }) => ({ fn, formals }));
  const logic = [{ kind: "constraint", origin: "primitive", fns, axioms: [] }] as const;
  return [
    { kind: "functions", functions, logic },
    { kind: "guards", fns: functions.map(({ fn }) => fn) },
  ];
}
