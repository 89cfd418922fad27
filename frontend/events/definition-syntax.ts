// The syntax of a definition: its formals, declarations and body.

import { acl2 } from "../../kernel/packages.js";
import { Cons, elements, NIL, type Sym, type Value } from "../../kernel/values.js";
import type { Var } from "../../tactics/term.js";
import { type Body, parseBody } from "../language/declarations.js";
import { parseFormals } from "../language/names.js";
import type { StobjSignature } from "../stobjs/records.js";
import { requireStobj } from "../stobjs/signatures.js";
import { BookError, UnknownName } from "../syntax/errors.js";
import { lisp, properList } from "../syntax/forms.js";
import { brief } from "../syntax/printer.js";
import type { Environment } from "./environment.js";
import { parseName } from "./event.js";

const XARGS = new Set(
  `GUARD GUARD-DEBUG GUARD-HINTS GUARD-SIMPLIFY HINTS MEASURE MEASURE-DEBUG MODE NON-EXECUTABLE
   NORMALIZE OTF-FLG RULER-EXTENDERS SPLIT-TYPES STOBJS VERIFY-GUARDS WELL-FOUNDED-RELATION
   TYPE-PRESCRIPTION LOOP$-RECURSION`.split(/\s+/),
);
const STATE = acl2("STATE");

export class DefinitionSyntax {
  readonly name: Sym;
  readonly formals: readonly Var[];
  readonly body: Body;

  /**
   * @param source the definition from its name on
   * @param signature of a stobj's own function, whose body is not held to single-threadedness
   */
  constructor(
    readonly source: Value,
    readonly signature?: StobjSignature,
  ) {
    const [name = NIL, formals = NIL, ...forms] = properList(source, "A definition");
    this.name = parseName(name);
    this.formals = parseFormals(formals);
    this.body = parseBody(forms, new Cons(acl2("DEFUN"), source));
    for (const [key] of this.body.xargs) {
      if (XARGS.has(key.name)) continue;
      throw new UnknownName(`${brief(key)} is not one of the XARGS.`, key, [...XARGS]);
    }
    const stray = this.stobjs.find((each) => !this.formals.some((formal) => formal.name === each));
    if (stray !== undefined) throw new BookError(`The stobj ${brief(stray)} is not a formal.`);
  }

  all(key: string): Value[] {
    return this.body.xargs.filter(([{ name }]) => name === key).map(([, value]) => value);
  }

  option(key: string): Value | undefined {
    return this.all(key)[0];
  }

  /** Without STATE, which is not held to single-threadedness. */
  get stobjs(): Value[] {
    return this.declaredStobjs.filter((each) => each !== STATE);
  }

  private get declaredStobjs(): Value[] {
    return this.all("STOBJS").flatMap((each) =>
      each instanceof Cons || each === NIL ? elements(each) : each,
    );
  }

  get declaresGuard(): boolean {
    return this.all("GUARD").length + this.body.typeTests.length + this.declaredStobjs.length > 0;
  }

  /** With `:split-types` the types are no part of the guard, but must follow from it. */
  get splitTypes(): Value[] {
    const isSplit = (this.option("SPLIT-TYPES") ?? NIL) !== NIL;
    return isSplit ? this.body.typeTests.map(({ test }) => test) : [];
  }

  /** The conjuncts of the guard, in the order of the declarations. */
  guards(env: Environment): Value[] {
    const recognized = this.declaredStobjs.flatMap((name) => {
      if (name !== STATE) return [lisp`(${requireStobj(env, name).recognizer} ${name})`];
      return env.functionNamed(acl2("STATE-P")) === undefined ? [] : [lisp`(state-p state)`];
    });
    const declared = this.body.declarations.flatMap((declaration) => {
      const { typeTests, xargs } = parseBody([lisp`(declare ${declaration})`, NIL], declaration);
      const types = this.splitTypes.length > 0 ? [] : typeTests.map(({ test }) => test);
      return [...types, ...xargs.filter(([key]) => key.name === "GUARD").map(([, each]) => each)];
    });
    return [...recognized, ...declared];
  }
}

/** The first value that any definition of a clique gives an option that they share. */
export function sharedOption(clique: readonly DefinitionSyntax[], key: string): Value | undefined {
  return clique.flatMap((each) => each.all(key))[0];
}

/** How many values a body returns, as far as its macros show. */
export function outputCount(env: Environment, form: Value): number {
  if (!(form instanceof Cons)) return 1;
  const args = elements(form.cdr);
  const count = (parts: Value[]): number => Math.max(1, ...parts.map((x) => outputCount(env, x)));
  if (form.car === acl2("MV")) return args.length;
  if (form.car === acl2("IF")) return count(args.slice(1));
  if (TAIL_FORMS.has(form.car)) return count(args.slice(-1));
  const record = env.functionNamed(form.car as Sym);
  if (record !== undefined) return record.outputs ?? 1;
  const expansion = env.language.macroexpand1(form);
  return expansion === undefined ? 1 : outputCount(env, expansion);
}

const TAIL_FORMS = new Set<Value>(["LET", "LET*", "MV-LET", "FLET", "RETURN-LAST"].map(acl2));
