// DEF-GL-THM and DEF-GL-PARAM-THM: theorems proved by symbolic execution.

import { acl2 } from "../../kernel/packages.js";
import { Cons, list, NIL, type Value } from "../../kernel/values.js";
import { gl, isLoaded, type Claim } from "../../reflection/gl/library.js";
import { type Context, proveByCases, proveBySimulation } from "../../reflection/gl/prove.js";
import type { Bindings, Shape } from "../../reflection/gl/shapes.js";
import { EQUAL } from "../../tactics/builtins.js";
import { isTrue } from "../../tactics/proof/formula.js";
import { type Proof, theorem } from "../../tactics/proof/proof.js";
import type { Fact } from "../../tactics/records.js";
import { functionsOf, substitute } from "../../tactics/substitution.js";
import { type App, constant, type Fn, isCall, type Term, Var } from "../../tactics/term.js";
import { ProofFailure } from "../../tactics/waterfall/goal.js";
import { prove } from "../../tactics/waterfall/prove.js";
import { removeGuardHolders } from "../language/guard-holders.js";
import { parseVariable } from "../language/names.js";
import { BookError } from "../syntax/errors.js";
import { keyword, properList } from "../syntax/forms.js";
import { brief } from "../syntax/printer.js";
import type { Environment } from "./environment.js";
import { event, eventTable, parseName } from "./event.js";
import { proofOptions } from "./hints.js";
import { MEMOIZED } from "./tables.js";
import type { Session } from "./session.js";
import { pairsOf } from "./tables.js";
import { addTheorem } from "./theorems.js";

const COVERAGE_SECONDS = 10;

function evaluate(env: Environment, form: Value): Value {
  const term = env.language.translate(form, { mode: "program", variables: [] });
  return env.language.evaluator.evaluate(term, () => NIL);
}

function parseIndex(value: Value): number {
  if (typeof value === "number" && value >= 0) return value;
  throw new BookError(`The index of a bit is a natural number, and not ${brief(value)}.`);
}

function parseShape(value: Value): Shape {
  if (!(value instanceof Cons)) return { kind: "const", value };
  const { car: tag, cdr: rest } = value;
  if (tag === keyword("G-BOOLEAN")) return { kind: "bool", index: parseIndex(rest) };
  if (tag === keyword("G-CONCRETE")) return { kind: "const", value: rest };
  if (tag === keyword("G-INTEGER") || tag === keyword("G-NUMBER")) {
    const bits = tag === keyword("G-NUMBER") && rest instanceof Cons ? rest.car : rest;
    const indices = properList(bits, "The indices of an integer").map(parseIndex);
    return indices.length > 0 ? { kind: "int", indices } : { kind: "const", value: 0 };
  }
  if (["G-VAR", "G-ITE", "G-CALL"].some((name) => tag === keyword(name))) {
    throw new BookError(`A shape is a Boolean, an integer, a constant or a cons: ${brief(value)}.`);
  }
  return { kind: "cons", car: parseShape(tag), cdr: parseShape(rest) };
}

function parsePair(form: Value, what: string): Value[] {
  const pair = properList(form, what);
  if (pair.length !== 2) throw new BookError(`${what} has two elements: ${brief(form)}.`);
  return pair;
}

function parseAlist<Item>(value: Value, parse: (item: Value) => Item): Map<Var, Item> {
  const found = new Map<Var, Item>();
  for (const binding of properList(value, "The bindings")) {
    const [name, item] = parsePair(binding, "A binding");
    if (found.has(parseVariable(name))) throw new BookError(`${brief(name)} is bound twice.`);
    found.set(parseVariable(name), parse(item));
  }
  return found;
}

const parseBindings = (value: Value): Bindings => parseAlist(value, parseShape);

function preferredDefinitions(env: Environment): Map<Fn, Fact> {
  const entries = pairsOf(env.tables.alist(gl("PREFERRED-DEFS"))).map(({ car, cdr }) => {
    const { fn } = env.requireFunction(env.tables.dealias(parseName(car)));
    const fact = env.theoremNamed(parseName(cdr))?.stated;
    const left = fact && isCall(fact.term, EQUAL) ? fact.term.args[0] : undefined;
    const formals = left && isCall(left, fn) ? new Set(left.args) : undefined;
    if (formals?.size !== fn.arity || ![...formals].every((each) => each instanceof Var)) {
      const wanted = `a theorem (EQUAL (${brief(car)} distinct-variables...) body)`;
      throw new BookError(`The preferred definition ${brief(cdr)} must be ${wanted}.`);
    }
    return [fn, fact as Fact] as const;
  });
  return new Map(entries);
}

/** Opens the book's own functions only if it must, since a hypothesis can be a large computation. */
function proveCoverage(session: Session, goal: Term, hints: Value, added: Value): Proof {
  const { env, world } = session;
  const attempt = (given: Value): Proof => {
    const options = proofOptions(session, given, NIL);
    return prove(world, goal, { ...options, seconds: options.seconds ?? COVERAGE_SECONDS });
  };
  if (hints !== NIL) return attempt(hints);
  const own = new Set<Fn>();
  const visit = (term: Term): void => {
    for (const fn of functionsOf(term)) {
      const { definition } = world.info(fn);
      if (definition === undefined || env.isBuiltIn(fn.name) || own.has(fn)) continue;
      own.add(fn);
      visit(definition.body);
    }
  };
  visit((goal as App).args[0]);
  const names = [...own].map(({ name }) => name);
  const within = (enabled: Value[], disabled: Value[]): Proof => {
    const changes = list([acl2("E/D"), list([gl("COVERAGE-RULES"), ...enabled]), list(disabled)]);
    const theory = list([acl2("UNION-THEORIES"), added, changes]);
    const hint = ["Goal", keyword("IN-THEORY"), theory, keyword("DO-NOT-INDUCT"), acl2("T")];
    return attempt(list([list(hint)]));
  };
  try {
    return within([], names);
  } catch (error) {
    if (!(error instanceof ProofFailure) || names.length === 0) throw error;
    return within(names, []);
  }
}

const COMMON = "name &key (hyp 't) concl (rule-classes '(:rewrite)) cov-hints cov-theory-add";

type Method = (context: Context, claim: Claim) => Proof;

function defineTheorem(session: Session, args: Value[], method: Method): void {
  const { env, world, certificate } = session;
  const [name, hyp, concl, classes, hints, added] = args;
  session.begin(parseName(name));
  if (!isLoaded(world)) {
    throw new BookError('This event needs (include-book "centaur/gl/gl" :dir :system).');
  }
  if (concl === NIL) throw new BookError("This event needs a :CONCL.");
  addTheorem(session, [name, list([acl2("IMPLIES"), hyp, concl]), classes], (kernelName, term) => {
    const context: Context = {
      world,
      certificate,
      name: parseName(name),
      preferred: preferredDefinitions(env),
      isBuiltIn: (each) => env.isBuiltIn(each) || ["GL", "BITS"].includes(each.home),
      isMemoized: (fn) => env.tables.get(MEMOIZED, fn.name) !== undefined,
      cover: (goal) => proveCoverage(session, goal, hints, added),
    };
    const [given, wanted] = (term as App).args;
    const proof = method(context, { hyp: given, concl: wanted });
    certificate.theorem(kernelName, theorem(isTrue(term), proof));
    return { kernelName, term };
  });
}

function defineWhole(session: Session, args: Value[]): void {
  defineTheorem(session, args, (context, claim) =>
    proveBySimulation(context, claim, parseBindings(evaluate(session.env, args[6]))),
  );
}

function defineByCases(session: Session, args: Value[]): void {
  const { env } = session;
  const [caseForms, testForm, wholeForm] = args.slice(6);
  defineTheorem(session, args, (context, claim) => {
    const test = removeGuardHolders(env.language.translate(testForm));
    const cases = properList(evaluate(env, caseForms), ":PARAM-BINDINGS").map((each) => {
      const [parameters, bindings] = parsePair(each, "A case");
      const values = parseAlist(parameters, constant);
      return { test: substitute(test, values), bindings: parseBindings(bindings) };
    });
    return proveByCases(context, claim, cases, parseBindings(evaluate(env, wholeForm)));
  });
}

// The other keys steer ACL2's own implementation.
export const glEvents = eventTable({
  "def-gl-thm": event(`${COMMON} g-bindings &allow-other-keys`, defineWhole),
  "def-gl-param-thm": event(
    `${COMMON} param-bindings (param-hyp 't) cov-bindings &allow-other-keys`,
    defineByCases,
  ),
});
