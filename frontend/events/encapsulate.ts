// ENCAPSULATE: a scope for local events, which may also introduce constrained functions.

import { createHash } from "node:crypto";
import { acl2 } from "../../kernel/packages.js";
import {
  type Cons,
  elements,
  list,
  NIL,
  PRIVATE,
  type Sym,
  type Value,
} from "../../kernel/values.js";
import { closeEncapsulate, type Item } from "../../tactics/admit/encapsulate.js";
import type { LogicRecord } from "../../tactics/records.js";
import { functionsOf } from "../../tactics/substitution.js";
import { type Fn, fn, type Term } from "../../tactics/term.js";
import { requireStobj } from "../stobjs/signatures.js";
import { isStobj, sameShape } from "../stobjs/threading.js";
import { BookError } from "../syntax/errors.js";
import { properList, startsWith } from "../syntax/forms.js";
import { brief, printForm } from "../syntax/printer.js";
import { event, eventTable } from "./event.js";
import { foldedFact } from "./folded.js";
import { type Entry, flatten, type FunctionRecord, termsOf } from "./records.js";
import { nameTaken } from "./redundancy.js";
import { Frame, type Session } from "./session.js";
import { parseSignature, type Signature } from "./signatures.js";

function encapsulate(session: Session, [signatureForms, forms]: Value[], form: Cons): void {
  const { env, world } = session;
  const digest = digestOf(form);
  const signatures = properList(signatureForms, "The signatures").map(parseSignature);
  const old = env.encapsulates.get(digest);
  if (old !== undefined && flatten([old]).some(introducesName)) return session.repeat(old);
  const names = signatures.map(({ name }) => name);
  const taken = names.find((name) => env.names.has(name));
  if (taken !== undefined) throw nameTaken(env, taken);

  const mark = world.mark();
  const outer = session.frame;
  const frame = (session.frame = new Frame(outer, names));
  try {
    properList(forms, "The events").forEach(session.run);
  } finally {
    session.frame = outer;
  }
  session.event = names[0];
  const witnesses = signatures.map((signature) => witnessOf(session, signature));
  let entries = [...frame.exported];
  world.undo(mark);
  if (signatures.length > 0) {
    entries = new Closing(session, frame, [...new Set(flatten(entries))]).close(
      signatures,
      witnesses,
    );
  }
  session.add({ kind: "encapsulate", digest, entries });
}

/** Two encapsulates that constrain the same functions may differ in their local events. */
function digestOf(form: Cons): string {
  const parts = elements(form);
  const counts = (part: Value): boolean => parts[1] === NIL || !startsWith(part, acl2("LOCAL"));
  const text = printForm(list(parts.filter(counts)));
  return createHash("sha256").update(text).digest("base64").slice(0, 22);
}

/** An encapsulate that only changes theories and tables takes effect each time. */
function introducesName(entry: Entry): boolean {
  return entry.kind === "functions" || "name" in entry;
}

function witnessOf({ env }: Session, { name, formals, stobjs }: Signature): Fn {
  const witness = env.functionNamed(name);
  if (witness?.mode !== "logic" || witness.fn.kernelName.home !== PRIVATE) {
    throw new BookError(`The encapsulate must define ${brief(name)} locally, in :logic mode.`);
  }
  for (const each of stobjs?.inputs.filter(isStobj) ?? []) requireStobj(env, each);
  const sides = ["inputs", "outputs"] as const;
  const fits = sides.every(
    (side) => !stobjs || !witness.stobjs || sameShape(stobjs[side], witness.stobjs[side]),
  );
  if (witness.fn.arity !== formals.length || !fits) {
    throw new BookError(`The local definition of ${brief(name)} does not fit its signature.`);
  }
  return witness.fn;
}

/** Restates what an encapsulate proved of its witnesses for the functions that it constrains. */
class Closing {
  private readonly exported = new Map<Fn, Fn>();

  constructor(
    private readonly session: Session,
    private readonly frame: Frame,
    private readonly entries: readonly Entry[],
  ) {}

  close(signatures: readonly Signature[], witnesses: readonly Fn[]): Entry[] {
    const { session, entries } = this;
    this.chooseNames(witnesses);
    const heads = signatures.map(({ formals, outputs, stobjs }, index) => ({
      fn: this.exportedFn(witnesses[index]),
      formals,
      mode: "logic" as const,
      ...(outputs > 1 && { outputs }),
      ...(stobjs && { stobjs }),
    }));
    const names = new Map<Item, Sym>();
    const items = entries.map((entry) => this.itemsOf(entry, names));
    const closed = closeEncapsulate(session, {
      signatures: heads.map(({ fn, formals }, index) => ({
        witness: witnesses[index],
        fn,
        formals,
      })),
      items: items.flat(),
      exportedFn: (inner) => this.exportedFn(inner),
      exportedName: (item) => names.get(item) ?? item.fact.kernelName,
    });

    const functions = session.env.declaring(heads, () =>
      heads.map((head, index): FunctionRecord => {
        const { guard } = signatures[index];
        if (guard === undefined) return head;
        return {
          ...head,
          guard: session.env.language.translate(guard, { variables: head.formals }),
        };
      }),
    );
    let end = 0;
    const restated = entries.map((entry, index) => {
      const own = closed.items.slice(end, (end += items[index].length));
      return this.restate(entry, own, closed.mapTerm);
    });
    return [
      { kind: "functions", functions, logic: [closed.constraint] },
      { kind: "guards", fns: heads.map((head) => head.fn) },
      ...restated,
    ];
  }

  /** The constrained functions depend on outer witnesses if any constraint does. */
  private chooseNames(witnesses: readonly Fn[]): void {
    const introduced = this.entries.flatMap((entry) =>
      entry.kind === "functions" ? entry.functions.map((record) => record.fn) : [],
    );
    const inner = [...witnesses, ...introduced.filter((each) => this.frame.dependents.has(each))];
    const terms = this.entries.flatMap(termsOf).filter((term) => this.isDependent(term));
    const outer = this.session.newFunctions(
      inner.map(({ name, arity }) => fn(name, arity)),
      functionsOf(...terms),
    );
    inner.forEach((each, index) => this.exported.set(each, outer[index]));
  }

  private exportedFn(inner: Fn): Fn {
    return this.exported.get(inner) ?? inner;
  }

  private isDependent(term: Term): boolean {
    return [...functionsOf(term)].some((each) => this.frame.dependents.has(each));
  }

  private itemsOf(entry: Entry, names: Map<Item, Sym>): Item[] {
    if (entry.kind === "functions") return [...entry.logic];
    if (entry.kind !== "theorem") return [];
    const item = { kind: "theorem", fact: entry.stated } as const;
    if (this.isDependent(entry.stated.term)) {
      const calls = [...functionsOf(entry.stated.term)].map((each) => this.exportedFn(each));
      names.set(item, this.session.theoremName(entry.name, calls));
    }
    return [item, ...entry.logic];
  }

  private restate(
    entry: Entry,
    items: readonly (Item | undefined)[],
    mapTerm: (term: Term) => Term,
  ): Entry {
    const logic = items.filter((item): item is LogicRecord => !!item && item.kind !== "theorem");
    switch (entry.kind) {
      case "theorem": {
        const stated = items[0]?.kind === "theorem" ? items[0].fact : entry.stated;
        const folded = foldedFact(this.session, stated);
        return {
          kind: "theorem",
          name: entry.name,
          stated,
          ...(folded !== stated && { folded }),
          logic,
        };
      }
      case "functions": {
        const functions = entry.functions.map((record): FunctionRecord => {
          if (!this.exported.has(record.fn)) return record;
          const { body, guard } = record;
          return {
            ...record,
            fn: this.exportedFn(record.fn),
            body: body && mapTerm(body),
            guard: guard && mapTerm(guard),
            axiom: undefined,
          };
        });
        return { kind: "functions", functions, logic };
      }
      case "guards":
        if (!entry.fns.some((each) => this.exported.has(each))) return entry;
        return { kind: "guards", fns: entry.fns.map((each) => this.exportedFn(each)) };
      default:
        return entry;
    }
  }
}

export const encapsulateEvents = eventTable({
  encapsulate: event("signatures &rest events", encapsulate),
});
