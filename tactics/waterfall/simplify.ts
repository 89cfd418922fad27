// Simplification: rewrites each literal assuming that the others are false, and splits its IFs.

import { entry } from "../../kernel/values.js";
import { compareByPot, type Verdict } from "../arithmetic/glance.js";
import { ignoredBy } from "../arithmetic/inequality.js";
import { addPremises, derivedEquations } from "../arithmetic/linear.js";
import { EMPTY_POT, type Pot } from "../arithmetic/pot.js";
import { EQUAL, LESS, NOT } from "../builtins.js";
import {
  atomOf,
  denial,
  refine,
  solved,
  unchanged,
  type Clause,
  type Reduction,
} from "../clause.js";
import { NO_BINDINGS } from "../match.js";
import { observer } from "../observer.js";
import { toEqual } from "../proof/connectives.js";
import { hasTruth, isPositive } from "../proof/formula.js";
import { absurd, assume, cases, have, haveAll, type Why } from "../proof/proof.js";
import { ONLY_TRUTH } from "../rewrite/equivalence.js";
import { TOPICS } from "../rewrite/failures.js";
import { hostAt } from "../rewrite/host.js";
import { CaseSplit, Place } from "../rewrite/place.js";
import { Rewriter, type Task } from "../rewrite/rewriter.js";
import { byType } from "../rewrite/solidify.js";
import { after, same, truthAfter, type Rewrite } from "../rewrite/trace.js";
import {
  App,
  Const,
  FALSE,
  Fn,
  Lambda,
  TRUE,
  call,
  isCall,
  sameTerms,
  type Term,
} from "../term.js";
import { subterms } from "../substitution.js";
import type { Rune } from "../theory.js";
import { Contradiction, TypeAlist } from "../types/alist.js";
import { note } from "../types/reads.js";
import { type Assumed, denying } from "../types/reasoner.js";
import { splitLiteral } from "./clausify.js";
import { chainForward, type Derived } from "./forward.js";
import type { Goal } from "./goal.js";
import { oriented } from "./literals.js";
import { removeTrivialEquivalences, type Substituted } from "./trivial-equivalences.js";

export interface Simplified extends Reduction {
  /** Whether the rewriter had its turn, rather than a step before it. */
  readonly wasRewritten: boolean;
  /** The rules that it applied. */
  readonly runes: ReadonlySet<Rune>;
}

/** Past this many cases, the remaining literals wait for the next pass. */
const CASE_LIMIT = 100;

function through(substituted: Substituted | undefined, reduction: Reduction): Reduction {
  if (substituted === undefined) return reduction;
  return {
    clauses: reduction.clauses,
    justify: (proofs) => substituted.justify(reduction.justify(proofs)),
  };
}

export function simplify(
  goal: Goal,
  task: Omit<Task, "clause" | "topClause">,
): Simplified | undefined {
  const logic = { world: task.world, theory: task.settings.theory };
  const substituted = removeTrivialEquivalences(logic, goal.clause);
  const clause = substituted?.clause ?? goal.clause;
  const rewriter = new Rewriter({ ...task, topClause: goal.clause, clause });
  const early = (reduction: Reduction): Simplified => ({
    ...through(substituted, reduction),
    wasRewritten: false,
    runes: new Set(),
  });

  observer?.rewriting?.(undefined);
  const alist = rewriter.types.denyClause(clause);
  const chained =
    alist instanceof Contradiction ? alist : chainForward(rewriter.types, clause, alist);
  if (chained instanceof Contradiction) return early(solved(chained.why));

  const premises = [
    ...clause.map((literal, i) => ({ ...denying(literal), literals: [i] })),
    ...chained.facts,
  ];
  const host = hostAt(rewriter, placeAt(rewriter, chained.alist, EMPTY_POT));
  const extension = addPremises(host, EMPTY_POT, premises);
  if ("contradiction" in extension) {
    return early(withSplits(takeSplits(rewriter), clause, () => solved(extension.contradiction)));
  }
  const equations = derivedEquations(host, extension.pot).flatMap(({ left, right, why }) => {
    const literal = call(NOT, call(EQUAL, left, right));
    return wasSeen(goal, clause, literal) ? [] : [{ literal, why: () => toEqual(why()) }];
  });
  const potSplits = takeSplits(rewriter);
  if (equations.length > 0) {
    const facts = new Map(equations.map(({ literal, why }) => [denial(literal), why]));
    const extend = (extra: Clause): Reduction => {
      const extended = [...equations.map(({ literal }) => literal), ...extra, ...clause];
      const next = removeTrivialEquivalences(logic, extended);
      const { clauses, justify } = through(next, unchanged(next?.clause ?? extended));
      return { clauses, justify: (proofs) => haveAll(facts, justify(proofs)) };
    };
    return early(withSplits(potSplits, clause, extend));
  }

  const pass = new Pass(rewriter, chained.facts, extension.pot, potSplits);
  const reduction = pass.rewriteFrom(0, [], []);
  const isSame = reduction.clauses.length === 1 && sameTerms(reduction.clauses[0], goal.clause);
  return isSame
    ? undefined
    : { ...through(substituted, reduction), wasRewritten: true, runes: pass.runes };
}

const derivedBefore = new WeakMap<Clause, Set<Term>>();

/** An equation is added once on any branch, or rewriting it away would bring it back for ever. */
function wasSeen(goal: Goal, clause: Clause, literal: Term): boolean {
  const key = oriented(literal);
  if (clause.some((other) => oriented(other) === key)) return true;
  for (let step = goal.history; step !== undefined; step = step.earlier) {
    if (derivedBefore.get(step.clause)?.has(key)) return true;
  }
  derivedBefore.set(goal.clause, (derivedBefore.get(goal.clause) ?? new Set<Term>()).add(key));
  return false;
}

function placeAt({ task }: Rewriter, alist: TypeAlist, pot: Pot): Place {
  return new Place(alist, pot, undefined, undefined, task.settings.backchainLimit ?? Infinity);
}

function takeSplits({ used }: Rewriter): CaseSplit[] {
  const splits = used.splice(0).filter((each) => each instanceof CaseSplit);
  return [...new Map(splits.map((split) => [split.assumed, split])).values()];
}

/** `main` may assume the splits, and gets them as literals. Each leaves a goal where it fails. */
function withSplits(
  splits: readonly CaseSplit[],
  clause: Clause,
  main: (extra: Clause) => Reduction,
): Reduction {
  const literalFor = ({ term, assumed }: CaseSplit, holds: boolean): Term =>
    isPositive(assumed) === holds ? term : call(NOT, term);
  const open = splits.filter((split) => !clause.includes(literalFor(split, true)));
  const reduction = main(open.map((split) => literalFor(split, true)));
  if (open.length === 0) return reduction;
  return {
    clauses: [...open.map((split) => [literalFor(split, false), ...clause]), ...reduction.clauses],
    justify: (proofs) =>
      open.reduceRight<Why>(
        (rest, { assumed }, i) =>
          () =>
            cases(assumed, rest, proofs[i]),
        () => reduction.justify(proofs.slice(open.length)),
      )(),
  };
}

interface Beginning {
  readonly alist: Assumed;
  readonly next: Map<Term, Beginning>;
}

class Pass {
  readonly runes = new Set<Rune>();
  private caseCount = 1;
  private readonly beginnings: Beginning = { alist: new TypeAlist(), next: new Map() };

  constructor(
    private readonly rewriter: Rewriter,
    private readonly facts: readonly Derived[],
    private readonly pot: Pot,
    /** What the pot took for granted. It is owed as soon as arithmetic decides anything. */
    private readonly potSplits: readonly CaseSplit[],
  ) {}

  /** `done` replaces the literals before `index`, of which those at `changed` are not as they were. */
  rewriteFrom(index: number, done: Clause, changed: readonly number[]): Reduction {
    const { rewriter } = this;
    const { clause, budget } = rewriter.task;
    if (index === clause.length) return unchanged(done);
    budget.spend();
    const literal = clause[index];
    const rest = clause.slice(index + 1);
    const others = [...done, ...rest];
    const facts = this.facts.filter(({ literals }) =>
      literals.every((i) => i !== index && !changed.includes(i)),
    );
    rewriter.types.lastResort = undefined;
    const alist = this.assuming(others, facts);
    if (alist instanceof Contradiction) return this.closed(solved(alist.why));

    observer?.rewriting?.(literal);
    rewriter.literal = { term: literal, index };
    rewriter.changedLiterals = changed;
    const atom = atomOf(literal);
    const truth = atom !== literal;
    const typed = rewriter.types.typeOf(atom, alist);
    if (truth ? typed.isFalse : typed.isTrue) {
      return this.closed(solved(() => absurd(typed.proveTruth(!truth), assume(denial(literal)))));
    }
    const known = [...others, ...facts.map((fact) => fact.atom)];
    const result =
      this.caseCount > CASE_LIMIT ? same(atom) : this.rewriteAtom(atom, truth, alist, known);
    for (const each of rewriter.used)
      if (each && !(each instanceof CaseSplit)) this.runes.add(each);
    const splits = takeSplits(rewriter);
    if (result.term === atom && atom instanceof App && !atom.hasIf && atom.op !== NOT) {
      return this.rewriteFrom(index + 1, [...done, literal], changed);
    }
    if (result.trace !== undefined) splits.push(...this.potSplits);
    return withSplits(splits, [...done, literal, ...rest], (extra) => {
      const split = splitLiteral(result.term, truth, [...extra, ...others]);
      const segments = split.clauses;
      const isSame =
        segments.length === 1 && segments[0].length === 1 && segments[0][0] === literal;
      const nowChanged = isSame ? changed : [...changed, index];
      this.caseCount += segments.length - 1;
      const { clauses, justify } = refine(split, (segment) =>
        this.rewriteFrom(index + 1, [...extra, ...done, ...segment], nowChanged),
      );
      const why: Why = () => truthAfter(rewriter.world, result.trace, assume(denial(literal)));
      return {
        clauses,
        justify: (proofs) => have(hasTruth(result.term, truth), why, justify(proofs)),
      };
    });
  }

  /** Each literal is rewritten under nearly the same assumptions, so they share their beginnings. */
  private assuming(literals: Clause, facts: readonly Derived[]): Assumed {
    const { types } = this.rewriter;
    const denials = literals.map(denying);
    let node = this.beginnings;
    literals.forEach((literal, i) => {
      const { atom, truth, why } = denials[i];
      const { alist } = node;
      node = entry(node.next, literal, () => ({
        alist: types.assume(atom, truth, why, alist),
        next: new Map(),
      }));
    });
    return types.assumeAll([...denials, ...facts], node.alist, denials.length);
  }

  private closed(reduction: Reduction): Reduction {
    this.caseCount--;
    return reduction;
  }

  private rewriteAtom(
    atom: Term,
    truth: boolean,
    alist: TypeAlist,
    known: readonly Term[],
  ): Rewrite {
    const { rewriter } = this;
    const { types, world, task } = rewriter;
    const fresh = new TypeAlist(alist.entries, alist.equations);
    types.lastResort = ({ forced, truth: wanted }, term, where): Why | undefined =>
      forced && task.forcing?.force(term, wanted, where);
    const place = placeAt(rewriter, fresh, this.pot);
    const ignored = ignoredBy(hostAt(rewriter, place));
    types.compare = (term, typeOf): Verdict | undefined => {
      note(TOPICS.pot);
      return compareByPot(term, this.pot, ignored, typeOf);
    };
    let result = rewriter.rewrite(atom, NO_BINDINGS, place, undefined, ONLY_TRUTH);
    if (isCall(result.term, LESS)) {
      // The pot was built without these type prescriptions, whose hypotheses need the pot.
      const decided = byType(types.typeOf(result.term, fresh), false);
      if (decided?.term === (truth ? FALSE : TRUE)) result = after(result.trace, decided);
    }
    types.compare = undefined;
    types.lastResort = undefined;
    // A hypothesis that types alone make redundant stays: later steps may need it spelled out.
    const isDropped = result.term instanceof Const && (result.term !== FALSE) === truth;
    if (!isDropped || rewriter.used.length > 0 || atom instanceof Const) return result;
    if (atom instanceof App && atom.op instanceof Fn && world.info(atom.op).equivalence)
      return result;
    if ([...subterms([atom])].some((part) => part instanceof App && part.op instanceof Lambda))
      return result;
    const alone = types.typeOf(atom, new TypeAlist());
    const isRepeated = known.some((other) => atomOf(other) === atom);
    return alone.isTrue || alone.isFalse || isRepeated || (atom instanceof App && atom.hasIf)
      ? result
      : same(atom);
  }
}
