// The equality variants: `member`, `member-eq` and `(member ... :test 'eq)` all mean `member-equal`,
// and differ only in their guards.

import { acl2 } from "../../../kernel/packages.js";
import { list, NIL, type Sym, type Value } from "../../../kernel/values.js";
import { BookError } from "../../syntax/errors.js";
import { keyword, lisp, quote, unquote } from "../../syntax/forms.js";
import { brief } from "../../syntax/printer.js";
import type { Scope } from "../scope.js";
import { macro, macroTable, type NativeMacro, variadic } from "./table.js";

/** What makes the elements that an argument offers for comparison fit for `eq`, and for `eql`. */
const RECOGNIZERS = {
  item: { EQ: ["SYMBOLP"], EQL: ["EQLABLEP"] },
  list: { EQ: ["SYMBOL-LISTP"], EQL: ["EQLABLE-LISTP"] },
  sequence: { EQ: ["SYMBOL-LISTP"], EQL: ["STRINGP", "EQLABLE-LISTP"] },
  keys: { EQ: ["SYMBOL-ALISTP"], EQL: ["EQLABLE-ALISTP"] },
  values: { EQ: ["R-SYMBOL-ALISTP"], EQL: ["R-EQLABLE-ALISTP"] },
  other: { EQ: [], EQL: [] },
};

interface Family {
  /** The function that every variant means. */
  readonly target: string;
  /** The macro that takes `:test`. */
  readonly general: readonly string[];
  readonly eq: readonly string[];
  readonly eql?: readonly string[];
  readonly args: readonly (keyof typeof RECOGNIZERS)[];
}

function family(stem: string, args: Family["args"], more: Partial<Family> = {}): Family {
  return { target: `${stem}-EQUAL`, general: [stem], eq: [`${stem}-EQ`], args, ...more };
}

const UNION = family("UNION", ["list", "list"], { general: ["UNION$"] });
const INTERSECTION = family("INTERSECTION", ["list", "list"], { general: ["INTERSECTION$"] });
const REMOVE_DUPLICATES = family("REMOVE-DUPLICATES", ["sequence"]);

const FAMILIES: readonly Family[] = [
  family("MEMBER", ["item", "list"]),
  family("REMOVE", ["item", "list"]),
  family("REMOVE1", ["item", "list"]),
  family("ADD-TO-SET", ["item", "list"], { eql: ["ADD-TO-SET-EQL"] }),
  family("POSITION", ["item", "sequence"]),
  family("POSITION-AC", ["item", "list", "other"], {
    target: "POSITION-EQUAL-AC",
    eq: ["POSITION-AC-EQ", "POSITION-EQ-AC"],
  }),
  family("NO-DUPLICATESP", ["list"]),
  family("SUBSETP", ["list", "list"]),
  family("INTERSECTP", ["list", "list"]),
  family("SET-DIFFERENCE", ["list", "list"], { general: ["SET-DIFFERENCE$"] }),
  family("ASSOC", ["item", "keys"]),
  family("RASSOC", ["item", "values"]),
  family("PUT-ASSOC", ["item", "other", "keys"], { eql: ["PUT-ASSOC-EQL"] }),
  family("REMOVE-ASSOC", ["item", "keys"]),
  family("REMOVE1-ASSOC", ["item", "keys"], {
    general: ["REMOVE1-ASSOC", "DELETE-ASSOC"],
    eq: ["REMOVE1-ASSOC-EQ", "DELETE-ASSOC-EQ"],
  }),
  REMOVE_DUPLICATES,
  UNION,
  INTERSECTION,
];

function logicalCall(variant: Family, args: Value[]): Value {
  if (variant !== REMOVE_DUPLICATES) return list([acl2(variant.target), ...args]);
  return lisp`(if (stringp ${args})
                  (coerce (remove-duplicates-equal (coerce ${args} 'list)) 'string)
                (remove-duplicates-equal ${args}))`;
}

/**
 * ACL2 has an executable function for each test. Here the test's guard is stated in place, in a
 * shape that `removeGuardHolders` turns into the plain call.
 */
function expand(variant: Family, args: Value[], testForm: Value, scope: Scope): Value {
  const test = (unquote(testForm) as Sym | undefined)?.name;
  if (test === "EQUAL") {
    if (variant !== REMOVE_DUPLICATES) return logicalCall(variant, args);
    return lisp`(let ((x ${args})) ${logicalCall(variant, [acl2("X")])})`;
  }
  if (test !== "EQ" && test !== "EQL") {
    throw new BookError(`The :TEST must be 'EQ, 'EQL or 'EQUAL, but is ${brief(testForm)}.`);
  }
  const names = args.map((_, index) => acl2(`X${index}`));
  const alternatives = variant.args.flatMap((kind, index) =>
    RECOGNIZERS[kind][test].map((recognizer) => [acl2(recognizer), names[index]]),
  );
  // The first definitions of the base book come before these recognizers.
  const statable = alternatives.every(([name]) => scope.functionNamed(name)?.mode === "logic");
  const guard = statable ? lisp`(or ${alternatives.map((parts) => list(parts))})` : acl2("T");
  const logical = logicalCall(variant, names);
  return lisp`((lambda ${list(names)}
                 (mbe1 ${logical} (prog2$ (check-dcl-guardian ${guard} '${guard}) ${logical})))
               ${args})`;
}

/** Without a `fixed` test, the macro takes `:test`. */
function variantMacro(variant: Family, fixed?: string): NativeMacro {
  const test = (): Value => quote(acl2(fixed ?? "EQL"));
  if (variant === UNION || variant === INTERSECTION) {
    return variadic((args, scope) => {
      const chosen = args.at(-2) === keyword("TEST") ? args.splice(-2)[1] : test();
      if (args.length > 0) {
        return args.reduceRight((rest, arg) => expand(variant, [arg, rest], chosen, scope));
      }
      if (variant === UNION) return NIL;
      throw new BookError("An intersection needs at least one list.");
    });
  }
  const formals = variant.args.map((_, index) => `x${index}`).join(" ");
  return fixed === undefined
    ? macro(`${formals} &key (test ''eql)`, (args, scope) =>
        expand(variant, args.slice(0, -1), args[args.length - 1], scope),
      )
    : macro(formals, (args, scope) => expand(variant, args, test(), scope));
}

export const equalityMacros = macroTable(
  Object.fromEntries(
    FAMILIES.flatMap((variant) => [
      ...variant.general.map((name) => [name, variantMacro(variant)] as const),
      ...variant.eq.map((name) => [name, variantMacro(variant, "EQ")] as const),
      ...(variant.eql ?? []).map((name) => [name, variantMacro(variant, "EQL")] as const),
    ]),
  ),
);

/** Each macro of this file, with the function that it means. */
export const EQUALITY_ALIASES: readonly (readonly [string, string])[] = FAMILIES.flatMap(
  ({ target, general, eq, eql = [] }) =>
    [...general, ...eq, ...eql].map((name) => [name, target] as const),
);
