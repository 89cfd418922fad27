// When two events that introduce one name say the same.

import { equal } from "../../kernel/primitives.js";
import type { Sym } from "../../kernel/values.js";
import { sameTerms, type Term } from "../../tactics/term.js";
import { removeGuardHolders } from "../language/guard-holders.js";
import { variablesOfLambdaList } from "../language/lambda-list.js";
import { BookError } from "../syntax/errors.js";
import { brief } from "../syntax/printer.js";
import type { Environment } from "./environment.js";
import type { FunctionRecord, FunctionsEntry, NamedEntry } from "./records.js";

export function sameEntry(old: NamedEntry, entry: NamedEntry): boolean {
  if (old === entry) return true;
  switch (entry.kind) {
    case "functions":
      return old.kind === "functions" && sameFunctions(old, entry);
    case "theorem":
      return old.kind === "theorem" && old.stated.term === entry.stated.term;
    case "macro":
      return (
        old.kind === "macro" &&
        old.macro.body === entry.macro.body &&
        sameTerms(
          variablesOfLambdaList(old.macro.parameters),
          variablesOfLambdaList(entry.macro.parameters),
        )
      );
    case "constant":
      return old.kind === "constant" && equal(old.value, entry.value);
    case "theory":
      return old.kind === "theory" && old.term === entry.term;
    case "stobj":
      return old.kind === "stobj" && equal(old.source, entry.source);
    case "label":
      return old.kind === "label";
  }
}

function sameFunctions(old: FunctionsEntry, entry: FunctionsEntry): boolean {
  const isThere = (record: FunctionRecord): boolean =>
    old.functions.some((other) => sameFunction(other, record));
  return entry.functions.every(isThere) && sameTerms(axiomsOf(old), axiomsOf(entry));
}

export function sameFunction(old: FunctionRecord, record: FunctionRecord): boolean {
  if (old.fn !== record.fn) return false;
  if (old.body === undefined || record.body === undefined) return old.body === record.body;
  return (
    sameTerms(old.formals, record.formals) &&
    removeGuardHolders(old.body) === removeGuardHolders(record.body)
  );
}

function axiomsOf({ logic }: FunctionsEntry): Term[] {
  return logic.flatMap((record) => (record.kind === "constraint" ? record.axioms : []));
}

export function nameTaken(env: Environment, name: Sym, difference = ""): BookError {
  const kind = env.names.get(name)?.entry.kind;
  const what = `${env.isBuiltIn(name) ? "built-in " : ""}${kind === "functions" ? "function" : kind}`;
  const how = difference === "" ? "and this is not the same definition" : `with ${difference}`;
  return new BookError(`The name ${brief(name)} is already in use for a ${what}, ${how}.`, name);
}
