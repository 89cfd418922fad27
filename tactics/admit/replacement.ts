// Replaces functions exactly as the kernel does, in terms and in formulas.

import type { Replacement } from "../hints.js";
import { bind, substitute, variablesOf } from "../substitution.js";
import { App, Lambda, app, lambda, type Fn, type Term, type Var } from "../term.js";

export class FunctionSubstitution {
  /** The variables of the replacements, other than their formals. */
  readonly free: readonly Var[];
  private readonly byFunction: ReadonlyMap<Fn, Replacement>;
  private readonly images = new Map<Term, Term | undefined>();

  constructor(readonly replacements: readonly Replacement[]) {
    this.byFunction = new Map(replacements.map((each) => [each.fn, each]));
    const free = replacements.flatMap(({ formals, body }) =>
      variablesOf(body).filter((variable) => !formals.includes(variable)),
    );
    this.free = [...new Set(free)];
  }

  apply(term: App): App;
  apply(term: Term): Term;
  apply(term: Term): Term {
    return this.image(term) ?? term;
  }

  /** Whether a replaced function occurs in the term. */
  touches(term: Term): boolean {
    return this.image(term) !== undefined;
  }

  private image(term: Term): Term | undefined {
    if (!(term instanceof App)) return undefined;
    if (!this.images.has(term)) this.images.set(term, this.rebuild(term));
    return this.images.get(term);
  }

  private rebuild({ op, args }: App): Term | undefined {
    const actuals = args.map((arg) => this.apply(arg));
    if (op instanceof Lambda) {
      if (this.touches(op.body)) {
        const closed = lambda([...op.formals, ...this.free], this.apply(op.body));
        return app(closed, [...actuals, ...this.free]);
      }
    } else {
      const replacement = this.byFunction.get(op);
      if (replacement) return substitute(replacement.body, bind(replacement.formals, actuals));
    }
    return args.some((arg) => this.touches(arg)) ? app(op, actuals) : undefined;
  }
}
