// MEMOIZE: asks the prover and the kernel to remember a function's results, whatever the options.

import { acl2 } from "../../kernel/packages.js";
import { list, Sym, T, type Value } from "../../kernel/values.js";
import { quote, unquote } from "../syntax/forms.js";
import { event, eventTable } from "./event.js";
import type { Session } from "./session.js";
import { MEMOIZED } from "./tables.js";

function memoize(session: Session, [form]: Value[]): void {
  const { env, certificate } = session;
  const name = unquote(form);
  if (!(name instanceof Sym)) return;
  const { fn, mode } = env.requireFunction(env.tables.dealias(name));
  if (mode !== "logic") return;
  certificate.memoize(fn);
  session.run(list([acl2("TABLE"), MEMOIZED, quote(fn.name), T]));
}

export const memoizeEvents = eventTable({ memoize: event("name &rest options", memoize) });
