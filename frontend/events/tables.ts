// Tables, and the switches of the prover that are kept in them.

import { acl2 } from "../../kernel/packages.js";
import { equal } from "../../kernel/primitives.js";
import { Cons, elements, list, NIL, Sym, type Value } from "../../kernel/values.js";
import { Overlay } from "../../tactics/overlay.js";
import { type Fn, type Term, variable } from "../../tactics/term.js";
import { keyword } from "../syntax/forms.js";
import type { Environment, EnvironmentImage } from "./environment.js";
import type { TableEntry } from "./records.js";

export const WORLD_VARIABLE = variable(acl2("WORLD"));
/** Its settings end with the book or encapsulate that makes them. */
export const DEFAULTS = acl2("ACL2-DEFAULTS-TABLE");
export const ALIASES = acl2("MACRO-ALIASES-TABLE");
export const DEFAULT_HINTS = acl2("DEFAULT-HINTS-TABLE");
export const INVISIBLE = acl2("INVISIBLE-FNS-TABLE");

export function pairsOf(alist: Value): Cons[] {
  return elements(alist).filter((pair) => pair instanceof Cons);
}

export class Tables {
  readonly guards: Overlay<Sym, Term>;
  readonly alists: Overlay<Sym, Value>;

  constructor(
    private readonly env: Environment,
    base?: EnvironmentImage,
  ) {
    this.guards = new Overlay(base?.tableGuards);
    this.alists = new Overlay(base?.tables);
  }

  alist(table: Value): Value {
    return this.alists.get(table as Sym) ?? NIL;
  }

  get(table: Value, key: Value): Value | undefined {
    for (let rest = this.alist(table); rest instanceof Cons; rest = rest.cdr) {
      if (rest.car instanceof Cons && equal(rest.car.car, key)) return rest.car.cdr;
    }
    return undefined;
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
    const alist = key === undefined ? item : this.with(table, env.valueInWorld(key), item);
    env.world.put(this.alists, table, alist);
    if (table === DEFAULTS || table === INVISIBLE) this.updateSwitches();
  }

  private with(table: Sym, key: Value, item: Value): Value {
    const pair = new Cons(key, item);
    if (this.get(table, key) === undefined) return new Cons(pair, this.alist(table));
    return list(pairsOf(this.alist(table)).map((old) => (equal(old.car, key) ? pair : old)));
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
