// DEFUN, MUTUAL-RECURSION and VERIFY-TERMINATION.

import { acl2 } from "../../kernel/packages.js";
import { Cons, elements, list, NIL, type Sym, T, type Value } from "../../kernel/values.js";
import { BASIC_RULERS, callsAny, callSites } from "../../tactics/admit/calls.js";
import { admitDefinitions, type DefinitionSpec } from "../../tactics/admit/definition.js";
import { guessMeasure } from "../../tactics/admit/measure.js";
import type { DefinitionRecord, Fact, Rulers } from "../../tactics/records.js";
import { functionsOf, variablesOf } from "../../tactics/substitution.js";
import { type Fn, fn, type Term, TRUE } from "../../tactics/term.js";
import { explaining, testedOptions } from "../explain/proving.js";
import { diagnoseTermination } from "../explain/termination.js";
import type { Mode } from "../language/translate.js";
import { withSignatures } from "../stobjs/signatures.js";
import { BookError } from "../syntax/errors.js";
import { keyword, lisp, properList, startsWith } from "../syntax/forms.js";
import { brief } from "../syntax/printer.js";
import { DefinitionSyntax, outputCount, sharedOption } from "./definition-syntax.js";
import type { Environment } from "./environment.js";
import { event, eventTable } from "./event.js";
import { verifyGuards } from "./guards.js";
import { Unproved } from "./messages.js";
import { type FunctionRecord, type FunctionsEntry, termsOf } from "./records.js";
import { nameTaken, sameFunction } from "./redundancy.js";
import type { Session } from "./session.js";

type Clique = readonly DefinitionSyntax[];

export function define(session: Session, clique: Clique): void {
  const { env } = session;
  session.begin(clique[0].name);
  const names = clique.map(({ name }) => name);
  const twice = names.find((name, index) => names.indexOf(name) !== index);
  if (twice !== undefined) throw new BookError(`${brief(twice)} is defined twice.`);
  const declared = sharedOption(clique, "MODE") ?? env.tables.setting("DEFUN-MODE");
  const mode = declared === keyword("PROGRAM") ? "program" : "logic";

  let functions: FunctionRecord[];
  if (names.some((name) => env.names.has(name))) {
    const old = repeatedEntry(env, clique);
    if (mode === "program" || old.functions[0].mode === "logic") return repeat(session, old);
    const fns = names.map((name) => env.requireFunction(name).fn);
    functions = translateClique(env, clique, fns, mode);
  } else functions = newFunctions(session, clique, mode);

  const logic = mode === "logic" ? [admit(session, clique, functions)] : [];
  const entry = { kind: "functions", functions, logic } as const;
  session.add(entry);
  if (mode === "logic" && wantsGuards(session, clique)) {
    const hints = list(clique.flatMap((each) => each.all("GUARD-HINTS").flatMap(elements)));
    verifyGuards(session, entry, hints, sharedOption(clique, "OTF-FLG") ?? T);
  }
}

/** The text decides whether the functions get private names, so it is read before they are made. */
function newFunctions(session: Session, clique: Clique, mode: Mode): FunctionRecord[] {
  const { env } = session;
  const plain = clique.map(({ name, formals }) => fn(name, formals.length));
  const functions = translateClique(env, clique, plain, mode);
  const measures = mode === "logic" ? clique.flatMap((each) => measureOf(env, each) ?? []) : [];
  const terms = [...termsOf({ kind: "functions", functions, logic: [] }), ...measures];
  const fns = session.newFunctions(plain, functionsOf(...terms));
  return fns[0] === plain[0] ? functions : translateClique(env, clique, fns, mode);
}

function translateClique(
  env: Environment,
  clique: Clique,
  fns: readonly Fn[],
  mode: Mode,
): FunctionRecord[] {
  const heads = clique.map(({ formals }, index) => ({ fn: fns[index], formals, mode }));
  const translate = (): FunctionRecord[] =>
    clique.map((syntax, index) => {
      const options = { mode, variables: syntax.formals };
      const checks = syntax.splitTypes.map((test) => lisp`(check-dcl-guardian ${test} '${test})`);
      const form = checks.reduceRight((rest, x) => lisp`(prog2$ ${x} ${rest})`, syntax.body.form);
      const body = env.language.translate(form, options);
      const guard = env.language.translate(lisp`(and ${syntax.guards(env)})`, options);
      const outputs = outputCount(env, form);
      return {
        ...heads[index],
        body,
        ...(guard !== TRUE && { guard }),
        ...(outputs > 1 && { outputs }),
        ...(mode === "program" && { source: syntax.source }),
      };
    });
  return env.declaring(heads, () =>
    withSignatures(env, clique, withOutputs(env, clique, translate())),
  );
}

/** A function may show how many values it returns only by calling another of its clique. */
function withOutputs(
  env: Environment,
  clique: Clique,
  records: FunctionRecord[],
): FunctionRecord[] {
  if (records.every(({ outputs }) => outputs === records[0].outputs)) return records;
  const counts = env.declaring(records, () =>
    clique.map(({ body }) => outputCount(env, body.form)),
  );
  if (records.every(({ outputs = 1 }, index) => outputs === counts[index])) return records;
  const counted = records.map((each, i) =>
    counts[i] > 1 ? { ...each, outputs: counts[i] } : each,
  );
  return withOutputs(env, clique, counted);
}

/** The earlier event that these definitions repeat. Throws if they differ from it. */
function repeatedEntry(env: Environment, clique: Clique): FunctionsEntry {
  const taken = clique.map(({ name }) => name).find((name) => env.names.has(name)) as Sym;
  const entry = env.names.get(taken)?.entry;
  const olds = clique.flatMap(({ name, formals }) => {
    const old = env.functionNamed(name);
    return old?.fn.arity === formals.length && env.names.get(name)?.entry === entry ? old : [];
  });
  if (entry?.kind !== "functions" || olds.length < clique.length) throw nameTaken(env, taken);
  const fns = olds.map((old) => old.fn);
  translateClique(env, clique, fns, "program").forEach((record, index) => {
    const { name } = record.fn;
    if (!sameFunction(olds[index], record)) throw nameTaken(env, name);
    if (env.isBuiltIn(name) || olds[index].mode === "program") return;
    if (record.guard !== undefined && record.guard !== olds[index].guard) {
      throw nameTaken(env, name, "another guard");
    }
    const before = env.world.info(record.fn).definition?.recursion?.measure;
    const measure = before && measureOf(env, clique[index]);
    if (before && measure && !sameVariables(before, measure)) {
      throw nameTaken(env, name, "another measure");
    }
  });
  return entry;
}

function sameVariables(a: Term, b: Term): boolean {
  return [a, b].every((term) => variablesOf(term).length === variablesOf(a, b).length);
}

function repeat(session: Session, entry: FunctionsEntry): void {
  const { name } = entry.functions[0].fn;
  if (session.frame.exporting && session.frame.signatures.includes(name)) {
    throw new BookError(`${brief(name)} has a signature, so its definition must be local.`);
  }
  session.repeat(entry);
  const guards = session.env.verifiedGuards.get(entry.functions[0].fn);
  if (guards !== undefined && !session.env.isBuiltIn(name)) session.add(guards);
}

function measureOf(env: Environment, syntax: DefinitionSyntax): Term | undefined {
  const form = syntax.option("MEASURE") ?? NIL;
  if (form === NIL || startsWith(form, keyword("?"))) return undefined;
  return env.logicTerm(form, syntax.formals);
}

/** After `set-measure-function`, the usual guess with that function in place of ACL2-COUNT. */
function withDefaultMeasure(env: Environment, spec: DefinitionSpec, fns: Fn[]): DefinitionSpec {
  const name = env.tables.setting("MEASURE-FUNCTION");
  if (name === undefined || spec.measure !== undefined) return spec;
  const guess = guessMeasure(spec.formals, callSites(spec.body, fns, spec.rulers ?? BASIC_RULERS));
  const measured = guess && variablesOf(guess).at(0);
  return measured ? { ...spec, measure: env.logicTerm(list([name, measured.name])) } : spec;
}

function rulersOf(env: Environment, syntax: DefinitionSyntax): Rulers | undefined {
  const form = syntax.option("RULER-EXTENDERS") ?? env.tables.setting("RULER-EXTENDERS");
  if (form === undefined || form === keyword("BASIC")) return undefined;
  if (form === keyword("ALL")) return "all";
  const names = form instanceof Cons ? elements(form) : [form];
  const fns = names.flatMap((name) => env.functionNamed(name as Sym)?.fn ?? []);
  return { fns, lambdas: names.includes(keyword("LAMBDAS")) };
}

function admit(
  session: Session,
  clique: Clique,
  functions: readonly FunctionRecord[],
): DefinitionRecord {
  const { env } = session;
  const relation =
    sharedOption(clique, "WELL-FOUNDED-RELATION") ?? env.tables.setting("WELL-FOUNDED-RELATION");
  const given = functions.map(({ fn, formals, body }, index): DefinitionSpec => ({
    fn,
    formals,
    body: env.clean(body as Term),
    measure: measureOf(env, clique[index]),
    relation: relation === undefined ? undefined : env.requireFunction(relation).fn,
    rulers: rulersOf(env, clique[index]),
    normalize: sharedOption(clique, "NORMALIZE") !== NIL,
  }));
  const fns = functions.map((record) => record.fn);
  if (!given.some(({ body }) => callsAny(fns)(body))) return admitDefinitions(session, given);
  const specs = given.map((spec) => withDefaultMeasure(env, spec, fns));

  const { name } = clique[0];
  const hints = list(clique.flatMap((each) => each.all("HINTS").flatMap(elements)));
  const options = testedOptions(session, hints, sharedOption(clique, "OTF-FLG") ?? T);
  const fact = (conjecture: Term): Fact => session.assume(session.privateName(name), conjecture);
  const assuming = { ...options, assume: { always: true, fact } };
  if (session.skippingProofs) return admitDefinitions(session, specs, assuming);
  try {
    return explaining(
      session,
      `that ${brief(name)} terminates`,
      { keyword: "HINTS", given: hints },
      (setting) => diagnoseTermination(setting, specs),
      () => admitDefinitions(session, specs, options),
    );
  } catch (error) {
    if (!(error instanceof Unproved && session.options.keepGoing)) throw error;
    session.failures.push({ error, event: name });
    return admitDefinitions(session, specs, assuming);
  }
}

function wantsGuards({ env, options }: Session, clique: Clique): boolean {
  const wish = sharedOption(clique, "VERIFY-GUARDS");
  if (options.base || wish !== undefined) return options.base || wish !== NIL;
  const eagerness = env.tables.setting("VERIFY-GUARDS-EAGERNESS") ?? 1;
  return eagerness === 1 ? clique.some((each) => each.declaresGuard) : eagerness !== 0;
}

const [DEFUN, PROGN] = ["DEFUN", "PROGN"].map(acl2);

/** Macros such as DEFUND stand for a DEFUN and further events, which follow the whole clique. */
function defineMutually(session: Session, [forms]: Value[]): void {
  const clique: DefinitionSyntax[] = [];
  const later: Value[] = [];
  const collect = (form: Value): void => {
    if (startsWith(form, DEFUN)) return void clique.push(new DefinitionSyntax(form.cdr));
    const [first, ...rest] = startsWith(form, PROGN)
      ? elements(form.cdr)
      : [session.env.language.macroexpand1(form) ?? []].flat();
    if (first === undefined) throw new BookError(`${brief(form)} is not a definition.`, form);
    collect(first);
    later.push(...rest);
  };
  properList(forms, "A MUTUAL-RECURSION").forEach(collect);
  if (clique.length === 0) throw new BookError("A MUTUAL-RECURSION needs a definition.");
  define(session, clique);
  later.forEach(session.run);
}

/** Defines program-mode functions again in logic mode. New declarations override the old. */
function verifyTermination(session: Session, [args]: Value[]): void {
  const { env } = session;
  const requests = args instanceof Cons && args.car instanceof Cons ? elements(args) : [args];
  const { entry, mode } = env.requireFunction(elements(requests[0])[0] ?? NIL);
  if (mode === "logic") return repeat(session, entry);
  const clique = entry.functions.map(({ fn, source }) => {
    const request = requests.map(elements).find(([name]) => name === fn.name) ?? [];
    const [name, formals, ...forms] = elements(source as Value);
    const logic = lisp`(declare (xargs :mode :logic))`;
    return new DefinitionSyntax(list([name, formals, logic, ...request.slice(1), ...forms]));
  });
  define(session, clique);
}

export const definitionEvents = eventTable({
  defun: (session, form) => define(session, [new DefinitionSyntax(form.cdr)]),
  defuns: event("&rest definitions", (session, [sources]) => {
    defineMutually(session, [list(elements(sources).map((each) => new Cons(DEFUN, each)))]);
  }),
  "mutual-recursion": event("&rest definitions", defineMutually),
  "verify-termination": event("&rest requests", verifyTermination),
});
