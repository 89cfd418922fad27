// Looks for values on which a claim is false.

import { Cons, type Value } from "../../kernel/values.js";
import { conjoin, conjuncts } from "../../tactics/builtins.js";
import { subterms, variablesOf } from "../../tactics/substitution.js";
import { Const, type Term, type Var } from "../../tactics/term.js";
import { asImplication, type Claim, type Values, type Verdict } from "./claim.js";
import { Narrowing, Program } from "./narrowing.js";
import { Random } from "./random.js";
import { Chooser } from "./values.js";

export interface Trial {
  readonly values: Values;
  readonly verdict: Verdict;
}

export interface SearchOptions {
  /** Only values that a careful caller would pass. */
  readonly tidy?: boolean;
  /** Typical values, not ones steered toward making the conclusion false. */
  readonly aimless?: boolean;
  /** Goals that a proof of the claim has met. Where one is false, the claim may well be. */
  readonly guides?: readonly Term[];
}

/** What a trial is allowed on average. */
const FUEL_PER_TRIAL = 2_000;
const REHEARSALS = 8;
const SIZES = [1, 2, 3, 2, 4, 3, 6, 2, 5, 10, 3];

/** One fixed sequence of trials, taken up where it was left. */
export class Search {
  /** How many trials have met the hypotheses and the conclusion. */
  passes = 0;
  private count = 0;
  private readonly lists = new Set<Var>();
  private readonly program: Program;
  private readonly constants: readonly Value[];

  constructor(
    readonly claim: Claim,
    private readonly options: SearchOptions = {},
  ) {
    this.program = new Program(claim.world);
    this.constants = constantsOf([claim.term, ...(options.guides ?? [])]);
  }

  /** At most this many more, and fewer if they are costly. */
  *trials(count: number): Generator<Trial> {
    const { claim } = this;
    const limit = claim.spent + count * FUEL_PER_TRIAL;
    const end = claim.variables.length === 0 ? 1 : this.count + count;
    // The first proposals only find out which variables are lists.
    if (this.count === 0 && this.options.tidy) for (let i = 0; i < REHEARSALS; i++) this.propose(i);
    while (this.count < end && claim.spent < limit) {
      const values = this.propose(this.count++);
      if (values === undefined) continue;
      const verdict = claim.verdict(values);
      if (verdict === "true") this.passes++;
      yield { values, verdict };
    }
  }

  counterexample(count: number): Values | undefined {
    for (const { values, verdict } of this.trials(count)) if (verdict === "false") return values;
    return undefined;
  }

  private propose(index: number): Values | undefined {
    const { claim, constants } = this;
    const { tidy = false, aimless = false, guides = [] } = this.options;
    const random = new Random(Math.imul(index + 1, 0x2c1b3c6d));
    const style = { isTidy: tidy || index % 3 === 0, size: SIZES[index % SIZES.length], constants };
    const guide = guides.length > 0 && random.oneIn(2) ? [random.pick(guides)] : [];
    const variables = [...new Set([...claim.variables, ...variablesOf(...guide)])];
    const narrowing = new Narrowing(
      this.program,
      new Chooser(random, style),
      variables,
      this.lists,
    );
    const falsify = (term: Term): void => {
      const { hypotheses, conclusion } = asImplication(term);
      const ordered = this.program.conjuncts(conjoin(hypotheses));
      if (!ordered.every((hypothesis) => narrowing.seek(hypothesis, true))) return;
      const parts = conjuncts(conclusion);
      if (parts.length > 1) return falsify(random.pick(parts));
      // Steering favours some shapes, so some untidy trials go without.
      const way = random.below(6);
      if (way > 2 && !aimless) narrowing.seek(conclusion, false);
      else if (way > 0 || style.isTidy) narrowing.explore(conclusion);
    };
    for (const term of [...guide, claim.term]) claim.bounded(() => falsify(term));
    return claim.bounded(() => narrowing.values().slice(0, claim.variables.length));
  }
}

function constantsOf(terms: readonly Term[]): Value[] {
  const whole = [...subterms(terms)].flatMap((term) => (term instanceof Const ? [term.value] : []));
  return [...whole, ...whole.flatMap((value) => (value instanceof Cons ? [value.car] : []))];
}
