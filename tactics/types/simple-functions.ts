// Built-in functions that are no more than notation. Reasoning looks through them even where the
// rewriter has not opened them.

import { builtin } from "../builtins.js";
import { eq } from "../proof/formula.js";
import { definitionLemma } from "../proof/library.js";
import { by, type Lemma, type Why } from "../proof/proof.js";
import { bind, substitute } from "../substitution.js";
import type { App, Fn, Operator, Term } from "../term.js";
import type { World } from "../world.js";

const withArity = (arity: number, names: string): Fn[] =>
  names.split(" ").map((name) => builtin(name, arity));

export const SIMPLE_FUNCTIONS: ReadonlySet<Operator> = new Set([
  ...withArity(1, "ATOM ENDP NULL ZEROP PLUSP MINUSP LISTP FORCE CASE-SPLIT DOUBLE-REWRITE"),
  ...withArity(2, "IMPLIES IFF EQ EQL = /="),
  ...withArity(3, "SYNP"),
]);

/** The body of a call of one of them. `why` proves call = body. */
export function unfoldSimple(world: World, call: App): { body: Term; why: Why } | undefined {
  const definition = SIMPLE_FUNCTIONS.has(call.op) && world.info(call.op as Fn).definition;
  if (!definition) return undefined;
  const body = substitute(definition.body, bind(definition.formals, call.args));
  return { body, why: () => by(definitionLemma(definition), [], eq(call, body)) };
}

/** The equations of those that the world has. */
export function simpleDefinitions(world: World): Lemma[] {
  return [...SIMPLE_FUNCTIONS].flatMap((fn) => {
    const { definition } = world.info(fn as Fn);
    return definition ? [definitionLemma(definition)] : [];
  });
}
