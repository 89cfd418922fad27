// What a theorem means: its statement, with every definition, constraint and assumption behind it.

import { DEFAULT_LIMITS } from "../../../kernel/limits.js";
import { acl2 } from "../../../kernel/packages.js";
import { printSymbol, printValue } from "../../../kernel/printer.js";
import type { Report } from "../../../kernel/report.js";
import { Cons, elements, list, Sym, type Value } from "../../../kernel/values.js";
import { BookError } from "../../syntax/errors.js";
import { QUOTE } from "../../syntax/forms.js";
import { prettyPrint } from "../../syntax/printer.js";
import { writeAtomically } from "../storage/files.js";
import { checkAnyFormat, type CheckOptions } from "./check.js";
import { EQUAL, NOT, OR } from "./terms.js";

export interface AuditOptions extends Pick<CheckOptions, "limits"> {
  /** By default, every theorem that the certificate exports. */
  readonly theorem?: string;
  /** Where to write the claims file. */
  readonly claims?: string;
}

export interface Claim {
  readonly kind: string;
  readonly name: string;
  /** Its form in a claims file. */
  readonly text: string;
}

export interface Audit extends Pick<Report, "verdict" | "error"> {
  readonly theorems: Claim[];
  readonly assumed: Claim[];
  /** Packages, definitions, constraints and choices, oldest first. */
  readonly definitions: Claim[];
  /** The functions that it mentions of the kernel's own. */
  readonly builtIn: string[];
}

interface Event {
  readonly kind: string;
  readonly names: readonly Sym[];
  readonly claims: readonly Value[];
  /** The terms and formulas that give its names their meaning. */
  readonly meaning: readonly Value[];
}

export async function audit(path: string, options: AuditOptions = {}): Promise<Audit> {
  const events = new Map<Sym, Event>();
  const packages = new Map<string, Value>();
  const observe = (kind: string, fields: Value): void => {
    if (kind === "package") packages.set(elements(fields)[0] as string, fields);
    if (kind === "package" || kind === "import" || kind === "memoize") return;
    const event = eventOf(kind, fields);
    // Another file may prove what one assumes. It stays an assumption.
    for (const name of event.names)
      if (!events.has(name) || kind === "assume") events.set(name, event);
  };
  const { limits, theorem } = options;
  const { report } = await checkAnyFormat(path, { limits, onEvent: observe });
  const { verdict, error } = report;
  if (error) return { verdict, error, theorems: [], assumed: [], definitions: [], builtIn: [] };

  const byName = new Map([...events].map(([name, event]) => [printSymbol(name), event]));
  const eventNamed = ({ name }: { name: string }): Event => byName.get(name) as Event;
  const chosen = theorem === undefined ? report.theorems.map(eventNamed) : [find(byName, theorem)];
  const assumed = report.assumed.map(eventNamed);
  const { reached, builtIn } = ancestors([...chosen, ...assumed], events);
  const behind = [...new Set(events.values())].filter((event) => reached.has(event));
  const proved = chosen.filter(({ kind }) => kind === "theorem");
  const room = { left: limits?.printedCharacters ?? DEFAULT_LIMITS.printedCharacters };
  const show = (list: readonly Event[]): Claim[] =>
    list.flatMap(({ kind, claims }) => claims.map((form) => claimOf(kind, form, room)));
  const forms = [...behind, ...assumed, ...proved].flatMap(({ claims }) => claims);
  const result: Audit = {
    verdict,
    theorems: show(proved),
    assumed: show(assumed),
    definitions: [
      ...packagesOf(forms, packages).map((form) => claimOf("package", form, room)),
      ...show(behind),
    ],
    builtIn: [...builtIn].map(printSymbol).sort(),
  };
  if (options.claims !== undefined) {
    const claims = [...result.definitions, ...result.assumed, ...result.theorems];
    const text = ["(PROOFP-CLAIMS 1)", ...claims.map(({ text }) => text)].join("\n\n");
    writeAtomically(options.claims, Buffer.from(`${text}\n`, "latin1"));
  }
  return result;
}

function find(byName: ReadonlyMap<string, Event>, name: string): Event {
  const event = byName.get(name) ?? byName.get(name.toUpperCase());
  if (event?.kind === "theorem" || event?.kind === "assume") return event;
  throw new BookError(`The certificate has no theorem ${name}.`);
}

/** Measures and witnesses are no part of a meaning. */
export function eventOf(kind: string, given: Value): Event {
  const claim = (fields: Value): Value => new Cons(acl2(kind.toUpperCase()), fields);
  const fields = elements(given);
  if (kind !== "define" && kind !== "constrain") {
    return { kind, names: [fields[0] as Sym], claims: [claim(given)], meaning: fields.slice(-1) };
  }
  const functions = elements(fields[0]);
  const names = functions.map((each) => elements(each)[0] as Sym);
  if (kind === "define") {
    const meaning = functions.map((each) => elements(each)[2]);
    return { kind, names, claims: functions.map(claim), meaning };
  }
  const claims = [claim(list([list(names), fields[1]]))];
  return { kind, names, claims, meaning: elements(fields[1]) };
}

function ancestors(
  roots: readonly Event[],
  events: ReadonlyMap<Sym, Event>,
): { reached: Set<Event>; builtIn: Set<Sym> } {
  const [reached, builtIn] = [new Set<Event>(), new Set<Sym>()];
  const forms = new Set(roots.flatMap(({ meaning }) => meaning));
  for (const form of forms) {
    if (!(form instanceof Cons) || form.car === QUOTE) continue;
    const { car: head } = form;
    const event = head instanceof Sym ? events.get(head) : undefined;
    if (event !== undefined && event.kind !== "theorem" && event.kind !== "assume") {
      reached.add(event);
      for (const part of event.meaning) forms.add(part);
    } else if (!(head instanceof Sym)) forms.add(elements(head)[2]);
    else if (![EQUAL, NOT, OR].includes(head)) builtIn.add(head);
    for (const operand of elements(form.cdr)) forms.add(operand);
  }
  return { reached, builtIn };
}

/** The claims of the packages that the forms cannot be read without, oldest first. */
function packagesOf(forms: readonly Value[], packages: ReadonlyMap<string, Value>): Value[] {
  const parts = new Set(forms);
  for (const part of parts) {
    if (part instanceof Cons) parts.add(part.car).add(part.cdr);
    // A string may name a package to PKG-IMPORTS.
    const name = part instanceof Sym ? part.home : part;
    if (typeof name === "string" && packages.has(name)) parts.add(packages.get(name) as Value);
  }
  const needed = [...packages.values()].filter((fields) => parts.has(fields));
  return needed.map((fields) => new Cons(acl2("PACKAGE"), fields));
}

function claimOf(kind: string, form: Value, room: { left: number }): Claim {
  room.left -= printValue(form, room.left).length;
  const subject = elements(form)[1];
  const name = typeof subject === "string" ? subject : printValue(elements(subject)[0] ?? subject);
  return { kind, name, text: prettyPrint(form, { width: 100 }) };
}
