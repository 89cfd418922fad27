// Replacing functions, for `constrain` and functional instantiation.

import { head, left, make, type Node, right, substitute, Tag } from "./store.js";
import { apply, type Definition, formalsOf, isApplication, lambda, operands } from "./terms.js";
import { type Name, requireDistinct, type Term, variablesIn } from "./terms.js";

/** A call of each name becomes its body, with the arguments put in for the formals. */
export class Replacement {
  /** The variables of the bodies, other than their formals. */
  readonly free: readonly Term[];
  private readonly definitions: Map<Name, Definition>;
  private readonly images = new Map<Node, Node | undefined>();

  constructor(definitions: readonly Definition[]) {
    requireDistinct(definitions.map(({ name }) => name));
    this.definitions = new Map(definitions.map((definition) => [definition.name, definition]));
    const free = definitions.flatMap((d) =>
      variablesIn(d.body).filter((x) => !d.formals.includes(x)),
    );
    this.free = [...new Set(free)];
  }

  /** In one simultaneous pass, which enters lambda bodies but no replacement and no constant. */
  apply(node: Node): Node {
    return this.image(node) ?? node;
  }

  /** Not the same as being changed: (f x) is its own image under f := (lambda (y) (f x)). */
  touches(node: Node): boolean {
    return this.image(node) !== undefined;
  }

  private image(node: Node): Node | undefined {
    if (head(node) < Tag.Lambda) return undefined;
    if (!this.images.has(node)) this.images.set(node, this.rebuild(node, head(node)));
    return this.images.get(node);
  }

  private rebuild(node: Node, h: Node): Node | undefined {
    const args = (): Term[] => operands(node).map((arg) => this.apply(arg));
    const definition = this.definitions.get(h);
    if (definition !== undefined) return substitute(definition.body, definition.formals, args());
    // To stay closed, a lambda passes the free variables in. It refuses one that it already binds.
    if (isApplication(node) && this.touches(h))
      return apply(this.apply(h), [...args(), ...this.free]);
    if (!this.touches(left(node)) && !this.touches(right(node))) return undefined;
    if (h === Tag.Lambda)
      return lambda([...formalsOf(node), ...this.free], this.apply(right(node)));
    return make(h, this.apply(left(node)), this.apply(right(node)));
  }
}
