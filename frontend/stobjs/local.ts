// WITH-LOCAL-STOBJ, which in the logic binds the name to a fresh object.

import { acl2 } from "../../kernel/packages.js";
import { elements, NIL } from "../../kernel/values.js";
import type { Environment } from "../events/environment.js";
import { macro, type MacroTable, macroTable } from "../language/macros/table.js";
import { BookError } from "../syntax/errors.js";
import { lisp } from "../syntax/forms.js";
import { brief } from "../syntax/printer.js";
import { requireStobj } from "./signatures.js";

export function localStobjMacros(env: Environment): MacroTable {
  return macroTable({
    "with-local-stobj": macro("name form &optional creator", ([name, form, given]) => {
      const { creator } = requireStobj(env, name);
      if (given !== NIL && given !== creator) {
        throw new BookError(`The creator of ${brief(name)} is ${brief(creator)}.`, given);
      }
      const [head, variables = NIL, producer, ...rest] = elements(form);
      if (head !== acl2("MV-LET") || rest.length === 0 || !elements(variables).includes(name)) {
        throw new BookError(`WITH-LOCAL-STOBJ needs an MV-LET that binds ${brief(name)}.`, form);
      }
      return lisp`(let ((${name} (${creator})))
                    (mv-let ${variables} ${producer} (declare (ignore ${name})) ${rest}))`;
    }),
  });
}
