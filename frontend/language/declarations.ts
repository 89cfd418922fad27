// `declare` forms, and the meaning of the type specifications in them.

import { add, isInteger, isRational } from "../../kernel/numbers.js";
import { acl2 } from "../../kernel/packages.js";
import { Cons, elements, list, NIL, Sym, type Value } from "../../kernel/values.js";
import { BookError } from "../syntax/errors.js";
import { isKeyword, lisp, properList, quote, startsWith } from "../syntax/forms.js";
import { brief } from "../syntax/printer.js";

export interface Body {
  readonly form: Value;
  readonly ignored: readonly Value[];
  /** For each `type` declaration and each of its variables, the test that it stands for. */
  readonly typeTests: readonly { readonly variable: Value; readonly test: Value }[];
  /** In the order written. A keyword may come several times. */
  readonly xargs: readonly (readonly [Sym, Value])[];
  /** Every declaration as it is written, without the `declare` around it. */
  readonly declarations: readonly Value[];
}

const [DECLARE, IGNORE, TYPE, XARGS] = ["DECLARE", "IGNORE", "TYPE", "XARGS"].map(acl2);
const WITHOUT_MEANING = "IGNORABLE IRRELEVANT OPTIMIZE INLINE NOTINLINE".split(" ").map(acl2);

/** Splits what follows the bindings of `owner`: declarations and doc strings, then one form. */
export function parseBody(forms: readonly Value[], owner: Value): Body {
  const form = forms.at(-1);
  if (form === undefined || startsWith(form, DECLARE)) {
    throw new BookError(`${brief(owner)} has no body.`, owner);
  }
  const declarations = forms.slice(0, -1).flatMap((item) => {
    if (typeof item === "string") return [];
    if (startsWith(item, DECLARE)) return properList(item.cdr, "A DECLARE form");
    const message = `A body is one form, so only a DECLARE can stand where ${brief(item)} does.`;
    throw new BookError(message, item instanceof Cons ? item : owner);
  });
  const ignored: Value[] = [];
  const typeTests: Body["typeTests"][number][] = [];
  const xargs: [Sym, Value][] = [];
  for (const declaration of declarations) {
    const [kind = NIL, ...items] = properList(declaration, "A declaration");
    if (kind === IGNORE) ignored.push(...items);
    else if (kind === XARGS) xargs.push(...keywordPairs(items, declaration));
    else if (kind === TYPE) {
      for (const variable of items.slice(1)) {
        typeTests.push({ variable, test: typeTest(items[0], variable) });
      }
    } else if (!WITHOUT_MEANING.includes(kind as Sym)) {
      throw new BookError(`${brief(declaration)} is not a declaration.`, declaration);
    }
  }
  return { form, ignored, typeTests, xargs, declarations };
}

function keywordPairs(items: readonly Value[], form: Value): [Sym, Value][] {
  const pairs: [Sym, Value][] = [];
  for (let index = 0; index < items.length; index += 2) {
    const name = items[index];
    if (!isKeyword(name) || index + 1 === items.length) {
      throw new BookError(`Keywords and values must alternate in ${brief(form)}.`, form);
    }
    pairs.push([name, items[index + 1]]);
  }
  return pairs;
}

/** The part of `declarations` that speaks of `variable`, as a `declare` form. */
export function declarationsAbout(variable: Value, declarations: readonly Value[]): Value {
  const kept = declarations.flatMap((declaration) => {
    const [kind, ...items] = elements(declaration);
    const type = kind === TYPE ? items.splice(0, 1) : [];
    return items.includes(variable) ? [list([kind, ...type, variable])] : [];
  });
  return list([DECLARE, ...kept]);
}

const STAR = acl2("*");
const RECOGNIZERS: ReadonlyMap<Value, Sym> = new Map(
  Object.entries({
    ATOM: "ATOM",
    CHARACTER: "CHARACTERP",
    COMPLEX: "COMPLEX-RATIONALP",
    CONS: "CONSP",
    INTEGER: "INTEGERP",
    LIST: "LISTP",
    NUMBER: "ACL2-NUMBERP",
    RATIONAL: "RATIONALP",
    REAL: "RATIONALP",
    "SIGNED-BYTE": "INTEGERP",
    "STANDARD-CHAR": "STANDARD-CHAR-P+",
    STRING: "STRINGP",
    SYMBOL: "SYMBOLP",
  }).map(([type, recognizer]) => [acl2(type), acl2(recognizer)]),
);

/** The form that tests whether `x` has the Common Lisp type `type`. */
export function typeTest(type: Value, x: Value): Value {
  const recognizer = RECOGNIZERS.get(type);
  if (recognizer !== undefined) return list([recognizer, x]);
  const [name, ...args] = type instanceof Cons ? elements(type) : [type];
  const test = name instanceof Sym ? compoundTypeTest(name, args, x) : undefined;
  if (test === undefined) throw new BookError(`${brief(type)} is not a type.`, type);
  return test;
}

function compoundTypeTest(name: Sym, args: Value[], x: Value): Value | undefined {
  const [first = STAR, second = STAR] = args;
  switch (name.name) {
    case "T":
    case "NIL":
      return name;
    case "NULL":
      return lisp`(eq ${x} nil)`;
    case "BIT":
      return lisp`(or (equal ${x} 1) (equal ${x} 0))`;
    case "RATIO":
      return lisp`(and (rationalp ${x}) (not (integerp ${x})))`;
    case "INTEGER":
      return range(lisp`(integerp ${x})`, inclusive(first, 1), inclusive(second, -1), x);
    case "RATIONAL":
    case "REAL":
      return range(lisp`(rationalp ${x})`, first, second, x);
    case "MOD":
      return isInteger(first) ? range(lisp`(integerp ${x})`, 0, add(first, -1), x) : undefined;
    case "SIGNED-BYTE":
      return first === STAR ? lisp`(integerp ${x})` : lisp`(signed-byte-p ${first} ${x})`;
    case "UNSIGNED-BYTE":
      if (first === STAR) return range(lisp`(integerp ${x})`, 0, STAR, x);
      return lisp`(unsigned-byte-p ${first} ${x})`;
    case "COMPLEX": {
      const parts = [lisp`(realpart ${x})`, lisp`(imagpart ${x})`];
      return lisp`(and (complex-rationalp ${x}) ${parts.map((part) => typeTest(first, part))})`;
    }
    case "STRING":
      return lisp`(and (stringp ${x}) (equal (length ${x}) ${first}))`;
    case "MEMBER":
      return lisp`(member ${x} ${quote(list(args))})`;
    case "SATISFIES":
      return args.length === 1 ? list([first, x]) : undefined;
    case "AND":
    case "OR":
    case "NOT":
      return list([name, ...args.map((part) => typeTest(part, x))]);
    default:
      return undefined;
  }
}

/** An exclusive bound is written in parentheses. */
function inclusive(bound: Value, step: number): Value {
  return bound instanceof Cons && isInteger(bound.car) ? add(bound.car, step) : bound;
}

function range(test: Value, low: Value, high: Value, x: Value): Value | undefined {
  const limit = (bound: Value): Value => (bound instanceof Cons ? bound.car : bound);
  if (![low, high].every((bound) => bound === STAR || isRational(limit(bound)))) return undefined;
  const compare = (bound: Value, sides: Value[]): Value[] =>
    bound === STAR ? [] : [list([acl2(bound instanceof Cons ? "<" : "<="), ...sides])];
  return lisp`(and ${test} ${compare(low, [limit(low), x])} ${compare(high, [x, limit(high)])})`;
}
