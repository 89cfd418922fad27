// The single-threadedness check. Code that passes it never sees an old version of a stobj, so the
// simulator may update in place. It reads forms, since a term no longer tells MV from LIST.

import { acl2 } from "../../kernel/packages.js";
import { Cons, elements, list, NIL, Sym, type Value } from "../../kernel/values.js";
import type { Environment } from "../events/environment.js";
import { BookError } from "../syntax/errors.js";
import { lisp, startsWith, unquote } from "../syntax/forms.js";
import { brief } from "../syntax/printer.js";
import type { Shape } from "./records.js";

/** The outputs are unknown until a branch without recursion shows them. */
export interface Callee {
  readonly inputs: Shape;
  outputs?: Shape;
}

/** The stobjs in scope. A local one has ended once its producer has returned. */
type Stobjs = ReadonlyMap<Value, "live" | "ended">;

const ORDINARY: Shape = [NIL];
const [LAMBDA, STATE, MBE] = ["LAMBDA", "STATE", "MBE1-RAW"].map(acl2);
const NON_EXECUTABLE = acl2("THROW-NONEXEC-ERROR");
const SPECIAL: ReadonlyMap<Value, string> = new Map(
  "QUOTE IF MV LET MV-LET FLET RETURN-LAST MV-LIST WITH-LOCAL-STOBJ"
    .split(" ")
    .map((name) => [acl2(name), name]),
);

export const isStobj = (slot: Sym): boolean => slot !== NIL;

export function describeShape(shape: Shape): string {
  if (shape.length > 1) return brief(lisp`(mv ${shape.map((x) => (isStobj(x) ? x : acl2("*")))})`);
  return isStobj(shape[0]) ? `the stobj ${brief(shape[0])}` : "one ordinary value";
}

export function sameShape(a: Shape, b: Shape): boolean {
  return a.length === b.length && a.every((slot, index) => slot === b[index]);
}

/** The forms must translate. Each method gives what a form returns, or undefined if anything fits. */
export class Threading {
  /** @param callees the functions being defined, and those of an FLET */
  constructor(
    private readonly env: Environment,
    private readonly callees: ReadonlyMap<Value, Callee> = new Map(),
  ) {}

  body(form: Value, inputs: Shape): Shape | undefined {
    return this.shape(form, new Map(inputs.filter(isStobj).map((name) => [name, "live"])));
  }

  guard(form: Value, inputs: Shape): void {
    this.require(this.body(form, inputs), ORDINARY, form);
  }

  private shape(form: Value, stobjs: Stobjs): Shape | undefined {
    if (form instanceof Cons) {
      try {
        return this.compound(form, stobjs);
      } catch (error) {
        if (error instanceof BookError) error.enclosing.push(form);
        throw error;
      }
    }
    if (stobjs.get(form) !== "ended") return stobjs.has(form) ? [form as Sym] : ORDINARY;
    throw new BookError(`The local stobj ${brief(form)} cannot be used after its producer.`);
  }

  private compound(form: Cons, stobjs: Stobjs): Shape | undefined {
    const args = elements(form.cdr);
    const last = args.at(-1) as Value;
    switch (SPECIAL.get(form.car)) {
      case "QUOTE":
        return ORDINARY;
      case "IF":
        this.ordinary(args[0], stobjs);
        return this.either(args[1], args[2], stobjs, form);
      case "MV":
        return this.values(args, stobjs, form);
      case "LET": {
        const pairs = elements(args[0]).map(elements);
        const [names, values] = [0, 1].map((side) => pairs.map((pair) => pair[side]));
        return this.let(names, values, last, stobjs, form);
      }
      case "MV-LET":
        return this.mvLet(form, stobjs);
      case "WITH-LOCAL-STOBJ":
        return this.mvLet(args[1] as Cons, new Map(stobjs).set(args[0], "live"), args[0]);
      case "FLET":
        return this.flet(elements(args[0]), last, stobjs);
      case "MV-LIST":
        this.discarded(last, stobjs);
        return ORDINARY;
      case "RETURN-LAST":
        if (unquote(args[0]) === MBE) return this.either(args[1], last, stobjs, form);
        if (startsWith(args[1], NON_EXECUTABLE)) return undefined;
        this.discarded(args[1], stobjs);
        return this.shape(last, stobjs);
    }
    if (startsWith(form.car, LAMBDA)) {
      const parts = elements(form.car.cdr);
      return this.let(elements(parts[0]), args, parts.at(-1) as Value, stobjs, form);
    }
    const expansion = this.callees.has(form.car) ? undefined : this.env.language.macroexpand1(form);
    return expansion === undefined ? this.call(form, args, stobjs) : this.shape(expansion, stobjs);
  }

  private require(shape: Shape | undefined, wanted: Shape, form: Value): void {
    if (shape === undefined || sameShape(shape, wanted)) return;
    const what = form instanceof Cons ? `returns ${describeShape(shape)}` : "is a stobj";
    throw new BookError(`${brief(form)} ${what}, where ${describeShape(wanted)} is needed.`, form);
  }

  private ordinary(form: Value, stobjs: Stobjs): void {
    this.require(this.shape(form, stobjs), ORDINARY, form);
  }

  private discarded(form: Value, stobjs: Stobjs): void {
    const lost = this.shape(form, stobjs)?.find(isStobj);
    if (lost === undefined) return;
    throw new BookError(`${brief(form)} returns the stobj ${brief(lost)}, which is lost.`, form);
  }

  private either(first: Value, second: Value, stobjs: Stobjs, form: Cons): Shape | undefined {
    const [a, b] = [this.shape(first, stobjs), this.shape(second, stobjs)];
    if (a === undefined || b === undefined || sameShape(a, b)) return a ?? b;
    const [one, other] = [describeShape(a), describeShape(b)];
    throw new BookError(`One branch of ${brief(form)} returns ${one}, the other ${other}.`, form);
  }

  private values(args: Value[], stobjs: Stobjs, form: Cons): Shape {
    return args.map((arg, index) => {
      if (stobjs.get(arg) !== "live") return (this.ordinary(arg, stobjs), NIL);
      if (args.indexOf(arg) === index) return arg as Sym;
      throw new BookError(`${brief(form)} returns the stobj ${brief(arg)} twice.`, form);
    });
  }

  private let(
    names: Value[],
    values: Value[],
    body: Value,
    stobjs: Stobjs,
    form: Cons,
  ): Shape | undefined {
    names.forEach((name, index) => {
      this.binds([name], this.shape(values[index], stobjs), values[index], stobjs);
    });
    const updated = names.filter((name, index) => stobjs.has(name) && values[index] !== name);
    if (updated.length > 0 && names.length > 1) {
      const rule = "so it must bind nothing else. Use LET*";
      throw new BookError(`This LET updates the stobj ${brief(updated[0])}, ${rule}.`, form);
    }
    return this.returning(updated, body, stobjs);
  }

  private mvLet(form: Cons, stobjs: Stobjs, local?: Value): Shape | undefined {
    const [variables, producer, ...rest] = elements(form.cdr);
    const names = elements(variables);
    this.binds(names, this.shape(producer, stobjs), producer, stobjs);
    const updated = names.filter((name) => stobjs.has(name) && name !== local);
    const after = local === undefined ? stobjs : new Map(stobjs).set(local, "ended");
    return this.returning(updated, rest.at(-1) as Value, after);
  }

  /** A stobj is bound to its own name, and its name to nothing else. */
  private binds(names: Value[], shape: Shape | undefined, source: Value, stobjs: Stobjs): void {
    const wanted = names.map((name) => (stobjs.has(name) ? (name as Sym) : NIL));
    if (shape === undefined || sameShape(shape, wanted)) return;
    const target = brief(names.length === 1 ? names[0] : list(names));
    const rule = shape.length === names.length ? ": a stobj goes only by its own name" : "";
    const message = `${brief(source)} gives ${describeShape(shape)}, which cannot be bound to`;
    throw new BookError(`${message} ${target}${rule}.`, source);
  }

  private returning(updated: Value[], body: Value, stobjs: Stobjs): Shape | undefined {
    const shape = this.shape(body, stobjs);
    const lost = updated.find((name) => shape?.includes(name as Sym) === false);
    if (lost === undefined) return shape;
    const message = `The stobj ${brief(lost)} has been updated, so ${brief(body)} must return it.`;
    throw new BookError(message, body);
  }

  private flet(definitions: Value[], body: Value, stobjs: Stobjs): Shape | undefined {
    const callees = new Map(this.callees);
    for (const [name, formals, ...rest] of definitions.map(elements)) {
      const inputs = elements(formals).map((each) => (stobjs.has(each) ? (each as Sym) : NIL));
      callees.set(name, { inputs, outputs: this.body(rest.at(-1) as Value, inputs) });
    }
    return new Threading(this.env, callees).shape(body, stobjs);
  }

  private call(form: Cons, args: Value[], stobjs: Stobjs): Shape | undefined {
    const name = form.car as Sym;
    const { inputs, outputs } = this.callee(name, args);
    args.forEach((arg, index) => {
      const wanted = inputs.at(index) ?? NIL;
      if (arg === wanted && stobjs.get(arg) === "live") return;
      const isRecognizer = this.env.stobjNamed(wanted)?.recognizer === name;
      if (!isStobj(wanted) || isRecognizer) return this.ordinary(arg, stobjs);
      this.shape(arg, stobjs);
      const cause =
        arg === wanted
          ? `which is not declared here. Add (DECLARE (XARGS :STOBJS ${brief(wanted)}))`
          : `by its name, and not ${brief(arg)}`;
      throw new BookError(`${brief(name)} takes the stobj ${brief(wanted)}, ${cause}.`, form);
    });
    const created = outputs?.find((slot) => isStobj(slot) && !inputs.includes(slot));
    if (created === undefined) return outputs;
    throw new BookError(`Only WITH-LOCAL-STOBJ can create the stobj ${brief(created)}.`, form);
  }

  private callee(name: Sym, args: Value[]): Callee {
    const record = this.env.functionNamed(name);
    const known = this.callees.get(name) ?? record?.stobjs;
    if (known !== undefined) return known;
    // Native functions of the state do not say how many values they return.
    if (record === undefined && args.includes(STATE)) return { inputs: [] };
    return { inputs: [], outputs: new Array<Sym>(record?.outputs ?? 1).fill(NIL) };
  }
}
