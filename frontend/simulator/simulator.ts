// Runs the definitions of a world at speed. Nothing here is trusted: a value is not a theorem.

import { Declined, Rejected } from "../../kernel/limits.js";
import { acl2 } from "../../kernel/packages.js";
import { entry, list, NIL, type Sym, type Value } from "../../kernel/values.js";
import { variablesOf } from "../../tactics/substitution.js";
import { app, type Fn, variable } from "../../tactics/term.js";
import type { Environment } from "../events/environment.js";
import { requireStobj, usesStobjs } from "../stobjs/signatures.js";
import { isStobj, Threading } from "../stobjs/threading.js";
import { BookError, withinStack } from "../syntax/errors.js";
import { brief } from "../syntax/printer.js";
import { readOne } from "../syntax/reader.js";
import { Compiler, registers, type Source } from "./compiler.js";
import { Linker } from "./linker.js";
import { type Elements, LiveStobj } from "./live.js";
import type { Code } from "./unit.js";

export type { Elements, LiveStobj };
export type Datum = Value | LiveStobj;
/** A string is read in package ACL2. */
export type Name = Sym | string;

/**
 * Gives the ordinary results: nothing, one value, or an array of several. It updates stobjs in
 * place, and must keep the function's constraints.
 */
export type Attachment = (...args: never[]) => Value | Value[] | void;

/** The world must not change while this is in use. Bad input is reported by a `BookError`. */
export class Simulator {
  private readonly linker: Linker;
  private readonly entries = new Map<Fn, (args: readonly Datum[]) => Datum[]>();

  constructor(private readonly env: Environment) {
    this.linker = new Linker(env);
  }

  /** Makes a constrained function run as `code`. The logic knows nothing of it. */
  attach(name: Name, code: Attachment): void {
    const { fn, body } = this.env.requireFunction(this.symbol(name));
    if (body !== undefined || this.linker.definitions.native(fn) !== undefined) {
      throw new BookError(`${brief(fn.name)} is not constrained, so it runs by its definition.`);
    }
    this.linker.attachments.set(fn, code as Code);
  }

  create(name: Name): LiveStobj {
    const stobj = requireStobj(this.env, this.symbol(name));
    const body = app(this.env.requireFunction(stobj.creator).fn, []);
    const [live] = this.runner({ formals: [], inputs: [], outputs: [NIL], body })([]);
    return Object.assign(live as LiveStobj, { name: stobj.name });
  }

  /** The array itself, until the field is resized. What is stored must have the field's type. */
  array(stobj: LiveStobj, field: Name): Elements {
    const name = this.symbol(field);
    const index = stobj.layout.fields.findIndex((each) => each.name === name && each.array);
    if (index < 0) throw new BookError(`${brief(stobj.name)} has no array ${brief(name)}.`);
    return stobj[`f${index}`] as Elements;
  }

  /** All the results, stobjs included. */
  call(name: Name, ...args: Datum[]): Datum[] {
    const { fn } = this.env.requireFunction(this.symbol(name));
    const run = entry(this.entries, fn, () => {
      const formals = Array.from({ length: fn.arity }, (_, index) => variable(acl2(`X${index}`)));
      return this.runner({ formals, ...this.linker.signatureOf(fn), body: app(fn, formals) });
    });
    const { inputs } = this.linker.signatureOf(fn);
    const fits = (arg: Datum, index: number): boolean =>
      (arg instanceof LiveStobj ? arg.name : NIL) === inputs[index];
    if (args.length === fn.arity && args.every(fits)) return run(args);
    const wanted = list(inputs.map((slot) => (isStobj(slot) ? slot : acl2("*"))));
    throw new BookError(`${brief(fn.name)} takes the arguments ${brief(wanted)}.`);
  }

  /** A stobj that the form names is a fresh one, and shows in the value as <NAME>. */
  evaluate(form: Value): Value {
    const { env } = this;
    const body = env.language.translate(form, { mode: "program" });
    const formals = variablesOf(body);
    const inputs = formals.map(({ name }) => (env.stobjNamed(name) ? name : NIL));
    const isThreaded = inputs.some(isStobj) || usesStobjs(env, body);
    const outputs = (isThreaded ? new Threading(env).body(form, inputs) : undefined) ?? [NIL];
    const args = formals.map((formal, index) =>
      isStobj(inputs[index]) ? this.create(formal.name) : env.language.evaluate(formal),
    );
    const values = this.runner({ formals, inputs, outputs, body })(args).map((result) =>
      result instanceof LiveStobj ? acl2(`<${result.name.name}>`) : result,
    );
    return values.length === 1 ? values[0] : list(values);
  }

  private symbol(name: Name): Sym {
    return typeof name === "string"
      ? (readOne(name, { packages: this.env.packages }) as Sym)
      : name;
  }

  private runner(source: Source): (args: readonly Datum[]) => Datum[] {
    const { run } = reported(() => new Compiler(this.linker, source, "logical").compile());
    return (args) => {
      const first = reported(() => run(...args));
      let next = 0;
      return source.outputs.map((slot) => {
        if (isStobj(slot)) return args[source.inputs.indexOf(slot)];
        return (next++ === 0 ? first : registers[`r${next - 1}`]) as Datum;
      });
    };
  }
}

function reported<Result>(work: () => Result): Result {
  try {
    return withinStack("Evaluation ran out of stack. Does a function recurse without end?", work);
  } catch (error) {
    const isLimit = [Declined, Rejected, RangeError].some((kind) => error instanceof kind);
    throw isLimit ? new BookError(`Evaluation stopped: ${(error as Error).message}.`) : error;
  }
}
