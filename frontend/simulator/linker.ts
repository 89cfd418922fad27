// Finds the code for a call, compiling it when it is first needed, and checks guards where code
// that has not been verified calls code that has.

import type { Native } from "../../kernel/primitives.js";
import { entry, NIL, type Sym, type Value } from "../../kernel/values.js";
import { app, type Fn } from "../../tactics/term.js";
import type { Environment } from "../events/environment.js";
import { untranslate } from "../language/untranslate.js";
import type { StobjSignature } from "../stobjs/records.js";
import { BookError } from "../syntax/errors.js";
import { brief } from "../syntax/printer.js";
import { type Compiled, Compiler, registers, type Source } from "./compiler.js";
import { Definitions, type Variant } from "./definitions.js";
import { type Access, accessesOf, LiveStobj } from "./live.js";
import { Narrowing } from "./narrowing.js";
import type { Code } from "./unit.js";

/** A function of a stobj, which does not run by its definition. */
export type Primitive =
  | { readonly kind: "recognizer" }
  | { readonly kind: "access"; readonly access: Access }
  | { readonly kind: "export"; readonly exec: Fn };

export class Linker {
  readonly definitions: Definitions;
  readonly narrowing: Narrowing;
  /** Each gives the ordinary results of a constrained function. */
  readonly attachments = new Map<Fn, (...args: unknown[]) => unknown>();
  private readonly primitives = new Map<Sym, Primitive>();
  private readonly code = { fast: new Map<Fn, Compiled>(), logical: new Map<Fn, Compiled>() };
  private readonly checked = new Map<Fn, Compiled>();

  constructor(private readonly env: Environment) {
    this.definitions = new Definitions(env);
    this.narrowing = new Narrowing(this.definitions);
    for (const stobj of env.history.filter((each) => each.kind === "stobj")) {
      this.primitives.set(stobj.recognizer, { kind: "recognizer" });
      for (const [name, access] of accessesOf(stobj, (type) => this.narrowing.rangeOfType(type))) {
        this.primitives.set(name, { kind: "access", access });
      }
      for (const { name, exec } of stobj.exports) {
        this.primitives.set(name, { kind: "export", exec: env.requireFunction(exec).fn });
      }
    }
  }

  primitive(fn: Fn): Primitive | undefined {
    return this.primitives.get(fn.name);
  }

  signatureOf(fn: Fn): StobjSignature {
    const ordinary = (count: number): Sym[] => new Array<Sym>(count).fill(NIL);
    const stobjs = this.definitions.record(fn)?.stobjs;
    return (
      stobjs ?? { inputs: ordinary(fn.arity), outputs: ordinary(this.definitions.valueCount(fn)) }
    );
  }

  sourceOf(fn: Fn): Source {
    const { formals, guard, body } = this.env.requireFunction(fn.name);
    const head = { formals, guard, ...this.signatureOf(fn) };
    if (body !== undefined && this.primitive(fn) === undefined) return { ...head, self: fn, body };
    return { ...head, body: app(fn, formals) };
  }

  /** Runs a function on values of the logic, where a stobj is a list. */
  logicalValue(fn: Fn): Native {
    return (...args) => this.env.language.evaluator.apply(fn, args);
  }

  /** @param trust "fast" if the caller has made sure of the guard */
  callee(fn: Fn, trust: Variant): Compiled {
    const { body, guard, stobjs } = this.definitions.record(fn) ?? {};
    if (body === undefined || stobjs?.isLogical) return { run: this.attached(fn) };
    if (!this.definitions.isCompilable(fn)) return { run: this.logicalValue(fn) as Code };
    if (!this.definitions.isVerified(fn)) return this.compiled(fn, "logical");
    if (trust === "fast" || guard === undefined) return this.compiled(fn, "fast");
    return entry(this.checked, fn, () => ({ run: this.guarded(fn) }));
  }

  private compiled(fn: Fn, variant: Variant): Compiled {
    const table = this.code[variant];
    if (!table.has(fn)) {
      // Mutually recursive functions find this stand-in while the first of them is being compiled.
      table.set(fn, { run: lazily(() => this.compiled(fn, variant).run) });
      table.set(fn, new Compiler(this, this.sourceOf(fn), variant).compile());
    }
    return table.get(fn) as Compiled;
  }

  private guarded(fn: Fn): Code {
    const { formals, inputs, guard } = this.sourceOf(fn);
    const body = guard as Source["body"];
    const test = { formals, inputs, outputs: [NIL], body };
    const holds = lazily(() => new Compiler(this, test, "logical").compile().run);
    const fast = lazily(() => this.compiled(fn, "fast").run);
    const refuse: Code = (...args) => {
      const shown = args.map((arg) => brief(arg instanceof LiveStobj ? arg.name : (arg as Value)));
      const call = `(${[brief(fn.name), ...shown].join(" ")})`;
      throw new BookError(
        `The call ${call} does not satisfy the guard ${brief(untranslate(body), 200)}.`,
      );
    };
    const otherwise = this.primitive(fn) ? refuse : lazily(() => this.compiled(fn, "logical").run);
    return (...args) => (holds(...args) !== NIL ? fast : otherwise)(...args);
  }

  private attached(fn: Fn): Code {
    const count = this.signatureOf(fn).outputs.filter((slot) => slot === NIL).length;
    return (...args) => {
      const run = this.attachments.get(fn);
      if (run === undefined) {
        throw new BookError(
          `${brief(fn.name)} cannot be evaluated, as it has no definition to run.`,
        );
      }
      const result = run(...args);
      if (count <= 1) return result;
      const values = result as Value[];
      for (let index = 1; index < count; index++) registers[`r${index}`] = values[index];
      return values[0];
    };
  }
}

function lazily(make: () => Code): Code {
  let run: Code | undefined;
  return (...args) => (run ??= make())(...args);
}
