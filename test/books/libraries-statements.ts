// Reads the theorems that books and pages state, without proving anything.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readAll } from "../../frontend/syntax/reader.js";
import { printForm } from "../../frontend/syntax/printer.js";
import { Packages } from "../../kernel/packages.js";
import { Cons, elements, Sym, type Value } from "../../kernel/values.js";
import { ROOT } from "../cli/workspace.js";

export interface Statement {
  name: string;
  formula: Value;
  file: string;
}

/** Package prefixes are dropped, so that a lemma is known again in another package. */
class OnePackage extends Packages {
  override has() {
    return true;
  }

  override intern(home: string, name: string) {
    return super.intern(home === "KEYWORD" ? home : "ACL2", name);
  }
}

export const read = (text: string) => readAll(text, { packages: new OnePackage() });

export const textOf = (file: string) => readFileSync(join(ROOT, file), "latin1");

export const booksIn = (folder: string) =>
  readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".lisp"))
    .map((file) => join(folder, file))
    .sort();

const headOf = (form: Value) =>
  form instanceof Cons && form.car instanceof Sym ? form.car.name : "";

/** These hold templates of events, not events. */
const CODE = new Set(["QUOTE", "DEFMACRO", "DEFUN", "DEFUND", "DEFCONST", "MAKE-EVENT"]);

/** The forms among `forms`, at any depth, that start with one of `heads`. */
function eventsOf(forms: Value[], ...heads: string[]): Value[][] {
  return forms.flatMap((form) => {
    if (!(form instanceof Cons) || CODE.has(headOf(form))) return [];
    return heads.includes(headOf(form)) ? [elements(form)] : eventsOf(elements(form), ...heads);
  });
}

export function statementsOf(forms: Value[], file: string): Statement[] {
  const plain = eventsOf(forms, "DEFTHM", "DEFTHMD").map((event) => event.slice(1));
  const paired = eventsOf(forms, "DEFTHM-TERMS").flatMap((event) =>
    event.slice(1, 3).map((each) => elements(each)),
  );
  return [...plain, ...paired].map(([name, formula]) => ({ name: printForm(name), formula, file }));
}

/** The base can include no library, so its local helpers are bound to repeat some. */
export function statedIn(file: string): Statement[] {
  const forms = read(textOf(file));
  const isHidden = (form: Value) => file.startsWith("books/base/") && headOf(form) === "LOCAL";
  return statementsOf(
    forms.filter((form) => !isHidden(form)),
    file,
  );
}

export function shownIn(page: string): Statement[] {
  const blocks = [...textOf(page).matchAll(/^```lisp\n(.*?)^```/gms)];
  return blocks.flatMap(([, block]) => statementsOf(read(block), page));
}

const SYNONYMS: Record<string, string> = {
  "BINARY-APPEND": "APPEND",
  MEMBER: "MEMBER-EQUAL",
  SUBSETP: "SUBSETP-EQUAL",
  ASSOC: "ASSOC-EQUAL",
  REMOVE: "REMOVE-EQUAL",
  REMOVE1: "REMOVE1-EQUAL",
  "NO-DUPLICATESP": "NO-DUPLICATESP-EQUAL",
};

/** The formula as text, with its variables numbered in the order in which they appear. */
function shapeOf(formula: Value): string {
  const variables: Sym[] = [];
  const walk = (term: Value): string => {
    if (term instanceof Sym && term.home !== "KEYWORD" && !/^(T|NIL|\*.+\*)$/.test(term.name)) {
      if (!variables.includes(term)) variables.push(term);
      return `?${variables.indexOf(term)}`;
    }
    const head = headOf(term);
    if (!(term instanceof Cons) || head === "QUOTE") return printForm(term);
    const parts = elements(term).map((part, index) =>
      index === 0 && head !== "" ? (SYNONYMS[head] ?? head) : walk(part),
    );
    return `(${parts.join(" ")})`;
  };
  return walk(formula);
}

const conjunctsOf = (formula: Value): Value[] =>
  headOf(formula) === "AND" ? elements(formula).slice(1).flatMap(conjunctsOf) : [formula];

/** The groups of theorems that make one claim. A book may prove a conjunct before the whole. */
export function repeatsAmong(statements: Statement[]): string[] {
  const claims = new Map<string, Statement[]>();
  for (const statement of statements) {
    for (const shape of new Set(conjunctsOf(statement.formula).map(shapeOf))) {
      claims.set(shape, [...(claims.get(shape) ?? []), statement]);
    }
  }
  const repeats = (a: Statement, b: Statement) =>
    a !== b && (a.file !== b.file || shapeOf(a.formula) === shapeOf(b.formula));
  const groups = [...claims.values()]
    .filter((group) => group.some((a) => group.some((b) => repeats(a, b))))
    .map((group) => group.map(({ file, name }) => `${name} in ${file}`).join(", "));
  return [...new Set(groups)];
}
