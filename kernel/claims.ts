// Compares a checked theory with a file of claims. TRUST.md describes the file.

import { reject } from "./limits.js";
import { acl2, Packages } from "./packages.js";
import { equal } from "./primitives.js";
import { describe } from "./printer.js";
import { readForms } from "./reader.js";
import { type Data, type Definition, type Formula, spell, symbolOf, viewer } from "./terms.js";
import { type Introduction, isStatement, type Theory } from "./theory.js";
import { Cons, elements, list, Sym } from "./values.js";

/** What a claim must say of `symbol`. Measures and witnesses are no part of a meaning. */
function claimOf({ kind, names, formulas, fields }: Introduction, symbol: Sym): Data {
  if (kind === "define") return (fields[0] as Definition[])[names.map(symbolOf).indexOf(symbol)];
  return kind === "constrain" ? [names, formulas] : fields;
}

export function compareClaims(text: string, theory: Theory): void {
  // The claims are read in their own packages, or a certificate could change what they say.
  const packages = new Packages();
  const pinned = new Set(theory.builtIn);
  const statements: Formula[] = [];
  for (const claim of readForms(text, packages)) {
    const [kind, subject, imports = claim] = elements(claim);
    if (equal(claim, list([acl2("PROOFP-CLAIMS"), 1]))) continue;
    if (kind === acl2("PACKAGE") && typeof subject === "string" && theory.packages.has(subject)) {
      const symbols = elements(imports).map((x) => (x instanceof Sym ? x : reject("bad import")));
      for (const table of [packages, theory.packages]) table.declare(subject, symbols);
      continue;
    }
    const symbols = (subject instanceof Cons ? elements(subject) : [subject]) as Sym[];
    const event = theory.assumptions.get(symbols[0]) ?? theory.introductions.get(symbols[0]);
    if (event === undefined) reject(`the certificate lacks ${describe(claim)}`);
    const actual = new Cons(acl2(event.kind.toUpperCase()), viewer()(claimOf(event, symbols[0])));
    if (!equal(claim, actual)) reject(`the certificate has instead ${describe(actual)}`);
    if (isStatement(event.kind)) statements.push(...event.formulas);
    else for (const symbol of symbols) pinned.add(symbol);
  }
  for (const name of [...theory.ancestors(statements)].flatMap(({ names }) => names))
    if (!pinned.has(symbolOf(name))) reject(`the claims rest on ${spell(name)}, and omit it`);
}
