// `defrec` and its `make`, `access` and `change`. A record is a tree of conses in the shape of its
// layout, after its name unless it is declared cheap. `defrec` keeps the layout in a constant.

import { acl2 } from "../../../kernel/packages.js";
import { Cons, elements, NIL, Sym, type Value } from "../../../kernel/values.js";
import { BookError } from "../../syntax/errors.js";
import { isKeyword, lisp, quote } from "../../syntax/forms.js";
import { brief } from "../../syntax/printer.js";
import { readOne } from "../../syntax/reader.js";
import type { Scope } from "../scope.js";
import { macro, macroTable } from "./table.js";

/** The records of ACL2 that computed hints and metafunctions read. */
const BUILT_IN_LAYOUTS: ReadonlyMap<Value, string> = new Map([
  [acl2("CLAUSE-ID"), "((forcing-round . pool-lst) case-lst . primes)"],
  [
    acl2("ELIM-RULE"),
    `("name" ((nume . crucial-position) destructor-term . destructor-terms) (hyps . equiv)
      (lhs . rhs) . rune)`,
  ],
  [
    acl2("ENABLED-STRUCTURE"),
    "((index-of-last-enabling . theory-array) (array-name . array-length) array-name-root . array-name-suffix)",
  ],
  [
    acl2("POLY"),
    "(((alist parents . ttree) constant relation rational-poly-p . derived-from-not-equalityp))",
  ],
  [acl2("HISTORY-ENTRY"), "(processor ttree clause signal . cl-id)"],
  [
    acl2("PROVE-SPEC-VAR"),
    `((rewrite-constant induction-hyp-terms . induction-concl-terms)
      (tag-tree hint-settings . tau-completion-alist) (pool . gag-state)
      user-supplied-term displayed-goal orig-hints . otf-flg)`,
  ],
  [
    acl2("REWRITE-CONSTANT"),
    `((active-theory rewriter-state . rw-cache-state) current-enabled-structure
      (pt restrictions-alist . expand-lst)
      (force-info fns-to-be-ignored-by-rewrite . terms-to-be-ignored-by-rewrite)
      (top-clause . current-clause) ((splitter-output . current-literal) . oncep-override)
      (nonlinearp . cheap-linearp) (case-split-limitations . forbidden-fns) . backchain-limit-rw)`,
  ],
  [
    acl2("METAFUNCTION-CONTEXT"),
    "(rdepth type-alist obj geneqv wrld fnstack ancestors backchain-limit simplify-clause-pot-lst rcnst gstack ttree unify-subst)",
  ],
  [
    acl2("REWRITE-RULE"),
    '("name" rune nume hyps equiv lhs rhs subclass heuristic-info backchain-limit-lst var-info . match-free)',
  ],
]);

function derivedName(record: Value, before: string, after: string, { packages }: Scope): Sym {
  if (!(record instanceof Sym)) throw new BookError(`${brief(record)} cannot name a record.`);
  return packages.intern(record.home, before + record.name + after);
}

const layoutName = (record: Value, scope: Scope): Sym =>
  derivedName(record, "*Layout of the record ", "*", scope);

/** A tree whose leaves are the names of fields, NIL, or a string for the record's own name. */
function layoutOf(record: Value, scope: Scope): Value {
  const builtIn = BUILT_IN_LAYOUTS.get(record);
  if (builtIn !== undefined) return readOne(builtIn);
  const layout = scope.constantNamed(layoutName(record, scope));
  if (layout === undefined) throw new BookError(`${brief(record)} is not a record.`);
  return layout;
}

function pathTo(field: string, layout: Value, place: Value): Value | undefined {
  if (!(layout instanceof Cons)) {
    return layout instanceof Sym && layout !== NIL && layout.name === field ? place : undefined;
  }
  return (
    pathTo(field, layout.car, lisp`(car ${place})`) ??
    pathTo(field, layout.cdr, lisp`(cdr ${place})`)
  );
}

function fieldAt(record: Value, field: Value, place: Value, scope: Scope): Value {
  const path = isKeyword(field) ? pathTo(field.name, layoutOf(record, scope), place) : undefined;
  if (path === undefined) throw new BookError(`${brief(record)} has no field ${brief(field)}.`);
  return path;
}

/** The record with the fields of `settings`, and the others from the variable `old`, or NIL. */
function build(record: Value, settings: Value, old: Value | undefined, scope: Scope): Value {
  const items = elements(settings);
  const given = new Map<string, Value>();
  for (let index = 0; index < items.length; index += 2) {
    fieldAt(record, items[index], NIL, scope);
    given.set((items[index] as Sym).name, items[index + 1] ?? NIL);
  }
  const walk = (layout: Value, place: Value): Value => {
    const changes = [...given.keys()].some((field) => pathTo(field, layout, NIL) !== undefined);
    if (typeof layout === "string") return quote(record);
    if (old !== undefined && !changes) return place;
    if (!(layout instanceof Cons)) return given.get((layout as Sym).name) ?? NIL;
    const [head, tail] = [lisp`(car ${place})`, lisp`(cdr ${place})`];
    return lisp`(cons ${walk(layout.car, head)} ${walk(layout.cdr, tail)})`;
  };
  return walk(layoutOf(record, scope), old ?? NIL);
}

function shapeTests(record: Value, layout: Value, place: Value): Value[] {
  if (typeof layout === "string") return [lisp`(eq ${place} '${record})`];
  if (layout === NIL) return [lisp`(null ${place})`];
  if (!(layout instanceof Cons)) return [];
  return [
    lisp`(consp ${place})`,
    ...shapeTests(record, layout.car, lisp`(car ${place})`),
    ...shapeTests(record, layout.cdr, lisp`(cdr ${place})`),
  ];
}

export const recordMacros = macroTable({
  defrec: macro("name fields cheap &optional recognizer", ([name, fields, cheap, given], scope) => {
    const layout = cheap === NIL ? new Cons("name", fields) : fields;
    const recognizer = given === NIL ? derivedName(name, "WEAK-", "-P", scope) : given;
    const test = lisp`(and ${shapeTests(name, layout, acl2("X"))})`;
    return lisp`(progn (defconst ${layoutName(name, scope)} '${layout})
                       (defmacro ${recognizer} (x) (list 'let (list (list 'x x)) '${test})))`;
  }),
  make: macro("name &rest settings", ([name, settings], scope) =>
    build(name, settings, undefined, scope),
  ),
  access: macro("name form field", ([name, form, field], scope) => {
    const old = acl2("RECORD");
    return lisp`(let ((${old} ${form})) ${fieldAt(name, field, old, scope)})`;
  }),
  change: macro("name form &rest settings", ([name, form, settings], scope) => {
    const old = acl2("RECORD-CHANGER-NOT-TO-BE-USED-ELSEWHERE");
    return lisp`(let ((${old} ${form})) ${build(name, settings, old, scope)})`;
  }),
});
