// What :use and :by can cite.

import { builtinAxiom } from "../../tactics/proof/kernel-theory.js";
import { Cons, elements, list, NIL, Sym, type Value } from "../../kernel/values.js";
import { storeFact } from "../../tactics/admit/context.js";
import { EQUAL } from "../../tactics/builtins.js";
import type { LemmaInstance, Replacement } from "../../tactics/hints.js";
import { isPositive, isTrue, sides } from "../../tactics/proof/formula.js";
import { decide } from "../../tactics/proof/ground.js";
import { axiom } from "../../tactics/proof/library.js";
import { by } from "../../tactics/proof/proof.js";
import type { Fact } from "../../tactics/records.js";
import { variablesOf } from "../../tactics/substitution.js";
import { app, FALSE, type Term, TRUE, type Var } from "../../tactics/term.js";
import { parseFormals, parseVariable } from "../language/names.js";
import { LAMBDA } from "../language/quotation.js";
import { BookError, UnknownName } from "../syntax/errors.js";
import { isKeyword, keyword, properList, startsWith } from "../syntax/forms.js";
import { brief } from "../syntax/printer.js";
import type { Environment } from "./environment.js";
import { foldedFact } from "./folded.js";
import { parseRune, runeClassOf } from "./runes.js";
import type { Session } from "./session.js";

const FORMS =
  "INSTANCE FUNCTIONAL-INSTANCE THEOREM TERMINATION-THEOREM TERMINATION-THEOREM! GUARD-THEOREM";
const HEADS = new Set<Value>(FORMS.split(" ").map(keyword));

/** One instance, or a list of them. */
export function parseInstances(session: Session, form: Value): LemmaInstance[] {
  const isOne = form instanceof Cons ? HEADS.has(form.car) || runeClassOf(form.car) : form !== NIL;
  return (isOne ? [form] : properList(form, ":USE")).map((each) => parseInstance(session, each));
}

export function parseInstance(session: Session, form: Value): LemmaInstance {
  const { env } = session;
  if (form instanceof Sym) return byName(session, form);
  const [head = NIL, subject = NIL, ...rest] = elements(form);
  switch (isKeyword(head) ? head.name : "") {
    case "INSTANCE": {
      const of = parseInstance(session, subject);
      const pairs = rest.filter((each) => each !== keyword("EXTRA-BINDINGS-OK"));
      return { kind: "instance", of, bindings: parseBindings(env, pairs, variablesIn(env, of)) };
    }
    case "FUNCTIONAL-INSTANCE": {
      const replacements = rest.map((each) => parseReplacement(env, each));
      return { kind: "functional-instance", of: parseInstance(session, subject), replacements };
    }
    case "THEOREM":
      return { kind: "theorem", term: env.logicTerm(subject) };
    case "TERMINATION-THEOREM":
    case "TERMINATION-THEOREM!": {
      const { fn } = env.requireFunction(subject);
      if (env.world.info(fn).definition?.recursion === undefined) {
        return { kind: "theorem", term: TRUE };
      }
      const of = { kind: "termination-theorem", fn } as const;
      const replacements = elements(rest[0] ?? NIL).map((each) => parseReplacement(env, each));
      return replacements.length === 0 ? of : { kind: "functional-instance", of, replacements };
    }
    case "GUARD-THEOREM": {
      const guards = env.verifiedGuards.get(env.requireFunction(subject).fn);
      if (guards === undefined) {
        throw new BookError(`The guards of ${brief(subject)} are not verified.`, form);
      }
      return guards.fact ? { kind: "fact", fact: guards.fact } : { kind: "theorem", term: TRUE };
    }
    default:
      return byRune(env, form);
  }
}

function byName(session: Session, name: Sym): LemmaInstance {
  const { env } = session;
  if (builtinAxiom(name) !== undefined) return { kind: "fact", fact: kernelAxiom(session, name) };
  const theorem = env.theoremNamed(name);
  if (theorem !== undefined) return { kind: "fact", fact: theorem.folded ?? theorem.stated };
  const record = env.functionNamed(env.tables.dealias(name));
  if (record?.mode !== "logic") {
    throw new UnknownName(`${brief(name)} does not name a theorem or a definition.`, name, "rule");
  }
  return record.axiom ? { kind: "fact", fact: record.axiom } : { kind: "axiom-of", fn: record.fn };
}

function byRune(env: Environment, form: Value): LemmaInstance {
  const rune = parseRune(env, form);
  if (rune === undefined || !env.names.has(rune.name)) {
    throw new BookError(`${brief(form)} is not a lemma instance.`, form);
  }
  const fact = env.world.facts.get(rune);
  if (fact !== undefined) return { kind: "fact", fact };
  const record = env.functionNamed(rune.name);
  if (record === undefined) throw new BookError(`There is no rule ${brief(form)}.`, form);
  return rune.class === "DEFINITION" ? { kind: "axiom-of", fn: record.fn } : { kind: "rune", rune };
}

function kernelAxiom(session: Session, name: Sym): Fact {
  const lemma = axiom(name.name);
  const [left, right] = sides(lemma.conclusion);
  if (lemma.premises.length > 0 || (!isPositive(lemma.conclusion) && right !== FALSE)) {
    throw new BookError(`The axiom ${brief(name)} is not a term, so no hint can cite it.`, name);
  }
  const term = isPositive(lemma.conclusion) ? app(EQUAL, [left, right]) : left;
  const fact = storeFact(session, "AXIOM", term, () =>
    term === left ? by(lemma) : decide(isTrue(term), { facts: [by(lemma)] }),
  );
  return foldedFact(session, fact);
}

function variablesIn(env: Environment, instance: LemmaInstance): readonly Var[] {
  switch (instance.kind) {
    case "fact":
      return variablesOf(instance.fact.term);
    case "axiom-of":
      return env.functionNamed(instance.fn.name)?.formals ?? [];
    case "functional-instance":
      return variablesIn(env, instance.of);
    default:
      return [];
  }
}

/** A variable written in the wrong package stands for the one of `known` with its name. */
export function parseBindings(
  env: Environment,
  pairs: readonly Value[],
  known: readonly Var[] = [],
): Map<Var, Term> {
  const bindings = new Map<Var, Term>();
  for (const pair of pairs) {
    const parts = properList(pair, "A binding");
    if (parts.length !== 2) throw new BookError(`${brief(pair)} is not (variable term).`, pair);
    const written = parseVariable(parts[0]);
    const namesakes = known.filter(({ name }) => name.name === written.name.name);
    const bound = namesakes.length === 1 ? namesakes[0] : written;
    if (!bindings.has(bound) || bound === written) bindings.set(bound, env.logicTerm(parts[1]));
  }
  return bindings;
}

function parseReplacement(env: Environment, pair: Value): Replacement {
  const [name = NIL, target = NIL] = properList(pair, "A functional substitution");
  const { fn, formals } = env.requireFunction(name);
  if (target instanceof Sym) {
    const callee = env.tables.dealias(target);
    return { fn, formals, body: env.logicTerm(list([callee, ...formals.map((v) => v.name)])) };
  }
  const [, names = NIL, ...body] = elements(target);
  if (!startsWith(target, LAMBDA) || elements(names).length !== fn.arity || body.length === 0) {
    const wanted = `a function or a lambda with as many arguments as ${brief(name)}`;
    throw new BookError(`${brief(target)} is not ${wanted}.`, pair);
  }
  return { fn, formals: parseFormals(names), body: env.logicTerm(body[body.length - 1]) };
}
