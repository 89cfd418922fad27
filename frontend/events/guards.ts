// Guard verification.

import type { Sym, Value } from "../../kernel/values.js";
import { admitTheorem } from "../../tactics/admit/theorem.js";
import { conjoin, conjuncts } from "../../tactics/builtins.js";
import type { Fact } from "../../tactics/records.js";
import { TRUE } from "../../tactics/term.js";
import { BookError } from "../syntax/errors.js";
import { brief } from "../syntax/printer.js";
import { event, eventTable, parseName } from "./event.js";
import { Obligations } from "./guard-obligations.js";
import { proofOptions } from "./hints.js";
import { proving, Unproved } from "./messages.js";
import type { FunctionsEntry } from "./records.js";
import type { Session } from "./session.js";

export function verifyGuards(
  session: Session,
  { functions }: FunctionsEntry,
  hints: Value,
  otf: Value,
): void {
  const { env } = session;
  const fns = functions.map(({ fn }) => fn);
  const obligations = new Obligations(env, fns);
  for (const { guard = TRUE, body = TRUE } of session.options.base ? [] : functions) {
    obligations.collect(guard, []);
    obligations.collect(body, conjuncts(env.clean(guard)));
  }
  const fact = discharge(session, fns[0].name, obligations, hints, otf);
  session.add({ kind: "guards", fns, ...(fact && { fact }) });
}

/** No theorem rests on guards, so under `keepGoing` a failed proof needs no assumption. */
function discharge(
  session: Session,
  name: Sym,
  { terms }: Obligations,
  hints: Value,
  otf: Value,
): Fact | undefined {
  if (terms.size === 0) return undefined;
  const [kernelName, claim] = [session.privateName(name), conjoin([...terms].reverse())];
  if (session.skippingProofs) return session.assume(kernelName, claim);
  const options = proofOptions(session, hints, otf);
  try {
    return proving(`the guards of ${brief(name)}`, () =>
      admitTheorem(session, kernelName, claim, options),
    );
  } catch (error) {
    if (!(error instanceof Unproved && session.options.keepGoing)) throw error;
    session.failures.push({ error, event: name });
    return undefined;
  }
}

function verifyGuardsOf(session: Session, [nameForm, hints, otf]: Value[]): void {
  const { env } = session;
  const name = parseName(nameForm);
  session.begin(name);
  const theorem = env.theoremNamed(name);
  if (theorem !== undefined) {
    const obligations = new Obligations(env, []);
    obligations.collect(theorem.stated.term, []);
    return void discharge(session, name, obligations, hints, otf);
  }
  const { fn, mode, entry } = env.requireFunction(name);
  if (mode === "program") {
    throw new BookError(`${brief(name)} is in :program mode, so its guards cannot be verified.`);
  }
  const verified = env.verifiedGuards.get(fn);
  if (verified === undefined) verifyGuards(session, entry, hints, otf);
  else session.add(verified);
}

export const guardEvents = eventTable({
  "verify-guards verify-guards+": event(
    "name &key hints otf-flg guard-debug guard-simplify doc",
    verifyGuardsOf,
  ),
});
