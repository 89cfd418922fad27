// ACL2's built-in macros, other than those that make events.

import { acl2 } from "../../../kernel/packages.js";
import type { Sym } from "../../../kernel/values.js";
import { arithmeticMacros } from "./arithmetic.js";
import { caseMatchMacros } from "./case-match.js";
import { controlMacros } from "./control.js";
import { EQUALITY_ALIASES, equalityMacros } from "./equality.js";
import { executionMacros } from "./execution.js";
import { outputMacros } from "./output.js";
import { recordMacros } from "./records.js";
import { sequenceMacros } from "./sequences.js";
import { stateMacros } from "./state.js";
import { type MacroTable, macroTable, renaming } from "./table.js";
import { termMacros } from "./terms.js";

export const BUILT_IN_MACROS: MacroTable = new Map([
  ...arithmeticMacros,
  ...caseMatchMacros,
  ...controlMacros,
  ...equalityMacros,
  ...executionMacros,
  ...outputMacros,
  ...recordMacros,
  ...sequenceMacros,
  ...stateMacros,
  ...termMacros,
  ...macroTable({
    "delete-assoc-equal": renaming("REMOVE1-ASSOC-EQUAL"),
    "position-ac-equal": renaming("POSITION-EQUAL-AC"),
  }),
]);

/** The function that a macro's name stands for in a theory or a hint. */
export const MACRO_ALIASES: ReadonlyMap<Sym, Sym> = new Map(
  [
    ...EQUALITY_ALIASES,
    ..."+ * APPEND LOGAND LOGIOR LOGXOR LOGEQV".split(" ").map((name) => [name, `BINARY-${name}`]),
    ...Object.entries({
      "DELETE-ASSOC-EQUAL": "REMOVE1-ASSOC-EQUAL",
      "DIGIT-CHAR-P": "OUR-DIGIT-CHAR-P",
      "F-BOUNDP-GLOBAL": "BOUNDP-GLOBAL",
      "F-GET-GLOBAL": "GET-GLOBAL",
      "F-PUT-GLOBAL": "PUT-GLOBAL",
      FARGS: "CDR",
      "FFN-SYMB": "CAR",
      FIRST: "CAR",
      "FIX-TRUE-LIST": "TRUE-LIST-FIX",
      "HONS-SHRINK-ALIST": "FAST-ALIST-FORK",
      "HONS-SHRINK-ALIST!": "FAST-ALIST-FORK!",
      INTERN: "INTERN-IN-PACKAGE-OF-SYMBOL",
      "META-EXTRACT-GLOBAL-FACT": "META-EXTRACT-GLOBAL-FACT+",
      "REAL/RATIONALP": "RATIONALP",
      REST: "CDR",
      VARIABLEP: "ATOM",
    }),
  ].map(([name, target]) => [acl2(name), acl2(target)]),
);
