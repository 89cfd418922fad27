// Guard verification.

import { NIL, type Sym, type Value } from "../../kernel/values.js";
import { conjoin, conjuncts } from "../../tactics/builtins.js";
import type { ProofOptions } from "../../tactics/hints.js";
import { conjunction } from "../../tactics/induction/connectives.js";
import { isTrue } from "../../tactics/proof/formula.js";
import { type Proof, theorem } from "../../tactics/proof/proof.js";
import type { Fact } from "../../tactics/records.js";
import { type Term, TRUE } from "../../tactics/term.js";
import { ProofFailure } from "../../tactics/waterfall/goal.js";
import { prove, Refuted } from "../../tactics/waterfall/prove.js";
import type { World } from "../../tactics/world.js";
import type { Diagnosis } from "../explain/explanation.js";
import { diagnoseGuards } from "../explain/guards.js";
import type { HintSyntax } from "../explain/hint-advice.js";
import { explaining, testedOptions } from "../explain/proving.js";
import type { Setting } from "../explain/stuck.js";
import { BookError } from "../syntax/errors.js";
import { brief } from "../syntax/printer.js";
import { event, eventTable, parseName } from "./event.js";
import { Obligations } from "./guard-obligations.js";
import { Unproved } from "./messages.js";
import type { FunctionRecord, FunctionsEntry } from "./records.js";
import type { Session } from "./session.js";

export function verifyGuards(
  session: Session,
  { functions }: FunctionsEntry,
  hints: Value,
  otf: Value,
  keyword: HintSyntax["keyword"] = "GUARD-HINTS",
): void {
  const { env } = session;
  const fns = functions.map(({ fn }) => fn);
  const obligations = new Obligations(env, fns);
  for (const { guard = TRUE, body = TRUE } of session.options.base ? [] : functions) {
    obligations.collect(guard, []);
    obligations.collect(body, conjuncts(env.clean(guard)));
  }
  const fact = discharge(
    session,
    fns[0].name,
    obligations,
    { keyword, given: hints },
    otf,
    functions,
  );
  session.add({ kind: "guards", fns, ...(fact && { fact }) });
}

/** No theorem rests on guards, so under `keepGoing` a failed proof needs no assumption. */
function discharge(
  session: Session,
  name: Sym,
  obligations: Obligations,
  hints: HintSyntax,
  otf: Value,
  functions: readonly FunctionRecord[] = [],
): Fact | undefined {
  if (obligations.calls.size === 0) return undefined;
  const claims = [...obligations.calls.keys()].reverse();
  const [kernelName, claim] = [session.privateName(name), conjoin(claims)];
  if (session.skippingProofs) return session.assume(kernelName, claim);
  const options = testedOptions(session, hints.given, otf);
  const diagnose = (setting: Setting): Diagnosis => diagnoseGuards(setting, obligations, functions);
  try {
    const proof = explaining(session, `the guards of ${brief(name)}`, hints, diagnose, () =>
      proveAll(session.world, claims, options, hints.given !== NIL),
    );
    session.certificate.theorem(kernelName, theorem(isTrue(claim), proof));
    return { kernelName, term: claim };
  } catch (error) {
    if (!(error instanceof Unproved && session.options.keepGoing)) throw error;
    session.failures.push({ error, event: name });
    return undefined;
  }
}

/**
 * Hints speak of the conjunction, as ACL2 proves it. Without hints it is quicker to take one claim
 * at a time, each with its own induction. Either way, the other is tried next.
 */
function proveAll(world: World, claims: Term[], options: ProofOptions, isHinted: boolean): Proof {
  const together = (): Proof => prove(world, conjoin(claims), options);
  const apart = (): Proof => conjunction(claims.map((claim) => prove(world, claim, options)));
  if (claims.length === 1) return together();
  const [first, second] = isHinted ? [together, apart] : [apart, together];
  try {
    return first();
  } catch (failure) {
    if (!(failure instanceof ProofFailure) || failure instanceof Refuted) throw failure;
    try {
      return second();
    } catch (other) {
      throw other instanceof ProofFailure ? failure : other;
    }
  }
}

function verifyGuardsOf(session: Session, [nameForm, hints, otf]: Value[]): void {
  const { env } = session;
  const name = parseName(nameForm);
  session.begin(name);
  const stated = env.theoremNamed(name)?.stated;
  if (stated !== undefined) {
    const obligations = new Obligations(env, []);
    obligations.collect(stated.term, []);
    return void discharge(session, name, obligations, { keyword: "HINTS", given: hints }, otf);
  }
  const { fn, mode, entry } = env.requireFunction(name);
  if (mode === "program") {
    throw new BookError(`${brief(name)} is in :program mode, so its guards cannot be verified.`);
  }
  const verified = env.verifiedGuards.get(fn);
  if (verified === undefined) verifyGuards(session, entry, hints, otf, "HINTS");
  else session.add(verified);
}

export const guardEvents = eventTable({
  "verify-guards verify-guards+": event(
    "name &key hints otf-flg guard-debug guard-simplify doc",
    verifyGuardsOf,
  ),
});
