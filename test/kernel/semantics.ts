// The meaning of terms and formulas, computed naively from Lisp data, and values to try them on.

import fc from "fast-check";
import { builtinTheory } from "./listing.js";
import { complex, integer, ratio } from "../../kernel/numbers.js";
import { acl2, Packages } from "../../kernel/packages.js";
import { equal, type NativeTable, primitives } from "../../kernel/primitives.js";
import { printValue } from "../../kernel/printer.js";
import { Char, Cons, elements, list, NIL, Sym, type Value } from "../../kernel/values.js";
import { readAll } from "./assembler.js";

type Definitions = Map<Sym, { formals: Sym[]; body: Value }>;
export type Environment = (variable: Sym) => Value;

export const PRIMITIVES = primitives(new Packages());
const [QUOTE, IF] = ["QUOTE", "IF"].map(acl2);

export function interpret(
  term: Value,
  env: Environment,
  definitions: Definitions = builtinTheory().definitions,
  natives: NativeTable = new Map(),
): Value {
  if (term instanceof Sym) return env(term);
  const [operator, ...args] = elements(term);
  const value = (arg: Value) => interpret(arg, env, definitions, natives);
  if (operator === QUOTE) return args[0];
  if (operator === IF) return value(args[value(args[0]) !== NIL ? 1 : 2]);
  const values = args.map(value);
  const primitive = PRIMITIVES.get(operator as Sym) ?? natives.get(operator as Sym);
  if (primitive !== undefined) return primitive.run(...values);
  const [, variables, inner] = elements(operator);
  const { formals, body } = definitions.get(operator as Sym) ?? {
    formals: elements(variables),
    body: inner,
  };
  return interpret(body, (x) => values[formals.indexOf(x)], definitions, natives);
}

export function isTrue(formula: Value, env: Environment, definitions?: Definitions): boolean {
  const [connective, a, b] = elements(formula);
  if (connective === acl2("PNOT*")) return !isTrue(a, env, definitions);
  if (connective === acl2("POR*"))
    return isTrue(a, env, definitions) || isTrue(b, env, definitions);
  return equal(interpret(a, env, definitions), interpret(b, env, definitions));
}

export const quote = (value: Value) => list([QUOTE, value]);
export const call = (f: Sym, args: Value[]) => list([f, ...args.map(quote)]);

export function variablesOf(form: Value): Sym[] {
  if (form instanceof Sym) return [form];
  const [operator, ...args] = elements(form);
  return operator === QUOTE ? [] : [...new Set(args.flatMap(variablesOf))];
}

export const EDGES = readAll(`0 1 -1 2 255 256 9007199254740991 -9007199254740992 1/2 -7/3
  #c(0 1) #c(1 -1/2) #\\a #\\Null "" "CAR" "KEYWORD" nil t list string :key
  (nil) (#\\a #\\b) (#\\a 1 . 2) ((1 . 2) . 3)`);

const nearPower = fc
  .tuple(fc.constantFrom(31n, 32n, 53n, 64n), fc.bigInt(-2n, 2n), fc.constantFrom(1n, -1n))
  .map(([bits, offset, sign]) => sign * (2n ** bits + offset));
export const integers = fc.oneof(
  fc.bigInt(-9n, 9n),
  nearPower,
  fc.bigInt(-(2n ** 53n), 2n ** 53n),
  fc.bigInt(-(2n ** 70n), 2n ** 70n),
);
const rationals = fc.oneof(
  integers.map(integer),
  fc.tuple(integers, integers).map(([n, d]) => ratio(n, d === 0n ? 1n : d)),
);
export const numbers = fc.oneof(
  rationals,
  rationals,
  fc.tuple(rationals, rationals).map(([x, y]) => complex(x, y)),
);
const characters = fc.constantFrom(...Char.all);
const strings = fc.oneof(
  fc
    .array(characters, { maxLength: 4 })
    .map((cs) => String.fromCharCode(...cs.map(({ code }) => code))),
  fc.stringMatching(/^[-+./0-9AEa#:|]{1,4}$/),
);
const symbols = fc
  .tuple(fc.constantFrom("ACL2", "KEYWORD", "COMMON-LISP"), strings)
  .map(([home, name]) => new Packages().intern(home, name));

export const { values } = fc.letrec<{ values: Value }>((tie) => ({
  values: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(fc.constantFrom(...EDGES), numbers, numbers, characters, strings, symbols),
    numbers,
    fc.tuple(tie("values"), tie("values")).map(([car, cdr]) => new Cons(car, cdr)),
  ),
}));

const OPERATORS = [
  "car",
  "cdr",
  "consp",
  "not",
  "nfix",
  "unary--",
  "cons",
  "equal",
  "binary-+",
  "<",
  "if",
  "if",
];
const arityOf = (f: string) => (f === "if" ? 3 : OPERATORS.indexOf(f) < 6 ? 1 : 2);

/** Text of terms over X and Y. Some repeat a subterm, which the compiler treats apart. */
export const { terms } = fc.letrec<{ terms: string }>((tie) => {
  const three = fc.tuple(tie("terms"), tie("terms"), tie("terms"));
  return {
    terms: fc.oneof(
      { maxDepth: 4, depthSize: "large" },
      fc.oneof(
        fc.constantFrom("x", "y"),
        fc.constantFrom("x", "y", ...EDGES.map((x) => `'${printValue(x)}`)),
      ),
      {
        weight: 3,
        arbitrary: fc
          .tuple(fc.constantFrom(...OPERATORS), three)
          .map(([f, args]) => `(${f} ${args.slice(0, arityOf(f)).join(" ")})`),
      },
      three.map(([body, a, b]) => `((lambda (y x) ${body}) ${a} ${b})`),
      three.map(([a, b]) => `(cons (if ${a} ${a} ${b}) ${a})`),
    ),
  };
});
