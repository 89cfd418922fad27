// What the compiler asks about the functions of a world.

import type { Native } from "../../kernel/primitives.js";
import { entry } from "../../kernel/values.js";
import { functionsOf } from "../../tactics/substitution.js";
import { App, type Fn, IF, Lambda, type Term } from "../../tactics/term.js";
import type { Environment } from "../events/environment.js";
import type { FunctionRecord } from "../events/records.js";
import { CHECK_DCL_GUARDIAN, MBE, RETURN_LAST, THE_CHECK } from "../language/guard-holders.js";
import { usesStobjs } from "../stobjs/signatures.js";
import { listedItems } from "./patterns.js";

/** Fast code takes its guards for granted. Logical code is right for all arguments. */
export type Variant = "fast" | "logical";

/** A function is written out in its caller, which knows more of its arguments, up to this weight. */
const INLINE_WEIGHT = { fast: 24, logical: 6, requested: 200 };

export class Definitions {
  private readonly weights = { fast: new Map<Fn, number>(), logical: new Map<Fn, number>() };
  private readonly counts = new Map<Fn, number>();
  private readonly compilable = new Map<Fn, boolean>();

  constructor(readonly env: Environment) {}

  record(fn: Fn): FunctionRecord | undefined {
    return this.env.functionNamed(fn.name);
  }

  native(fn: Fn): Native | undefined {
    return this.env.language.evaluator.nativeFor(fn);
  }

  isVerified(fn: Fn): boolean {
    return this.env.verifiedGuards.has(fn);
  }

  /** A function that takes stobjs for lists, as in DEFUN-NX, must not update them in place. */
  isCompilable(fn: Fn): boolean {
    return entry(this.compilable, fn, () => {
      const { body, stobjs } = this.record(fn) ?? {};
      if (body === undefined || this.native(fn) !== undefined) return false;
      return stobjs === undefined ? !usesStobjs(this.env, body) : !stobjs.isLogical;
    });
  }

  isSmall(fn: Fn, variant: Variant): boolean {
    const isRequested = variant === "fast" && fn.name.name.endsWith("$INLINE");
    return this.weightOf(fn, variant) <= INLINE_WEIGHT[isRequested ? "requested" : variant];
  }

  private weightOf(fn: Fn, variant: Variant): number {
    return entry(this.weights[variant], fn, () => {
      if (!this.isCompilable(fn)) return Infinity;
      const { body, entry: clique } = this.env.requireFunction(fn.name);
      const called = [...functionsOf(body as Term)];
      const isRecursive = clique.functions.some((each) => called.includes(each.fn));
      return isRecursive ? Infinity : this.weight(body as Term, variant);
    });
  }

  /** The number of calls that remain once small functions are written out. */
  private weight(term: Term, variant: Variant): number {
    if (!(term instanceof App) || term.op === CHECK_DCL_GUARDIAN) return 0;
    const { op, args } = term;
    if (op === THE_CHECK) return this.weight(args[2], variant);
    if (op === RETURN_LAST && args[0] === MBE) {
      return this.weight(args[variant === "fast" ? 1 : 2], variant);
    }
    const parts = [...new Set(args)].reduce((sum, arg) => sum + this.weight(arg, variant), 0);
    if (op instanceof Lambda) return parts + this.weight(op.body, variant);
    if (op === RETURN_LAST) return parts;
    return parts + (this.isSmall(op, variant) ? this.weightOf(op, variant) : 1);
  }

  /**
   * How many values its code returns. Only functions with stobjs are held to their signatures, so
   * any other returns a list unless every branch agrees.
   */
  valueCount(fn: Fn): number {
    if (!this.counts.has(fn)) {
      const { outputs = 1, stobjs, body } = this.record(fn) ?? {};
      this.counts.set(fn, this.native(fn) === undefined ? outputs : 1);
      const isKept = (): boolean => !body || (this.isCompilable(fn) && this.returns(body, outputs));
      if (outputs > 1 && stobjs === undefined && !isKept()) this.counts.set(fn, 1);
    }
    return this.counts.get(fn) as number;
  }

  private returns(term: Term, count: number): boolean {
    if (!(term instanceof App)) return false;
    const { op, args } = term;
    if (op instanceof Lambda) return this.returns(op.body, count);
    if (op === IF) return this.returns(args[1], count) && this.returns(args[2], count);
    if (op === RETURN_LAST) return this.returns(args[2], count);
    return listedItems(term, count) !== undefined || this.valueCount(op) === count;
  }
}
