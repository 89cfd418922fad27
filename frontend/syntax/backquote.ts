// Backquote is expanded as it is read, innermost first, into the calls that ACL2 makes of it.

import { acl2 } from "../../kernel/packages.js";
import { Cons, list, NIL, PRIVATE, Sym, type Value } from "../../kernel/values.js";
import { BookError } from "./errors.js";

/** Until its backquote is expanded, `,x` is `(COMMA x)` and `,@x` is `(SPLICE x)`. */
export const COMMA = Sym.of(PRIVATE, ",");
export const SPLICE = Sym.of(PRIVATE, ",@");

const [QUOTE, CONS, APPEND] = ["QUOTE", "CONS", "APPEND"].map(acl2);

const operand = (marked: Cons): Value => (marked.cdr as Cons).car;

export function expandBackquote(template: Value): Value {
  return builder(template) ?? list([QUOTE, template]);
}

/** The form that builds `template`, or undefined if it holds no comma. */
function builder(template: Value): Value | undefined {
  const cells: Cons[] = [];
  let rest = template;
  for (; rest instanceof Cons && rest.car !== COMMA; rest = rest.cdr) {
    if (rest.car === SPLICE) throw new BookError(",@ cannot directly follow a backquote or a dot.");
    cells.push(rest);
  }
  let built = rest instanceof Cons ? operand(rest) : undefined;
  for (const { car, cdr } of cells.reverse()) {
    if (car instanceof Cons && car.car === SPLICE) {
      built =
        cdr === NIL ? operand(car) : list([APPEND, operand(car), built ?? list([QUOTE, cdr])]);
      continue;
    }
    const head = builder(car);
    if (head === undefined && built === undefined) continue;
    built = list([CONS, head ?? list([QUOTE, car]), built ?? list([QUOTE, cdr])]);
  }
  return built;
}
