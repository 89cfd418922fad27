// The one way in which a verified procedure is used. Its theorem speaks of a constrained evaluator;
// a Reflection restates it for an evaluator that knows some given terms, and unquotes those.

import { entry } from "../../kernel/values.js";
import { congruence, trans } from "../../tactics/proof/equality.js";
import type { Formula } from "../../tactics/proof/formula.js";
import type { Lemma, Proof } from "../../tactics/proof/proof.js";
import { functionsOf, variablesOf } from "../../tactics/substitution.js";
import type { App, Fn, Term } from "../../tactics/term.js";
import type { World } from "../../tactics/world.js";
import { isAlist } from "./bindings.js";
import type { Computed } from "./compute.js";
import { NewEvaluator } from "./constrained.js";
import type { Evaluator } from "./evaluator.js";
import { memoized } from "./private.js";
import { Transfer } from "./transfer.js";
import { UnquoteLemmas } from "./unquote-lemmas.js";
import { Unquoter, environmentOf } from "./unquoter.js";

interface Extension {
  readonly evaluator: Evaluator;
  readonly lemmas: UnquoteLemmas;
  readonly restate: (theorem: Lemma) => Lemma;
  /** A new assumption may forbid what could be transferred before. */
  readonly assumptions: number;
}

/** For each evaluator, itself and its latest extension. */
interface Extensions {
  readonly own: Extension;
  latest: Extension;
}

/** An extension keeps earlier functions up to this size, as each costs a constraint's proof. */
const MOST_KEPT = 64;

const extensions = new WeakMap<World, (evaluator: Evaluator) => Extensions>();

function extensionsOf(world: World, evaluator: Evaluator): Extensions {
  const known =
    extensions.get(world) ??
    memoized((each: Evaluator): Extensions => {
      const lemmas = new UnquoteLemmas(each);
      const own = {
        evaluator: each,
        lemmas,
        restate: (theorem: Lemma): Lemma => theorem,
        assumptions: 0,
      };
      return { own, latest: own };
    });
  extensions.set(world, known);
  return known(evaluator);
}

function covering(
  world: World,
  original: Evaluator,
  terms: readonly Term[],
  likely: readonly Term[],
): Extension {
  const needed = [...functionsOf(...terms)];
  const covers = ({ evaluator }: Extension): boolean =>
    needed.every((fn) => evaluator.functions.has(fn));
  const known = extensionsOf(world, original);
  const { own, latest } = known;
  const assumptions = world.assumptions.length;
  if (covers(own)) return own;
  if (covers(latest) && latest.assumptions === assumptions) return latest;

  const wanted = [...original.functions, ...needed, ...functionsOf(...likely)];
  const names = new Set(wanted.map(({ name }) => name));
  const earlier = [...latest.evaluator.functions].filter(({ name }: Fn) => !names.has(name));
  const kept = earlier.slice(0, Math.max(0, MOST_KEPT - names.size));
  const evaluator = new NewEvaluator(world, new Set([...wanted, ...kept]));
  const transfer = new Transfer(world, original, evaluator);
  const restated = new Map<Formula, Lemma>();
  const restate = (theorem: Lemma): Lemma =>
    entry(restated, theorem.formula, () => transfer.lemma(theorem));
  const lemmas = new UnquoteLemmas(evaluator);
  // Through the world's trail, so that it goes when one of its functions does.
  world.assign(known, "latest", { evaluator, lemmas, restate, assumptions });
  return known.latest;
}

export class Reflection {
  /** The function that stands for the constrained evaluator in what `lemma` gives. */
  readonly ev: Fn;
  /** The alist that binds the name of each variable of the terms to that variable. */
  readonly environment: App;
  private readonly extension: Extension;
  private readonly unquoter: Unquoter;

  /**
   * @param terms all that will be unquoted
   * @param likely terms whose functions a later reflection will probably need
   */
  constructor(
    private readonly world: World,
    evaluator: Evaluator,
    terms: readonly Term[],
    likely: readonly Term[] = [],
  ) {
    this.extension = covering(world, evaluator, terms, likely);
    this.ev = this.extension.evaluator.ev;
    const variables = variablesOf(...terms);
    this.environment = environmentOf(variables);
    this.unquoter = new Unquoter(world, this.extension.lemmas, this.environment, variables);
  }

  /** A theorem about the constrained evaluator, restated for `ev`. May throw a ProofFailure. */
  lemma(theorem: Lemma): Lemma {
    return this.extension.restate(theorem);
  }

  /** (alistp environment) ≠ NIL */
  isAlist(): Proof {
    return isAlist(this.world, this.environment);
  }

  /** (ev 'term environment) = term. In another alist, each variable v becomes (ev 'v alist). */
  meaning(term: Term, alist: Term = this.environment): Proof {
    if (alist === this.environment) return this.unquoter.meaning(term);
    return new Unquoter(this.world, this.extension.lemmas, alist).meaning(term);
  }

  /** The same for a call (ev expression alist), whose expression computes to the quoted term. */
  meaningOf(evaluated: App, expression: Computed, term: Term): Proof {
    const quoted = congruence(evaluated, [expression.equation()]);
    return trans(quoted, this.meaning(term, evaluated.args[1]));
  }
}
