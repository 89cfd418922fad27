// Making new variables, as macros do.

import { acl2, type Packages } from "../../../kernel/packages.js";
import { type NativeTable, nativeTable } from "../../../kernel/primitives.js";
import { elements, Sym } from "../../../kernel/values.js";
import { freshName, isVariableName } from "../names.js";

export function symbolNatives(packages: Packages): NativeTable {
  return nativeTable({
    GENVAR: (witness, prefix, first, avoided) => {
      const taken = new Set(elements(avoided));
      const usable = witness instanceof Sym && !["KEYWORD", "COMMON-LISP"].includes(witness.home);
      const { home } = usable ? witness : acl2("GENVAR");
      // No suffix would make a variable of a name that starts with an ampersand.
      const stem = typeof prefix === "string" ? prefix.replace(/^[*&]/, "V$&") : "";
      return freshName(
        (suffix) => packages.intern(home, stem + suffix),
        (name) => taken.has(name) || !isVariableName(name),
        typeof first === "number" ? first : -1,
      );
    },
  });
}
