// Forward chaining: adds to the assumptions what the forward rules derive from them by types alone.

import { NOT } from "../builtins.js";
import { atomOf, denial, type Clause } from "../clause.js";
import { evaluateCall, executableRune } from "../evaluate.js";
import { match } from "../match.js";
import { callCount, constantSize, worseThanOrEqual } from "../order.js";
import { constantTruth, intoBranch } from "../proof/connectives.js";
import { evaluation, transportBack } from "../proof/equality.js";
import { isFalse, isTrue } from "../proof/formula.js";
import { absurd, assume, by, once, refute, type Proof, type Why } from "../proof/proof.js";
import type { ForwardRule, Hypothesis } from "../rules/rule.js";
import { substitute, subterms, type Substitution } from "../substitution.js";
import { App, FALSE, Fn, IF, TRUE, isCall, type Term } from "../term.js";
import type { Rune } from "../theory.js";
import { Contradiction, type TypeAlist, type TypeEntry } from "../types/alist.js";
import type { Assumption, TypeReasoner } from "../types/reasoner.js";

export class Derived implements Assumption {
  readonly why: Why;
  private positions: number[] | undefined;

  constructor(
    readonly atom: Term,
    readonly truth: boolean,
    why: Why,
    readonly rune: Rune,
    /** The derived facts that triggered the rule or relieved its hypotheses. */
    readonly parents: readonly Derived[],
    private readonly clause: Clause,
  ) {
    this.why = once(why);
  }

  /** The positions of the literals whose denials its proof assumes. */
  get literals(): readonly number[] {
    const uses = (literal: Term): boolean => this.why().assumes(denial(literal));
    return (this.positions ??= this.clause.flatMap((literal, i) => (uses(literal) ? [i] : [])));
  }
}

/** A rule whose trigger has matched, and whose hypotheses hold up to `index`. */
interface Activation {
  readonly rule: ForwardRule;
  readonly parents: readonly Derived[];
  readonly index: number;
  readonly bindings: Substitution;
  readonly whys: readonly Why[];
  /** The next hypothesis, with its variables bound. */
  atom?: Term;
  /** If it has free variables, the newest assumption that has been tried for it. */
  searched?: TypeEntry;
}

const MOST_FACTS = 1000;

export function chainForward(
  types: TypeReasoner,
  clause: Clause,
  alist: TypeAlist,
): { facts: Derived[]; alist: TypeAlist } | Contradiction {
  return new Chaining(types, clause, alist).run();
}

class Chaining {
  private readonly facts = new Map<Term, Derived>();
  private readonly triggers = new Set<Term>();
  private readonly concluded = new Set<Term>();
  private disjunctions: Derived[] = [];
  private waiting: Activation[] = [];
  private fresh: Derived[] = [];
  private familiar: Set<Term> | undefined;

  constructor(
    private readonly types: TypeReasoner,
    private readonly clause: Clause,
    private alist: TypeAlist,
  ) {}

  run(): { facts: Derived[]; alist: TypeAlist } | Contradiction {
    this.activate(this.clause, []);
    for (;;) {
      for (const activation of this.waiting.splice(0)) this.advance(activation);
      this.disjunctions = this.disjunctions.filter((fact) => !this.resolve(fact));
      if (this.fresh.length === 0) return { facts: [...this.facts.values()], alist: this.alist };
      for (const fact of this.fresh.splice(0)) {
        const assumed = this.types.assume(fact.atom, fact.truth, fact.why, this.alist);
        if (assumed instanceof Contradiction) return assumed;
        this.alist = assumed;
        if (!this.facts.has(fact.atom)) this.facts.set(fact.atom, fact);
        if (fact.truth && isCall(fact.atom, IF)) this.disjunctions.push(fact);
        this.activate([fact.atom], [fact]);
      }
    }
  }

  private activate(terms: readonly Term[], parents: readonly Derived[]): void {
    const { world, theory } = this.types;
    for (const term of terms) {
      if (!(term instanceof App) || this.triggers.has(term)) continue;
      this.triggers.add(term);
      const rules =
        term.op instanceof Fn && term.op !== NOT ? world.info(term.op).forwardRules : [];
      for (let i = rules.length - 1; i >= 0; i--) {
        const rule = rules[i];
        const bindings = theory.has(rule.rune) ? match(rule.trigger, term) : undefined;
        if (bindings) this.waiting.push({ rule, parents, index: 0, bindings, whys: [] });
      }
      this.activate(term.args, parents);
    }
  }

  private advance(activation: Activation): void {
    const { rule, index, bindings } = activation;
    if (index === rule.hypotheses.length) return this.conclude(activation);
    const hypothesis = rule.hypotheses[index];
    if (hypothesis.syntactic) {
      for (const extended of this.types.testSyntax?.(hypothesis, bindings) ?? []) {
        this.advance({ ...activation, index: index + 1, bindings: extended });
      }
    } else if (activation.atom || hypothesis.variables.every((each) => bindings.has(each))) {
      const atom = (activation.atom ??= substitute(hypothesis.atom, bindings));
      const why = this.settle(hypothesis, atom);
      if (why) this.proceed(activation, bindings, atom, why);
      else if (why === undefined) this.waiting.push(activation);
    } else {
      const { alist } = this;
      for (const found of this.types.instancesOf(
        hypothesis,
        bindings,
        alist,
        activation.searched,
      )) {
        this.proceed(
          activation,
          found.bindings,
          substitute(hypothesis.atom, found.bindings),
          found.why,
        );
        if (rule.matchFreeOnce) return;
      }
      activation.searched = alist.entries;
      this.waiting.push(activation);
    }
  }

  private proceed(
    { rule, parents, index, whys }: Activation,
    bindings: Substitution,
    atom: Term,
    why: Why,
  ): void {
    const source = this.facts.get(atom);
    const all = source && !parents.includes(source) ? [...parents, source] : parents;
    this.advance({ rule, parents: all, index: index + 1, bindings, whys: [...whys, why] });
  }

  /** False if the hypothesis fails, and undefined if it may yet come to hold. */
  private settle({ truth }: Hypothesis, atom: Term): Why | false | undefined {
    const { world, theory } = this.types;
    const typed = this.types.typeOf(atom, this.alist);
    if (typed.isTrue || typed.isFalse) {
      return (truth ? typed.isTrue : typed.isFalse) && (() => typed.proveTruth(truth));
    }
    const canRun =
      atom instanceof App && atom.op instanceof Fn && theory.has(executableRune(atom.op));
    const value = canRun ? evaluateCall(world, atom) : undefined;
    if (value === undefined) return undefined;
    const why = (): Proof =>
      transportBack(constantTruth(value), evaluation(atom as App, value.value));
    return (value !== FALSE) === truth && why;
  }

  private conclude({ rule, parents, bindings, whys }: Activation): void {
    for (const { term: pattern, lemma } of rule.conclusions) {
      const term = substitute(pattern, bindings);
      if (this.concluded.has(term) || this.concluded.size >= MOST_FACTS) continue;
      const truth = atomOf(pattern) === pattern;
      const atom = truth ? term : atomOf(term);
      if (!this.isFamiliar(atom) && isGrowing(atom, rule.rune, parents)) continue;
      this.concluded.add(term);
      const why = (): Proof =>
        by(
          lemma(),
          whys.map((each) => each()),
          bindings,
        );
      this.fresh.push(new Derived(atom, truth, why, rule.rune, parents, this.clause));
    }
  }

  private isFamiliar(atom: Term): boolean {
    const familiar = (this.familiar ??= subterms(this.clause));
    return !(atom instanceof App) || atom.args.every((arg) => familiar.has(arg));
  }

  /** Of a derived disjunction, the last case that is still open becomes a fact of its own. */
  private resolve(fact: Derived): boolean {
    const [test, yes, no] = (fact.atom as App).args;
    if (yes !== test && yes !== TRUE) return true;
    const [first, second] = [test, no].map((each) => this.types.typeOf(each, this.alist));
    if (!first.isFalse && !second.isFalse) return false;
    const otherwise = (denied: Proof): Proof => intoBranch(fact.why(), denied);
    const why: Why = first.isFalse
      ? () => otherwise(first.proveTruth(false))
      : () =>
          refute(isTrue(test), absurd(otherwise(assume(isFalse(test))), second.proveTruth(false)));
    this.fresh.push(
      new Derived(first.isFalse ? no : test, true, why, fact.rune, [fact], this.clause),
    );
    return true;
  }
}

/** Whether the rule, through its own results, has led to something worse than one of them. */
function isGrowing(atom: Term, rune: Rune, parents: readonly Derived[]): boolean {
  const ancestors = new Set(parents);
  for (const each of ancestors) for (const parent of each.parents) ancestors.add(parent);
  if (![...ancestors].some((each) => each.rune === rune)) return false;
  return [...ancestors].some(({ atom: earlier }) => {
    const order =
      callCount(atom) - callCount(earlier) || constantSize(atom) - constantSize(earlier);
    return order >= 0 && worseThanOrEqual(atom, earlier);
  });
}
