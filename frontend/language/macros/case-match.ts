// `case-match`: a pattern becomes a conjunction of tests and a list of bindings.

import { isNumber } from "../../../kernel/numbers.js";
import { acl2 } from "../../../kernel/packages.js";
import { Char, Cons, elements, list, Sym, type Value } from "../../../kernel/values.js";
import { BookError } from "../../syntax/errors.js";
import { lisp, properList, startsWith, unquote } from "../../syntax/forms.js";
import { isConstantName, isSelfEvaluating } from "../names.js";
import type { Scope } from "../scope.js";
import { macro, macroTable } from "./table.js";

const ANYTHING = acl2("&");
const SAME_NAME = acl2("QUOTE~");

function isLiteral(place: Value, value: Value): Value {
  if (value instanceof Sym) return lisp`(eq ${place} '${value})`;
  if (isNumber(value) || value instanceof Char) return lisp`(eql ${place} ${value})`;
  return lisp`(equal ${place} '${value})`;
}

function clause(subject: Sym, pattern: Value, body: Value[], { packages }: Scope): Value {
  const tests: Value[] = [];
  const bindings = new Map<Sym, Value>();
  const matchSymbol = (place: Value, name: Sym): void => {
    const earlier = bindings.get(name);
    if (isSelfEvaluating(name)) tests.push(isLiteral(place, name));
    else if (isConstantName(name)) tests.push(lisp`(equal ${place} ${name})`);
    else if (name.name.startsWith("!")) {
      tests.push(lisp`(equal ${place} ${packages.intern(name.home, name.name.slice(1))})`);
    } else if (earlier !== undefined) tests.push(lisp`(equal ${place} ${earlier})`);
    else if (name !== ANYTHING) bindings.set(name, place);
  };
  const match = (place: Value, part: Value): void => {
    const quoted = unquote(part);
    if (part instanceof Sym) matchSymbol(place, part);
    else if (quoted !== undefined || !(part instanceof Cons)) {
      tests.push(isLiteral(place, quoted ?? part));
    } else if (startsWith(part, SAME_NAME)) {
      const name = lisp`(symbol-name '${elements(part.cdr)})`;
      tests.push(lisp`(symbolp ${place})`, lisp`(equal (symbol-name ${place}) ${name})`);
    } else {
      tests.push(lisp`(consp ${place})`);
      match(lisp`(car ${place})`, part.car);
      match(lisp`(cdr ${place})`, part.cdr);
    }
  };
  match(subject, pattern);
  const pairs = [...bindings].map((binding) => list(binding));
  const test = pattern === ANYTHING ? acl2("T") : lisp`(and ${tests})`;
  return lisp`(${test} (let (${pairs}) ${body}))`;
}

export const caseMatchMacros = macroTable({
  "case-match": macro("subject &rest clauses", ([subject, clauses], scope) => {
    if (!(subject instanceof Sym)) throw new BookError("CASE-MATCH must be given a variable.");
    const expanded: Value[] = [];
    for (const each of elements(clauses)) {
      const [pattern = ANYTHING, ...body] = properList(each, "A clause of CASE-MATCH");
      expanded.push(clause(subject, pattern, body, scope));
      if (pattern === ANYTHING) break;
    }
    return lisp`(cond ${expanded})`;
  }),
});
