// Replacing functions, for `constrain` and functional instantiation.

import { head, left, make, type Node, right, substitute, Tag } from "./store.js";
import { apply, type Definition, formalsOf, isApplication, lambda, operands } from "./terms.js";
import { requireDistinct, type Term, variablesIn } from "./terms.js";
import { entry } from "./values.js";

/**
 * `free` has the variables of the bodies, other than their formals. A node is touched if it calls a
 * replaced function, even if it does not change, as (f x) does not under f := (lambda (y) (f x)).
 */
type Replacement = { free: Term[]; touches: (x: Node) => boolean; replace: (x: Node) => Node };

/**
 * A call of each name becomes its body, with the arguments put in for the formals. The pass is
 * simultaneous: it enters lambda bodies, but no replacement and no constant.
 */
export function replacement(rho: readonly Definition[]): Replacement {
  requireDistinct(rho.map(({ name }) => name));
  const definitions = new Map(rho.map((f) => [f.name, f]));
  const extra = rho.flatMap((f) => variablesIn(f.body).filter((x) => !f.formals.includes(x)));
  const free = [...new Set(extra)];
  const images = new Map<Node, Node | undefined>();
  const image = (node: Node): Node | undefined => entry(images, node, () => rebuild(node));
  const touches = (node: Node): boolean => image(node) !== undefined;
  const replace = (node: Node): Node => image(node) ?? node;

  const rebuild = (node: Node, h = head(node)): Node | undefined => {
    if (h < Tag.Lambda) return undefined;
    const f = definitions.get(h);
    if (f !== undefined) return substitute(f.body, f.formals, operands(node).map(replace));
    // To stay closed, a lambda passes the free variables in. It refuses one that it already binds.
    if (isApplication(node) && touches(h))
      return apply(replace(h), [...operands(node).map(replace), ...free]);
    if (!touches(left(node)) && !touches(right(node))) return undefined;
    if (h === Tag.Lambda) return lambda([...formalsOf(node), ...free], replace(right(node)));
    return make(h, replace(left(node)), replace(right(node)));
  };
  return { free, touches, replace };
}
