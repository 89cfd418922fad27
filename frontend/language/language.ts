// The language of books in one scope: translation, macros and evaluation.

import { acl2 } from "../../kernel/packages.js";
import { type Native, type NativeTable, primitives } from "../../kernel/primitives.js";
import { shortcuts } from "../../kernel/shortcuts.js";
import { Cons, NIL, Sym, type Value } from "../../kernel/values.js";
import { fn, type Term, type Var, variable } from "../../tactics/term.js";
import { BookError, withinStack } from "../syntax/errors.js";
import { keyword, lisp, properList } from "../syntax/forms.js";
import { brief } from "../syntax/printer.js";
import { parseBody } from "./declarations.js";
import { Evaluator } from "./evaluator.js";
import { foldPrimitives } from "./folding.js";
import { GUARD_HOLDERS } from "./guard-holders.js";
import { matchArguments, parseLambdaList, variablesOfLambdaList } from "./lambda-list.js";
import { BUILT_IN_MACROS } from "./macros/index.js";
import type { MacroTable, NativeMacro } from "./macros/table.js";
import { outputNatives } from "./natives/output.js";
import { refusedNatives } from "./natives/refused.js";
import { setNatives } from "./natives/sets.js";
import { BUILT_IN_CONSTANTS, LiveState, STATE, stateNatives } from "./natives/state.js";
import { symbolNatives } from "./natives/symbols.js";
import { translationNatives } from "./natives/translation.js";
import { valueToTerm } from "./quotation.js";
import type { LambdaList, Macro, Scope } from "./scope.js";
import { type Mode, requireBound, SPECIAL_FORMS, Translator } from "./translate.js";
import type { Callable, Vocabulary } from "./translate.js";
import { untranslate } from "./untranslate.js";

export interface TranslateOptions {
  /** `"logic"`, the default, refuses calls of program-mode functions. */
  readonly mode?: Mode;
  /** The variables that may occur free. By default, any. */
  readonly variables?: readonly Var[];
}

export const STATE_VARIABLE = variable(acl2("STATE"));
const GUARD = keyword("GUARD");
const HOLDERS = new Map(GUARD_HOLDERS.map((holder) => [holder.name, holder]));

/** Every method reports bad input by throwing a `BookError`. */
export class Language implements Vocabulary {
  readonly state = new LiveState();
  readonly evaluator: Evaluator;
  private readonly primitives: NativeTable;
  private readonly natives = new Map<Sym, { readonly arity: number; readonly run: Native }>();
  private readonly macros = new Map(BUILT_IN_MACROS);

  constructor(readonly scope: Scope) {
    this.evaluator = new Evaluator(scope, this.natives);
    this.primitives = primitives(scope.packages);
    for (const table of [
      this.primitives,
      shortcuts,
      stateNatives(this.state),
      outputNatives(this.state),
      symbolNatives(scope.packages),
      translationNatives(this),
      setNatives,
      refusedNatives,
    ]) {
      this.defineNatives(table);
    }
  }

  /**
   * Adds functions, made with the kernel's `nativeTable`, before anything is evaluated. Each runs
   * in place of the scope's function of that name. Where the scope has none, it is in program mode.
   */
  defineNatives(table: NativeTable): void {
    for (const [name, native] of table) this.natives.set(name, native);
  }

  /** Adds macros, made with `macroTable`. */
  defineMacros(table: MacroTable): void {
    for (const [name, macro] of table) this.macros.set(name, macro);
  }

  /** Whether `name` is a special form or a native macro, which no book may define again. */
  isBuiltInMacro(name: Sym): boolean {
    return this.macros.has(name) || SPECIAL_FORMS.has(name);
  }

  /** The special forms, and the macros and functions that no book defines. */
  builtInNames(): Sym[] {
    return [...SPECIAL_FORMS, ...this.macros.keys(), ...this.natives.keys()];
  }

  /** The parameters of a macro, whether a book's or a native one. */
  parametersOf(name: Sym): LambdaList | undefined {
    return (this.scope.macroNamed(name) ?? this.nativeMacro(name))?.parameters;
  }

  /** The term still has its guard holders: see `removeGuardHolders`. */
  translate(form: Value, { mode = "logic", variables }: TranslateOptions = {}): Term {
    return withinStack("This form is nested too deeply, or its macros expand without end.", () => {
      const term = new Translator(this, mode).translate(form);
      if (variables !== undefined) requireBound(term, variables);
      return term;
    });
  }

  /** One step of expansion, or undefined if `form` is not a call of a macro. */
  macroexpand1(form: Value): Value | undefined {
    if (!(form instanceof Cons && form.car instanceof Sym)) return undefined;
    const macro: Macro | NativeMacro | undefined =
      this.scope.macroNamed(form.car) ?? this.nativeMacro(form.car);
    if (macro === undefined) return undefined;
    try {
      const args = matchArguments(macro.parameters, form);
      return "expand" in macro ? macro.expand(args, this.scope) : this.runMacro(macro, args);
    } catch (error) {
      if (error instanceof BookError) error.enclosing.push(form);
      throw error;
    }
  }

  private nativeMacro(name: Sym): NativeMacro | undefined {
    const macro = this.macros.get(name);
    return macro !== undefined && this.scope.functionNamed(name) === undefined ? macro : undefined;
  }

  private runMacro({ name, parameters, guard, body }: Macro, args: Value[]): Value {
    const variables = variablesOfLambdaList(parameters);
    const valueOf = (bound: Var): Value => args[variables.indexOf(bound)];
    if (guard !== undefined && this.evaluator.evaluate(guard, valueOf) === NIL) {
      const wanted = brief(untranslate(guard));
      throw new BookError(`The arguments of ${brief(name)} do not satisfy its guard ${wanted}.`);
    }
    return this.evaluator.evaluate(body, valueOf);
  }

  /** The macro that `(defmacro name parameters declaration... body)` defines. */
  makeMacro(definition: Value): Macro {
    const [, name = NIL, lambdaList = NIL, ...forms] = properList(definition, "A DEFMACRO");
    if (!(name instanceof Sym)) throw new BookError(`${brief(name)} cannot name a macro.`);
    const parameters = parseLambdaList(lambdaList);
    const options = { mode: "program", variables: variablesOfLambdaList(parameters) } as const;
    const { form, xargs } = parseBody(forms, definition);
    const guards = xargs.filter(([key]) => key === GUARD).map(([, guard]) => guard);
    const guard = guards.length > 0 && { guard: this.translate(lisp`(and ${guards})`, options) };
    return { name, parameters, ...guard, body: this.translate(form, options) };
  }

  /** `state` is the live state, unless `bindings` says otherwise. */
  evaluate(term: Term, bindings?: ReadonlyMap<Var, Value>): Value {
    return this.evaluator.evaluate(term, (free) => {
      const value = bindings?.get(free) ?? (free === STATE_VARIABLE ? STATE : undefined);
      if (value === undefined)
        throw new BookError(`The variable ${brief(free.name)} has no value.`);
      return value;
    });
  }

  /** Translates in program mode, then evaluates. Multiple values come back as a list. */
  evaluateForm(form: Value, bindings?: ReadonlyMap<Var, Value>): Value {
    return this.evaluate(this.translate(form, { mode: "program" }), bindings);
  }

  /** Throws unless `value` is a translated term. In logic mode, of logic-mode functions only. */
  valueToTerm(value: Value, mode: Mode = "logic"): Term {
    return valueToTerm(value, (name) => {
      const found = this.callable(name);
      return found?.mode === "program" && mode === "logic" ? undefined : found?.fn;
    });
  }

  /** Evaluates primitives on constants, as ACL2 does in the rules and bodies that it stores. */
  foldPrimitives(term: Term): Term {
    return foldPrimitives(term, this.primitives);
  }

  callable(name: Sym): Callable | undefined {
    const holder = HOLDERS.get(name);
    if (holder !== undefined) return { fn: holder, mode: "logic" };
    const defined = this.scope.functionNamed(name);
    if (defined !== undefined) return defined;
    const native = this.natives.get(name);
    return native && { fn: fn(name, native.arity), mode: "program" };
  }

  constantNamed(name: Sym): Value | undefined {
    return this.scope.constantNamed(name) ?? BUILT_IN_CONSTANTS.get(name);
  }
}
