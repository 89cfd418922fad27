// What must hold for a term to call every function within its guard.

import { builtin, EQUAL, implication, negation } from "../../tactics/builtins.js";
import { conjoin, conjuncts } from "../../tactics/builtins.js";
import { betaReduce, bind, substitute } from "../../tactics/substitution.js";
import { App, call, FALSE, type Fn, IF, Lambda, type Term, TRUE } from "../../tactics/term.js";
import { type Call, Const } from "../../tactics/term.js";
import { CHECK_DCL_GUARDIAN, EC_CALL, GUARD_HOLDERS } from "../language/guard-holders.js";
import { MBE, RETURN_LAST, THE_CHECK } from "../language/guard-holders.js";
import { BookError } from "../syntax/errors.js";
import { brief } from "../syntax/printer.js";
import type { Environment } from "./environment.js";
import type { FunctionRecord } from "./records.js";

/** As in ACL2, that the state is a state is never an obligation. */
const STATE_RECOGNIZERS = [builtin("STATE-P", 1), builtin("STATE-P1", 1)];

export class Obligations {
  /** Each is an implication, in the order found, with the call that owes it. */
  readonly calls = new Map<Term, Call>();
  private readonly testsOfClaims = new Map<Term, (readonly Term[])[]>();

  /** @param clique the functions whose guards are being verified */
  constructor(
    private readonly env: Environment,
    private readonly clique: readonly Fn[],
  ) {}

  /** `term` still has its guard holders. */
  collect(term: Term, tests: readonly Term[], seen = new Set<Term>()): void {
    if (!(term instanceof App) || seen.has(term)) return;
    seen.add(term);
    const { op, args } = term;
    const visit = (part: Term): void => this.collect(part, tests, seen);
    if (op === IF) {
      const test = this.env.clean(args[0]);
      visit(args[0]);
      if (args[1] !== args[0]) this.collect(args[1], [...tests, ...conjuncts(test)], new Set(seen));
      this.collect(args[2], [...tests, negation(test)], new Set(seen));
    } else if (op instanceof Lambda) {
      args.forEach(visit);
      const values = args.map((arg) => this.env.clean(arg));
      // The values have been visited with their guard holders, which is all that they owe.
      this.collect(betaReduce(op, values), tests, new Set([...seen, ...values]));
    } else if (op === RETURN_LAST && args[0] === EC_CALL && args[2] instanceof App) {
      args[2].args.forEach(visit);
    } else {
      // The :logic branch of an MBE never runs, so only its value matters.
      (op === RETURN_LAST && args[0] === MBE ? [args[1]] : args).forEach(visit);
      this.require(this.guardOf(op, args), tests, term as Call);
    }
  }

  private guardOf(fn: Fn, args: readonly Term[]): Term {
    if (fn === THE_CHECK || fn === CHECK_DCL_GUARDIAN) return args[0];
    if (fn === RETURN_LAST && args[0] === MBE) return call(EQUAL, args[2], args[1]);
    const record = this.env.functionNamed(fn.name);
    if (record === undefined || GUARD_HOLDERS.includes(fn)) return TRUE;
    if (!this.env.verifiedGuards.has(fn) && !this.clique.includes(fn)) {
      const name = brief(fn.name);
      const error = new BookError(
        `Guards cannot be verified before those of ${name} are.`,
        fn.name,
      );
      error.advice.push(
        `Give ${name} a guard, if only (declare (xargs :guard t)), or put (verify-guards ${name}) before this form.`,
      );
      throw error;
    }
    return substitute(this.owedGuard(record), bind(record.formals, args));
  }

  /** A stobj always satisfies its recognizer, since every update keeps the types of its fields. */
  private owedGuard({ guard = TRUE, formals, stobjs }: FunctionRecord): Term {
    if (stobjs === undefined) return guard;
    const given = stobjs.inputs.flatMap((name, index) => {
      const stobj = this.env.stobjNamed(name);
      return stobj ? [call(this.env.requireFunction(stobj.recognizer).fn, formals[index])] : [];
    });
    return conjoin(conjuncts(guard).filter((test) => !given.includes(test as App)));
  }

  private require(guard: Term, tests: readonly Term[], origin: Call): void {
    if (tests.includes(FALSE)) return;
    for (const claim of conjuncts(this.env.clean(guard))) {
      if (tests.includes(claim) || this.isEvidentlyTrue(claim)) continue;
      const earlier = this.testsOfClaims.get(claim) ?? [];
      if (earlier.some((fewer) => fewer.every((test) => tests.includes(test)))) continue;
      this.testsOfClaims.set(claim, [...earlier, tests]);
      this.calls.set(implication([...new Set(tests)], claim), origin);
    }
  }

  private isEvidentlyTrue(claim: Term): boolean {
    if (claim instanceof App && STATE_RECOGNIZERS.includes(claim.op as Fn)) return true;
    if (claim instanceof App && claim.op === EQUAL) return claim.args[0] === claim.args[1];
    return claim instanceof Const && claim !== FALSE;
  }
}
