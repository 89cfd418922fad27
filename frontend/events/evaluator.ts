// DEFEVALUATOR: constrains two functions to evaluate quoted terms over the functions listed.

import { createHash } from "node:crypto";
import { type Cons, NIL, type Sym, type Value } from "../../kernel/values.js";
import { NewEvaluator } from "../../reflection/core/constrained.js";
import { CORE, type Constraint, isAboutLists } from "../../reflection/core/evaluator.js";
import { sides } from "../../tactics/proof/formula.js";
import type { RuneName } from "../../tactics/records.js";
import { Fn, fn } from "../../tactics/term.js";
import { parseFormals } from "../language/names.js";
import { BookError } from "../syntax/errors.js";
import { properList } from "../syntax/forms.js";
import { brief, printForm } from "../syntax/printer.js";
import { joinedName } from "./derived/names.js";
import type { Environment } from "./environment.js";
import { event, eventTable, parseName } from "./event.js";
import type { Entry } from "./records.js";
import { nameTaken } from "./redundancy.js";
import type { Session } from "./session.js";

const DISABLED: readonly Constraint[] = ["FNCALL-ARGS", "NONSYMBOL-ATOM", "BAD-FNCALL"];

function parseFunctions(env: Environment, form: Value): Fn[] {
  const functions = properList(form, "The calls of an evaluator").map((call) => {
    const [name = NIL] = properList(call, "A call");
    const record = env.requireFunction(name);
    if (record.mode !== "logic") {
      throw new BookError(`${brief(name)} is in :program mode, so it has no evaluator.`, call);
    }
    if (parseFormals((call as Cons).cdr).length !== record.fn.arity) {
      throw new BookError(`${brief(call)} must have ${record.fn.arity} arguments.`, call);
    }
    return record.fn;
  });
  return [...new Set(functions)];
}

function defineEvaluator(session: Session, args: Value[], form: Cons): void {
  const { env, world, certificate } = session;
  const names = args.slice(0, 2).map(parseName);
  session.begin(names[0]);
  const digest = createHash("sha256").update(printForm(form)).digest("base64").slice(0, 22);
  const old = env.encapsulates.get(digest);
  if (old !== undefined) return session.repeat(old);
  if (names[0] === names[1]) throw new BookError("An evaluator needs two different names.", form);

  const functions = parseFunctions(env, args[2]);
  const constraints = [...CORE, ...functions];
  const theoremNames = constraints.map((constraint, number): Sym => {
    if (args[4] === NIL) return joinedName(env, names[0], names[0], "-CONSTRAINT-", number);
    const owner = names[Number(isAboutLists(constraint))];
    const topic = constraint instanceof Fn ? `${constraint.name.name}-CALL` : constraint;
    return joinedName(env, owner, owner, "-OF-", topic);
  });
  const taken = [...names, ...theoremNames].find((name) => env.names.has(name));
  if (taken !== undefined) throw nameTaken(env, taken);

  const fns = session.newFunctions(
    names.map((name) => fn(name, 2)),
    functions,
  );
  const evaluator = new NewEvaluator(world, new Set(functions), { ev: fns[0], evList: fns[1] });
  evaluator.define(certificate);
  const record = evaluator.record();

  const runeOf = (number: number): RuneName => ({ class: "REWRITE", name: theoremNames[number] });
  const theorems = theoremNames.map((name, number): Entry => {
    const lemma = evaluator.lemma(constraints[number]);
    const fact = { kernelName: session.theoremName(name, fns), term: sides(lemma.formula)[0] };
    certificate.theorem(fact.kernelName, lemma);
    session.report(name, "proved");
    return {
      kind: "theorem",
      name,
      stated: fact,
      logic: [{ kind: "rule", rune: runeOf(number), fact }],
    };
  });
  const runes = DISABLED.map((each) => runeOf(constraints.indexOf(each)));
  const entries: Entry[] = [
    {
      kind: "functions",
      functions: record.fns.map((head) => ({ ...head, mode: "logic" })),
      logic: [record],
    },
    { kind: "guards", fns },
    ...theorems,
    { kind: "in-theory", theory: { changes: [{ enable: false, runes }] } },
  ];
  session.add({ kind: "encapsulate", digest, entries });
}

export const evaluatorEvents = eventTable({
  defevaluator: event("ev ev-list calls &key skip-checks namedp", defineEvaluator),
});
