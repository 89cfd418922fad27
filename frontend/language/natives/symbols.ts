// Making names, as macros do.

import { acl2, type Packages } from "../../../kernel/packages.js";
import { type NativeTable, nativeTable } from "../../../kernel/primitives.js";
import { printValue } from "../../../kernel/printer.js";
import { Char, Cons, elements, list, NIL, Sym, type Value } from "../../../kernel/values.js";
import { freshName, isVariableName } from "../names.js";

/** An atom as `princ` prints it. */
function spelling(atom: Value): string {
  if (typeof atom === "string") return atom;
  if (atom instanceof Char) return String.fromCharCode(atom.code);
  if (atom instanceof Sym) return atom.name;
  return atom instanceof Cons ? "" : printValue(atom);
}

const spellAll = (atoms: Value): string => elements(atoms).map(spelling).join("");

export function symbolNatives(packages: Packages): NativeTable {
  const beside = (witness: Value, name: string): Sym =>
    witness instanceof Sym ? packages.intern(witness.home, name) : NIL;
  const pack = (atoms: Value): Sym => {
    const isOwn = (atom: Value): boolean => atom instanceof Sym && atom.home !== "COMMON-LISP";
    return beside(elements(atoms).find(isOwn) ?? acl2("PACKN"), spellAll(atoms));
  };
  return nativeTable({
    PACKN: pack,
    "PACKN-POS": (atoms, witness) => beside(witness, spellAll(atoms)),
    PACK2: (x, y) => pack(list([x, y])),
    "ADD-SUFFIX": (name, suffix) => beside(name, spelling(name) + spelling(suffix)),
    GENVAR: (witness, prefix, first, avoided) => {
      const taken = new Set(elements(avoided));
      const usable = witness instanceof Sym && !["KEYWORD", "COMMON-LISP"].includes(witness.home);
      const stem = spelling(prefix).replace(/^[*&]/, "V$&");
      return freshName(
        (suffix) => beside(usable ? witness : acl2("GENVAR"), stem + suffix),
        (name) => taken.has(name) || !isVariableName(name),
        typeof first === "number" ? first : -1,
      );
    },
  });
}
