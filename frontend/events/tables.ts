// Tables, and the switches of the prover that are kept in them.

import { acl2 } from "../../kernel/packages.js";
import { Cons, elements, entry, NIL, Sym, type Value } from "../../kernel/values.js";
import { memoize } from "../../tactics/evaluate.js";
import { Overlay } from "../../tactics/overlay.js";
import { type Fn, type Term, variable } from "../../tactics/term.js";
import { keyword } from "../syntax/forms.js";
import type { Environment, EnvironmentImage } from "./environment.js";
import type { TableEntry } from "./records.js";
import { pairsOf, TableContents } from "./table-contents.js";

export const WORLD_VARIABLE = variable(acl2("WORLD"));
/** Its settings end with the book or encapsulate that makes them. */
export const DEFAULTS = acl2("ACL2-DEFAULTS-TABLE");
export const ALIASES = acl2("MACRO-ALIASES-TABLE");
export const DEFAULT_HINTS = acl2("DEFAULT-HINTS-TABLE");
export const MEMOIZED = acl2("MEMOIZE-TABLE");
export const INVISIBLE = acl2("INVISIBLE-FNS-TABLE");

export { pairsOf };

export class Tables {
  readonly guards: Overlay<Sym, Term>;
  private readonly tables = new Map<Value, TableContents>();

  constructor(
    private readonly env: Environment,
    private readonly base?: EnvironmentImage,
  ) {
    this.guards = new Overlay(base?.tableGuards);
  }

  alist(table: Value): Value {
    return this.tables.get(table)?.alist ?? this.base?.tables.get(table as Sym) ?? NIL;
  }

  /** Those that have been used since the base. */
  get alists(): [Sym, Value][] {
    return Array.from(this.tables, ([name, { alist }]) => [name as Sym, alist]);
  }

  get(table: Value, key: Value): Value | undefined {
    return this.contents(table).get(key);
  }

  /** The value of a `set-...` switch, by its key in the table of defaults. */
  setting(name: string): Value | undefined {
    return this.get(DEFAULTS, keyword(name));
  }

  /** The function that a macro stands for in theories and hints. Any other name stays. */
  dealias(name: Sym): Sym {
    if (this.env.functionNamed(name) !== undefined) return name;
    const target = this.get(ALIASES, name);
    return target instanceof Sym ? target : name;
  }

  apply({ table, key, value }: TableEntry): void {
    const { env } = this;
    const item = env.valueInWorld(value);
    const name = key && env.valueInWorld(key);
    if (name === undefined) env.world.put(this.tables, table, new TableContents(item));
    else this.contents(table).put(env.world, name, item);
    if (table === DEFAULTS || table === INVISIBLE) this.updateSwitches();
    const memoized = table === MEMOIZED && name instanceof Sym && env.functionNamed(name);
    if (memoized) memoize(env.world, memoized.fn);
  }

  private contents(table: Value): TableContents {
    return entry(this.tables, table, () => new TableContents(this.alist(table)));
  }

  private updateSwitches(): void {
    const { world } = this.env;
    const fnsOf = (names: Value[]): Fn[] =>
      names.flatMap((name) => this.env.functionNamed(this.dealias(name as Sym))?.fn ?? []);
    const invisible = pairsOf(this.alist(INVISIBLE)).flatMap(({ car, cdr }) =>
      fnsOf([car]).map((fn) => [fn, fnsOf(elements(cdr))] as const),
    );
    const depth = this.setting("REWRITE-STACK-LIMIT");
    world.assign(world, "switches", {
      ...world.switches,
      invisible: new Map(invisible),
      nonlinear: (this.setting("NON-LINEARP") ?? NIL) !== NIL,
      backchainLimits: limitPair(this.setting("BACKCHAIN-LIMIT")),
      rewriteDepthLimit: typeof depth === "number" ? depth : world.switches.rewriteDepthLimit,
    });
  }
}

/** The limits for type reasoning and for rewriting, from one limit or a list of two. */
export function limitPair(setting: Value = NIL): [number | null, number | null] {
  const [types, rewriting] = setting instanceof Cons ? elements(setting) : [setting, setting];
  return [limitOf(types), limitOf(rewriting)];
}

export function limitOf(value: Value): number | null {
  return typeof value === "number" ? value : null;
}
