// The logical world: what is known about each function, and which rules are enabled. It changes
// only by adding records (`addRecord` in rules/install.ts) and can be taken back to any mark.

import { Packages } from "../kernel/packages.js";
import type { Sym, Value } from "../kernel/values.js";
import { EQUAL, IFF } from "./builtins.js";
import type { Reduction } from "./clause.js";
import { Overlay, type Table } from "./overlay.js";
import type { ConstraintRecord, Definition, Fact, LogicRecord, RuleRecord } from "./records.js";
import type {
  Congruence,
  DefinitionRule,
  Equivalence,
  ForwardRule,
  RawRule,
  Recognizer,
  Refinement,
  RewriteRule,
  TypeRule,
} from "./rules/rule.js";
import type { Substitution } from "./substitution.js";
import type { Fn, Term } from "./term.js";
import { Theory, type Rune } from "./theory.js";
import type { Goal } from "./waterfall/goal.js";

/** Lists of rules are oldest first, and are searched from their end. */
export class FunctionInfo {
  definition: Definition | undefined = undefined;
  constraint: ConstraintRecord | undefined = undefined;
  equivalence: Equivalence | undefined = undefined;
  /** The rules that `:expand` and preprocessing may open the function by. */
  readonly bodies: DefinitionRule[] = [];
  readonly rewriteRules: (RewriteRule | DefinitionRule)[] = [];
  readonly typeRules: TypeRule[] = [];
  readonly recognizers: Recognizer[] = [];
  readonly forwardRules: ForwardRule[] = [];
  readonly congruences: Congruence[] = [];
  readonly patternedCongruences: Congruence[] = [];
  /** The equivalences that this one refines, directly. */
  readonly refinements: Refinement[] = [];
}

/** What the front end lends the prover: running a book's own code on the terms of a proof. */
export interface MetaEvaluator {
  /** The value of a `syntaxp` or `bind-free` test. `site` answers questions asked through MFC. */
  test(test: Term, bindings: Substitution, site: MetaSite): Value;
  quote(term: Term): Value;
  /** Undefined if the value is not a term over the functions in the logic. */
  unquote(value: Value): Term | undefined;
  /** The very term that the value quotes, with nothing simplified, or why there is none. */
  parse(value: Value): Term | string;
}

/** What reflection lends the prover: the procedures that books have verified. */
export interface Extensions {
  /** Throws a RuleError unless the record is a :META or :CLAUSE-PROCESSOR rule of the right shape. */
  addRule(world: World, record: RuleRecord): void;
  /** Proves a goal whose ordinary proof would be long, if an enabled procedure can. */
  shortcut(goal: Goal): Reduction | undefined;
}

export interface MetaSite {
  readonly clause: readonly Term[];
  /** The hypotheses being relieved, innermost first, each negated. */
  readonly ancestors: readonly Term[];
  /** The literal being rewritten, if any. */
  readonly literal: Term | undefined;
  /** A type set, as ACL2 numbers them. */
  typeSet(term: Term): number;
  rewrite(term: Term, objective: boolean | undefined, iff: boolean): Term;
}

/** The book's `set-...` switches and tables that steer the prover. */
export interface Switches {
  /** For each binary function, the unary ones that its loop stoppers look through. */
  readonly invisible: ReadonlyMap<Fn, readonly Fn[]>;
  readonly nonlinear: boolean;
  /** For type reasoning and for rewriting. Null is no limit. */
  readonly backchainLimits: readonly [number | null, number | null];
  readonly rewriteDepthLimit: number;
}

const FIRST_SWITCHES: Switches = {
  invisible: new Map(),
  nonlinear: false,
  backchainLimits: [null, null],
  rewriteDepthLimit: 1000,
};

export const EQUALITY: Equivalence = { fn: EQUAL };
export const SAME_TRUTH: Equivalence = { fn: IFF };

/** A world as it stands, in data that can be stored. Another can start from it without reading it. */
export interface WorldImage {
  readonly theory: Theory;
  readonly switches: Switches;
  readonly runeCount: number;
  readonly runes: readonly Rune[];
  readonly runesByName: Table<Sym, readonly Rune[]>;
  readonly facts: Table<Rune, Fact>;
  readonly assumptions: readonly Fact[];
  readonly predicateTheorems: readonly Fact[];
  readonly rawRules: ReadonlyMap<Rune["class"], readonly RawRule[]>;
  /** What made each function's `FunctionInfo`, oldest first. */
  readonly records: Table<Fn, readonly LogicRecord[]>;
}

/** Where a world starts, and how it comes to know of a function when it is first asked. */
export interface Origin {
  readonly image: WorldImage;
  readonly recall: (world: World, fn: Fn) => void;
}

export class World {
  theory: Theory;
  switches: Switches;
  meta: MetaEvaluator | undefined = undefined;
  extensions: Extensions | undefined = undefined;
  readonly assumptions: Fact[];
  /** The rules of the classes that `FunctionInfo` has no list for, oldest first. */
  readonly rawRules = new Map<Rune["class"], RawRule[]>();
  /** The theorem behind each rune of a rule record. */
  readonly facts: Overlay<Rune, Fact>;
  /** Every theorem since the origin that is a rule of some class, oldest first. */
  readonly theorems: Fact[] = [];

  private readonly functions = new Map<Fn, FunctionInfo>();
  private readonly newRunes: Rune[] = [];
  private readonly runesByName: Overlay<Sym, readonly Rune[]>;
  private readonly trail: (() => void)[] = [];

  constructor(
    readonly packages: Packages = new Packages(),
    readonly origin?: Origin,
  ) {
    const image = origin?.image;
    this.theory = image?.theory ?? Theory.everything;
    this.switches = image?.switches ?? FIRST_SWITCHES;
    this.assumptions = [...(image?.assumptions ?? [])];
    for (const [runeClass, rules] of image?.rawRules ?? [])
      this.rawRules.set(runeClass, [...rules]);
    this.facts = new Overlay(image?.facts);
    this.runesByName = new Overlay(image?.runesByName);
  }

  info(fn: Fn): FunctionInfo {
    return this.functions.get(fn) ?? this.meet(fn);
  }

  private meet(fn: Fn): FunctionInfo {
    const info = new FunctionInfo();
    info.equivalence = [EQUALITY, SAME_TRUTH].find((each) => each.fn === fn);
    this.functions.set(fn, info);
    this.origin?.recall(this, fn);
    return info;
  }

  /** Every rune, oldest first. */
  get runes(): readonly Rune[] {
    return [...(this.origin?.image.runes ?? []), ...this.newRunes];
  }

  get runeCount(): number {
    return (this.origin?.image.runeCount ?? 0) + this.newRunes.length;
  }

  /** The runes that an event of this name made, oldest first. */
  runesOf(name: Sym): readonly Rune[] {
    return this.runesByName.get(name) ?? [];
  }

  rulesOfClass(runeClass: Rune["class"]): readonly RawRule[] {
    return this.rawRules.get(runeClass) ?? [];
  }

  /** A new rune starts out enabled, even if an undone event left it disabled. */
  addRune(rune: Rune): void {
    if (this.runesOf(rune.name).includes(rune)) return;
    this.append(this.newRunes, rune);
    this.put(this.runesByName, rune.name, [...this.runesOf(rune.name), rune]);
    if (!this.theory.has(rune)) this.assign(this as World, "theory", this.theory.enable([rune]));
  }

  mark(): number {
    return this.trail.length;
  }

  /** Takes back every change made through the methods below since the mark. */
  undo(mark: number): void {
    while (this.trail.length > mark) this.trail.pop()?.();
  }

  onUndo(action: () => void): void {
    this.trail.push(action);
  }

  append<Item>(items: Item[], item: Item): void {
    items.push(item);
    this.trail.push(() => items.pop());
  }

  assign<Owner, Key extends keyof Owner>(owner: Owner, key: Key, value: Owner[Key]): void {
    const old = owner[key];
    owner[key] = value;
    this.trail.push(() => (owner[key] = old));
  }

  put<Key, Item>(map: Map<Key, Item> | Overlay<Key, Item>, key: Key, item: Item): void {
    const old = map.get(key);
    map.set(key, item);
    this.trail.push(() => (old === undefined ? map.delete(key) : map.set(key, old)));
  }
}
