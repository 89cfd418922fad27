// DEFEQUIV, DEFREFINEMENT and DEFCONG.

import { elements, list, NIL, Sym, type Value } from "../../../kernel/values.js";
import { macro, macroTable, type NativeMacro } from "../../language/macros/table.js";
import type { Scope } from "../../language/scope.js";
import { BookError } from "../../syntax/errors.js";
import { keyword, lisp } from "../../syntax/forms.js";
import { brief } from "../../syntax/printer.js";
import type { Environment } from "../environment.js";
import { joinedName } from "./names.js";

type Namer = (...parts: Value[]) => Sym;
type Statement = (args: Value[], name: Namer) => { name: Sym; term: Value };

/** Names go into the current package, or into that of the first argument if `:package` says so. */
function theoremMacro(parameters: string, ruleClass: string, state: Statement): NativeMacro {
  const options = `(package ':current) event-name (rule-classes '(:${ruleClass})) hints otf-flg`;
  return macro(`${parameters} &key ${options} instructions doc`, (args, scope) => {
    const [where, given, classes, hints, otf, instructions] = args.slice(
      parameters.split(" ").length,
    );
    const home = where === keyword("CURRENT") ? currentHome(scope) : args[0];
    const { name, term } = state(args, (...parts) => joinedName(scope, home, ...parts));
    return lisp`(defthm ${given === NIL ? name : given} ${term}
                  :rule-classes ${classes} :hints ${hints} :otf-flg ${otf}
                  :instructions ${instructions})`;
  });
}

function currentHome(scope: Scope): Sym {
  return Sym.of((scope as Environment).currentPackage, "");
}

export const equivalenceMacros = macroTable({
  defequiv: theoremMacro("equiv", "equivalence", ([equiv], name) => {
    const [x, y, z] = ["X", "Y", "Z"].map((each) => name(each));
    const term = lisp`(and (booleanp (${equiv} ${x} ${y}))
                           (${equiv} ${x} ${x})
                           (implies (${equiv} ${x} ${y}) (${equiv} ${y} ${x}))
                           (implies (and (${equiv} ${x} ${y}) (${equiv} ${y} ${z}))
                                    (${equiv} ${x} ${z})))`;
    return { name: name(equiv, "-IS-AN-EQUIVALENCE"), term };
  }),
  defrefinement: theoremMacro("finer coarser", "refinement", ([finer, coarser], name) => {
    const variables = [name("X"), name("Y")];
    const term = lisp`(implies (${finer} ${variables}) (${coarser} ${variables}))`;
    return { name: name(finer, "-REFINES-", coarser), term };
  }),
  defcong: theoremMacro("inner outer call k", "congruence", ([inner, outer, call, k], name) => {
    const parts = elements(call);
    if (typeof k !== "number" || k < 1 || k >= parts.length) {
      throw new BookError(`${brief(call)} has no argument number ${brief(k)}.`, call);
    }
    const other = name(parts[k], "-EQUIV");
    const changed = list(parts.with(k, other));
    const term = lisp`(implies (${inner} ${parts[k]} ${other}) (${outer} ${call} ${changed}))`;
    return { name: name(inner, "-IMPLIES-", outer, "-", parts[0], "-", k), term };
  }),
});
