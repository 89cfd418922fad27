// Signatures, in both of ACL2's styles: ((f * *) => *) and (f (x y) t).

import { acl2 } from "../../kernel/packages.js";
import { Cons, elements, list, NIL, Sym, type Value } from "../../kernel/values.js";
import { type Var, variable } from "../../tactics/term.js";
import { parseFormals } from "../language/names.js";
import type { StobjSignature } from "../stobjs/records.js";
import { BookError } from "../syntax/errors.js";
import { properList } from "../syntax/forms.js";
import { brief } from "../syntax/printer.js";
import { keywordOptions, parseName } from "./event.js";

export interface Signature {
  readonly name: Sym;
  readonly formals: readonly Var[];
  readonly outputs: number;
  readonly guard?: Value;
  readonly stobjs?: StobjSignature;
}

export const isArrow = (form: Value | undefined): boolean =>
  form instanceof Sym && form.name === "=>";

export function parseSignature(form: Value): Signature {
  const [head = NIL, second = NIL, result, ...rest] = properList(form, "A signature");
  if (result === undefined || head instanceof Cons !== isArrow(second)) {
    throw new BookError(`${brief(form)} is not a signature.`, form);
  }
  const options = keywordOptions(list(rest), "The options of a signature");
  const outputs = result instanceof Cons ? elements(result.cdr).length : 1;
  const guard = options.get("GUARD");
  if (!(head instanceof Cons)) {
    const declared = options.get("STOBJS") ?? NIL;
    const names = declared instanceof Cons ? elements(declared) : [declared];
    const stobjs = stobjsOf(elements(second), result, names);
    return { name: parseName(head), formals: parseFormals(second), outputs, guard, ...stobjs };
  }
  const inputs = properList(head.cdr, "The inputs of a signature");
  const named = options.get("FORMALS");
  const formals = named === undefined ? inputs.map(formalFor) : parseFormals(named);
  if (formals.length !== inputs.length) {
    throw new BookError(`The :FORMALS do not fit the inputs of ${brief(form)}.`, form);
  }
  const stobjs = stobjsOf(inputs, result, inputs.filter(isNamed));
  return { name: parseName(head.car), formals, outputs, guard, ...stobjs };
}

const isNamed = (input: Value): input is Sym => input instanceof Sym && input.name !== "*";

function stobjsOf(args: Value[], result: Value, names: Value[]): Pick<Signature, "stobjs"> {
  const slot = (form: Value): Sym =>
    names.includes(form) && form !== acl2("STATE") ? (form as Sym) : NIL;
  const inputs = args.map(slot);
  const outputs = (result instanceof Cons ? elements(result.cdr) : [result]).map(slot);
  return inputs.some((each) => each !== NIL) ? { stobjs: { inputs, outputs } } : {};
}

function formalFor(input: Value, index: number): Var {
  return variable(isNamed(input) ? input : acl2(`X${index + 1}`));
}
