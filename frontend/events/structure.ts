// Events that hold other events, and those that reach outside the book.

import { NIL, Sym, type Value } from "../../kernel/values.js";
import { BookError } from "../syntax/errors.js";
import { isKeyword, properList } from "../syntax/forms.js";
import { brief } from "../syntax/printer.js";
import { event, eventTable } from "./event.js";
import type { Session } from "./session.js";

const inSequence = event("&rest events", (session, [events]) => {
  for (const form of properList(events, "The events")) session.run(form);
});

function skipProofs(session: Session, [form]: Value[]): void {
  if (session.frames.some(({ signatures }) => signatures.length > 0)) {
    throw new BookError("SKIP-PROOFS is not supported inside an encapsulate with signatures.");
  }
  const { skippingProofs } = session;
  session.skippingProofs = true;
  try {
    session.run(form);
  } finally {
    session.skippingProofs = skippingProofs;
  }
}

function includeBook(session: Session, [name, dir]: Value[], form: Value): void {
  const { includeBook: include } = session.options;
  if (typeof name !== "string") throw new BookError(`${brief(name)} is not the name of a book.`);
  if (dir !== NIL && !isKeyword(dir)) throw new BookError(`${brief(dir)} is not a keyword.`);
  if (include === undefined) throw new BookError("No book can be included here.");
  if (session.frame.exporting && session.frames.some(({ signatures }) => signatures.length > 0)) {
    throw new BookError("An INCLUDE-BOOK inside an encapsulate with signatures must be local.");
  }
  const book = include({ name, dir: dir === NIL ? undefined : (dir as Sym), form });
  session.add({ kind: "include", book });
}

function definePackage({ env, options }: Session, [name, form]: Value[]): void {
  if (typeof name !== "string") throw new BookError(`${brief(name)} cannot name a package.`);
  const imports = properList(env.language.evaluateForm(form), "The imports of a package");
  if (!imports.every((each) => each instanceof Sym)) {
    throw new BookError(`Package ${name} can import only symbols.`, form);
  }
  if (options.definePackage === undefined) throw new BookError("No package can be defined here.");
  options.definePackage(name, imports);
}

export const structureEvents = eventTable({
  progn: inSequence,
  local: event("form", (session, [form]) => session.locally(() => session.run(form))),
  "skip-proofs": event("form", skipProofs),
  time$: event("form &rest options", (session, [form]) => session.run(form)),
  "include-book": event("name &key dir &allow-other-keys", includeBook),
  defpkg: event("name imports &rest more", definePackage),
});
