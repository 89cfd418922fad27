// The prover's rewriter, set to work under what is known at one place in a goal.

import { compareByPot, type Verdict } from "../arithmetic/glance.js";
import { ignoredBy } from "../arithmetic/inequality.js";
import { addPremises } from "../arithmetic/linear.js";
import { EMPTY_POT } from "../arithmetic/pot.js";
import { asLiteral } from "../proof/connectives.js";
import type { Literal } from "../proof/formula.js";
import { haveAll, type Proof, type Why } from "../proof/proof.js";
import type { Budget } from "../rewrite/budget.js";
import { hostAt } from "../rewrite/host.js";
import { Place } from "../rewrite/place.js";
import { Rewriter } from "../rewrite/rewriter.js";
import { stepsOf, type Rewrite } from "../rewrite/trace.js";
import type { Term } from "../term.js";
import { Contradiction, TypeAlist } from "../types/alist.js";
import { denying } from "../types/reasoner.js";
import { chainForward } from "../waterfall/forward.js";
import type { Settings } from "../waterfall/goal.js";
import { asHypothesis, denialsOf } from "../waterfall/literals.js";
import type { World } from "../world.js";
import type { Known } from "./sequent.js";

/** What a command needs in order to search. */
export interface Means {
  readonly world: World;
  readonly settings: Settings;
  readonly budget: Budget;
}

export class Surroundings {
  readonly rewriter: Rewriter;
  readonly place: Place;
  /** Present if what is known cannot all hold. */
  readonly contradiction: Why | undefined;
  private readonly denials: ReadonlyMap<Literal, Why>;

  constructor(means: Means, known: readonly Known[], conclusion: Term, isLinear: boolean) {
    const additions = known.map(({ term, why }) => asHypothesis(term, () => asLiteral(why())));
    this.denials = denialsOf(additions);
    const literals = additions.map(({ literal }) => literal);
    const clause = [...literals, conclusion];
    const task = { forcing: undefined, ignored: [], isSettling: false, clause, topClause: clause };
    const rewriter = (this.rewriter = new Rewriter({ ...means, ...task }));
    const { types } = rewriter;
    const limit = means.settings.backchainLimit ?? Infinity;
    const placeAt = (alist: TypeAlist): Place =>
      new Place(alist, EMPTY_POT, undefined, undefined, limit);

    const alist = types.denyClause(literals);
    const chained = alist instanceof Contradiction ? alist : chainForward(types, literals, alist);
    if (chained instanceof Contradiction) {
      this.place = placeAt(new TypeAlist());
      this.contradiction = () => this.justified(chained.why());
      return;
    }
    this.place = placeAt(chained.alist);
    if (!isLinear) return;
    const premises = literals.map((literal, i) => ({ ...denying(literal), literals: [i] }));
    const host = hostAt(rewriter, this.place);
    const extension = addPremises(host, EMPTY_POT, [...premises, ...chained.facts]);
    if ("contradiction" in extension) {
      this.contradiction = () => this.justified(extension.contradiction());
      return;
    }
    // Types are cached by alist, and from here on the pot may sharpen them.
    const { entries, equations } = chained.alist;
    this.place = placeAt(new TypeAlist(entries, equations)).withPot(extension.pot);
    const ignored = ignoredBy(host);
    types.compare = (term, typeOf): Verdict | undefined =>
      compareByPot(term, extension.pot, ignored, typeOf);
  }

  /** The rewriter's proofs assume the literals of a clause. This one rests on what is known. */
  justified(proof: Proof): Proof {
    return haveAll(this.denials, proof);
  }

  justifiedRewrite({ term, trace }: Rewrite): Rewrite {
    if (trace === undefined) return { term, trace };
    return {
      term,
      trace: (chain) => {
        for (const { equivalence, proof } of stepsOf(chain.world, trace)) {
          chain.add(equivalence, this.justified(proof));
        }
      },
    };
  }
}
