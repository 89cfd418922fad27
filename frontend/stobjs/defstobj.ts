// DEFSTOBJ. In the logic the object is a list of its fields, and an array is a list too.

import { acl2 } from "../../kernel/packages.js";
import { Cons, elements, list, NIL, Sym, T, type Value } from "../../kernel/values.js";
import { joinedName } from "../events/derived/names.js";
import type { Environment } from "../events/environment.js";
import { event, eventTable, parseName } from "../events/event.js";
import type { Session } from "../events/session.js";
import { typeTest } from "../language/declarations.js";
import { isConstantName } from "../language/names.js";
import { BookError } from "../syntax/errors.js";
import { isKeyword, lisp, properList, quote, startsWith } from "../syntax/forms.js";
import { brief } from "../syntax/printer.js";
import { claimNames, definePrimitive, knownOptions, parseStobjName } from "./primitive.js";
import type { Primitive } from "./primitive.js";
import type { Field, StobjEntry } from "./records.js";

/** The name spelled by `parts`, in the package of `home`, after :RENAMING. */
type Naming = (home: Sym, ...parts: Value[]) => Sym;

const [ARRAY, X, I, V] = ["ARRAY", "X", "I", "V"].map(acl2);
const TABLES: readonly Value[] = ["HASH-TABLE", "STOBJ-TABLE"].map(acl2);

function defstobj(session: Session, [nameForm, rest]: Value[], source: Cons): void {
  const { env } = session;
  const name = parseStobjName(session, nameForm);
  const parts = properList(rest, "The fields of a stobj");
  const end = parts.some(isKeyword) ? parts.findIndex(isKeyword) : parts.length;
  const allowed = "RENAMING INLINE NON-MEMOIZABLE NON-EXECUTABLE DOC";
  const options = knownOptions(list(parts.slice(end)), "The options of a DEFSTOBJ", allowed);
  const named = naming(env, options.get("RENAMING") ?? NIL);
  const stobj: StobjEntry = {
    kind: "stobj",
    name,
    source,
    recognizer: named(name, name, "P"),
    creator: named(name, "CREATE-", name),
    fields: parts.slice(0, end).map((field) => parseField(env, field, named)),
    exports: [],
  };
  const primitives = primitivesOf(stobj);
  const recognizers = stobj.fields.map((field) => field.recognizer);
  claimNames(session, name, [...recognizers, ...primitives.map((each) => each.name)], source);

  stobj.fields.forEach((field, index) => {
    session.run(fieldRecognizer(field));
    session.run(
      lisp`(defconst ${joinedName(env, field.accessor, "*", field.accessor, "*")} ${index})`,
    );
  });
  for (const primitive of primitives) definePrimitive(session, primitive);
  session.run(lisp`(in-theory (disable (:executable-counterpart ${stobj.creator})))`);
  session.add(stobj);
}

function naming(env: Environment, renaming: Value): Naming {
  const pairs = properList(renaming, "A :RENAMING").map((pair): [Value, Sym] => {
    const names = elements(pair);
    if (names.length === 2) return [names[0], parseName(names[1])];
    throw new BookError(`${brief(pair)} is not a renaming (old new).`, pair);
  });
  const renamed = new Map(pairs);
  return (home, ...parts) => {
    const usual = parts.length === 0 ? home : joinedName(env, home, ...parts);
    return renamed.get(usual) ?? usual;
  };
}

function parseField(env: Environment, form: Value, named: Naming): Field {
  const name = parseName(form instanceof Cons ? form.car : form);
  const what = `The options of the field ${brief(name)}`;
  const rest = form instanceof Cons ? form.cdr : NIL;
  const options = knownOptions(rest, what, "TYPE INITIALLY RESIZABLE");
  const declared = options.get("TYPE") ?? T;
  const resizable = (options.get("RESIZABLE") ?? NIL) !== NIL;
  const initially = options.get("INITIALLY") ?? NIL;
  const type = startsWith(declared, ARRAY) ? (elements(declared).at(1) ?? NIL) : declared;
  if (env.stobjNamed(type) !== undefined || TABLES.includes(elements(type).at(0) ?? type)) {
    throw new BookError("A field that holds a stobj or a table is not supported.", form);
  }
  if (env.language.evaluateForm(typeTest(type, quote(initially))) === NIL) {
    const value = `The initial value ${brief(initially)} of the field ${brief(name)}`;
    throw new BookError(`${value} does not have the type ${brief(type)}.`, form);
  }
  const common = { name, type, initially, recognizer: named(name, name, "P") };
  if (!startsWith(declared, ARRAY)) {
    if (resizable) throw new BookError(`Only an array can be :RESIZABLE.`, form);
    return { ...common, accessor: named(name), updater: named(name, "UPDATE-", name) };
  }
  const [length, resizer] = [named(name, name, "-LENGTH"), named(name, "RESIZE-", name)];
  return {
    ...common,
    accessor: named(name, name, "I"),
    updater: named(name, "UPDATE-", name, "I"),
    array: { size: arraySize(env, declared), resizable, length, resizer },
  };
}

function arraySize(env: Environment, type: Cons): number {
  const [, , dimensions = NIL, ...extra] = elements(type);
  const [written, ...others] = elements(dimensions);
  const isNamed = written instanceof Sym && isConstantName(written);
  const size = isNamed ? env.constantNamed(written) : written;
  if (typeof size === "number" && size >= 0 && extra.length + others.length === 0) return size;
  throw new BookError(`${brief(type)} must read (ARRAY type (size)), with a natural size.`, type);
}

function fieldRecognizer({ recognizer, type, array }: Field): Value {
  const body = array
    ? lisp`(if (atom x) (equal x nil) (and ${typeTest(type, lisp`(car x)`)} (${recognizer} (cdr x))))`
    : typeTest(type, X);
  return lisp`(defun ${recognizer} (x)
                (declare (xargs :guard t :verify-guards t :mode :logic))
                ${body})`;
}

function primitivesOf(stobj: StobjEntry): Primitive[] {
  const { name, fields, recognizer, creator } = stobj;
  const tests = fields.flatMap((field, index) => {
    const value = lisp`(nth ${index} ${name})`;
    const isFixed = field.array?.resizable === false;
    const length = isFixed ? [lisp`(equal (len ${value}) ${field.array.size})`] : [];
    return [list([field.recognizer, value]), ...length];
  });
  const initial = fields.map(({ array, initially }) =>
    array ? lisp`(make-list ${array.size} :initial-element '${initially})` : quote(initially),
  );
  const body = lisp`(and (true-listp ${name}) (= (length ${name}) ${fields.length}) ${tests} t)`;
  return [
    { name: recognizer, formals: [name], guard: T, body, inputs: [name], outputs: [NIL] },
    {
      name: creator,
      formals: [],
      guard: T,
      body: lisp`(list ${initial})`,
      inputs: [],
      outputs: [name],
    },
    ...fields.flatMap((field, index) => fieldPrimitives(stobj, field, index)),
  ];
}

function fieldPrimitives(stobj: StobjEntry, field: Field, index: number): Primitive[] {
  const { name: st, recognizer } = stobj;
  const { accessor, updater, array, type, initially } = field;
  const primitive = (name: Sym, args: Sym[], guard: Value, body: Value, output: Sym): Primitive => {
    const inputs = [...args.map(() => NIL), st];
    return { name, formals: [...args, st], guard, body, inputs, outputs: [output] };
  };
  const [i, v] = [st === I ? X : I, st === V ? X : V];
  const [isValid, value] = [list([recognizer, st]), lisp`(nth ${index} ${st})`];
  const fits = type === T ? [] : [typeTest(type, v)];
  if (array === undefined) {
    const updated = lisp`(update-nth ${index} ${v} ${st})`;
    return [
      primitive(accessor, [], isValid, value, NIL),
      primitive(updater, [v], lisp`(and ${fits} ${isValid})`, updated, st),
    ];
  }
  const within = elements(
    lisp`(${isValid} (integerp ${i}) (<= 0 ${i}) (< ${i} (${array.length} ${st})))`,
  );
  const resized = array.resizable
    ? lisp`(update-nth ${index} (resize-list ${value} ${i} '${initially}) ${st})`
    : st;
  const updated = lisp`(update-nth-array ${index} ${i} ${v} ${st})`;
  return [
    primitive(array.length, [], isValid, array.resizable ? lisp`(len ${value})` : array.size, NIL),
    primitive(array.resizer, [i], isValid, resized, st),
    primitive(accessor, [i], lisp`(and ${within})`, lisp`(nth ${i} ${value})`, NIL),
    primitive(updater, [i, v], lisp`(and ${within} ${fits})`, updated, st),
  ];
}

export const stobjEvents = eventTable({ defstobj: event("name &rest fields", defstobj) });
