// What a name means in an open book, and where it comes from.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { acl2 } from "../../kernel/packages.js";
import { list, type Sym, type Value } from "../../kernel/values.js";
import { app, type Term } from "../../tactics/term.js";
import { OWN_BOOKS, ROOT } from "../books/installation.js";
import { isFile, readSource } from "../books/storage/files.js";
import { EVENTS } from "../events/dispatch.js";
import type { Environment } from "../events/environment.js";
import type { FunctionRecord, NamedEntry, TheoremEntry } from "../events/records.js";
import type { LambdaList } from "../language/scope.js";
import { untranslate } from "../language/untranslate.js";
import { keyword, lisp, quote } from "../syntax/forms.js";
import { LineCounter } from "../syntax/source.js";
import { commentAbove, definitionOf, excerptOf, likelyOrigin } from "./definitions.js";
import type { OpenBook, Step } from "./open-book.js";
import { sketchBook } from "./sketch.js";
import { formText, fromBytes, placed, show } from "./text.js";

/** Its strings are as people see them. */
export interface Description {
  /** As in "function; guards verified". */
  readonly summary: string;
  /** The event as it was written, or else one that says the same. */
  readonly code?: string;
  readonly comment?: string;
  /** Counted from 1, in UTF-16 units. */
  readonly place?: { file: string; line: number; column: number; length: number };
}

type Origin = Omit<Description, "summary">;

export function describe(book: OpenBook, name: Sym, width = 80): Description | undefined {
  const { env } = book;
  const named = env.names.get(name);
  if (named === undefined) return describeNative(book, name, width);
  const { entry } = named;
  const step: Step | undefined = book.steps[book.stepNaming(name)];
  const included = step && book.books.fileOf(entry);
  const origin =
    step && !included
      ? originInStep(step, name)
      : originIn(included ? [included] : baseFiles(), name);
  const isOwn = step !== undefined && included === undefined;
  const standing =
    entry.kind === "theorem" ? [standingOf(env, entry, isOwn ? step : undefined)] : [];
  const summary = [kindOf(entry), ...standing.flat(), ...notesOn(env, name)].join("; ");
  const code = origin.code ?? fromBytes(show(env, eventFor(env, name, entry), width));
  return { ...origin, summary: fromBytes(summary), code };
}

function describeNative(book: OpenBook, name: Sym, width: number): Description | undefined {
  const { env } = book;
  if (EVENTS.has(name)) return { summary: "built-in event" };
  const target = env.tables.dealias(name);
  if (target !== name && env.names.has(target)) {
    return { ...describe(book, target, width), summary: `built-in macro for ${show(env, target)}` };
  }
  if (env.language.isBuiltInMacro(name)) return { summary: "built-in macro" };
  const arity = env.language.callable(name)?.fn.arity;
  return arity === undefined ? undefined : { summary: `built-in function of arity ${arity}` };
}

export const kindOf = ({ kind }: NamedEntry): string => (kind === "functions" ? "function" : kind);

export function isAssumed({ world }: Environment, { stated }: TheoremEntry): boolean {
  return world.assumptions.some(({ term }) => term === stated.term);
}

/** Only the kernel's report on a step makes its theorem proved. */
function standingOf(env: Environment, entry: TheoremEntry, step: Step | undefined): string[] {
  if (isAssumed(env, entry)) return ["assumed, not proved"];
  return step?.report === undefined ? [] : [`proved${conditionOf(step)}`];
}

const MOST_ASSUMPTIONS = 3;

/** Empty unless the kernel's verdict was conditional. */
export function conditionOf({ report }: Step): string {
  const names = report?.assumed.map(({ name }) => name) ?? [];
  const more = names.length - MOST_ASSUMPTIONS;
  const listed =
    names.slice(0, MOST_ASSUMPTIONS).join(", ") + (more > 0 ? ` and ${more} more` : "");
  return names.length === 0 ? "" : `, assuming ${listed}`;
}

export function notesOn(env: Environment, name: Sym): string[] {
  const record = env.functionNamed(name);
  const runes = env.world.runesOf(name).filter((rune) => !record || rune.class === "DEFINITION");
  const isDisabled = runes.some((rune) => !env.world.theory.has(rune));
  const classes = new Set(runes.map((rune) => `:${rune.class}`));
  return [
    ...(record ? notesOnFunction(env, record) : classes),
    ...(isDisabled ? ["disabled"] : []),
  ];
}

function notesOnFunction(env: Environment, { fn, mode }: FunctionRecord): string[] {
  if (mode === "program") return ["program mode"];
  const { definition, constraint } = env.world.info(fn);
  if (definition === undefined)
    return [constraint?.origin === "primitive" ? "primitive" : "constrained"];
  const measure = definition.recursion?.measure;
  return [
    ...(measure ? [`measure ${show(env, untranslate(measure))}`] : []),
    ...(env.verifiedGuards.has(fn) ? ["guards verified"] : []),
  ];
}

/** The statement of a theorem, or the equation of a function in the logic. */
export function formulaOf(env: Environment, name: Sym): Value | undefined {
  const theorem = env.theoremNamed(name);
  if (theorem !== undefined) return untranslate(theorem.stated.term, true);
  const record = env.functionNamed(env.tables.dealias(name));
  if (record?.mode !== "logic") return undefined;
  const { definition, constraint } = env.world.info(record.fn);
  if (definition !== undefined) {
    const { fn, formals, body } = definition;
    return lisp`(equal ${untranslate(app(fn, [...formals]))} ${untranslate(body)})`;
  }
  const axioms = constraint?.axioms.map((axiom: Term) => untranslate(axiom, true)) ?? [];
  return axioms.length > 1 ? lisp`(and ${axioms})` : axioms.at(0);
}

/** The arguments that a function or macro takes. */
export function parametersOf(env: Environment, name: Sym): Value | undefined {
  const macro = env.macroNamed(name);
  if (macro !== undefined) return lambdaListForm(macro.parameters);
  const formals = env.functionNamed(name)?.formals;
  return formals && list(formals.map((formal) => formal.name));
}

function lambdaListForm({ required, optional, rest, keys = [] }: LambdaList): Value {
  const part = (mark: string, names: Sym[]): Sym[] =>
    names.length > 0 ? [acl2(mark), ...names] : [];
  return list([
    ...required.map(({ name }) => name),
    ...part(
      "&OPTIONAL",
      optional.map(({ variable }) => variable.name),
    ),
    ...part("&REST", rest ? [rest.name] : []),
    ...part(
      "&KEY",
      keys.map(({ variable }) => variable.name),
    ),
  ]);
}

function eventFor(env: Environment, name: Sym, entry: NamedEntry): Value {
  const parameters = parametersOf(env, name) as Value;
  switch (entry.kind) {
    case "functions": {
      const { guard, body } = env.functionNamed(name) as FunctionRecord;
      if (body === undefined) return list([name], parameters);
      const declared = guard
        ? [lisp`(declare (xargs ${keyword("GUARD")} ${untranslate(guard, true)}))`]
        : [];
      return lisp`(defun ${name} ${parameters} ${declared} ${untranslate(body)})`;
    }
    case "theorem":
      return lisp`(defthm ${name} ${untranslate(entry.stated.term, true)})`;
    case "macro":
      return lisp`(defmacro ${name} ${parameters} ${untranslate(entry.macro.body)})`;
    case "constant":
      return lisp`(defconst ${name} ${quote(entry.value)})`;
    case "theory":
      return lisp`(deftheory ${name} ${untranslate(entry.term)})`;
    case "label":
      return lisp`(deflabel ${name})`;
    case "stobj":
      return entry.source;
  }
}

function baseFiles(): string[] {
  const folder = join(OWN_BOOKS, "base");
  const parts = readdirSync(folder).map((name) => join(folder, name));
  return [...parts, join(ROOT, "dist", "kernel", "axioms.lisp")];
}

function originIn(files: readonly string[], name: Sym): Origin {
  const word = name.name.toLowerCase();
  const texts = files.filter(isFile).map((file) => ({ file, text: readSource(file) }));
  const likely = texts.filter(
    ({ text }) => texts.length === 1 || text.toLowerCase().includes(word),
  );
  const origins = likely.map(({ file, text }) => originInText(file, text, name));
  return (
    origins.find(({ code }) => code !== undefined) ??
    (files.length === 1 ? origins.at(0) : {}) ??
    {}
  );
}

function originInStep({ source, position }: Step, name: Sym): Origin {
  const file = position.file ?? source.file;
  const origin = originInText(file, placed(formText(source.text, position), position), name);
  return { place: { file, line: position.line, column: position.column, length: 0 }, ...origin };
}

function originInText(file: string, bytes: string, symbol: Sym): Origin {
  const [text, name] = [fromBytes(bytes), fromBytes(symbol.name)];
  const shapes = sketchBook(text);
  const placeOf = (start: number, length: number): Origin["place"] => ({
    ...new LineCounter(text).positionAt(start),
    file,
    length,
  });
  const definition = definitionOf(text, shapes, name);
  if (definition === undefined) {
    const start = likelyOrigin(text, shapes, name)?.start;
    return start === undefined ? {} : { place: placeOf(start, 0) };
  }
  const { form, nameShape } = definition;
  return {
    code: excerptOf(text, form),
    comment: commentAbove(text, form.start),
    place: placeOf(nameShape.start, nameShape.end - nameShape.start),
  };
}
