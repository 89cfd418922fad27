// Packages. A symbol is its home package and its name, found by following imports.

import { readFileSync } from "node:fs";
import { reject } from "./limits.js";
import { entry, PRIVATE, Sym } from "./values.js";

/** The name of every `pkg-witness`. The axioms give it a home in each package. */
export const WITNESS_NAME = "ACL2-PKG-WITNESS";

type Imports = ReadonlyMap<string, Sym>;

const text = readFileSync(`${__dirname}/acl2-imports.lisp`, "latin1");
const names = text.replace(/;.*/g, "").trim().split(/\s+/);
const ACL2_IMPORTS: Imports = new Map(names.map((name) => [name, Sym.of("COMMON-LISP", name)]));

const BUILT_IN = { ACL2: ACL2_IMPORTS, KEYWORD: new Map(), "COMMON-LISP": new Map() };

/** The symbol that `name` means in package ACL2. */
export const acl2 = (name: string): Sym => ACL2_IMPORTS.get(name) ?? Sym.of("ACL2", name);

export class Packages {
  private readonly known = new Map<string, Imports>(Object.entries(BUILT_IN));

  has(name: string): boolean {
    return this.known.has(name);
  }

  /** Imports are kept sorted by name. Declaring the same set of imports again changes nothing. */
  declare(name: string, imports: readonly Sym[]): void {
    const sorted = [...new Set(imports)].sort((a, b) => (a.name < b.name ? -1 : 1));
    const table = new Map(sorted.map((symbol) => [symbol.name, symbol]));
    if (name === PRIVATE) reject("a package needs a name");
    if (table.size < sorted.length) reject(`package ${name} imports two symbols of one name`);
    if (table.has(WITNESS_NAME)) reject(`no package may import ${WITNESS_NAME}`);
    if (sorted.some(({ home }) => home === PRIVATE)) reject("no package may import a private name");
    const old = entry(this.known, name, () => table);
    if (old.size !== table.size || sorted.some((symbol) => old.get(symbol.name) !== symbol))
      reject(`package ${name} already has other imports`);
  }

  intern(packageName: string, name: string): Sym {
    return this.table(packageName).get(name) ?? Sym.of(packageName, name);
  }

  imports(name: string): Sym[] {
    return [...this.table(name).values()];
  }

  private table(name: string): Imports {
    return this.known.get(name) ?? reject(`package ${JSON.stringify(name)} is not declared`);
  }
}
