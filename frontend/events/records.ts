// What events leave behind. An entry is plain data, and applying it needs no proof, so a book's
// exported entries are all that an including book has to load.

import type { Sym, Value } from "../../kernel/values.js";
import type { AssumptionRecord, Fact, LogicRecord, RuneName } from "../../tactics/records.js";
import type { Fn, Term } from "../../tactics/term.js";
import type { FunctionInfo, Macro } from "../language/scope.js";
import type { StobjEntry, StobjSignature } from "../stobjs/records.js";

export interface FunctionRecord extends FunctionInfo {
  /** With its guard holders. Absent if it is T. */
  readonly guard?: Term;
  /** How many values it returns. Absent if one. */
  readonly outputs?: number;
  /** Absent unless it declares stobjs, or uses them and can be executed. */
  readonly stobjs?: StobjSignature;
  /** In program mode: the definition from its name on, for `verify-termination`. */
  readonly source?: Value;
  /** The body of its DEFCHOOSE. */
  readonly chosenBy?: Term;
  /** What `:use` of the name means, where that is not the kernel's own axiom. */
  readonly axiom?: Fact;
}

/** Functions introduced together. */
export interface FunctionsEntry {
  readonly kind: "functions";
  readonly functions: readonly FunctionRecord[];
  readonly logic: readonly LogicRecord[];
}

export interface TheoremEntry {
  readonly kind: "theorem";
  readonly name: Sym;
  /** The claim as written, with its macros expanded. */
  readonly stated: Fact;
  /** The claim with primitives on constants evaluated, if that changes it. */
  readonly folded?: Fact;
  readonly logic: readonly LogicRecord[];
}

export interface GuardsEntry {
  readonly kind: "guards";
  readonly fns: readonly Fn[];
  /** Absent where there was nothing to prove. */
  readonly fact?: Fact;
}

/** A term that mentions WORLD is evaluated anew wherever its entry is applied. */
export interface TableEntry {
  readonly kind: "table";
  readonly table: Sym;
  /** Absent to replace the whole table. */
  readonly key?: Term;
  readonly value: Term;
}

export interface TheoryChange {
  readonly enable: boolean;
  readonly runes: readonly RuneName[];
}

/** Changes to the current theory, or a term whose value lists the runes of a theory. */
export type TheoryExpression =
  { readonly changes: readonly TheoryChange[] } | { readonly term: Term };

export type NamedEntry =
  | FunctionsEntry
  | TheoremEntry
  | StobjEntry
  | { readonly kind: "macro"; readonly name: Sym; readonly macro: Macro }
  | { readonly kind: "constant"; readonly name: Sym; readonly value: Value }
  | { readonly kind: "label"; readonly name: Sym }
  | { readonly kind: "theory"; readonly name: Sym; readonly term: Term };

export interface EncapsulateEntry {
  readonly kind: "encapsulate";
  /** Of the form, so that a repetition is recognised. */
  readonly digest: string;
  readonly entries: readonly Entry[];
}

export type Entry =
  | NamedEntry
  | GuardsEntry
  | TableEntry
  | EncapsulateEntry
  | { readonly kind: "table-guard"; readonly table: Sym; readonly guard: Term }
  | { readonly kind: "in-theory"; readonly theory: TheoryExpression }
  | { readonly kind: "assumption"; readonly record: AssumptionRecord }
  | { readonly kind: "include"; readonly book: string };

/** The entries, with each encapsulate replaced by its own. */
export function flatten(entries: readonly Entry[]): Entry[] {
  return entries.flatMap((entry) =>
    entry.kind === "encapsulate" ? flatten(entry.entries) : entry,
  );
}

/** The terms whose functions must exist wherever the entry is applied. */
export function termsOf(entry: Entry): Term[] {
  switch (entry.kind) {
    case "functions":
      return [
        ...entry.functions.flatMap(({ body, guard }) => [body ?? [], guard ?? []].flat()),
        ...entry.logic.flatMap(termsOfRecord),
      ];
    case "theorem":
      return [entry.stated.term, ...entry.logic.flatMap(termsOfRecord)];
    case "macro":
      return [entry.macro.body, entry.macro.guard ?? []].flat();
    case "theory":
      return [entry.term];
    case "in-theory":
      return "term" in entry.theory ? [entry.theory.term] : [];
    case "table":
      return [entry.value, entry.key ?? []].flat();
    case "table-guard":
      return [entry.guard];
    default:
      return [];
  }
}

function termsOfRecord(record: LogicRecord): Term[] {
  switch (record.kind) {
    case "rule":
      return [record.fact.term, record.pattern ?? [], record.scheme ?? []].flat();
    case "definition":
      return record.clique.flatMap(({ recursion }) => recursion?.measure ?? []);
    case "constraint":
      return [...record.axioms];
    case "assumption":
      return [];
  }
}
