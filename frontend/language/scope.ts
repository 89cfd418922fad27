// What translation and evaluation need to know of a book's world.

import type { Packages } from "../../kernel/packages.js";
import type { Sym, Value } from "../../kernel/values.js";
import type { Fn, Term, Var } from "../../tactics/term.js";

/** The names in force now. A `Language` asks anew each time, so the answers may change. */
export interface Scope {
  readonly packages: Packages;
  /** The kernel's primitives too, and the functions of a definition while its body is read. */
  functionNamed(name: Sym): FunctionInfo | undefined;
  /** The macros that books define. One of them hides a native macro of the same name. */
  macroNamed(name: Sym): Macro | undefined;
  constantNamed(name: Sym): Value | undefined;
}

/** Compiled code is cached by this object: give the same one for as long as it is in force. */
export interface FunctionInfo {
  readonly fn: Fn;
  readonly formals: readonly Var[];
  readonly mode: "logic" | "program";
  /** What to run, best with its guard holders. Absent for primitive and constrained functions. */
  readonly body?: Term;
}

/** Plain data, made by `Language.makeMacro`. */
export interface Macro {
  readonly name: Sym;
  readonly parameters: LambdaList;
  readonly guard?: Term;
  readonly body: Term;
}

export interface LambdaList {
  readonly whole?: Var;
  readonly required: readonly Var[];
  readonly optional: readonly OptionalParameter[];
  readonly rest?: Var;
  /** Absent without `&key`. */
  readonly keys?: readonly KeyParameter[];
  readonly allowOtherKeys: boolean;
}

export interface OptionalParameter {
  readonly variable: Var;
  readonly fallback: Value;
  readonly supplied?: Var;
}

export interface KeyParameter extends OptionalParameter {
  readonly keyword: Sym;
}
