// MEMOIZE: asks the kernel to remember a function's results. No option can change a value.

import { acl2 } from "../../kernel/packages.js";
import { list, Sym, T, type Value } from "../../kernel/values.js";
import { quote, unquote } from "../syntax/forms.js";
import { event, eventTable } from "./event.js";
import type { Session } from "./session.js";

export const MEMOIZED = acl2("MEMOIZE-TABLE");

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
