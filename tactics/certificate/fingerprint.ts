// A short digest of a term, the same in every process. A collision makes the kernel reject a
// certificate and can do no other harm, so the digest need not be cryptographic.

import { printValue } from "../../kernel/printer.js";
import { Cons, Sym } from "../../kernel/values.js";
import { Const, Fn, Var, constant, type Term } from "../term.js";

export function fingerprint(term: Term): string {
  let low = 0x811c9dc5;
  let high = 0x1b873593;
  const add = (code: number): void => {
    low = Math.imul(low ^ code, 0x01000193);
    high = Math.imul(high ^ (high >>> 13) ^ code, 0x5bd1e995);
  };
  const addText = (tag: string, text: string): void => {
    add(tag.charCodeAt(0));
    add(text.length);
    for (let i = 0; i < text.length; i++) add(text.charCodeAt(i));
  };
  const addSymbol = (tag: string, { home, name }: Sym): void => addText(tag, `${home}:${name}`);
  const numbers = new Map<Term, number>();
  const walk = (part: Term): void => {
    const number = numbers.get(part);
    if (number !== undefined) return add(-1 - number);
    numbers.set(part, numbers.size);
    if (part instanceof Var) return addSymbol("v", part.name);
    if (part instanceof Const) {
      if (!(part.value instanceof Cons)) return addText("c", printValue(part.value));
      addText("p", "");
      return [part.value.car, part.value.cdr].map(constant).forEach(walk);
    }
    if (part.op instanceof Fn) addSymbol("f", part.op.kernelName);
    else {
      addText("l", String(part.args.length));
      [...part.op.formals, part.op.body].forEach(walk);
    }
    part.args.forEach(walk);
  };
  walk(term);
  return ((high >>> 16) * 2 ** 32 + (low >>> 0)).toString(36).toUpperCase();
}
