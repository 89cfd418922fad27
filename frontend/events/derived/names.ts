// The names that derived events make up.

import { Sym, type Value } from "../../../kernel/values.js";
import type { Scope } from "../../language/scope.js";
import { BookError } from "../../syntax/errors.js";
import { brief } from "../../syntax/printer.js";

/** The symbol spelled by `parts`, in the package of `home`, or in ACL2 if that is Common Lisp's. */
export function joinedName({ packages }: Scope, home: Value, ...parts: Value[]): Sym {
  if (!(home instanceof Sym)) throw new BookError(`${brief(home)} is not a name.`, home);
  const text = parts.map((part) =>
    part instanceof Sym ? part.name : typeof part === "string" ? part : brief(part),
  );
  return packages.intern(home.home === "COMMON-LISP" ? "ACL2" : home.home, text.join(""));
}
