// Lists as sets. A package's imports are unions of thousands of symbols, on which the definitions
// take quadratic time and a deep stack.

import { equal, type NativeTable, nativeTable } from "../../../kernel/primitives.js";
import { Cons, elements, list, NIL, Sym, type Value } from "../../../kernel/values.js";

function member(item: Value, items: Value): Value {
  let rest = items;
  while (rest instanceof Cons && !equal(item, rest.car)) rest = rest.cdr;
  return rest instanceof Cons ? rest : NIL;
}

/** The elements of `x` that `y` lacks. */
function without(x: Value, y: Value): Value[] {
  const symbols = new Set(elements(y));
  return elements(x).filter((item) =>
    item instanceof Sym ? !symbols.has(item) : member(item, y) === NIL,
  );
}

const union = (x: Value, y: Value): Value => list(without(x, y), y);
const difference = (x: Value, y: Value): Value => list(without(x, y));

export const setNatives: NativeTable = nativeTable({
  "BINARY-APPEND": (x, y) => list(elements(x), y),
  "REMOVE-EQUAL": (item, x) => list(without(x, list([item]))),
  "MEMBER-EQUAL": member,
  "UNION-EQUAL": union,
  "UNION-EQ-EXEC": union,
  "SET-DIFFERENCE-EQUAL": difference,
  "SET-DIFFERENCE-EQ-EXEC": difference,
});
