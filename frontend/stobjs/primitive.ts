// What DEFSTOBJ and DEFABSSTOBJ share.

import { equal } from "../../kernel/primitives.js";
import type { Sym, Value } from "../../kernel/values.js";
import { DefinitionSyntax } from "../events/definition-syntax.js";
import { define } from "../events/definitions.js";
import { keywordOptions, parseName } from "../events/event.js";
import { nameTaken } from "../events/redundancy.js";
import type { Session } from "../events/session.js";
import { parseVariable } from "../language/names.js";
import { BookError } from "../syntax/errors.js";
import { lisp } from "../syntax/forms.js";
import { brief } from "../syntax/printer.js";
import type { StobjSignature } from "./records.js";

export interface Primitive extends StobjSignature {
  readonly name: Sym;
  readonly formals: readonly Value[];
  readonly guard: Value;
  readonly body: Value;
}

/**
 * An ordinary definition, except that its body takes the stobj for the value that it is in the
 * logic. Its guards hold by construction, and no theorem rests on them.
 */
export function definePrimitive(session: Session, primitive: Primitive): void {
  const { name, formals, guard, body, inputs, outputs } = primitive;
  const xargs = lisp`(xargs :guard ${guard} :verify-guards nil :mode :logic)`;
  const source = lisp`(${name} (${formals}) (declare ${xargs}) ${body})`;
  define(session, [new DefinitionSyntax(source, { inputs, outputs })]);
  session.add({ kind: "guards", fns: [session.env.requireFunction(name).fn] });
}

/** The name must be new, and so must `functions`, unless the same event came before. */
export function claimNames(session: Session, name: Sym, functions: Sym[], source: Value): void {
  const { env } = session;
  const old = env.stobjNamed(name);
  if (old !== undefined && equal(old.source, source)) return;
  const taken = [name, ...functions].find((each) => env.names.has(each));
  if (taken !== undefined) throw nameTaken(env, taken);
  const twice = functions.find((each, index) => functions.indexOf(each) !== index);
  if (twice !== undefined) throw new BookError(`${brief(twice)} would be defined twice.`);
}

export function parseStobjName(session: Session, form: Value): Sym {
  const { name } = parseVariable(parseName(form));
  session.begin(name);
  if (name.name === "STATE") throw new BookError("STATE is built in.", form);
  return name;
}

/** Keyword options, of which only those named in `allowed` may occur. */
export function knownOptions(form: Value, what: string, allowed: string): Map<string, Value> {
  const options = keywordOptions(form, what);
  const unknown = [...options.keys()].find((key) => !allowed.split(" ").includes(key));
  if (unknown === undefined) return options;
  throw new BookError(`${what} cannot include :${unknown}.`, form);
}
