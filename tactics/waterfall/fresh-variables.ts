// Names for new variables. Hints mention them, so they are the names that ACL2 would choose.

import { acl2 } from "../../kernel/packages.js";
import type { Sym } from "../../kernel/values.js";
import { CAR, CDR } from "../builtins.js";
import type { Process } from "../hints.js";
import { functionsOf, variablesOf } from "../substitution.js";
import { App, Fn, Var, isCall, variable, type Term } from "../term.js";
import { Types, isSubset, type TypeSet } from "../types/type-set.js";
import type { World } from "../world.js";
import type { History } from "./goal.js";

/** The first family that covers a term's type lends it a name. */
const FAMILIES: readonly (readonly [TypeSet, string])[] = [
  [Types.Integer, "I J K L M N"],
  [Types.Rational, "R S I J K L M N"],
  [Types.Complex, "Z R S I J K L M N"],
  [Types.Cons, "L LST"],
  [Types.Boolean, "P Q R"],
  [Types.Symbol, "A B C D E"],
  [Types.String, "S STR"],
  [Types.Character, "C CH"],
];

/** A name, and the first number to try after it. With no number, the bare name is tried first. */
interface Stem {
  readonly name: string;
  readonly number?: number;
}

/** The variables that one process has introduced on the way to a goal. */
export function introducedBy(process: Process, history: History | undefined): Var[] {
  const found: Var[] = [];
  for (let step = history; step !== undefined; step = step.earlier) {
    if (step.process === process) found.push(...(step.newVariables ?? []));
  }
  return found;
}

/** A different variable for each term, none of them among `taken`. */
export function freshVariables(
  world: World,
  terms: readonly Term[],
  taken: Iterable<Var>,
  typeOf: (term: Term) => TypeSet,
): Var[] {
  const avoid = new Set(taken);
  const stemOf = (term: Term): Stem => {
    if (term instanceof Var) {
      const [, name, digits] = /^(.*?)(\d{0,15})$/s.exec(term.name.name) as RegExpExecArray;
      return { name, number: Number(digits) + 1 };
    }
    if (!(term instanceof App)) return { name: "CONST", number: 0 };
    if (isCall(term, CAR) || isCall(term, CDR)) return { number: 0, ...stemOf(term.args[0]) };
    const types = typeOf(term);
    const family = FAMILIES.find(([covered]) => isSubset(types, covered))?.[1].split(" ");
    if (family === undefined)
      return { name: initials(term.op instanceof Fn ? term.op.name.name : "Z") };
    const unused = family.find((name) => !avoid.has(variable(acl2(name))));
    return unused === undefined ? { name: family[0], number: 0 } : { name: unused };
  };
  return terms.map((term) => {
    const made = firstUnused(world, homeOf(term), stemOf(term), avoid);
    avoid.add(made);
    return made;
  });
}

/** The first letter of each word, and the last letter of the last: REV-APPEND gives RAD. */
function initials(name: string): string {
  const words = name.split(/[-_./+]/);
  const last = words[words.length - 1];
  const letters = words.map((word) => word.charAt(0)).join("") + last.slice(1).slice(-1);
  return /^([\d^]|$)/.test(letters) ? `V${letters}` : letters;
}

function homeOf(term: Term): string {
  const symbol: Sym | undefined = variablesOf(term)[0]?.name ?? [...functionsOf(term)][0]?.name;
  return symbol === undefined || ["", "KEYWORD", "COMMON-LISP"].includes(symbol.home)
    ? "ACL2"
    : symbol.home;
}

function firstUnused(world: World, home: string, stem: Stem, avoid: ReadonlySet<Var>): Var {
  const isOrdinary = /^[^*&]/.test(stem.name);
  const named = (name: string): Var => variable(world.packages.intern(home, name));
  if (stem.number === undefined && isOrdinary) {
    const bare = named(stem.name);
    const isConstant = bare.name.home === "COMMON-LISP" && ["T", "NIL", "PI"].includes(stem.name);
    if (!isConstant && !avoid.has(bare)) return bare;
  }
  for (let number = stem.number ?? 0; ; number++) {
    const numbered = named(`${isOrdinary ? "" : "V"}${stem.name}${number}`);
    if (!avoid.has(numbered)) return numbered;
  }
}
