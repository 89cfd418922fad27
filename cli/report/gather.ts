// Checks a certificate, and gathers what the kernel saw. No book is read.

import { eventOf } from "../../frontend/books/formats/audit.js";
import { checkAnyFormat, type CheckOptions } from "../../frontend/books/formats/check.js";
import type { Admission } from "../../frontend/books/formats/watch.js";
import { prettyPrint } from "../../frontend/syntax/printer.js";
import { attempt, DEFAULT_LIMITS } from "../../kernel/limits.js";
import { acl2 } from "../../kernel/packages.js";
import { printValue } from "../../kernel/printer.js";
import { functionsIn, spell, symbolOf, viewer } from "../../kernel/terms.js";
import type { Formula, Name } from "../../kernel/terms.js";
import { Cons, elements, type Value } from "../../kernel/values.js";
import { visible, visibleCode } from "./lisp-text.js";
import { closure, type Findings, type Item, type Kind } from "./model.js";
import { ABBREVIATIONS, readableForms } from "./readable.js";

const WIDTH = 84;
/** In characters. Shared terms can print without end. */
const LONGEST_TEXT = { claim: 2 ** 20, assumption: 2 ** 20, meaning: 2 ** 20, support: 2 ** 14 };

type Draft = Omit<Item, "role" | "readable" | "exact"> & { fields: Value; mayAbbreviate: boolean };

export async function gather(
  path: string,
  { bytes, expect, limits }: Pick<CheckOptions, "bytes" | "expect" | "limits">,
): Promise<Findings> {
  const ledger = new Ledger();
  const packages = new Map<string, Value>();
  const { report } = await checkAnyFormat(path, {
    bytes,
    expect,
    limits,
    onAdmit: (admission) => ledger.add(admission),
    onEvent: (kind, fields) => {
      if (kind === "package") packages.set(elements(fields)[0] as string, fields);
    },
  });
  const { verdict, steps, error, theorems } = report;
  if (error) return { verdict, steps, error, items: [], imports: [], packages: [] };
  const roles = rolesOf(ledger.drafts, new Set(theorems.map(({ name }) => visible(name))));
  const room = limits?.printedCharacters ?? DEFAULT_LIMITS.printedCharacters;
  return {
    verdict,
    steps,
    items: printed(ledger.drafts, roles, room),
    imports: [...ledger.imports.keys()],
    packages: [...packages].map(([name, fields]) => ({
      name: visible(name),
      exact: layOut([new Cons(acl2("PACKAGE"), fields)]),
    })),
  };
}

class Ledger {
  readonly drafts: Draft[] = [];
  readonly imports = new Map<string, number>();
  /** The first event to give each. Another file may repeat it, with the same meaning. */
  private readonly facts = new Map<Formula, number>();
  private readonly functions = new Map<Name, number>();

  add({ event, importSeal, steps, seconds, cited, evaluated }: Admission): void {
    const { facts, functions, imports } = this;
    const index = this.drafts.length;
    const kind = event.kind as Kind;
    const called = functionsIn(event.formulas);
    const others = called.filter((name) => !event.names.includes(name));
    const mentions = new Set(others.flatMap((name) => functions.get(name) ?? []));
    const cites = new Set([
      ...[...cited].flatMap((formula) => facts.get(formula) ?? []),
      ...[...evaluated].flatMap((name) => functions.get(name) ?? []),
    ]);
    if (importSeal && !imports.has(importSeal)) imports.set(importSeal, imports.size);
    this.drafts.push({
      kind,
      names: event.names.map((name) => visible(spell(name))),
      import: importSeal === undefined ? undefined : imports.get(importSeal),
      mentions: [...mentions],
      builtIn: others.filter((name) => !functions.has(name)).map(spell),
      cites: [...cites].filter((other) => !mentions.has(other)),
      steps,
      ms: Math.round(seconds * 1e5) / 100,
      fields: viewer()(event.fields),
      mayAbbreviate: !called.some((name) => ABBREVIATIONS.has(symbolOf(name))),
    });
    // What a definition owed, for its termination, may be cited afterwards too.
    for (const formula of kind === "define" ? [...event.formulas, ...event.owed] : event.formulas) {
      if (!facts.has(formula)) facts.set(formula, index);
    }
    if (kind === "theorem" || kind === "assume") return;
    for (const name of event.names) if (!functions.has(name)) functions.set(name, index);
  }
}

function rolesOf(drafts: readonly Draft[], exported: ReadonlySet<string>): Item["role"][] {
  const assumed = new Set<string>();
  const roles = drafts.map(({ kind, names: [name], import: source }): Item["role"] => {
    if (kind === "theorem" && source === undefined && exported.has(name)) return "claim";
    if (kind !== "assume" || assumed.has(name)) return "support";
    assumed.add(name);
    return "assumption";
  });
  const stated = drafts.flatMap(({ mentions }, i) => (roles[i] === "support" ? [] : mentions));
  for (const index of closure(stated, (i) => drafts[i].mentions)) roles[index] = "meaning";
  return roles;
}

/** What matters most is printed first, while there is `room`. */
function printed(drafts: readonly Draft[], roles: readonly Item["role"][], room: number): Item[] {
  const items = new Array<Item>(drafts.length);
  for (const role of ["assumption", "claim", "meaning", "support"] as const) {
    drafts.forEach(({ fields, mayAbbreviate, ...draft }, index) => {
      if (roles[index] !== role) return;
      const { claims } = eventOf(draft.kind, fields);
      const limit = Math.min(room, LONGEST_TEXT[role]);
      const size = attempt(
        () => claims.reduce<number>((sum, claim) => sum + printValue(claim, limit - sum).length, 0),
        () => undefined,
      );
      room -= size ?? limit;
      items[index] = { ...draft, role };
      if (size === undefined) return;
      const exact = layOut(claims);
      const readable = mayAbbreviate ? layOut(readableForms(draft.kind, fields)) : exact;
      items[index] = { ...draft, role, exact, readable };
    });
  }
  return items;
}

function layOut(forms: readonly Value[]): string {
  const text = visibleCode(forms.map((form) => prettyPrint(form, { width: WIDTH })).join("\n\n"));
  // The formals belong beside the function's name.
  return text.replace(/^(\(DEFUN \S+)\n +(\([^()\n]*\))$/gm, "$1 $2");
}
